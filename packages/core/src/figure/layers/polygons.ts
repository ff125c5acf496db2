import type { Colour } from "../../colour/colour.ts";
import type { Rect } from "../../geometry/rect.ts";

/** Filled polygons of one colour, which may overlap. */
export interface PolygonsLayer {
  type: "polygons";
  colour: Colour;
  /** Set if each is a shape of its own in a vector file. Those need not be convex. */
  areSeparate?: boolean;
  /** Gives `fill` at least the polygons that meet `area`, each convex, as x, y, x, y, ... `fill` keeps no array. */
  draw(fill: (corners: ArrayLike<number>) => void, area: Rect): void;
}
