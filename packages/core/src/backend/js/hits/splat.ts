// Grains of a measure to pixels, through the tent filter.
//
// Along one axis, let a grain's centre be u from the nearest pixel centre, and spread the grain evenly from u − r to
// u + r, where the reach r gives it its variance. The tent gives the next pixel the mean of max(0, ·) over that spread:
//
//     past = clamp((u + r) / 2r)     the share of the grain that is past the pixel's centre
//     next = max(r · past², u)       whose slope in u is `past`
//     previous = next − u            whose slope is past − 1
//
// The nearest pixel keeps the rest. In the plane, a pixel gets the product of its two shares, plus the grain's
// covariance times the product of their slopes. So the result is exact for a grain that lies between four pixel
// centres, and its error is of the third order in the grain's size for one that does not.
//
// Each pixel has a cell of four floats, for the grains that are nearest to its column: what they give to the pixel on
// its left, to all three pixels of the row, to the pixel on its right, and one spare. So a grain costs three additions of
// vectors. For `width` by `height` pixels, `cells` has height + 5 rows of 131, so `width` is at most 128. Pixel
// (0, 0) has column 1 of row 2. Grains that fall outside may be left in column width + 2 and the last three rows.
const { abs, fround, max, min, sqrt } = Math;

const NODE = 12;
const QUAD = 40;
const ROW = 4 * 131;

/** Adding 1.5 · 2^23 to a float rounds it to a whole number. */
const MAGIC = 12582912;
/** Keeps a grain without width from dividing by 0. */
const LEAST_SQUARED_REACH = fround(1e-12);

/** Whether a node's box, under the row of a piece's map that starts at `row`, may have centres that round to 0 to `last`. */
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
  // An eighth is room for rounding, so the twins need not agree here.
  return middle + half >= -0.625 && middle - half <= last + 0.625;
}

/** One coordinate of a grain's centre, rounded as the vector unit rounds it. */
function imageOf(grains: Float32Array, grain: number, piece: Float32Array, row: number): number {
  const flat = fround(fround(piece[row] * grains[grain + 4]) + fround(piece[row + 1] * grains[grain + 8]));
  return fround(fround(flat + piece[row + 3]) + fround(piece[row + 2] * grains[grain + 24]));
}

/** Three entries of a grain from `entry` on, times three floats of the piece from `factor` on, summed. */
function combined(grains: Float32Array, entry: number, piece: Float32Array, factor: number): number {
  const firstTwo = fround(fround(piece[factor] * grains[entry]) + fround(piece[factor + 1] * grains[entry + 4]));
  return fround(firstTwo + fround(piece[factor + 2] * grains[entry + 8]));
}

/** A squared reach or the covariance, by the six floats of the piece from `factor` on. */
function momentOf(grains: Float32Array, grain: number, piece: Float32Array, factor: number): number {
  const flat = combined(grains, grain + 12, piece, factor);
  const showsDepth = piece[2] !== 0 || piece[6] !== 0;
  return showsDepth ? fround(flat + combined(grains, grain + 28, piece, factor + 3)) : flat;
}

const reachOf = (squared: number): number => fround(sqrt(max(squared, LEAST_SQUARED_REACH)));

const pastOf = (off: number, reach: number): number => min(max(fround(fround(off + reach) / (reach + reach)), 0), 1);

const nextOf = (off: number, reach: number, past: number): number => max(fround(fround(reach * past) * past), off);

/** For each grain of a quad: what it adds to its three cells, three floats each, and where the upper one is, or −1. */
const shares = new Float32Array(4 * 9);
const firstCells = new Int32Array(4);

/** Writes the shares of a grain whose centre is (offX, offY) from a pixel's, from `at` on. */
function shareOut(
  grains: Float32Array,
  grain: number,
  piece: Float32Array,
  offX: number,
  offY: number,
  at: number,
): void {
  const reachX = reachOf(momentOf(grains, grain, piece, 11));
  const pastX = pastOf(offX, reachX);
  const right = nextOf(offX, reachX, pastX);
  const left = fround(right - offX);
  const leftSlope = fround(pastX - 1);

  const reachY = reachOf(momentOf(grains, grain, piece, 17));
  const pastY = pastOf(offY, reachY);
  const below = nextOf(offY, reachY, pastY);

  // A row's lean is the weight, times the covariance, times the slope of the row's share.
  const weight = fround(grains[grain] * piece[10]);
  const lean = fround(weight * momentOf(grains, grain, piece, 23));
  const lower = fround(weight * below);
  const upper = fround(weight * fround(below - offY));
  const middle = fround(fround(weight - upper) - lower);
  const lowerLean = fround(lean * pastY);
  const upperLean = fround(lowerLean - lean);
  const middleLean = fround(-upperLean - lowerLean);
  for (let down = 0; down < 3; down++, at += 3) {
    const rowWeight = down === 0 ? upper : down === 1 ? middle : lower;
    const rowLean = down === 0 ? upperLean : down === 1 ? middleLean : lowerLean;
    shares[at] = fround(rowWeight * left) + fround(rowLean * leftSlope);
    shares[at + 1] = rowWeight;
    shares[at + 2] = fround(rowWeight * right) + fround(rowLean * pastX);
  }
}

