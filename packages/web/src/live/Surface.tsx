import { useSignal, useSignalEffect } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Size } from "../worker/page.ts";
import type { Live } from "./live.ts";
import { type Handlers, type Outline, watchPointers } from "./pointers.ts";
import { titleOf } from "./title.ts";

/** A stage that the layout has squeezed away still gets a picture of this many pixels a side. */
const LEAST_SIDE = 16;

/** In device pixels. */
export function sizeOf(element: Element): Size {
  const { width, height } = element.getBoundingClientRect();
  const pixels = (side: number): number => Math.max(LEAST_SIDE, Math.round(side * devicePixelRatio));
  return { width: pixels(width), height: pixels(height) };
}

/** Keeps `stageSize` at the element's size, through resizing and moves between screens, until `signal` ends it. */
function measure(element: HTMLElement, live: Live, signal: AbortSignal): void {
  const update = (): void => {
    const { width, height } = sizeOf(element);
    if (width === live.stageSize.value?.width && height === live.stageSize.value.height) return;
    live.stageSize.value = { width, height };
    if (live.view.value) void live.drawing.request();
  };
  const followDensity = (): void => {
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", followDensity, {
      once: true,
      signal,
    });
    update();
  };
  const observer = new ResizeObserver(update);
  observer.observe(element);
  signal.addEventListener("abort", () => observer.disconnect());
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

interface Props extends Omit<Handlers, "outline"> {
  live: Live;
  children?: ComponentChildren;
}

/** The picture itself, which takes the pointer and the keys. */
export function Surface({ live, children, ...handlers }: Props): JSX.Element {
  const surface = useRef<HTMLDivElement>(null);
  const outline = useSignal<Outline | undefined>(undefined);
  const { canvas } = live.drawing;
  useLayoutEffect(() => {
    const element = surface.current as HTMLDivElement;
    const ending = new AbortController();
    element.prepend(canvas);
    measure(element, live, ending.signal);
    watchPointers(element, live.navigation, { ...handlers, outline: (box) => (outline.value = box) });
    return () => ending.abort();
  }, []);
  useSignalEffect(() => {
    const { x, y, zoom } = live.offset.value;
    canvas.style.transform = `translate(${x / devicePixelRatio}px, ${y / devicePixelRatio}px) scale(${zoom})`;
  });
  return (
    <div
      class="surface"
      ref={surface}
      role="application"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the picture takes keys, as a map does
      tabIndex={0}
      aria-label={`${titleOf(live.view.value?.scene)}. Arrow keys move the picture, plus and minus zoom, and 0 resets.`}
    >
      {children}
      {outline.value && <div class="outline" style={outlineStyle(outline.value)} />}
    </div>
  );
}
