/**
 * out[x] = shades[floor(offset + Σ across[x · terms + t] · down[x · downStep + t])] over t < terms, for `count` pixels,
 * with the index held between 0 and `lastShade`. `terms` is even. The even and the odd products are added up apart, as
 * the two lanes of a vector add them.
 */
export function shadeProducts(
  across: Float64Array,
  down: Float64Array,
  downStep: number,
  terms: number,
  offset: number,
  shades: Uint32Array,
  lastShade: number,
  count: number,
  out: Uint32Array,
): void {
  for (let x = 0; x < count; x++) {
    let even = offset;
    let odd = 0;
    for (let term = 0; term < terms; term += 2) {
      even += across[x * terms + term] * down[x * downStep + term];
      odd += across[x * terms + term + 1] * down[x * downStep + term + 1];
    }
    out[x] = shades[Math.max(0, Math.min(lastShade, even + odd)) | 0];
  }
}
