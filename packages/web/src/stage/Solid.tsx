import type { SavedScene } from "@fractaloom/core";
import { signal, useComputed, useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { edit } from "../state/actions.ts";
import { canvas as flatCanvas, stageThread } from "../state/drawing.ts";
import type { Gesture } from "../state/gesture.ts";
import { backend, report, stageSize, textOf, view, without } from "../state/signals.ts";
import type { Orbit } from "./orbit.ts";

const DEGREES_TO_A_PIXEL = 0.4;

/** A closer look, which only the WebGL view has. It is not part of the scene. */
export const closeness = signal(1);

function angles(): number[] {
  const read = (text: string): number[] => text.split(",").map(Number);
  const typed = read(textOf("direction"));
  return typed.length === 2 && typed.every(Number.isFinite)
    ? typed
    : read(String(view.value?.scene.direction ?? "0,0"));
}

/** Dragging a 3D figure turns it. */
export function turn({ x, y, zoom }: Gesture): void {
  if (zoom !== 1) {
    closeness.value = Math.max(0.5, Math.min(20, closeness.value * zoom));
    return;
  }
  const [[azimuth, elevation], rate] = [angles(), DEGREES_TO_A_PIXEL / devicePixelRatio];
  const turned = [(azimuth - x * rate) % 360, Math.max(-90, Math.min(90, elevation + y * rate))];
  void edit({ direction: turned.map((angle) => +angle.toFixed(1)).join(",") });
}

/** The colour of the engine's picture at its corner, which no figure reaches. */
function backgroundColour(): string {
  const probe = new OffscreenCanvas(1, 1).getContext("2d") as OffscreenCanvasRenderingContext2D;
  probe.drawImage(flatCanvas, 0, 0, 1, 1, 0, 0, 1, 1);
  const [red, green, blue, alpha] = probe.getImageData(0, 0, 1, 1).data;
  return alpha === 255 ? `rgb(${red} ${green} ${blue})` : "var(--stage)";
}

/** Covers the engine's shaded picture with a WebGL one, where there is WebGL and the voxels are few enough. */
export function Solid(): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const orbit = useRef<Promise<Orbit | undefined> | undefined>(undefined);
  const ready = useSignal<{ orbit: Orbit } | undefined>(undefined);
  const background = useSignal("");
  const figure = useComputed(() => {
    const current = view.value;
    return current?.isSolid ? JSON.stringify(without(current.shown, ["direction", "size"])) : undefined;
  });

  async function load(scene: string): Promise<void> {
    orbit.current ??= (async () => {
      const element = canvas.current as HTMLCanvasElement;
      const context = element.getContext("webgl2", { antialias: true });
      return context ? (await import("./orbit.ts")).createOrbit(element, context) : undefined;
    })();
    const made = await orbit.current;
    const voxels = made && (await stageThread.call("voxels", JSON.parse(scene) as SavedScene, backend.peek()));
    if (scene !== figure.peek()) return;
    if (voxels) made.setVoxels(voxels);
    ready.value = voxels && { orbit: made };
  }

  useSignalEffect(() => {
    if (figure.value) load(figure.value).catch(report);
    else [ready.value, closeness.value] = [undefined, 1];
  });

  useSignalEffect(() => {
    const size = stageSize.value;
    if (!ready.value || !size) return;
    const [azimuth, elevation] = angles();
    ready.value.orbit.draw(azimuth, elevation, closeness.value, size.width, size.height);
  });

  useEffect(() => {
    flatCanvas.addEventListener("picture", () => {
      if (figure.peek()) background.value = backgroundColour();
    });
  }, []);

  return <canvas class="orbit" ref={canvas} hidden={!ready.value} style={{ background: background.value }} />;
}
