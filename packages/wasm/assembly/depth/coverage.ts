// Polygons by signed area. The twins give the method and the layouts.
import { layOver } from "../hits/shades";
import { hoisted } from "../hoisted";
import { greater, lesser, rampIntegral, whole } from "../scalars";
import { endOfMark, HEAD_BYTES, POINT_BYTES } from "./markList";

const FULL: f64 = 4096;

/** `differences` is the row's own start, and `reach` is its two i32. */
export function addEdgeInRow(
  fromX: f64,
  fromY: f64,
  toX: f64,
  toY: f64,
  y: f64,
  differences: usize,
  width: f64,
  reach: usize,
): void {
  const rises = toY < fromY;
  const topX = select<f64>(toX, fromX, rises);
  const topY = lesser(fromY, toY);
  const bottomY = greater(fromY, toY);
  const slope = (toX - fromX) / (toY - fromY);
  const upper = greater(y, topY);
  const lower = lesser(y + 1, bottomY);
  const span = floor(lower * FULL + 0.5) - floor(upper * FULL + 0.5);
  const upperX = topX + (upper - topY) * slope;
  const lowerX = topX + (lower - topY) * slope;
  const low = lesser(upperX, lowerX);
  const high = greater(upperX, lowerX);
  const first = lesser(width, greater(0, floor(low)));
  const end = lesser(width, greater(0, ceil(high)));
  const sign = select<i32>(1, -1, rises);
  const isSteep = high <= floor(low) + 1;
  let before = 0;
  let entry = differences + (whole(first) << 2);
  for (let column = first; column < end; column += 1, entry += 4) {
    const right = isSteep
      ? column + 1 - (low + high) * 0.5
      : (rampIntegral(column + 1 - low) - rampIntegral(column + 1 - high)) / (high - low);
    const covered = whole(floor(span * right + 0.5));
    store<i32>(entry, load<i32>(entry) + sign * (covered - before));
    before = covered;
  }
  store<i32>(entry, load<i32>(entry) + sign * (whole(span) - before));
  store<i32>(reach, min(load<i32>(reach), whole(first)));
  store<i32>(reach, max(load<i32>(reach, 4), whole(end)), 4);
}

/** The running sums of four differences, which it clears. `before` has the sum so far in its last lane. */
export function takeSums(differences: usize, before: v128, zero: v128): v128 {
  const own = v128.load(differences);
  v128.store(differences, zero);
  const pairs = i32x4.add(own, v128.shuffle<i32>(zero, own, 3, 4, 5, 6));
  const sums = i32x4.add(pairs, v128.shuffle<i32>(zero, pairs, 2, 3, 4, 5));
  return i32x4.add(sums, v128.shuffle<i32>(before, before, 3, 3, 3, 3));
}

/** `full` is the caller's hoisted FULL. */
export function bytesOfCoverages(coverages: v128, full: v128): v128 {
  const clamped = i32x4.min_s(coverages, full);
  return i32x4.shr_u(i32x4.add(i32x4.sub(i32x4.shl(clamped, 8), clamped), i32x4.shr_u(full, 1)), 12);
}

export function coverPolygons(
  marks: usize,
  length: i32,
  differences: usize,
  reaches: usize,
  top: i32,
  width: i32,
  height: i32,
): void {
  for (const last = marks + (length << 3); marks < last; marks = endOfMark(marks)) {
    const end = endOfMark(marks);
    for (let to = marks + HEAD_BYTES, from = end - POINT_BYTES; to < end; from = to, to += POINT_BYTES) {
      const fromY = load<f64>(from, 8);
      const toY = load<f64>(to, 8);
      if (fromY === toY) continue;
      const stop = lesser((top + height) as f64, greater(fromY, toY));
      for (let y = greater(top as f64, floor(lesser(fromY, toY))); y < stop; y += 1) {
        const row = whole(y) - top;
        const start = differences + ((row * (width + 4)) << 2);
        addEdgeInRow(load<f64>(from), fromY, load<f64>(to), toY, y, start, width as f64, reaches + (row << 3));
      }
    }
  }
}

/** Up to three pixels past the last are read, and written back as they were. */
export function coverRows(
  differences: usize,
  reaches: usize,
  width: i32,
  height: i32,
  tints: usize,
  pixels: usize,
): void {
  const zero = hoisted(i32x4.splat(0));
  const full = hoisted(i32x4.splat(FULL as i32));
  const half = hoisted(i16x8.splat(128));
  for (let row = 0; row < height; row++, differences += (width + 4) << 2, pixels += width << 2, reaches += 8) {
    let sums = zero;
    for (let column = load<i32>(reaches); column <= load<i32>(reaches, 4); column += 4) {
      sums = takeSums(differences + (column << 2), sums, zero);
      if (!v128.any_true(sums)) continue;
      const offsets = i32x4.shl(bytesOfCoverages(i32x4.max_s(sums, zero), full), 2);
      let tint = v128.load32_zero(tints + i32x4.extract_lane(offsets, 0));
      tint = v128.load32_lane(tints + i32x4.extract_lane(offsets, 1), tint, 1);
      tint = v128.load32_lane(tints + i32x4.extract_lane(offsets, 2), tint, 2);
      tint = v128.load32_lane(tints + i32x4.extract_lane(offsets, 3), tint, 3);
      layOver(tint, pixels + (column << 2), half);
    }
  }
}
