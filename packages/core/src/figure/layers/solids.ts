import type { Box } from "../../geometry/box.ts";
import type { Rect } from "../../geometry/rect.ts";
import type { Solid } from "../../geometry/space.ts";
import type { MarkList } from "../markList.ts";
import type { PolygonsLayer } from "./polygons.ts";
import type { StrokesLayer } from "./strokes.ts";

/** Shaded convex solids, which hide each other. */
export interface SolidsLayer {
  type: "solids";
  /**
   * Adds at least the faces that meet `area` and are turned to the eye, each with its colour as its ink. Corners run
   * clockwise, and are pixels with a depth, of which the greater is nearer. It may leave out a box's faces once
   * `isHidden` says that those already in the list hide it.
   */
  faces(area: Rect, list: MarkList, isHidden?: (box: Box) => boolean): void;
  /** All the solids, in view or not, with z upward. */
  solids(): Solid[];
  /** Their flat shadows, for an outline. */
  shadows: (PolygonsLayer | StrokesLayer)[];
}
