import { hoisted } from "../hoisted";

function plusProduct(sum: v128, first: v128, second: v128): v128 {
  return f64x2.add(sum, f64x2.mul(first, second));
}

/** Adds eight terms, in order. Their addresses differ by constants, which cost nothing. */
function plusEight(sum: v128, across: usize, down: usize): v128 {
  sum = plusProduct(sum, v128.load(across, 0), v128.load(down, 0));
  sum = plusProduct(sum, v128.load(across, 16), v128.load(down, 16));
  sum = plusProduct(sum, v128.load(across, 32), v128.load(down, 32));
  return plusProduct(sum, v128.load(across, 48), v128.load(down, 48));
}

function shadeRow(
  across: usize,
  down: usize,
  downStep: i32,
  terms: i32,
  offset: f64,
  shades: usize,
  lastShade: i32,
  count: i32,
  out: usize,
): void {
  const start = hoisted(f64x2(offset, 0));
  const zero = hoisted(i32x4.splat(0));
  const last = hoisted(f64x2.splat(lastShade as f64));
  const lift = hoisted(f64x2.splat(4503599627370496));
  const bytes = terms << 3;
  const downBytes = downStep << 3;
  // Two pixels share the loop over the terms, and the clamping. If one is left over, it is taken as both of its pair.
  for (let x = 0; x < count; x += 2, across += 2 * bytes, down += 2 * downBytes) {
    const next = i32(x + 1 < count);
    const nextAcross = across + next * bytes;
    const nextDown = down + next * downBytes;
    let first = start;
    let second = start;
    let at = 0;
    for (; at + 64 <= bytes; at += 64) {
      first = plusEight(first, across + at, down + at);
      second = plusEight(second, nextAcross + at, nextDown + at);
    }
    for (; at < bytes; at += 16) {
      first = plusProduct(first, v128.load(across + at), v128.load(down + at));
      second = plusProduct(second, v128.load(nextAcross + at), v128.load(nextDown + at));
    }
    const sums = f64x2.add(v128.shuffle<f64>(first, second, 0, 2), v128.shuffle<f64>(first, second, 1, 3));
    // Adding 2^52 to a whole number leaves it in the low half of its lane.
    const places = f64x2.add(f64x2.floor(f64x2.pmin(f64x2.pmax(sums, zero), last)), lift);
    store<u32>(out + (x << 2), load<u32>(shades + (i32x4.extract_lane(places, 0) << 2)));
    store<u32>(out + ((x + next) << 2), load<u32>(shades + (i32x4.extract_lane(places, 2) << 2)));
  }
}

/**
 * For `rows` rows of `count` pixels, out[y · stride + x] = shades[floor(offset + Σ across[a + t] · down[d + t])] over
 * t < terms, with the index held between 0 and `lastShade`. `across` and `down` are f64, `shades` and `out` are u32, and
 * `terms` is even and positive. With `diagonal` at 0 or 1,
 *
 *     a = terms · (x + diagonal · (rows − 1 − y))        d = terms · (y + diagonal · x)
 */
export function shadeProducts(
  across: usize,
  down: usize,
  diagonal: i32,
  terms: i32,
  offset: f64,
  shades: usize,
  lastShade: i32,
  count: i32,
  rows: i32,
  out: usize,
  stride: i32,
): void {
  const lineBytes = terms << 3;
  for (let y = 0; y < rows; y++, down += lineBytes, out += stride << 2) {
    const rowAcross = across + diagonal * (rows - 1 - y) * lineBytes;
    // An upright picture has two terms. As a constant, that leaves no loop over them.
    if (terms === 2) shadeRow(rowAcross, down, diagonal * 2, 2, offset, shades, lastShade, count, out);
    else shadeRow(rowAcross, down, diagonal * terms, terms, offset, shades, lastShade, count, out);
  }
}
