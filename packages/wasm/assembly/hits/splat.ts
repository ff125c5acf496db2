// Weighted points to pixels, through the tent filter. The twins give the layouts in full.
import { hoisted } from "../hoisted";

/** Adding 1.5 · 2^23 to a whole float leaves it in the low bits. */
const MAGIC: f32 = 12582912;
const MAGIC_BITS: i32 = 0x4b400000;

const NODE_BYTES = 48;
const QUAD_BYTES = 64;

function addToCell(cell: i32, shares: v128): void {
  v128.store(cell as usize, f32x4.add(v128.load(cell as usize), shares));
}

function zipLow(first: v128, second: v128): v128 {
  return v128.shuffle<f32>(first, second, 0, 4, 1, 5);
}

function zipHigh(first: v128, second: v128): v128 {
  return v128.shuffle<f32>(first, second, 2, 6, 3, 7);
}

/** Whether a node's box, under one row of a piece's map, may have points in cells 0 to `last`. */
function reaches(node: usize, row: usize, anchor: f32, last: f32): bool {
  const x = load<f32>(row);
  const y = load<f32>(row, 4);
  const z = load<f32>(row, 8);
  const middle = x * load<f32>(node) + y * load<f32>(node, 4) + z * load<f32>(node, 8) + load<f32>(row, 12) + anchor;
  const half = abs(x) * load<f32>(node, 12) + abs(y) * load<f32>(node, 16) + abs(z) * load<f32>(node, 20);
  return middle + half >= -0.25 && middle - half <= last + 1.25;
}

/**
 * piece: 11 f32. nodes: 12 f32 each. points: 16 f32 for each four. cells: height + 2 rows of width + 2
 * cells of 4 f32.
 */
export function splatCloud(
  piece: usize,
  nodes: usize,
  nodeCount: i32,
  points: usize,
  cells: usize,
  width: i32,
  height: i32,
): void {
  const magic = hoisted(f32x4.splat(MAGIC));
  const spareColumn = hoisted(i32x4.splat(width + 1));
  const spareRow = hoisted(i32x4.splat(height + 1));
  const rowBytes = hoisted(i32x4.splat((width + 2) << 4));
  const firstCell = hoisted(i32x4.splat(cells as i32));
  const anchorX = load<f32>(piece, 32);
  const anchorY = load<f32>(piece, 36);
  const toColumn = hoisted(i32x4.splat((anchorX as i32) - MAGIC_BITS));
  const toRow = hoisted(i32x4.splat((anchorY as i32) - MAGIC_BITS));
  const xx = v128.load32_splat(piece, 0);
  const xy = v128.load32_splat(piece, 4);
  const xz = v128.load32_splat(piece, 8);
  const tx = v128.load32_splat(piece, 12);
  const yx = v128.load32_splat(piece, 16);
  const yy = v128.load32_splat(piece, 20);
  const yz = v128.load32_splat(piece, 24);
  const ty = v128.load32_splat(piece, 28);
  const pieceWeight = v128.load32_splat(piece, 40);
  for (let index = 0; index < nodeCount; ) {
    const node = nodes + index * NODE_BYTES;
    if (!reaches(node, piece, anchorX, width as f32) || !reaches(node, piece + 16, anchorY, height as f32)) {
      index = load<f32>(node, 24) as i32;
      continue;
    }
    index++;
    const end = points + (load<f32>(node, 32) as i32) * QUAD_BYTES;
    for (let quad = points + (load<f32>(node, 28) as i32) * QUAD_BYTES; quad < end; quad += QUAD_BYTES) {
      const pointX = v128.load(quad);
      const pointY = v128.load(quad, 16);
      const pointZ = v128.load(quad, 32);
      const weight = f32x4.mul(v128.load(quad, 48), pieceWeight);
      const x = f32x4.add(
        f32x4.add(f32x4.mul(xx, pointX), f32x4.mul(xy, pointY)),
        f32x4.add(f32x4.mul(xz, pointZ), tx),
      );
      const y = f32x4.add(
        f32x4.add(f32x4.mul(yx, pointX), f32x4.mul(yy, pointY)),
        f32x4.add(f32x4.mul(yz, pointZ), ty),
      );
      const floorX = f32x4.floor(x);
      const floorY = f32x4.floor(y);
      const column = i32x4.min_u(i32x4.add(f32x4.add(floorX, magic), toColumn), spareColumn);
      const row = i32x4.min_u(i32x4.add(f32x4.add(floorY, magic), toRow), spareRow);
      const cell = i32x4.add(i32x4.add(i32x4.mul(row, rowBytes), i32x4.shl(column, 4)), firstCell);

      const across = f32x4.sub(x, floorX);
      const lower = f32x4.mul(weight, f32x4.sub(y, floorY));
      const upper = f32x4.sub(weight, lower);
      const upperRight = f32x4.mul(upper, across);
      const lowerRight = f32x4.mul(lower, across);
      const upperLeft = f32x4.sub(upper, upperRight);
      const lowerLeft = f32x4.sub(lower, lowerRight);

      // Transposing gives each point its four shares in one vector.
      const leftsOfFirst = zipLow(upperLeft, lowerLeft);
      const rightsOfFirst = zipLow(upperRight, lowerRight);
      const leftsOfLast = zipHigh(upperLeft, lowerLeft);
      const rightsOfLast = zipHigh(upperRight, lowerRight);
      addToCell(i32x4.extract_lane(cell, 0), zipLow(leftsOfFirst, rightsOfFirst));
      addToCell(i32x4.extract_lane(cell, 1), zipHigh(leftsOfFirst, rightsOfFirst));
      addToCell(i32x4.extract_lane(cell, 2), zipLow(leftsOfLast, rightsOfLast));
      addToCell(i32x4.extract_lane(cell, 3), zipHigh(leftsOfLast, rightsOfLast));
    }
  }
}

/** cells: as for `splatCloud`, and left clear. weights: `height` rows of f32, `stride` apart, written. */
export function gatherCells(cells: usize, width: i32, height: i32, weights: usize, stride: i32): void {
  const rowBytes = (width + 2) << 4;
  for (let y = 0; y < height; y++, weights += stride << 2) {
    let above = cells + y * rowBytes;
    for (let x = 0; x < width; x++, above += 16) {
      const fromAbove = load<f32>(above, 12) + load<f32>(above, 24);
      const fromBelow = load<f32>(above + rowBytes, 4) + load<f32>(above + rowBytes, 16);
      store<f32>(weights + (x << 2), fromAbove + fromBelow);
    }
    for (let x = width; x < stride; x++) store<f32>(weights + (x << 2), 0);
  }
  memory.fill(cells, 0, (height + 2) * rowBytes);
}
