// Lines and polygons with the near ones over the far, four pixels at a time. The twins give the method and the layouts.
import { layOver, scaled } from "../hits/shades";
import { hoisted } from "../hoisted";
import { greater, lesser, whole } from "../scalars";
import { addEdgeInRow, bytesOfCoverages, takeSums } from "./coverage";
import { endOfMark, HEAD_BYTES, measured, measurePolygon, POINT_BYTES } from "./markList";

/** The twin's `put`, with a mask for each of its branches. `tone` is already times 256. */
function put(inks: usize, depths: usize, tone: v128, coverage: v128, depth: v128, adds: bool, byte: v128): void {
  const zero = i32x4.splat(0);
  const both = v128.load(inks);
  const back = i32x4.shr_u(both, 16);
  const front = v128.xor(both, i32x4.shl(back, 16));
  const frontDepth = v128.load(depths);
  const backDepth = v128.load(depths, 16);
  const frontCoverage = v128.and(front, byte);
  const backCoverage = v128.and(back, byte);
  const isDrawn = i32x4.gt_s(coverage, zero);
  const isNearer = v128.or(i32x4.eq(front, zero), f32x4.ge(depth, frontDepth));
  const isBeforeBack = v128.or(i32x4.eq(back, zero), f32x4.ge(depth, backDepth));
  const isStronger = i32x4.gt_s(coverage, frontCoverage);
  const isHidden = v128.andnot(isStronger, v128.or(isNearer, isBeforeBack));
  const joins = v128.andnot(v128.and(isDrawn, i32x4.eq(v128.xor(front, frontCoverage), tone)), isHidden);
  const isApart = v128.xor(isDrawn, joins);
  const covers = v128.and(isApart, isNearer);
  const ink = v128.or(tone, coverage);
  const kept = v128.bitselect(ink, front, covers);
  const rival = v128.bitselect(front, ink, covers);
  const rivalDepth = v128.bitselect(frontDepth, depth, covers);
  const isRivalNearer = v128.or(i32x4.eq(back, zero), f32x4.ge(rivalDepth, backDepth));
  const nearCoverage = v128.bitselect(v128.and(rival, byte), backCoverage, isRivalNearer);
  const farCoverage = v128.bitselect(backCoverage, v128.and(rival, byte), isRivalNearer);
  const farWins = i32x4.gt_s(i32x4.min_s(farCoverage, v128.andnot(byte, kept)), i32x4.shl(nearCoverage, 1));
  const rivalWins = v128.and(isApart, v128.xor(isRivalNearer, farWins));
  const backTone = v128.andnot(v128.bitselect(rival, back, rivalWins), byte);
  const newBack = v128.bitselect(v128.or(backTone, i32x4.max_s(nearCoverage, farCoverage)), back, isApart);

  const joined = adds ? i32x4.min_s(byte, i32x4.add(coverage, frontCoverage)) : i32x4.max_s(coverage, frontCoverage);
  const newFront = v128.bitselect(v128.or(tone, joined), kept, joins);
  const leads = v128.or(isStronger, v128.and(isNearer, i32x4.eq(coverage, frontCoverage)));
  v128.store(inks, v128.or(newFront, i32x4.shl(newBack, 16)));
  v128.store(depths, v128.bitselect(depth, frontDepth, v128.or(covers, v128.and(joins, leads))));
  v128.store(depths, v128.bitselect(rivalDepth, backDepth, rivalWins), 16);
}

/** Whether a line is, in each of four pixels, either absent or fainter than a front ink of its own tone, as in a dense crown. */
function changesNothing(inks: usize, tone: v128, coverage: v128, byte: v128): bool {
  // Where the tones differ, this is over 255.
  const frontCoverage = v128.xor(i32x4.shr_u(i32x4.shl(v128.load(inks), 16), 16), tone);
  const isFainter = v128.andnot(i32x4.gt_s(frontCoverage, coverage), i32x4.gt_s(frontCoverage, byte));
  return !v128.any_true(v128.andnot(coverage, isFainter));
}

/** Two pairs of doubles as four singles. */
function demoted(low: v128, high: v128): v128 {
  return v128.shuffle<f32>(f32x4.demote_f64x2_zero(low), f32x4.demote_f64x2_zero(high), 0, 1, 4, 5);
}

/** For two pixels: how far along a segment its nearest point is, from 0 to 1. */
function shareOf(offX: v128, right: v128, alongDown: v128, inverse: v128, one: v128): v128 {
  const along = f64x2.mul(f64x2.add(f64x2.mul(offX, right), alongDown), inverse);
  return f64x2.pmax(f64x2.splat(0), f64x2.pmin(one, along));
}

