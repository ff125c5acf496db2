// From hits to shades. A shade is a u32 with a strength in its top byte, over blue, green and red. Every `count` is a
// multiple of 4.
import { hoisted } from "../hoisted";

/** counters: `count` u32. hits: as many f32, written. */
export function countersToHits(counters: usize, count: i32, hits: usize): void {
  for (let at = 0; at < count << 2; at += 16) v128.store(hits + at, f32x4.convert_i32x4_u(v128.load(counters + at)));
}

function channelOf(colour: u32, channel: i32): v128 {
  return hoisted(f32x4.splat(((colour >>> (channel << 3)) & 255) as f32));
}

function addTo(sum: usize, added: v128): void {
  v128.store(sum, f32x4.add(v128.load(sum), added));
}

/** hits, totals: `count` f32. sums: 16 f32 for each 4 pixels, their reds, then greens, blues and alphas. */
export function addLabel(hits: usize, count: i32, colour: u32, totals: usize, sums: usize): void {
  const red = channelOf(colour, 0);
  const green = channelOf(colour, 1);
  const blue = channelOf(colour, 2);
  const alpha = channelOf(colour, 3);
  for (let at = 0; at < count << 2; at += 16, sums += 64) {
    const own = v128.load(hits + at);
    if (!v128.any_true(own)) continue;
    addTo(totals + at, own);
    addTo(sums, f32x4.mul(own, red));
    addTo(sums + 16, f32x4.mul(own, green));
    addTo(sums + 32, f32x4.mul(own, blue));
    addTo(sums + 48, f32x4.mul(own, alpha));
  }
}

/** Adding 2^23 to a float from 0 to 2^16 rounds it to a whole number, which the low half of its bits then holds. */
const ROUNDER: f32 = 8388608;

/** The strengths of four totals, already scaled, seen through hues of the given alphas. */
function strengthsOf(scaled: v128, steps: v128, levels: usize, alphas: v128, rounder: v128): v128 {
  const step = f32x4.add(f32x4.pmin(f32x4.ceil(f32x4.sqrt(scaled)), steps), rounder);
  let level = i32x4.splat(load<u8>(levels + i16x8.extract_lane_u(step, 0)));
  level = v128.load8_lane(levels + i16x8.extract_lane_u(step, 2), level, 4);
  level = v128.load8_lane(levels + i16x8.extract_lane_u(step, 4), level, 8);
  level = v128.load8_lane(levels + i16x8.extract_lane_u(step, 6), level, 12);
  // level · (alpha + 1) / 256, moved to the top byte.
  return i32x4.shl(i32x4.shr_u(i16x8.add(i16x8.mul(level, alphas), level), 8), 24);
}

/** hits: `count` f32. levels: `steps` + 1 u8. shades: `count` u32, written. */
export function shadeHits(
  hits: usize,
  count: i32,
  colour: u32,
  perHit: f32,
  levels: usize,
  steps: i32,
  shades: usize,
): void {
  const scale = hoisted(f32x4.splat(perHit));
  const lastStep = hoisted(f32x4.splat(steps as f32));
  const rounder = hoisted(f32x4.splat(ROUNDER));
  const hue = hoisted(i32x4.splat(colour & 0xffffff));
  const alpha = hoisted(i32x4.splat(colour >>> 24));
  const zero = i32x4.splat(0);
  for (let at = 0; at < count << 2; at += 16) {
    const own = v128.load(hits + at);
    if (v128.any_true(own)) {
      const shade = v128.or(strengthsOf(f32x4.mul(own, scale), lastStep, levels, alpha, rounder), hue);
      v128.store(shades + at, v128.and(shade, f32x4.gt(own, zero)));
    } else v128.store(shades + at, zero);
  }
}

/** One channel of the mean colours of four pixels. It clears the sum. */
function takeMean(sum: usize, total: v128, rounder: v128): v128 {
  const mean = i32x4.sub(f32x4.add(f32x4.div(v128.load(sum), total), rounder), rounder);
  v128.store(sum, i32x4.splat(0));
  return mean;
}

/** totals, sums: as for `addLabel`, and left clear. levels, shades: as for `shadeHits`. */
export function shadeTotals(
  totals: usize,
  sums: usize,
  count: i32,
  perHit: f32,
  levels: usize,
  steps: i32,
  shades: usize,
): void {
  const scale = hoisted(f32x4.splat(perHit));
  const lastStep = hoisted(f32x4.splat(steps as f32));
  const rounder = hoisted(f32x4.splat(ROUNDER));
  const zero = i32x4.splat(0);
  for (let at = 0; at < count << 2; at += 16, sums += 64) {
    const total = v128.load(totals + at);
    if (v128.any_true(total)) {
      const red = takeMean(sums, total, rounder);
      const green = i32x4.shl(takeMean(sums + 16, total, rounder), 8);
      const blue = i32x4.shl(takeMean(sums + 32, total, rounder), 16);
      const alpha = takeMean(sums + 48, total, rounder);
      const strength = strengthsOf(f32x4.mul(total, scale), lastStep, levels, alpha, rounder);
      const shade = v128.or(v128.or(red, green), v128.or(blue, strength));
      v128.store(shades + at, v128.and(shade, f32x4.gt(total, zero)));
      v128.store(totals + at, zero);
    } else v128.store(shades + at, zero);
  }
}
