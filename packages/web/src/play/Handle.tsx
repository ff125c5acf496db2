import type { ComponentChildren, JSX } from "preact";
import { ARROWS, pixelOf } from "../live/pointers.ts";
import type { Point } from "../worker/placement.ts";

/** What dragging something does. Pixels are the stage's. */
export interface Dragging {
  start(pixel: Point): void;
  move(pixel: Point): void;
  end(): void;
}

type Listeners = Record<"onPointerDown" | "onPointerMove" | "onLostPointerCapture", (event: PointerEvent) => void>;

/** The listeners of an element on the picture that is dragged in place of the picture. */
export function dragListeners({ start, move, end }: Dragging): Listeners {
  const elementOf = (event: Event): Element => event.currentTarget as Element;
  const pixelIn = (event: PointerEvent): Point => pixelOf(elementOf(event).closest(".surface") as Element, event);
  return {
    onPointerDown(event) {
      event.stopPropagation();
      if (event.button !== 0) return;
      elementOf(event).setPointerCapture(event.pointerId);
      start(pixelIn(event));
    },
    onPointerMove(event) {
      if (!elementOf(event).hasPointerCapture(event.pointerId)) return;
      event.stopPropagation();
      move(pixelIn(event));
    },
    onLostPointerCapture: end,
  };
}

interface Props {
  class: string;
  label: string;
  at: Point;
  isHidden?: boolean;
  dragging: Dragging;
  /** An arrow key was pressed, with Shift if `isFine`. */
  onArrow(arrow: Point, isFine: boolean): void;
  onFocus?(): void;
  children?: ComponentChildren;
}

/** A button on the picture, moved by the pointer or the arrow keys. */
export function Handle({ label, at, isHidden, dragging, onArrow, onFocus, children, ...props }: Props): JSX.Element {
  return (
    <button
      type="button"
      class={`handle ${props.class}`}
      hidden={isHidden}
      style={{ left: `${at.x / devicePixelRatio}px`, top: `${at.y / devicePixelRatio}px` }}
      aria-label={`${label}. Drag it, or use the arrow keys.`}
      title={label}
      {...dragListeners(dragging)}
      onFocus={onFocus}
      onKeyDown={(event) => {
        const arrow = ARROWS[event.key];
        if (!arrow) return;
        event.preventDefault();
        onArrow(arrow, event.shiftKey);
      }}
    >
      {children}
    </button>
  );
}
