import { hoisted } from "../hoisted";

/** Less ink than this is the rounding of a table's differences. */
const LEAST_INK: f64 = 1e-7;

/** Where copies meet, their shares add up to 1 only to within the tables' error. A pixel covered this far is full. */
const FULL: f32 = 0.96875;

function channelsOf(colour: i32): v128 {
  return f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(i32x4.splat(colour))));
}

/**
 * Adds one copy of an iteration to the sums of a rectangle of pixels. See kinds/flower/far/spread.ts.
 *
 *     table   f64 × (columns + 1) × (rows + 1): the share of the copy to the left of and above each node
 *     paint   4 × f32 for each pixel: the sum of ink times colour, by channel
 *     cover   f32 for each pixel: the sum of ink, which stops at `ceiling`
 *     work    f64 × 3 × (width + 1), overwritten: for each edge between pixels, its node, how far it is past that, and
 *             the table's value one row up
 *
 * The table has `gapsAcross` and `gapsDown` gaps to a pixel. Its first node is at (tableLeft, tableTop), and the
 * rectangle's corner at (left, top), both in pixels from the copy's origin. The rectangle starts at pixel `start` of
 * the sums, and its rows are `stride` apart.
 */
export function addSpread(
  table: usize,
  columns: i32,
  rows: i32,
  gapsAcross: f64,
  gapsDown: f64,
  tableLeft: f64,
  tableTop: f64,
  left: f64,
  top: f64,
  width: i32,
  height: i32,
  ink: f64,
  colour: i32,
  ceiling: f64,
  paint: usize,
  cover: usize,
  start: i32,
  stride: i32,
  work: usize,
): void {
  const channels = hoisted(channelsOf(colour));
  const rowBytes = (columns + 1) << 3;
  const lastEntry = work + 24 * width;
  for (let edge = 0; edge <= width; edge++) {
    const position = max(0, min(columns as f64, (left + edge - tableLeft) * gapsAcross));
    const node = min(columns - 1, position as i32);
    store<i32>(work + 24 * edge, node << 3, 0);
    store<f64>(work + 24 * edge, position - node, 8);
    store<f64>(work + 24 * edge, 0, 16);
  }
  for (let y = 0; y <= height; y++) {
    const position = max(0, min(rows as f64, (top + y - tableTop) * gapsDown));
    const row = min(rows - 1, position as i32);
    const lower = hoisted(f64x2.splat(position - row));
    const upper = hoisted(f64x2.splat(1 - (position - row)));
    const nodes = i32x4.extract_lane(hoisted(i32x4.splat((table as i32) + row * rowBytes)), 0) as usize;
    // The first edge each way closes no pixel, and the infinities keep it from offering any ink.
    const leastInk = f64x2.extract_lane(hoisted(f64x2.splat(y === 0 ? Infinity : LEAST_INK)), 0);
    let stripBefore: f64 = Infinity;
    let pixel = start + (y - 1) * stride - 1;
    for (let entry = work; entry <= lastEntry; entry += 24, pixel++) {
      const node = nodes + load<i32>(entry, 0);
      const pair = f64x2.add(f64x2.mul(upper, v128.load(node)), f64x2.mul(lower, v128.load(node + rowBytes)));
      const before = f64x2.extract_lane(pair, 0);
      const share = before + (f64x2.extract_lane(pair, 1) - before) * load<f64>(entry, 8);
      // The share in this row of pixels, to the left of this edge.
      const strip = share - load<f64>(entry, 16);
      const offered = (strip - stripBefore) * ink;
      store<f64>(entry, share, 16);
      stripBefore = strip;
      if (!(offered >= leastInk)) continue;
      const covered = load<f32>(cover + (pixel << 2));
      const room = ceiling - (covered as f64);
      const taken = min(offered, room) as f32;
      store<f32>(cover + (pixel << 2), covered + taken);
      const sums = paint + (pixel << 4);
      v128.store(sums, f32x4.add(v128.load(sums), f32x4.mul(f32x4.splat(taken), channels)));
    }
  }
}

/**
 * Turns the sums of `addSpread` into premultiplied pixels over `ground`.
 *
 *     paint   4 × f32 for each of width × height pixels
 *     cover   f32 for each of them
 *     out     u32 for each pixel: `height` rows of `width`, from `start` and `stride` apart
 */
export function resolveSpreads(
  paint: usize,
  cover: usize,
  width: i32,
  height: i32,
  ground: i32,
  out: usize,
  start: i32,
  stride: i32,
): void {
  const groundChannels = hoisted(channelsOf(ground));
  const half = hoisted(f32x4.splat(0.5));
  for (let y = 0; y < height; y++) {
    let to = out + ((start + y * stride) << 2);
    for (let x = 0; x < width; x++, paint += 16, cover += 4, to += 4) {
      const covered = load<f32>(cover);
      if (covered <= 0) {
        store<i32>(to, ground);
        continue;
      }
      const gain: f32 = covered < FULL ? 1 : 1 / covered;
      const above = f32x4.mul(v128.load(paint), f32x4.splat(gain));
      const kept: f32 = 1 - f32x4.extract_lane(above, 3) / 255;
      const values = f32x4.add(f32x4.add(above, f32x4.mul(groundChannels, f32x4.splat(kept))), half);
      const words = i32x4.trunc_sat_f32x4_s(values);
      const halves = i16x8.narrow_i32x4_s(words, words);
      v128.store32_lane(to, i8x16.narrow_i16x8_u(halves, halves), 0);
    }
  }
}
