// The shapes of square and hexagonal cells.

import type { Affine } from "./affine.ts";
import { invert, place } from "./affine.ts";
import type { Rect } from "./rect.ts";

/** The whole cells that `placement` puts on any part of `area`. */
export function cellsUnder(placement: Affine, area: Rect): Rect {
  const back = invert(placement);
  const corners = [0, 1, 2, 3].map((at) =>
    place(back, area.left + (at & 1) * area.width, area.top + (at >> 1) * area.height),
  );
  const [xs, ys] = [corners.map(([x]) => x), corners.map(([, y]) => y)];
  const [left, top] = [Math.floor(Math.min(...xs) + 1e-9), Math.floor(Math.min(...ys) + 1e-9)];
  return {
    left,
    top,
    width: Math.ceil(Math.max(...xs) - 1e-9) - left,
    height: Math.ceil(Math.max(...ys) - 1e-9) - top,
  };
}

/** The cell that holds a point of a hexagonal lattice whose rows lean left as they go down. */
export function nearestHexagon(x: number, y: number): [number, number] {
  const [column, row] = [x - 0.5, y - 0.5];
  let [nearColumn, nearRow] = [Math.round(column), Math.round(row)];
  const [offColumn, offRow] = [column - nearColumn, row - nearRow];
  if (Math.abs(2 * offColumn - offRow) > 1 && Math.abs(offColumn) >= Math.abs(offRow))
    nearColumn += Math.sign(offColumn);
  else if (Math.abs(2 * offRow - offColumn) > 1) nearRow += Math.sign(offRow);
  return [nearColumn, nearRow];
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
