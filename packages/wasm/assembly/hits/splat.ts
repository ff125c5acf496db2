// Grains to pixels, through the tent filter. The twins give the layouts in full.
import { hoisted } from "../hoisted";

/** Adding 1.5 · 2^23 to a float rounds it to a whole number, and leaves that in the low bits. */
const MAGIC: f32 = 12582912;
const MAGIC_BITS: i32 = 0x4b400000;

const PIECE_FLOATS = 29;
const NODE_BYTES = 48;
const QUAD_BYTES = 160;
const CELL_BYTES = 16;
/** Rows of a fixed length let one address reach all three of a grain's cells. */
const ROW_CELLS = 131;
const ROW_BYTES = ROW_CELLS * CELL_BYTES;

/** Keeps a grain without width from dividing by 0. */
const LEAST_SQUARED_REACH: f32 = 1e-12;

/** `row` is 0, 1 or 2, and is known when this is compiled. */
function addToCell(cell: usize, row: i32, shares: v128): void {
  if (row === 0) v128.store(cell, f32x4.add(v128.load(cell), shares));
  else if (row === 1) v128.store(cell, f32x4.add(v128.load(cell, ROW_BYTES), shares), ROW_BYTES);
  else v128.store(cell, f32x4.add(v128.load(cell, 2 * ROW_BYTES), shares), 2 * ROW_BYTES);
}

function zipLow(first: v128, second: v128): v128 {
  return v128.shuffle<f32>(first, second, 0, 4, 1, 5);
}

function zipHigh(first: v128, second: v128): v128 {
  return v128.shuffle<f32>(first, second, 2, 6, 3, 7);
}

/** Whether a node's box, under one row of a piece's map, may have centres that round to 0 to `last`. */
function reaches(node: usize, row: usize, anchor: f32, last: f32): bool {
  const x = load<f32>(row);
  const y = load<f32>(row, 4);
  const z = load<f32>(row, 8);
  const middle = x * load<f32>(node) + y * load<f32>(node, 4) + z * load<f32>(node, 8) + load<f32>(row, 12) + anchor;
  const half = abs(x) * load<f32>(node, 12) + abs(y) * load<f32>(node, 16) + abs(z) * load<f32>(node, 20);
  return middle + half >= -0.625 && middle - half <= last + 0.625;
}

/** A piece's floats, each spread over a vector. There are too few registers for them, and a fixed place costs none. */
const spread = memory.data(PIECE_FLOATS * 16, 16);

function factor(index: i32): v128 {
  return v128.load(spread + 16 * index);
}

/** One coordinate of four centres, by the row of the map that starts at the piece's float `row`. */
function imageOf(quad: usize, row: i32, showsDepth: bool): v128 {
  const fromX = f32x4.mul(factor(row), v128.load(quad, 16));
  const fromY = f32x4.mul(factor(row + 1), v128.load(quad, 32));
  const flat = f32x4.add(f32x4.add(fromX, fromY), factor(row + 3));
  return showsDepth ? f32x4.add(flat, f32x4.mul(factor(row + 2), v128.load(quad, 96))) : flat;
}

/** Three vectors, times the piece's three floats from `index` on, summed. */
function combined(first: v128, second: v128, third: v128, index: i32): v128 {
  const firstTwo = f32x4.add(f32x4.mul(factor(index), first), f32x4.mul(factor(index + 1), second));
  return f32x4.add(firstTwo, f32x4.mul(factor(index + 2), third));
}

/** A squared reach or the covariance, by the piece's six floats from `index` on. */
function momentOf(quad: usize, index: i32, showsDepth: bool): v128 {
  const flat = combined(v128.load(quad, 48), v128.load(quad, 64), v128.load(quad, 80), index);
  if (!showsDepth) return flat;
  return f32x4.add(flat, combined(v128.load(quad, 112), v128.load(quad, 128), v128.load(quad, 144), index + 3));
}

function pastOf(off: v128, reach: v128, one: v128): v128 {
  const unclamped = f32x4.div(f32x4.add(off, reach), f32x4.add(reach, reach));
  return f32x4.pmin(f32x4.pmax(unclamped, f32x4.splat(0)), one);
}

function nextOf(off: v128, reach: v128, past: v128): v128 {
  return f32x4.pmax(f32x4.mul(f32x4.mul(reach, past), past), off);
}

/** Adds what four grains give to one of their three rows. `cells` has the address of each one's upper cell. */
function addToRow(
  cells: v128,
  row: i32,
  weight: v128,
  lean: v128,
  left: v128,
  leftSlope: v128,
  right: v128,
  rightSlope: v128,
): void {
  const toLeft = f32x4.add(f32x4.mul(weight, left), f32x4.mul(lean, leftSlope));
  const toRight = f32x4.add(f32x4.mul(weight, right), f32x4.mul(lean, rightSlope));
  // Transposing gives each grain its shares in one vector.
  const sidesOfFirst = zipLow(toLeft, toRight);
  const sidesOfLast = zipHigh(toLeft, toRight);
  const weightsOfFirst = zipLow(weight, weight);
  const weightsOfLast = zipHigh(weight, weight);
  addToCell(i32x4.extract_lane(cells, 0), row, zipLow(sidesOfFirst, weightsOfFirst));
  addToCell(i32x4.extract_lane(cells, 1), row, zipHigh(sidesOfFirst, weightsOfFirst));
  addToCell(i32x4.extract_lane(cells, 2), row, zipLow(sidesOfLast, weightsOfLast));
  addToCell(i32x4.extract_lane(cells, 3), row, zipHigh(sidesOfLast, weightsOfLast));
}

