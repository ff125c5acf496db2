/**
 * For `rows` rows of `count` pixels, out[y · stride + x] = shades[floor(offset + Σ across[a + t] · down[d + t])] over
 * t < terms, with the index held between 0 and `lastShade`. `across` and `down` are f64, `shades` and `out` are u32, and
 * `terms` is even and positive. With `diagonal` at 0 or 1,
 *
 *     a = terms · (x + diagonal · (rows − 1 − y))        d = terms · (y + diagonal · x)
 *
 * The even and the odd products are added up apart, as the two lanes of a vector add them.
 */
export function shadeProducts(
  across: Float64Array,
  down: Float64Array,
  diagonal: number,
  terms: number,
  offset: number,
  shades: Uint32Array,
  lastShade: number,
  count: number,
  rows: number,
  out: Uint32Array,
  stride: number,
): void {
  for (let y = 0; y < rows; y++) {
    for (let x = 0; x < count; x++) {
      const firstAcross = terms * (x + diagonal * (rows - 1 - y));
      const firstDown = terms * (y + diagonal * x);
      let even = offset;
      let odd = 0;
      for (let term = 0; term < terms; term += 2) {
        even += across[firstAcross + term] * down[firstDown + term];
        odd += across[firstAcross + term + 1] * down[firstDown + term + 1];
      }
      out[y * stride + x] = shades[Math.max(0, Math.min(lastShade, even + odd)) | 0];
    }
  }
}
