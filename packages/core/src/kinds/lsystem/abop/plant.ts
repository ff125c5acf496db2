// What the turtle draws of a grammar, as a picture needs it.
import type { Rational } from "../../../exact/rational.ts";
import type { Figure } from "../../../figure/figure.ts";
import type { PlaneView } from "../../../figure/planeView.ts";
import type { Affine } from "../../../geometry/affine.ts";
import type { Box } from "../../../geometry/box.ts";
import type { Rect } from "../../../geometry/rect.ts";
import type { Trail } from "./turtle.ts";

export interface Census {
  segments: bigint;
  polygons: bigint;
  /** The most branches around a mark, and the mean length of a segment in the plant's unit. */
  deepest: number;
  step: number;
  /** Where the turtle stops. */
  end: number[];
}

export interface Plant extends Census {
  /** Its unit, in steps. */
  unit: Rational;
  /** Around what is drawn, as `projection` shows it. */
  boundsIn(projection: Affine): Box;
  /** Gives the trail, in pixels and with the depth as z, at least the marks that meet `area`. `share` is how far along the word each is. */
  trace(view: PlaneView, projection: Affine, area: Rect, trail: Trail & { share: number }): void;
  nearestIn(view: PlaneView, projection: Affine): Figure["nearest"];
  /** Past this zoom, rounding shows. */
  mostZoom: number;
  /** The widest line that !(w) asks for, in steps. */
  widest?: number;
}
