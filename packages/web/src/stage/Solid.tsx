import type { SavedScene } from "@fractaloom/core";
import { useComputed, useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { without } from "../live/signals.ts";
import { backend, navigation, report, stageSize, stageWorker, view } from "../state/stage.ts";
import type { Orbit } from "./orbit.ts";

/** A page may have only a few WebGL contexts, so there is one for every figure. */
const canvas = Object.assign(document.createElement("canvas"), { className: "orbit" });
let orbit: Promise<Orbit | undefined> | undefined;

async function startOrbit(): Promise<Orbit | undefined> {
  const context = canvas.getContext("webgl2", { antialias: true });
  return context ? (await import("./orbit.ts")).createOrbit(canvas, context) : undefined;
}

/** Covers the engine's shaded picture with a WebGL one, where there is WebGL and the voxels are few enough. */
export function Solid(): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  // A new object for each set of voxels, so that each is drawn.
  const loaded = useSignal<{ orbit: Orbit } | undefined>(undefined);
  const figure = useComputed(() => {
    const current = view.value;
    return current?.isSolid ? JSON.stringify(without(current.shown, ["direction", "size"])) : undefined;
  });

  async function load(scene: string): Promise<void> {
    orbit ??= startOrbit();
    const started = await orbit;
    const voxels = started && (await stageWorker.call("voxels", JSON.parse(scene) as SavedScene, backend.peek()));
    if (scene !== figure.peek()) return;
    if (voxels) started.setVoxels(voxels);
    loaded.value = voxels && { orbit: started };
  }

  useSignalEffect(() => {
    if (figure.value) load(figure.value).catch(report);
  });

  useSignalEffect(() => {
    const size = stageSize.value;
    if (!loaded.value || !size) return;
    const { azimuth, elevation } = navigation.direction();
    loaded.value.orbit.draw(azimuth, elevation, navigation.closeness.value, size.width, size.height);
  });

  useEffect(() => {
    holder.current?.append(canvas);
    return () => {
      navigation.closeness.value = 1;
    };
  }, []);

  const [red, green, blue, alpha] = view.value?.background ?? [];
  const background = alpha === 255 ? `rgb(${red} ${green} ${blue})` : "var(--page)";
  return <div class="solid" ref={holder} hidden={!loaded.value} style={{ background }} />;
}
