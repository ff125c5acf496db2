// From hits to shades. A shade has a strength in its top byte, over blue, green and red, so the greater of two shades
// is the stronger. A pixel without hits has the shade 0. Every `count` is a multiple of 4.
const { fround } = Math;

/** Adding this to a float from 0 to 2^16 rounds it to a whole number, as the vector unit does. */
const ROUNDER = 2 ** 23;

/** Rounds `count` counters to floats. */
export function countersToHits(counters: Uint32Array, count: number, hits: Float32Array): void {
  for (let at = 0; at < count; at++) hits[at] = counters[at];
}

/** Where the red of a pixel is in `sums`. Its green, blue and alpha follow, 4 apart. */
const redOf = (pixel: number): number => 4 * (pixel & ~3) + (pixel & 3);

/**
 * Adds one label's hits to `totals`, and its colour, weighted by them, to `sums`. That has 16 floats for each 4 pixels:
 * their reds, then greens, blues and alphas.
 */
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
      sums[redOf(at) + 4 * channel] += fround(((colour >> (8 * channel)) & 255) * hits[at]);
    }
  }
}

/** The shade of a colour at the strength levels[√scaled], up to levels[steps]. A clearer colour is weaker. */
function shadeOf(colour: number, scaled: number, levels: Uint8Array, steps: number): number {
  const level = levels[Math.min(steps, Math.ceil(fround(Math.sqrt(fround(scaled)))))];
  return (((level * ((colour >>> 24) + 1)) >> 8) << 24) | (colour & 0xffffff);
}

/** Shades pixels whose hits are all of one colour. `perHit` scales hits to the square of a step of `levels`. */
export function shadeHits(
  hits: Float32Array,
  count: number,
  colour: number,
  perHit: number,
  levels: Uint8Array,
  steps: number,
  shades: Uint32Array,
): void {
  const scale = fround(perHit);
  for (let at = 0; at < count; at++) shades[at] = hits[at] > 0 ? shadeOf(colour, hits[at] * scale, levels, steps) : 0;
}

/** The same with each pixel's mean colour, from the `totals` and `sums` of `addLabel`. It leaves those clear. */
export function shadeTotals(
  totals: Float32Array,
  sums: Float32Array,
  count: number,
  perHit: number,
  levels: Uint8Array,
  steps: number,
  shades: Uint32Array,
): void {
  const scale = fround(perHit);
  for (let at = 0; at < count; at++) {
    const total = totals[at];
    shades[at] = 0;
    if (total === 0) continue;
    let colour = 0;
    for (let channel = 0; channel < 4; channel++) {
      const sum = redOf(at) + 4 * channel;
      colour |= (fround(fround(sums[sum] / total) + ROUNDER) - ROUNDER) << (8 * channel);
      sums[sum] = 0;
    }
    shades[at] = shadeOf(colour, total * scale, levels, steps);
    totals[at] = 0;
  }
}
