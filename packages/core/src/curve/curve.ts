import type { Backend } from "../backend/backend.ts";
import type { PlacedTree } from "../descent/piece.ts";
import type { Point } from "../exact/rational.ts";
import type { Spot } from "../figure/figure.ts";
import type { Stamp } from "../figure/layers/strokes.ts";
import type { PlaneView } from "../figure/planeView.ts";
import type { Box } from "../geometry/box.ts";
import type { Rect } from "../geometry/rect.ts";
import type { Shape } from "./shape.ts";
import type { Style } from "./style.ts";

/** A curve as one view shows it. */
export interface Tracing {
  /** Hands over at least the stamps that meet `area`, in the order of the curve. Each lasts only for that call. */
  stamps(area: Rect, press: (stamp: Stamp) => void, backend: Backend): void;
  nearest(x: number, y: number, closer: number): Spot;
  tree?(): PlacedTree;
  /** Set if nothing of it is anywhere near the view. */
  isEmpty: boolean;
  notes: readonly string[];
}

/** What a turtle draws. */
export interface Curve {
  /** How many steps it draws. If none, it has no bounds and cannot be traced. */
  readonly segments: bigint;
  /** Its ink lies in origin + 2^exponent · bounds, and touches each side. */
  readonly origin: Point;
  readonly exponent: number;
  readonly bounds: Box;
  /** The longer side of its bounds, in segments of mean length. It may be infinite. */
  readonly stepsAcross: number;
  /** Its tree, unless it is walked. */
  readonly shape?: Shape;
  readonly hasBranches: boolean;
  /** The most branches around a segment. */
  readonly deepest: number;
  readonly setsColours: boolean;
  /** The colour indices that its segments have, in order. */
  colourIndices(): number[];
  /** Where the turtle stops, to well within 10^−9. */
  end(): Point;
  /** Its first `count` segments, or nothing if what is in view is past the limits for this style. */
  trace(view: PlaneView, style: Style, count: bigint): Tracing | undefined;
}
