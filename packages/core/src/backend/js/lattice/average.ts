/**
 * The vertical half of a filter, two rows at a time: weighs `count` cells from `upper` and as many from `lower`. The
 * results are added to `sums` if `adds` is set, and otherwise replace them.
 *
 *     cells     bytes
 *     channels  4 × i32 for each of the 256 values: red, green, blue and alpha
 *     sums      4 × i32 for each of `count` columns
 */
export function blendRows(
  cells: Int8Array,
  upper: number,
  lower: number,
  count: number,
  channels: Int32Array,
  upperWeight: number,
  lowerWeight: number,
  adds: number,
  sums: Int32Array,
): void {
  if (!adds) sums.fill(0, 0, 4 * count);
  for (let x = 0; x < count; x++) {
    const above = 4 * (cells[upper + x] & 255);
    const below = 4 * (cells[lower + x] & 255);
    sums[4 * x] += channels[above] * upperWeight + channels[below] * lowerWeight;
    sums[4 * x + 1] += channels[above + 1] * upperWeight + channels[below + 1] * lowerWeight;
    sums[4 * x + 2] += channels[above + 2] * upperWeight + channels[below + 2] * lowerWeight;
    sums[4 * x + 3] += channels[above + 3] * upperWeight + channels[below + 3] * lowerWeight;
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
