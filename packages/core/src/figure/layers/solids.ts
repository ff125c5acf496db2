import type { Colour } from "../../colour/colour.ts";
import type { Rect } from "../../geometry/rect.ts";
import type { Point3, Solid } from "../../geometry/space.ts";
import type { PolygonsLayer } from "./polygons.ts";
import type { StrokesLayer } from "./strokes.ts";

/** A convex face that is turned to the eye. Its corners are pixels, each with a depth, of which the greater is nearer. */
export interface Face {
  corners: Point3[];
  colour: Colour;
}

/** Shaded convex solids, which hide each other. */
export interface SolidsLayer {
  type: "solids";
  /** Gives `use` at least the faces that meet `area`. */
  faces(area: Rect, use: (face: Face) => void): void;
  /** All the solids, in view or not, with z upward. */
  solids(): Solid[];
  /** Their flat shadows, for an outline. */
  shadows: (PolygonsLayer | StrokesLayer)[];
}
