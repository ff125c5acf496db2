// Turns the pointers, the wheel and the keys over an element into gestures. Positions are in device pixels.
import { type Gesture, zoomAbout } from "../state/gesture.ts";
import { stageSize } from "../state/signals.ts";

export type Spot = [number, number];

export interface Handlers {
  move(gesture: Gesture): void;
  hover(spot: Spot | undefined): void;
  tap(spot: Spot): void;
  /** The corners of a box while it is dragged out. */
  outline(corners: [Spot, Spot] | undefined): void;
  reset(): void;
}

/** CSS pixels that a press may wander and still be a tap. */
const SLOP = 5;
const DOUBLE_TAP = 280;
const KEY_STEPS: Record<string, Spot> = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const KEY_ZOOMS: Record<string, number> = { "+": 2, "=": 2, "-": 1 / 2, _: 1 / 2, PageUp: 1000, PageDown: 1 / 1000 };

const distance = (first: Spot, second: Spot): number => Math.hypot(first[0] - second[0], first[1] - second[1]);

export const middle = (): Spot => [(stageSize.value?.width ?? 0) / 2, (stageSize.value?.height ?? 0) / 2];

export function spotOf(element: Element, { clientX, clientY }: MouseEvent): Spot {
  const { left, top } = element.getBoundingClientRect();
  return [(clientX - left) * devicePixelRatio, (clientY - top) * devicePixelRatio];
}

export function watchPointers(element: HTMLElement, handlers: Handlers): void {
  const held = new Map<number, Spot>();
  let press = { start: [0, 0] as Spot, isBox: false, hasMoved: false };
  let firstTap: { spot: Spot; timer: number } | undefined;

  function fitBox([x0, y0]: Spot, [x1, y1]: Spot): void {
    const [x, y] = middle();
    const zoom = Math.min((2 * x) / Math.abs(x1 - x0), (2 * y) / Math.abs(y1 - y0));
    if (Number.isFinite(zoom)) handlers.move({ x: x - (zoom * (x0 + x1)) / 2, y: y - (zoom * (y0 + y1)) / 2, zoom });
  }

  /** A tap waits to see whether it is the first half of a double one. */
  function tap(spot: Spot, zoom: number): void {
    clearTimeout(firstTap?.timer);
    if (firstTap && distance(firstTap.spot, spot) < 3 * SLOP * devicePixelRatio) {
      firstTap = undefined;
      handlers.move(zoomAbout(...spot, zoom));
      return;
    }
    if (firstTap) handlers.tap(firstTap.spot);
    const timer = window.setTimeout(() => {
      firstTap = undefined;
      handlers.tap(spot);
    }, DOUBLE_TAP);
    firstTap = { spot, timer };
  }

  element.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    held.set(event.pointerId, spotOf(element, event));
    press = { start: spotOf(element, event), isBox: event.shiftKey, hasMoved: held.size > 1 };
  });

  element.addEventListener("pointermove", (event) => {
    const [spot, before] = [spotOf(element, event), held.get(event.pointerId)];
    if (!before) return handlers.hover(spot);
    press.hasMoved ||= distance(press.start, spot) > SLOP * devicePixelRatio;
    if (!press.hasMoved) return;
    handlers.hover(undefined);
    held.set(event.pointerId, spot);
    if (press.isBox) return handlers.outline([press.start, spot]);
    // With a second finger down, the point midway between the two follows them.
    const other = [...held].find(([id]) => id !== event.pointerId)?.[1];
    const zoom = other ? Math.max(1, distance(spot, other)) / Math.max(1, distance(before, other)) : 1;
    const [x, y] = [0, 1].map((axis) =>
      other ? (spot[axis] + other[axis] - zoom * (before[axis] + other[axis])) / 2 : spot[axis] - before[axis],
    );
    handlers.move({ x, y, zoom });
  });

  for (const type of ["pointerup", "pointercancel"] as const) {
    element.addEventListener(type, (event) => {
      handlers.outline(undefined);
      if (!held.delete(event.pointerId) || type === "pointercancel") return;
      if (!press.hasMoved) tap(press.start, event.shiftKey ? 1 / 2 : 2);
      else if (press.isBox) fitBox(press.start, spotOf(element, event));
    });
  }

  element.addEventListener("pointerleave", ({ pointerType }) => pointerType === "touch" || handlers.hover(undefined));

  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    // Trackpads report a pinch as a wheel with Ctrl, in much smaller steps.
    const pixels = event.deltaY * (event.deltaMode ? 30 : 1) * (event.ctrlKey ? 5 : 1);
    handlers.hover(undefined);
    handlers.move(zoomAbout(...spotOf(element, event), 2 ** Math.max(-2, Math.min(2, -pixels / 300))));
  };
  element.addEventListener("wheel", onWheel, { passive: false });

  element.addEventListener("keydown", (event) => {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const stride = (event.shiftKey ? 8 : 60) * devicePixelRatio;
    if (key in KEY_STEPS) handlers.move({ x: KEY_STEPS[key][0] * stride, y: KEY_STEPS[key][1] * stride, zoom: 1 });
    else if (key in KEY_ZOOMS) handlers.move(zoomAbout(...middle(), KEY_ZOOMS[key]));
    else if (key === "0" || key === "Home") handlers.reset();
    else if (key === "Enter") handlers.tap(middle());
    else return;
    event.preventDefault();
  });
}
