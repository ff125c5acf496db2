/** Adds one label's hits to `totals`, and its colour, weighted by them, to `sums`: four channels a pixel. */
export function addLabel(
  hits: Float32Array,
  count: number,
  colour: number,
  totals: Float32Array,
  sums: Float32Array,
): void {
  for (let at = 0; at < count; at++) {
    if (hits[at] === 0) continue;
    totals[at] += hits[at];
    for (let channel = 0; channel < 4; channel++) {
      sums[4 * at + channel] += Math.fround(((colour >> (8 * channel)) & 255) * hits[at]);
    }
  }
}

/**
 * Gives each pixel the strength levels[√(total · perHit)], up to levels[steps], and, if it has hits, their mean colour.
 * It leaves `totals` and `sums` clear.
 */
export function toneTotals(
  totals: Float32Array,
  sums: Float32Array,
  count: number,
  perHit: number,
  levels: Uint8Array,
  steps: number,
  strengths: Uint8Array,
  hues: Uint32Array,
): void {
  for (let at = 0; at < count; at++) {
    const total = totals[at];
    strengths[at] = total === 0 ? 0 : levels[Math.min(steps, Math.ceil(Math.sqrt(total * perHit)))];
    if (total === 0) continue;
    let hue = 0;
    for (let channel = 0; channel < 4; channel++) {
      hue |= Math.fround(Math.fround(sums[4 * at + channel] / total) + 0.5) << (8 * channel);
      sums[4 * at + channel] = 0;
    }
    hues[at] = hue;
    totals[at] = 0;
  }
}
