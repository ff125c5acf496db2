import type { Colour } from "../../colour/colour.ts";
import type { Rect } from "../../geometry/rect.ts";

/** Filled polygons of one colour, which may overlap. */
export interface PolygonsLayer {
  type: "polygons";
  colour: Colour;
  /** Gives `fill` at least the polygons that meet `area`, each convex, as x, y, x, y, ... `fill` keeps no array. */
  draw(fill: (corners: ArrayLike<number>) => void, area: Rect): void;
}
