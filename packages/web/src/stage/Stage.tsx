import { useComputed, useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { canvas, request } from "../state/drawing.ts";
import { resetView, zoomBy } from "../state/navigation.ts";
import { showPanel } from "../state/panel.ts";
import { kind, offset, report, stageSize, view, wholeStageSize } from "../state/signals.ts";
import { IconButton } from "../widgets/IconButton.tsx";
import { later } from "../widgets/later.tsx";
import { type Outline, watchPointers } from "../widgets/pointers.ts";
import type { Size } from "../worker/page.ts";
import { hover, tap } from "./pointing.ts";

/** A stage that the layout has squeezed away still gets a picture of this many pixels a side. */
const LEAST_SIDE = 16;

const Solid = later(async () => (await import("./Solid.tsx")).Solid);
const Overlays = later(async () => (await import("./Overlays.tsx")).Overlays);
const Signs = later(async () => (await import("./Overlays.tsx")).Signs);

function sizeOf(element: Element): Size {
  const { width, height } = element.getBoundingClientRect();
  const pixels = (side: number): number => Math.max(LEAST_SIDE, Math.round(side * devicePixelRatio));
  return { width: pixels(width), height: pixels(height) };
}

/** Keeps `stageSize` at the element's size in device pixels, through resizing and moves between screens. */
function measure(element: HTMLElement): void {
  const update = (): void => {
    const { width, height } = sizeOf(element);
    if (width === stageSize.value?.width && height === stageSize.value.height) return;
    stageSize.value = { width, height };
    wholeStageSize.value = { width: sizeOf(element.parentElement as Element).width, height };
    if (view.value) void request();
  };
  const followDensity = (): void => {
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", followDensity, { once: true });
    update();
  };
  new ResizeObserver(update).observe(element);
  followDensity();
}

function outlineStyle({ from, to }: Outline): Record<string, string> {
  const css = (pixels: number): string => `${pixels / devicePixelRatio}px`;
  return {
    left: css(Math.min(from.x, to.x)),
    top: css(Math.min(from.y, to.y)),
    width: css(Math.abs(to.x - from.x)),
    height: css(Math.abs(to.y - from.y)),
  };
}

/** The play bar goes along, and so does a lesson. The style sheet hides the rest. */
function toggleFullScreen(): void {
  const change = document.fullscreenElement
    ? document.exitFullscreen()
    : document.querySelector(".explorer")?.requestFullscreen();
  change?.catch(report);
}

function showHelp(): void {
  showPanel({ name: "help" });
}

export function Stage(): JSX.Element {
  const surface = useRef<HTMLDivElement>(null);
  const outline = useSignal<Outline | undefined>(undefined);
  const isSolid = useComputed(() => view.value?.isSolid);

  useLayoutEffect(() => {
    const element = surface.current as HTMLDivElement;
    element.prepend(canvas);
    measure(element);
    watchPointers(element, { hover, tap, outline: (box) => (outline.value = box) });
  }, []);

  useSignalEffect(() => {
    const { x, y, zoom } = offset.value;
    canvas.style.transform = `translate(${x / devicePixelRatio}px, ${y / devicePixelRatio}px) scale(${zoom})`;
  });

  return (
    <div class="stage">
      <div
        class="surface"
        ref={surface}
        role="application"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the picture takes keys, as a map does
        tabIndex={0}
        aria-label={`${kind.value?.title ?? "The"} picture. Arrow keys move it, plus and minus zoom, 0 resets, Enter picks the middle, and Space plays.`}
      >
        {isSolid.value && <Solid />}
        <Overlays />
        {outline.value && <div class="outline" style={outlineStyle(outline.value)} />}
      </div>
      <Signs />
      <div class="tools">
        <IconButton label="Zoom in" shortcut="+" icon="M4 10h12M10 4v12" onClick={() => zoomBy(2)} />
        <IconButton label="Zoom out" shortcut="−" icon="M4 10h12" onClick={() => zoomBy(1 / 2)} />
        <IconButton label="Reset view" shortcut="0" icon="M3 9l7-6 7 6M5 8v9h10V8" onClick={resetView} />
        {document.fullscreenEnabled && (
          <IconButton label="Full screen" icon="M3 8V3h5M12 3h5v5M17 12v5h-5M8 17H3v-5" onClick={toggleFullScreen} />
        )}
        <IconButton label="Help" icon="M6.5 7a3.5 3.5 0 115 3.2c-1 .5-1.5 1-1.5 2.3M10 16v.1" onClick={showHelp} />
      </div>
    </div>
  );
}
