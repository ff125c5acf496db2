import { hoisted } from "../hoisted";
import { greater, lesser, rampIntegral, whole } from "../scalars";

const POLYGON_BYTES = 80;
const STEPS: f64 = 256;

function add(rowStart: usize, column: i32, width: i32, change: v128, amount: i32): void {
  const at = rowStart + ((max(0, min(width, column)) as usize) << 4);
  v128.store(at, i32x4.add(v128.load(at), i32x4.mul(change, i32x4.splat(amount))));
}

export function addPolygons(
  polygons: usize,
  count: i32,
  points: usize,
  changes: usize,
  sums: usize,
  left: i32,
  top: i32,
  width: i32,
  height: i32,
): void {
  const stride = (width + 1) << 4;
  const firstColumn = left as f64;
  const endColumn = (left + width) as f64;
  const firstRow = top as f64;
  const endRow = (top + height) as f64;
  for (const last = polygons + count * POLYGON_BYTES; polygons < last; polygons += POLYGON_BYTES) {
    const xx = load<f64>(polygons);
    const xy = load<f64>(polygons, 8);
    const yx = load<f64>(polygons, 16);
    const yy = load<f64>(polygons, 24);
    const tx = load<f64>(polygons, 32);
    const ty = load<f64>(polygons, 40);
    let point = points + (whole(load<f64>(polygons, 48)) << 3);
    const end = point + (whole(load<f64>(polygons, 56)) << 4);
    const sense = whole(load<f64>(polygons, 64));
    const ownChange = v128.load(changes + (whole(load<f64>(polygons, 72)) << 4));
    let fromX = xx * load<f64>(end - 16) + xy * load<f64>(end - 8) + tx;
    let fromY = yx * load<f64>(end - 16) + yy * load<f64>(end - 8) + ty;
    for (; point < end; point += 16) {
      const x = xx * load<f64>(point) + xy * load<f64>(point, 8) + tx;
      const y = yx * load<f64>(point) + yy * load<f64>(point, 8) + ty;
      const rises = y < fromY;
      const topX = select<f64>(x, fromX, rises);
      const topY = lesser(y, fromY);
      const bottomY = greater(y, fromY);
      const slope = (select<f64>(fromX, x, rises) - topX) / (bottomY - topY);
      const change = i32x4.mul(ownChange, i32x4.splat(select<i32>(sense, -sense, rises)));
      fromX = x;
      fromY = y;
      if (topY === bottomY) continue;
      const stop = lesser(endRow, bottomY);
      for (let row = greater(firstRow, floor(topY)); row < stop; row += 1) {
        const rowStart = sums + (whole(row) - top) * stride;
        const upper = greater(row, topY);
        const lower = lesser(row + 1, bottomY);
        const span = STEPS * (floor(lower * STEPS) - floor(upper * STEPS));
        const upperX = topX + (upper - topY) * slope;
        const lowerX = topX + (lower - topY) * slope;
        const low = lesser(upperX, lowerX);
        const high = greater(upperX, lowerX);
        let column = floor(low);
        let before = 0;
        if (high <= column + 1) {
          before = whole(floor(span * (column + 1 - (low + high) * 0.5)));
          inline.always(add(rowStart, whole(column) - left, width, change, before));
          column += 1;
        } else {
          const share = span / (high - low);
          for (column = greater(column, firstColumn); column < high && column < endColumn; column += 1) {
            const area = inline.always(rampIntegral(column + 1 - low)) - inline.always(rampIntegral(column + 1 - high));
            const covered = whole(floor(share * area));
            inline.always(add(rowStart, whole(column) - left, width, change, covered - before));
            before = covered;
          }
        }
        inline.always(add(rowStart, whole(column) - left, width, change, whole(span) - before));
      }
    }
  }
}

/** Two sums, as eight channels of 16 bits. */
function shortsOf(first: v128, second: v128): v128 {
  return i16x8.narrow_i32x4_s(i32x4.shr_s(first, 16), i32x4.shr_s(second, 16));
}

export function sumRows(sums: usize, width: i32, height: i32, base: i32, pixels: usize, stride: i32): void {
  const channels = i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(i32x4.splat(base)));
  const start = hoisted(i32x4.add(i32x4.shl(channels, 16), i32x4.splat(1 << 15)));
  const rowBytes = (width + 1) << 4;
  for (let row = 0; row < height; row++, sums += rowBytes, pixels += stride << 2) {
    let sum = start;
    let at = sums;
    let to = pixels;
    const end = pixels + (width << 2);
    for (; to + 16 <= end; at += 64, to += 16) {
      const first = i32x4.add(sum, v128.load(at));
      const second = i32x4.add(first, v128.load(at, 16));
      const third = i32x4.add(second, v128.load(at, 32));
      sum = i32x4.add(third, v128.load(at, 48));
      v128.store(to, i8x16.narrow_i16x8_u(shortsOf(first, second), shortsOf(third, sum)));
    }
    for (; to < end; at += 16, to += 4) {
      sum = i32x4.add(sum, v128.load(at));
      v128.store32_lane(to, i8x16.narrow_i16x8_u(shortsOf(sum, sum), sum), 0);
    }
    memory.fill(sums, 0, rowBytes);
  }
}
