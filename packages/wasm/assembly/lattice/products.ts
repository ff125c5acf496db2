import { hoisted } from "../hoisted";

/**
 * out[x] = shades[floor(offset + Σ across[x · terms + t] · down[x · downStep + t])], held between 0 and `lastShade`.
 * `across` and `down` are f64, `shades` and `out` are u32, and `terms` is even.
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
  const bytes = terms << 3;
  for (let x = 0; x < count; x++, across += bytes, down += downStep << 3) {
    let sums = start;
    for (let at = 0; at < bytes; at += 16) {
      sums = f64x2.add(sums, f64x2.mul(v128.load(across + at), v128.load(down + at)));
    }
    const sum = f64x2.add(sums, v128.shuffle<f64>(sums, sums, 1, 0));
    const shade = f64x2.extract_lane(f64x2.pmin(f64x2.pmax(sum, zero), last), 0) as i32;
    store<u32>(out + (x << 2), load<u32>(shades + (shade << 2)));
  }
}
