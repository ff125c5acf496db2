import { hoisted } from "../hoisted";

/**
 * out[x] = shades[floor(offset + Σ across[x · terms + t] · down[x · downStep + t])], held between 0 and `lastShade`.
 * `across` and `down` are f64, `shades` and `out` are u32, and `terms` is even and positive.
 */
export function shadeProducts(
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
    do {
      first = f64x2.add(first, f64x2.mul(v128.load(across + at), v128.load(down + at)));
      second = f64x2.add(second, f64x2.mul(v128.load(nextAcross + at), v128.load(nextDown + at)));
      at += 16;
    } while (at < bytes);
    const sums = f64x2.add(v128.shuffle<f64>(first, second, 0, 2), v128.shuffle<f64>(first, second, 1, 3));
    // Adding 2^52 to a whole number leaves it in the low half of its lane.
    const places = f64x2.add(f64x2.floor(f64x2.pmin(f64x2.pmax(sums, zero), last)), lift);
    store<u32>(out + (x << 2), load<u32>(shades + (i32x4.extract_lane(places, 0) << 2)));
    store<u32>(out + ((x + next) << 2), load<u32>(shades + (i32x4.extract_lane(places, 2) << 2)));
  }
}