function splatNodes(
  piece: usize,
  nodes: usize,
  nodeCount: i32,
  grains: usize,
  cells: usize,
  width: i32,
  height: i32,
  showsDepth: bool,
): void {
  const one = hoisted(f32x4.splat(1));
  const magic = hoisted(f32x4.splat(MAGIC));
  const leastSquaredReach = hoisted(f32x4.splat(LEAST_SQUARED_REACH));
  const spareColumn = hoisted(i32x4.splat(width + 2));
  const spareRow = hoisted(i32x4.splat(height + 2));
  const rowBytes = hoisted(i32x4.splat(ROW_BYTES));
  const firstCell = hoisted(i32x4.splat(cells as i32));
  const anchorX = load<f32>(piece, 32);
  const anchorY = load<f32>(piece, 36);
  const toColumn = hoisted(i32x4.splat((anchorX as i32) - MAGIC_BITS));
  const toRow = hoisted(i32x4.splat((anchorY as i32) - MAGIC_BITS));
  for (let index = 0; index < nodeCount; ) {
    const node = nodes + index * NODE_BYTES;
    if (
      !reaches(node, piece, anchorX, (width + 1) as f32) ||
      !reaches(node, piece + 16, anchorY, (height + 1) as f32)
    ) {
      index = load<f32>(node, 24) as i32;
      continue;
    }
    index++;
    const end = grains + (load<f32>(node, 32) as i32) * QUAD_BYTES;
    for (let quad = grains + (load<f32>(node, 28) as i32) * QUAD_BYTES; quad < end; quad += QUAD_BYTES) {
      const reachX = f32x4.sqrt(f32x4.pmax(momentOf(quad, 11, showsDepth), leastSquaredReach));
      const reachY = f32x4.sqrt(f32x4.pmax(momentOf(quad, 17, showsDepth), leastSquaredReach));
      const weight = f32x4.mul(v128.load(quad), factor(10));
      const lean = f32x4.mul(weight, momentOf(quad, 23, showsDepth));

      const x = imageOf(quad, 0, showsDepth);
      const y = imageOf(quad, 4, showsDepth);
      const roundedX = f32x4.add(x, magic);
      const roundedY = f32x4.add(y, magic);
      const column = i32x4.min_u(i32x4.add(roundedX, toColumn), spareColumn);
      const row = i32x4.min_u(i32x4.add(roundedY, toRow), spareRow);
      const upperCells = i32x4.add(i32x4.add(i32x4.mul(row, rowBytes), i32x4.shl(column, 4)), firstCell);

      const offX = f32x4.sub(x, f32x4.sub(roundedX, magic));
      const pastX = pastOf(offX, reachX, one);
      const right = nextOf(offX, reachX, pastX);
      const left = f32x4.sub(right, offX);
      const leftSlope = f32x4.sub(pastX, one);

      const offY = f32x4.sub(y, f32x4.sub(roundedY, magic));
      const pastY = pastOf(offY, reachY, one);
      const below = nextOf(offY, reachY, pastY);

      const lower = f32x4.mul(weight, below);
      const upper = f32x4.mul(weight, f32x4.sub(below, offY));
      const middle = f32x4.sub(f32x4.sub(weight, upper), lower);
      const lowerLean = f32x4.mul(lean, pastY);
      const upperLean = f32x4.sub(lowerLean, lean);
      const middleLean = f32x4.sub(f32x4.neg(upperLean), lowerLean);
      addToRow(upperCells, 0, upper, upperLean, left, leftSlope, right, pastX);
      addToRow(upperCells, 1, middle, middleLean, left, leftSlope, right, pastX);
      addToRow(upperCells, 2, lower, lowerLean, left, leftSlope, right, pastX);
    }
  }
}

/**
 * piece: 29 f32. nodes: 12 f32 each. grains: 40 f32 for each four. cells: height + 5 rows of 131 cells of 4 f32, so
 * `width` is at most 128.
 */
export function splatCloud(
  piece: usize,
  nodes: usize,
  nodeCount: i32,
  grains: usize,
  cells: usize,
  width: i32,
  height: i32,
): void {
  for (let index = 0; index < PIECE_FLOATS; index++) {
    v128.store(spread + 16 * index, v128.load32_splat(piece + 4 * index));
  }
  const showsDepth = load<f32>(piece, 8) !== 0 || load<f32>(piece, 24) !== 0;
  splatNodes(piece, nodes, nodeCount, grains, cells, width, height, showsDepth);
}

/** cells: as for `splatCloud`, and left clear. weights: `height` rows of f32, `stride` apart, written. */
export function gatherCells(cells: usize, width: i32, height: i32, weights: usize, stride: i32): void {
  for (let y = 0; y < height; y++, weights += stride << 2) {
    let before = cells + (y + 2) * ROW_BYTES;
    for (let x = 0; x < width; x++, before += CELL_BYTES) {
      const kept = load<f32>(before, 20) - (load<f32>(before, 16) + load<f32>(before, 24));
      const bits = reinterpret<i32>(kept + (load<f32>(before, 8) + load<f32>(before, 32)));
      // The sign bit, spread over the word, clears a weight that is below 0.
      store<i32>(weights + (x << 2), bits & ~(bits >> 31));
    }
    for (let x = width; x < stride; x++) store<f32>(weights + (x << 2), 0);
  }
  memory.fill(cells, 0, (height + 5) * ROW_BYTES);
}
