import { useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { Icon } from "../Icon.tsx";
import { Corner } from "../play/Corner.tsx";
import { move, resetView } from "../state/actions.ts";
import { canvas, request } from "../state/drawing.ts";
import { type Gesture, zoomAbout } from "../state/gesture.ts";
import { kind, notes, offset, stageSize, view } from "../state/signals.ts";
import { shortened } from "../words.ts";
import { middle, type Spot, watchPointers } from "./pointers.ts";
import { hover, pointed, tap } from "./pointing.ts";
import { closeness, Solid, turn } from "./Solid.tsx";

const gesture = (given: Gesture): void => (view.value?.isSolid ? turn(given) : void move(given));

function reset(): void {
  closeness.value = 1;
  void resetView();
}

const zoomBy = (zoom: number): void => gesture(zoomAbout(...middle(), zoom));

/** Keeps `stageSize` at the element's size in device pixels, through resizing and moves between screens. */
function measure(element: HTMLElement): void {
  const update = (): void => {
    const box = element.getBoundingClientRect();
    const [width, height] = [box.width, box.height].map((side) => Math.max(16, Math.round(side * devicePixelRatio)));
    if (width === stageSize.value?.width && height === stageSize.value.height) return;
    stageSize.value = { width, height };
    if (view.value) void request();
  };
  const followDensity = (): void => {
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", followDensity, { once: true });
    update();
  };
  new ResizeObserver(update).observe(element);
  followDensity();
}

function Chain(): JSX.Element | null {
  const path = pointed.value?.path ?? [];
  const stops = path.map((stop) => stop.map((part) => Math.max(-1e6, Math.min(1e6, part / devicePixelRatio))));
  if (stops.length < 2) return null;
  return (
    <svg class="chain" aria-hidden="true">
      <polyline class="halo" points={stops.join(" ")} />
      <polyline points={stops.join(" ")} />
      {stops.map(([x, y], at) => (
        <circle key={at} cx={x} cy={y} r={at === stops.length - 1 ? 5 : 3} />
      ))}
    </svg>
  );
}

function Readout(): JSX.Element {
  const found = pointed.value;
  return (
    <div class="readout" aria-live="polite">
      {notes.value.map((note) => (
        <p key={note}>{note}</p>
      ))}
      {found && (
        <p class="pointed">
          {Object.entries({ at: found.at, ...found.facts }).map(([name, value]) => (
            <span key={name}>
              {name} <b>{shortened(value)}</b>{" "}
            </span>
          ))}
        </p>
      )}
    </div>
  );
}

function outlineStyle([[x0, y0], [x1, y1]]: [Spot, Spot]): Record<string, string> {
  const sides = { left: Math.min(x0, x1), top: Math.min(y0, y1), width: Math.abs(x1 - x0), height: Math.abs(y1 - y0) };
  return Object.fromEntries(Object.entries(sides).map(([name, value]) => [name, `${value / devicePixelRatio}px`]));
}

export function Stage(): JSX.Element {
  const [stage, surface] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const box = useSignal<[Spot, Spot] | undefined>(undefined);

  useLayoutEffect(() => {
    const element = surface.current as HTMLDivElement;
    element.prepend(canvas);
    measure(element);
    watchPointers(element, { move: gesture, hover, tap, reset, outline: (corners) => (box.value = corners) });
  }, []);

  useSignalEffect(() => {
    const { x, y, zoom } = offset.value;
    canvas.style.transform = `translate(${x / devicePixelRatio}px, ${y / devicePixelRatio}px) scale(${zoom})`;
  });

  useEffect(() => void hover(undefined), [kind.value]);

  const toggleFullScreen = (): unknown =>
    document.fullscreenElement ? document.exitFullscreen() : stage.current?.requestFullscreen();

  return (
    <div class="stage" ref={stage}>
      <div
        class="surface"
        ref={surface}
        role="application"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the picture takes keys, as a map does
        tabIndex={0}
        aria-label={`${kind.value?.title ?? "The"} picture. Arrow keys move it, plus and minus zoom, 0 resets, and Enter picks the middle.`}
      >
        <Solid />
        <Chain />
        {box.value && <div class="outline" style={outlineStyle(box.value)} />}
      </div>
      <Corner />
      <Readout />
      <div class="tools">
        <button type="button" aria-label="Zoom in" title="Zoom in (+)" onClick={() => zoomBy(2)}>
          +
        </button>
        <button type="button" aria-label="Zoom out" title="Zoom out (−)" onClick={() => zoomBy(1 / 2)}>
          −
        </button>
        <button type="button" aria-label="Reset view" title="Reset view (0)" onClick={reset}>
          <Icon path="M3 9l7-6 7 6M5 8v9h10V8" />
        </button>
        {document.fullscreenEnabled && (
          <button type="button" aria-label="Full screen" title="Full screen" onClick={toggleFullScreen}>
            <Icon path="M3 8V3h5M12 3h5v5M17 12v5h-5M8 17H3v-5" />
          </button>
        )}
      </div>
    </div>
  );
}