/** For two pixels: the coverage of a segment, in the low bits. `magic` is 1.5 · 2^52. */
function coverageOf(gapX: v128, gapY: v128, reach: v128, ink: v128, one: v128, magic: v128): v128 {
  const distance = f64x2.sqrt(f64x2.add(f64x2.mul(gapX, gapX), f64x2.mul(gapY, gapY)));
  const cover = f64x2.pmax(f64x2.splat(0), f64x2.pmin(f64x2.sub(reach, distance), one));
  return f64x2.add(f64x2.floor(f64x2.mul(cover, ink)), magic);
}

function drawSegment(
  mark: usize,
  inks: usize,
  depths: usize,
  top: i32,
  width: i32,
  height: i32,
  byte: v128,
  one: v128,
  magic: v128,
  middles: v128,
): void {
  const x0 = load<f64>(mark, HEAD_BYTES);
  const y0 = load<f64>(mark, HEAD_BYTES + 8);
  const x1 = load<f64>(mark, HEAD_BYTES + 24);
  const y1 = load<f64>(mark, HEAD_BYTES + 32);
  const reach = greater(load<f64>(mark, 8), 1) * 0.5 + 0.5;
  const firstRow = greater(top as f64, ceil(lesser(y0, y1) - reach - 0.5));
  const lastRow = lesser((top + height - 1) as f64, floor(greater(y0, y1) + reach - 0.5));
  const first = greater(0, ceil(lesser(x0, x1) - reach - 0.5));
  const last = lesser((width - 1) as f64, floor(greater(x0, x1) + reach - 0.5));
  if (firstRow > lastRow || first > last) return;
  const right = f64x2.splat(x1 - x0);
  const down = y1 - y0;
  const z0 = v128.load64_splat(mark, HEAD_BYTES + 16);
  const nearer = f64x2.sub(v128.load64_splat(mark, HEAD_BYTES + 40), z0);
  const squared = (x1 - x0) * (x1 - x0) + down * down;
  const inverse = f64x2.splat(squared > 0 ? 1 / squared : 0);
  const ink = f64x2.splat(255.5 * lesser(load<f64>(mark, 8), 1));
  const tone = i32x4.splat(whole(load<f64>(mark, 16)) << 8);
  const isSlanted = last - first > 8 && abs(down) > 1;
  const slope = isSlanted ? (x1 - x0) / down : 0;
  const spread = reach * (1 + abs(slope));
  const stride = (width + 3) & ~3;
  let from = whole(first);
  let to = whole(last);
  for (let row = firstRow, start = (whole(firstRow) - top) * stride; row <= lastRow; row += 1, start += stride) {
    const offY = row + 0.5 - y0;
    if (isSlanted) {
      from = whole(lesser(last, greater(first, floor(x0 + offY * slope - spread))));
      to = whole(greater(first, lesser(last, ceil(x0 + offY * slope + spread))));
    }
    const alongDown = f64x2.splat(offY * down);
    for (let column = from & ~3; column <= to; column += 4) {
      const lowMiddles = f64x2.add(f64x2.convert_low_i32x4_s(i32x4.splat(column)), middles);
      const lowX = f64x2.sub(lowMiddles, f64x2.splat(x0));
      const highX = f64x2.sub(f64x2.add(lowMiddles, f64x2.add(one, one)), f64x2.splat(x0));
      const lowShare = shareOf(lowX, right, alongDown, inverse, one);
      const highShare = shareOf(highX, right, alongDown, inverse, one);
      const lowGapX = f64x2.sub(lowX, f64x2.mul(lowShare, right));
      const highGapX = f64x2.sub(highX, f64x2.mul(highShare, right));
      const lowGapY = f64x2.sub(f64x2.splat(offY), f64x2.mul(lowShare, f64x2.splat(down)));
      const highGapY = f64x2.sub(f64x2.splat(offY), f64x2.mul(highShare, f64x2.splat(down)));
      const low = coverageOf(lowGapX, lowGapY, f64x2.splat(reach), ink, one, magic);
      const high = coverageOf(highGapX, highGapY, f64x2.splat(reach), ink, one, magic);
      const coverage = v128.shuffle<i32>(low, high, 0, 2, 4, 6);
      const at = start + column;
      if (changesNothing(inks + (at << 2), tone, coverage, byte)) continue;
      const depth = demoted(f64x2.add(z0, f64x2.mul(lowShare, nearer)), f64x2.add(z0, f64x2.mul(highShare, nearer)));
      put(inks + (at << 2), depths + (at << 3), tone, coverage, depth, false, byte);
    }
  }
}

/** The depths of a polygon's plane at two columns, within those of its corners. */
function depthsAt(columns: v128, atRow: v128): v128 {
  const onPlane = f64x2.add(atRow, f64x2.mul(v128.load64_splat(measured, 32), columns));
  return f64x2.pmin(f64x2.pmax(v128.load64_splat(measured, 16), onPlane), v128.load64_splat(measured, 24));
}

