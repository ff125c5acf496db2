import { hoisted } from "../hoisted";

/** Less ink than this is the rounding of a table's differences. */
const LEAST_INK: f64 = 1e-7;

/** Where copies meet, their shares add up to 1 only to within the tables' error. A pixel covered this far is full. */
const FULL: f32 = 0.96875;

export function channelsOf(colour: i32): v128 {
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

/** Adding this to a single rounds it to a whole number, and leaves that in its low bits. */
const ROUNDER: f32 = 12582912;

/** The channels of one pixel over the ground, as four i32. `ground` is by channel, over 255. */
function resolved(sums: usize, gain: v128, ground: v128, opaque: v128, rounder: v128): v128 {
  const above = f32x4.mul(v128.load(sums), gain);
  const kept = f32x4.sub(opaque, v128.shuffle<f32>(above, above, 3, 3, 3, 3));
  return i32x4.sub(f32x4.add(f32x4.add(above, f32x4.mul(ground, kept)), rounder), rounder);
}

const lastPixels = memory.data(16);

/**
 * Turns the sums of `addSpread` into premultiplied pixels over `ground`.
 *
 *     paint   4 × f32 for each of width × height pixels
 *     cover   f32 for each of them; both are read up to three pixels past their ends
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
  const opaque = hoisted(f32x4.splat(255));
  const below = hoisted(f32x4.div(channelsOf(ground), opaque));
  const one = hoisted(f32x4.splat(1));
  const full = hoisted(f32x4.splat(FULL));
  const rounder = hoisted(f32x4.splat(ROUNDER));
  for (let y = 0; y < height; y++) {
    let to = out + ((start + y * stride) << 2);
    let sums = paint + ((y * width) << 4);
    let covers = cover + ((y * width) << 2);
    for (let rest = width; rest > 0; rest -= 4, sums += 64, covers += 16, to += 16) {
      const covered = v128.load(covers);
      const gains = f32x4.div(one, v128.bitselect(one, covered, f32x4.lt(covered, full)));
      const first = resolved(sums, v128.shuffle<f32>(gains, gains, 0, 0, 0, 0), below, opaque, rounder);
      const second = resolved(sums + 16, v128.shuffle<f32>(gains, gains, 1, 1, 1, 1), below, opaque, rounder);
      const third = resolved(sums + 32, v128.shuffle<f32>(gains, gains, 2, 2, 2, 2), below, opaque, rounder);
      const fourth = resolved(sums + 48, v128.shuffle<f32>(gains, gains, 3, 3, 3, 3), below, opaque, rounder);
      const pixels = i8x16.narrow_i16x8_u(i16x8.narrow_i32x4_s(first, second), i16x8.narrow_i32x4_s(third, fourth));
      v128.store(rest < 4 ? lastPixels : to, pixels);
      if (rest < 4) memory.copy(to, lastPixels, rest << 2);
    }
  }
}
