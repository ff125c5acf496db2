import type { Backend } from "../../backend/backend.ts";
import type { Colour } from "../../colour/colour.ts";
import type { Affine } from "../../geometry/affine.ts";
import type { Rect } from "../../geometry/rect.ts";
export interface Pen {
  line(x0: number, y0: number, x1: number, y1: number): void;
  /** Joins `count` points of a scratch array that are at most `spacing` units apart. `placement` is without shear. */
  path(points: Float64Array, count: number, placement: Affine, spacing: number): void;
}

export interface StrokesLayer {
  type: "strokes";
  colour: Colour;
  width: number;
  /** Draws at least the strokes whose centre lines meet `area`. */
  draw(pen: Pen, area: Rect, backend: Backend): void;
}