function drawPolygon(
  mark: usize,
  inks: usize,
  depths: usize,
  sums: usize,
  top: i32,
  width: i32,
  height: i32,
  byte: v128,
): void {
  measurePolygon(mark);
  const end = endOfMark(mark);
  const zero = i32x4.splat(0);
  const full = hoisted(i32x4.splat(4096));
  const lowLanes = hoisted(f64x2(0, 1));
  const highLanes = hoisted(f64x2(2, 3));
  const tone = i32x4.splat(whole(load<f64>(mark, 16)) << 8);
  const atOrigin = load<f64>(mark, HEAD_BYTES + 16) + load<f64>(measured, 32) * (0.5 - load<f64>(mark, HEAD_BYTES));
  const stop = lesser((top + height) as f64, load<f64>(measured, 8));
  for (let y = greater(top as f64, floor(load<f64>(measured))); y < stop; y += 1) {
    store<i32>(sums, width);
    store<i32>(sums, 0, 4);
    for (let to = mark + HEAD_BYTES, from = end - POINT_BYTES; to < end; from = to, to += POINT_BYTES) {
      const fromY = load<f64>(from, 8);
      const toY = load<f64>(to, 8);
      if (lesser(y + 1, greater(fromY, toY)) > greater(y, lesser(fromY, toY)))
        addEdgeInRow(load<f64>(from), fromY, load<f64>(to), toY, y, sums + 16, width as f64, sums);
    }
    const atRow = f64x2.splat(atOrigin + load<f64>(measured, 40) * (y + 0.5 - load<f64>(mark, HEAD_BYTES + 8)));
    const start = (whole(y) - top) * ((width + 3) & ~3);
    let running = zero;
    for (let column = load<i32>(sums) & ~3, last = load<i32>(sums, 4); column <= last; column += 4) {
      running = takeSums(sums + 16 + (column << 2), running, zero);
      if (!v128.any_true(running)) continue;
      const columns = f64x2.convert_low_i32x4_s(i32x4.splat(column));
      const depth = demoted(
        depthsAt(f64x2.add(columns, lowLanes), atRow),
        depthsAt(f64x2.add(columns, highLanes), atRow),
      );
      const at = start + column;
      put(inks + (at << 2), depths + (at << 3), tone, bytesOfCoverages(i32x4.abs(running), full), depth, true, byte);
    }
  }
}

export function drawMarks(
  marks: usize,
  length: i32,
  inks: usize,
  depths: usize,
  sums: usize,
  top: i32,
  width: i32,
  height: i32,
): void {
  const byte = hoisted(i32x4.splat(255));
  const one = hoisted(f64x2.splat(1));
  const magic = hoisted(f64x2.splat(6755399441055744));
  const middles = hoisted(f64x2(0.5, 1.5));
  for (const last = marks + (length << 3); marks < last; marks = endOfMark(marks)) {
    if (load<f64>(marks) === 6) drawSegment(marks, inks, depths, top, width, height, byte, one, magic, middles);
    else drawPolygon(marks, inks, depths, sums, top, width, height, byte);
  }
}

/** The colours of four tones, which lie four bytes apart. */
function coloursAt(tones: usize, colours: usize): v128 {
  let four = v128.load32_zero(colours + ((load<u8>(tones) as usize) << 2));
  four = v128.load32_lane(colours + ((load<u8>(tones, 4) as usize) << 2), four, 1);
  four = v128.load32_lane(colours + ((load<u8>(tones, 8) as usize) << 2), four, 2);
  return v128.load32_lane(colours + ((load<u8>(tones, 12) as usize) << 2), four, 3);
}

/** Up to three pixels past the last are read, and written back as they were. */
export function resolveMarks(inks: usize, width: i32, height: i32, colours: usize, pixels: usize): void {
  const byte = hoisted(i32x4.splat(255));
  const half = hoisted(i16x8.splat(128));
  const lanes = hoisted(i32x4(0, 1, 2, 3));
  const one = hoisted(f32x4.splat(1));
  const most = hoisted(f32x4.splat(255));
  for (let row = 0; row < height; row++, pixels += width << 2) {
    for (let column = 0; column < width; column += 4, inks += 16) {
      if (!v128.any_true(v128.load(inks))) continue;
      const both = v128.and(v128.load(inks), i32x4.gt_s(i32x4.splat(width - column), lanes));
      const frontCoverage = v128.and(both, byte);
      const room = f32x4.pmax(one, f32x4.convert_i32x4_s(i32x4.sub(byte, frontCoverage)));
      const own = f32x4.convert_i32x4_s(v128.and(i32x4.shr_u(both, 16), byte));
      const backCoverage = i32x4.trunc_sat_f32x4_s(f32x4.pmin(most, f32x4.div(f32x4.mul(most, own), room)));
      layOver(scaled(coloursAt(inks + 3, colours), backCoverage, half), pixels + (column << 2), half);
      layOver(scaled(coloursAt(inks + 1, colours), frontCoverage, half), pixels + (column << 2), half);
    }
  }
}