/** Rounded sums depend on their order, which is the vector unit's: the upper rows of all four grains come first. */
function addShares(cells: Float32Array): void {
  for (let down = 0; down < 3; down++) {
    for (let lane = 0; lane < 4; lane++) {
      if (firstCells[lane] < 0) continue;
      const cell = firstCells[lane] + down * ROW;
      const at = 9 * lane + 3 * down;
      cells[cell] += shares[at];
      cells[cell + 1] += shares[at + 1];
      cells[cell + 2] += shares[at + 2];
    }
  }
}

/**
 * Adds a copy of a cloud of grains to `cells`.
 *
 * - `piece` has 29 floats. First come the two rows of the copy's map (x, y, z, shift), which counts from the centre of
 *   a pixel; that pixel's column and row, each plus 1; and the copy's weight. Rounding thus does not depend on where the
 *   cells begin. Then come three lists of six factors, one for each entry of a grain's covariance. They give the squared
 *   reach across, the squared reach down, and the covariance of the two.
 * - `grains` has 40 floats for each four grains, a quad: their weights, their x, their y, the xx, xy and yy of their
 *   covariances, their z, and the xz, yz and zz.
 * - `nodes` is a tree of boxes around the centres, parents first, with 12 floats each: the middle (3), half the sides
 *   (3), the node after all its descendants, its own first quad, the quad after its last, and three spare.
 */
export function splatCloud(
  piece: Float32Array,
  nodes: Float32Array,
  nodeCount: number,
  grains: Float32Array,
  cells: Float32Array,
  width: number,
  height: number,
): void {
  const anchorX = piece[8];
  const anchorY = piece[9];
  for (let node = 0; node < nodeCount * NODE; ) {
    if (!reaches(nodes, node, piece, 0, anchorX, width + 1) || !reaches(nodes, node, piece, 4, anchorY, height + 1)) {
      node = NODE * nodes[node + 6];
      continue;
    }
    for (let quad = QUAD * nodes[node + 7]; quad < QUAD * nodes[node + 8]; quad += QUAD) {
      for (let lane = 0; lane < 4; lane++) {
        const grain = (quad + lane) | 0;
        const x = imageOf(grains, grain, piece, 0);
        const y = imageOf(grains, grain, piece, 4);
        const nearestX = fround(x + MAGIC) - MAGIC;
        const nearestY = fround(y + MAGIC) - MAGIC;
        const column = nearestX + anchorX;
        const row = nearestY + anchorY;
        const isInside = column >= 0 && column <= width + 1 && row >= 0 && row <= height + 1;
        firstCells[lane] = isInside ? row * ROW + 4 * column : -1;
        if (isInside) shareOut(grains, grain, piece, x - nearestX, y - nearestY, 9 * lane);
      }
      addShares(cells);
    }
    node += NODE;
  }
}

/**
 * Gives each pixel its shares of its own cell and the two beside it, and clears the cells. A covariance can leave a
 * pixel that a grain only grazes just below 0, which is raised to 0. Rows of `weights` are filled out with 0 to `stride`.
 */
export function gatherCells(
  cells: Float32Array,
  width: number,
  height: number,
  weights: Float32Array,
  stride: number,
): void {
  for (let y = 0; y < height; y++) {
    for (let x = 0, before = (y + 2) * ROW; x < width; x++, before += 4) {
      const kept = fround(cells[before + 5] - fround(cells[before + 4] + cells[before + 6]));
      weights[y * stride + x] = max(kept + fround(cells[before + 2] + cells[before + 8]), 0);
    }
    for (let x = width; x < stride; x++) weights[y * stride + x] = 0;
  }
  cells.fill(0, 0, (height + 5) * ROW);
}
