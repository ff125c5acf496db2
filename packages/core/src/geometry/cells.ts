// The shapes of square and hexagonal cells.

import type { Affine } from "./affine.ts";
import { invert } from "./affine.ts";
import { boxOfRect, imageOf } from "./box.ts";
import type { Rect } from "./rect.ts";

/** An area that ends on a cell's edge, give or take rounding, does not reach into the next cell. */
const ROUNDING = 1e-9;

/** The whole cells that `placement` puts on any part of `area`. */
export function cellsUnder(placement: Affine, area: Rect): Rect {
  const { minX, maxX, minY, maxY } = imageOf(boxOfRect(area), invert(placement));
  const left = Math.floor(minX + ROUNDING);
  const top = Math.floor(minY + ROUNDING);
  return { left, top, width: Math.ceil(maxX - ROUNDING) - left, height: Math.ceil(maxY - ROUNDING) - top };
}

/**
 * The cell that holds a point of a hexagonal lattice whose rows lean left as they go down. Measured from a cell's
 * middle, its hexagon is where 2x − y, 2y − x and x + y all lie between −1 and 1. So if the point is in column C, the
 * floors of the first and the last add up to 3C − 2, 3C − 1 or 3C, and likewise for its row.
 */
export function nearestHexagon(x: number, y: number): [number, number] {
  const both = Math.floor(x + y - 1) + 2;
  return [Math.floor((Math.floor(2 * x - y - 0.5) + both) / 3), Math.floor((Math.floor(2 * y - x - 0.5) + both) / 3)];
}

const SQUARE_EDGES = [
  [1, 0, 1, 0, 1, 1],
  [0, 1, 0, 1, 1, 1],
];
const HEXAGON_EDGES = [
  [1, 0, 5 / 6, 1 / 6, 7 / 6, 5 / 6],
  [1, 1, 7 / 6, 5 / 6, 5 / 6, 7 / 6],
  [0, 1, 5 / 6, 7 / 6, 1 / 6, 5 / 6],
];

/** For half of a cell's edges: the offset of the neighbour beyond, and the edge's two ends. */
export const cellEdges = (hexagonal?: boolean): number[][] => (hexagonal ? HEXAGON_EDGES : SQUARE_EDGES);

/** The pixels along a row of cells, and from one row to the next, however they are turned. */
export function cellSides({ xx, xy, yx, yy }: Affine): { width: number; height: number } {
  if (yx === 0) return { width: Math.abs(xx), height: Math.abs(yy) };
  const width = Math.hypot(xx, yx);
  return { width, height: Math.abs((xx / width) * yy - (yx / width) * xy) };
}
