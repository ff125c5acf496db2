// Weighted points to pixels, through the tent filter.
//
// A cell is the square between four pixel centres. It has four floats: what its points give to its upper left, upper
// right, lower left and lower right pixel. So a point costs one addition of vectors. For `width` by `height` pixels,
// `cells` has height + 2 rows of width + 2. Cell (0, 0) has pixel (0, 0) at its lower right, and the last row and
// column take the points that fall outside.
const { abs, floor, fround } = Math;

const NODE = 12;
const QUAD = 16;

/** Whether a node's box, under the row of a piece's map that starts at `row`, may have points in cells 0 to `last`. */
function reaches(
  nodes: Float32Array,
  node: number,
  piece: Float32Array,
  row: number,
  anchor: number,
  last: number,
): boolean {
  let middle = piece[row + 3] + anchor;
  let half = 0;
  for (let axis = 0; axis < 3; axis++) {
    middle += piece[row + axis] * nodes[node + axis];
    half += abs(piece[row + axis]) * nodes[node + 3 + axis];
  }
  // The quarter is room for rounding, so the twins need not agree here.
  return middle + half >= -0.25 && middle - half <= last + 1.25;
}

/** One coordinate of a point's image, rounded as the vector unit rounds it. */
function imageOf(points: Float32Array, point: number, piece: Float32Array, row: number): number {
  const flat = fround(fround(piece[row] * points[point]) + fround(piece[row + 1] * points[point + 4]));
  return fround(flat + fround(fround(piece[row + 2] * points[point + 8]) + piece[row + 3]));
}

/**
 * Adds a copy of a cloud of points to `cells`.
 *
 * - `piece` has 11 floats: the two rows of the copy's map (x, y, z, shift), the whole numbers of the cell that
 *   the map counts from, and its weight. Rounding thus does not depend on where the cells begin.
 * - `points` has 16 floats for each four points, a quad: their x, their y, their z and their weights.
 * - `nodes` is a tree of boxes, parents first, with 12 floats each: the middle (3), half the sides (3), the node after
 *   all its descendants, its own first quad, the quad after its last, and three spare.
 */
export function splatCloud(
  piece: Float32Array,
  nodes: Float32Array,
  nodeCount: number,
  points: Float32Array,
  cells: Float32Array,
  width: number,
  height: number,
): void {
  const anchorX = piece[8];
  const anchorY = piece[9];
  for (let node = 0; node < nodeCount * NODE; ) {
    if (!reaches(nodes, node, piece, 0, anchorX, width) || !reaches(nodes, node, piece, 4, anchorY, height)) {
      node = NODE * nodes[node + 6];
      continue;
    }
    const end = 4 * nodes[node + 8];
    for (let index = (4 * nodes[node + 7]) | 0; index < end; index++) {
      const point = QUAD * (index >> 2) + (index & 3);
      const x = imageOf(points, point, piece, 0);
      const y = imageOf(points, point, piece, 4);
      const column = floor(x) + anchorX;
      const row = floor(y) + anchorY;
      if (!(column >= 0 && column <= width && row >= 0 && row <= height)) continue;

      const weight = fround(points[point + 12] * piece[10]);
      const across = fround(x - floor(x));
      const lower = fround(weight * fround(y - floor(y)));
      const upper = fround(weight - lower);
      const upperRight = fround(upper * across);
      const lowerRight = fround(lower * across);
      const cell = (4 * (row * (width + 2) + column)) | 0;
      cells[cell] += fround(upper - upperRight);
      cells[cell + 1] += upperRight;
      cells[cell + 2] += fround(lower - lowerRight);
      cells[cell + 3] += lowerRight;
    }
    node += NODE;
  }
}

/** Gives each pixel its shares of the four cells around it, and clears those. Rows of `weights` are filled out with 0 to `stride`. */
export function gatherCells(
  cells: Float32Array,
  width: number,
  height: number,
  weights: Float32Array,
  stride: number,
): void {
  const row = 4 * (width + 2);
  for (let y = 0; y < height; y++) {
    for (let x = 0, above = y * row; x < width; x++, above += 4) {
      const fromAbove = fround(cells[above + 3] + cells[above + 6]);
      const fromBelow = fround(cells[above + row + 1] + cells[above + row + 4]);
      weights[y * stride + x] = fromAbove + fromBelow;
    }
    for (let x = width; x < stride; x++) weights[y * stride + x] = 0;
  }
  cells.fill(0, 0, (height + 2) * row);
}
