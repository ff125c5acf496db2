// Turns the pointers, the wheel and the keys over an element into gestures. Positions are in device pixels.
import type { Point } from "../worker/placement.ts";
import { type Gesture, zoomAbout } from "./gesture.ts";

/** Whatever gestures move. */
export interface Movable {
  navigate(gesture: Gesture): void;
  zoomBy(zoom: number): void;
  reset(): void;
}

/** Two opposite corners. */
export interface Outline {
  from: Point;
  to: Point;
}

export interface Handlers {
  hover?(pixel: Point | undefined): void;
  tap?(pixel: Point): void;
  /** Whether a turn of the wheel belongs to the page around the picture. */
  leavesWheel?(event: WheelEvent): boolean;
  /** A box while it is dragged out. */
  outline?(outline: Outline | undefined): void;
}

/** CSS pixels that a press may wander and still be a tap, and that the taps of a double one may lie apart. */
const TAP_REACH = 5;
const DOUBLE_TAP_REACH = 15;
/** Milliseconds within which a second tap makes a double one. */
const DOUBLE_TAP_TIME = 280;
/** CSS pixels that an arrow key moves the picture, and with Shift. */
const KEY_STRIDE = { usual: 60, fine: 8 };
/** Pixels of the wheel that double the zoom, and that one of its lines counts for. */
const WHEEL_DOUBLING = 300;
const WHEEL_LINE = 30;
/** Trackpads report a pinch as a wheel with Ctrl, in steps this many times smaller. */
const PINCH_GAIN = 5;
const KEY_ZOOMS: Record<string, number> = { "+": 2, "=": 2, "-": 1 / 2, _: 1 / 2, PageUp: 1000, PageDown: 1 / 1000 };

/** Where each arrow key points on the screen. */
export const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

const distance = (first: Point, second: Point): number => Math.hypot(first.x - second.x, first.y - second.y);

export function pixelOf(element: Element, { clientX, clientY }: MouseEvent): Point {
  const { left, top } = element.getBoundingClientRect();
  return { x: (clientX - left) * devicePixelRatio, y: (clientY - top) * devicePixelRatio };
}

export function middleOf(element: Element): Point {
  const { width, height } = element.getBoundingClientRect();
  return { x: (width * devicePixelRatio) / 2, y: (height * devicePixelRatio) / 2 };
}

function zoomToBox(moved: Movable, { x, y }: Point, { from, to }: Outline): void {
  const zoom = Math.min((2 * x) / Math.abs(to.x - from.x), (2 * y) / Math.abs(to.y - from.y));
  if (Number.isFinite(zoom))
    moved.navigate({ x: x - (zoom * (from.x + to.x)) / 2, y: y - (zoom * (from.y + to.y)) / 2, zoom });
}

/** One finger moves while another rests. The point midway between them follows them. */
function pinch(before: Point, after: Point, resting: Point): Gesture {
  const zoom = Math.max(1, distance(after, resting)) / Math.max(1, distance(before, resting));
  return {
    x: (after.x + resting.x - zoom * (before.x + resting.x)) / 2,
    y: (after.y + resting.y - zoom * (before.y + resting.y)) / 2,
    zoom,
  };
}

function watchPresses(element: HTMLElement, moved: Movable, { hover, tap, outline }: Handlers): void {
  const held = new Map<number, Point>();
  let press = { start: { x: 0, y: 0 }, isBox: false, hasMoved: false };
  let firstTap: { pixel: Point; timer: number } | undefined;

  /** A tap waits to see whether it is the first half of a double one. */
  function onTap(pixel: Point, zoom: number): void {
    clearTimeout(firstTap?.timer);
    if (firstTap && distance(firstTap.pixel, pixel) < DOUBLE_TAP_REACH * devicePixelRatio) {
      firstTap = undefined;
      moved.navigate(zoomAbout(pixel, zoom));
      return;
    }
    if (firstTap) tap?.(firstTap.pixel);
    const timer = window.setTimeout(() => {
      firstTap = undefined;
      tap?.(pixel);
    }, DOUBLE_TAP_TIME);
    firstTap = { pixel, timer };
  }

  element.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    const start = pixelOf(element, event);
    element.setPointerCapture(event.pointerId);
    held.set(event.pointerId, start);
    press = { start, isBox: event.shiftKey, hasMoved: held.size > 1 };
  });

  element.addEventListener("pointermove", (event) => {
    const pixel = pixelOf(element, event);
    const before = held.get(event.pointerId);
    if (!before) return hover?.(pixel);
    press.hasMoved ||= distance(press.start, pixel) > TAP_REACH * devicePixelRatio;
    if (!press.hasMoved) return;
    hover?.(undefined);
    held.set(event.pointerId, pixel);
    if (press.isBox) return outline?.({ from: press.start, to: pixel });
    const resting = [...held].find(([id]) => id !== event.pointerId)?.[1];
    moved.navigate(resting ? pinch(before, pixel, resting) : { x: pixel.x - before.x, y: pixel.y - before.y, zoom: 1 });
  });

  for (const type of ["pointerup", "pointercancel"] as const) {
    element.addEventListener(type, (event) => {
      outline?.(undefined);
      if (!held.delete(event.pointerId) || type === "pointercancel") return;
      if (!press.hasMoved) onTap(press.start, event.shiftKey ? 1 / 2 : 2);
      else if (press.isBox) zoomToBox(moved, middleOf(element), { from: press.start, to: pixelOf(element, event) });
    });
  }

  element.addEventListener("pointerleave", ({ pointerType }) => {
    // A finger leaves as it lifts, and what it tapped should stay in the readout.
    if (pointerType !== "touch") hover?.(undefined);
  });
}

export function watchPointers(element: HTMLElement, moved: Movable, handlers: Handlers = {}): void {
  watchPresses(element, moved, handlers);

  const onWheel = (event: WheelEvent): void => {
    if (handlers.leavesWheel?.(event)) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode ? WHEEL_LINE : 1) * (event.ctrlKey ? PINCH_GAIN : 1);
    const doublings = Math.max(-2, Math.min(2, -pixels / WHEEL_DOUBLING));
    moved.navigate(zoomAbout(pixelOf(element, event), 2 ** doublings));
  };
  element.addEventListener("wheel", onWheel, { passive: false });

  element.addEventListener("keydown", (event) => {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || event.target !== element) return;
    const arrow = ARROWS[key];
    const stride = (event.shiftKey ? KEY_STRIDE.fine : KEY_STRIDE.usual) * devicePixelRatio;
    if (arrow) moved.navigate({ x: -arrow.x * stride, y: -arrow.y * stride, zoom: 1 });
    else if (key in KEY_ZOOMS) moved.zoomBy(KEY_ZOOMS[key]);
    else if (key === "0" || key === "Home") moved.reset();
    else if (key === "Enter") handlers.tap?.(middleOf(element));
    else return;
    event.preventDefault();
  });
}
