import type { Placement, Rect } from "./figure.ts";

export const place = ([a, b, c, d, e, f]: Placement, x: number, y: number): [number, number] => [
  a * x + b * y + e,
  c * x + d * y + f,
];

export function invert([a, b, c, d, e, f]: Placement): Placement {
  // Scaling first keeps the determinant within a double at any zoom.
  const unit = Math.max(Math.abs(a), Math.abs(b), Math.abs(c), Math.abs(d));
  const divisor = (a / unit) * d - (b / unit) * c;
  const [p, q, r, s] = [d, -b, -c, a].map((entry) => entry / unit / divisor);
  return [p, q, r, s, -(p * e + q * f), -(r * e + s * f)];
}

/** `inner`, then `outer`. */
export function compose(outer: Placement, inner: Placement): Placement {
  const [a, b, c, d] = outer;
  const [p, q, r, s, x, y] = inner;
  return [a * p + b * r, a * q + b * s, c * p + d * r, c * q + d * s, ...place(outer, x, y)];
}

export const grow = ({ left, top, width, height }: Rect, margin: number): Rect => ({
  left: left - margin,
  top: top - margin,
  width: width + 2 * margin,
  height: height + 2 * margin,
});

export function intersect(first: Rect, second: Rect): Rect {
  const [left, top] = [Math.max(first.left, second.left), Math.max(first.top, second.top)];
  const width = Math.max(0, Math.min(first.left + first.width, second.left + second.width) - left);
  const height = Math.max(0, Math.min(first.top + first.height, second.top + second.height) - top);
  return { left, top, width, height };
}

/** The whole cells that `placement` puts on any part of `area`. */
export function cellsUnder(placement: Placement, area: Rect): Rect {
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

/** Cuts `area` into tiles, by rows. */
export function* tiles(area: Rect, width: number, height = width): Generator<Rect> {
  for (let y = 0; y < area.height; y += height) {
    for (let x = 0; x < area.width; x += width) {
      yield {
        left: area.left + x,
        top: area.top + y,
        width: Math.min(width, area.width - x),
        height: Math.min(height, area.height - y),
      };
    }
  }
}

/** The part of a segment inside `area`. Each end is moved from its own side, which keeps a near end precise. */
export function clipSegment(area: Rect, x0: number, y0: number, x1: number, y1: number): number[] | undefined {
  const ends = [x0, y0, x1, y1];
  for (let side = 0; side < 4; side++) {
    const axis = side & 1;
    const edge = [area.left, area.top, area.left + area.width, area.top + area.height][side];
    const outside = (end: number): boolean => (side < 2 ? ends[end + axis] < edge : ends[end + axis] > edge);
    if (outside(0) && outside(2)) return undefined;
    if (!outside(0) && !outside(2)) continue;
    const [moved, kept] = outside(0) ? [0, 2] : [2, 0];
    const slope = (ends[moved + 1 - axis] - ends[kept + 1 - axis]) / (ends[moved + axis] - ends[kept + axis]);
    ends[moved + 1 - axis] = ends[kept + 1 - axis] + (edge - ends[kept + axis]) * slope;
    ends[moved + axis] = edge;
  }
  return ends;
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

export function eachCell({ left, top, width, height }: Rect, visit: (column: number, row: number) => void): void {
  for (let row = top; row < top + height; row++)
    for (let column = left; column < left + width; column++) visit(column, row);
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
