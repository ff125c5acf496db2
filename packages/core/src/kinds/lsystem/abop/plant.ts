// What the turtle draws of a grammar, as a picture needs it.
import type { Rational } from "../../../exact/rational.ts";
import type { Figure } from "../../../figure/figure.ts";
import type { PlaneView } from "../../../figure/planeView.ts";
import type { Affine } from "../../../geometry/affine.ts";
import type { Box } from "../../../geometry/box.ts";
import type { Rect } from "../../../geometry/rect.ts";

/** Some marks of the turtle, which are good for one call only. */
export interface Run {
  marks: Float64Array;
  /** To pixels, and to a depth toward the eye. */
  map: Affine;
  /** How far along the word the first mark is, from 0 to 1, and how much farther each next one. */
  start: number;
  each: number;
}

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
  /** Gives `use`, in order, at least the marks that meet `area`. Widths that are shares of the trunk's are not allowed for. */
  trace(view: PlaneView, projection: Affine, area: Rect, use: (run: Run) => void): void;
  /** Set if any area takes as long to trace as the whole. */
  isWalkedAgain?: boolean;
  nearestIn(view: PlaneView, projection: Affine): Figure["nearest"];
  /** Past this zoom, rounding shows. */
  mostZoom: number;
  /** The widest line that !(w) asks for, as a share of the longest side of the box around its points. */
  girth?: number;
  /** Set where the widths were in another unit than steps: what they were multiplied by. */
  widthUnit?: number;
}
