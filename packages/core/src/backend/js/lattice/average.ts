/** The vertical half of a filter: adds weight · colour of each cell to `sums`, four channels a cell. */
export function blendRow(
  cells: Int8Array,
  start: number,
  count: number,
  colours: Uint32Array,
  weight: number,
  sums: Int32Array,
): void {
  for (let x = 0; x < count; x++) {
    const colour = colours[cells[start + x] & 255];
    sums[4 * x] += Math.imul(colour & 255, weight);
    sums[4 * x + 1] += Math.imul((colour >> 8) & 255, weight);
    sums[4 * x + 2] += Math.imul((colour >> 16) & 255, weight);
    sums[4 * x + 3] += Math.imul(colour >>> 24, weight);
  }
}

/** The horizontal half: pixel x weighs `taps` columns from starts[x]. Each half's weights add up to 2^12. */
export function resolveRow(
  sums: Int32Array,
  starts: Int32Array,
  weights: Int32Array,
  taps: number,
  count: number,
  out: Uint32Array,
): void {
  for (let x = 0; x < count; x++) {
    let red = 1 << 23;
    let green = red;
    let blue = red;
    let alpha = red;
    for (let tap = 0, column = starts[x] << 2; tap < taps; tap++, column += 4) {
      const weight = weights[x * taps + tap];
      red = (red + Math.imul(sums[column], weight)) | 0;
      green = (green + Math.imul(sums[column + 1], weight)) | 0;
      blue = (blue + Math.imul(sums[column + 2], weight)) | 0;
      alpha = (alpha + Math.imul(sums[column + 3], weight)) | 0;
    }
    out[x] = (red >>> 24) | ((green >>> 24) << 8) | ((blue >>> 24) << 16) | (alpha & 0xff000000);
  }
}
