/** Less ink than this is the rounding of a table's differences. */
const LEAST_INK = 1e-7;

/** Where copies meet, their shares add up to 1 only to within the tables' error. A pixel covered this far is full. */
const FULL = 0.96875;

/** Adding this to a single rounds it to a whole number. */
const ROUNDER = 1.5 * 2 ** 23;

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
  table: Float64Array,
  columns: number,
  rows: number,
  gapsAcross: number,
  gapsDown: number,
  tableLeft: number,
  tableTop: number,
  left: number,
  top: number,
  width: number,
  height: number,
  ink: number,
  colour: number,
  ceiling: number,
  paint: Float32Array,
  cover: Float32Array,
  start: number,
  stride: number,
  work: Float64Array,
): void {
  for (let edge = 0; edge <= width; edge++) {
    const position = Math.max(0, Math.min(columns, (left + edge - tableLeft) * gapsAcross));
    const node = Math.min(columns - 1, Math.floor(position));
    work[3 * edge] = node;
    work[3 * edge + 1] = position - node;
    work[3 * edge + 2] = 0;
  }
  for (let y = 0; y <= height; y++) {
    const position = Math.max(0, Math.min(rows, (top + y - tableTop) * gapsDown));
    const row = Math.min(rows - 1, Math.floor(position));
    const lower = position - row;
    const upper = 1 - lower;
    let stripBefore = 0;
    for (let edge = 0; edge <= width; edge++) {
      const node = (row * (columns + 1) + work[3 * edge]) | 0;
      const before = upper * table[node] + lower * table[node + columns + 1];
      const after = upper * table[node + 1] + lower * table[node + columns + 2];
      const share = before + (after - before) * work[3 * edge + 1];
      // The share in this row of pixels, to the left of this edge.
      const strip = share - work[3 * edge + 2];
      const offered = (strip - stripBefore) * ink;
      work[3 * edge + 2] = share;
      stripBefore = strip;
      if (offered < LEAST_INK || y === 0 || edge === 0) continue;
      const pixel = start + (y - 1) * stride + edge - 1;
      const room = ceiling - cover[pixel];
      const taken = Math.fround(Math.min(offered, room));
      cover[pixel] += taken;
      paint[4 * pixel] += Math.fround(taken * (colour & 255));
      paint[4 * pixel + 1] += Math.fround(taken * ((colour >> 8) & 255));
      paint[4 * pixel + 2] += Math.fround(taken * ((colour >> 16) & 255));
      paint[4 * pixel + 3] += Math.fround(taken * (colour >>> 24));
    }
  }
}

/**
 * Turns the sums of `addSpread` into premultiplied pixels over `ground`.
 *
 *     paint   4 × f32 for each of width × height pixels
 *     cover   f32 for each of them
 *     out     u32 for each pixel: `height` rows of `width`, from `start` and `stride` apart
 */
export function resolveSpreads(
  paint: Float32Array,
  cover: Float32Array,
  width: number,
  height: number,
  ground: number,
  out: Uint32Array,
  start: number,
  stride: number,
): void {
  const { fround } = Math;
  for (let y = 0, pixel = 0; y < height; y++) {
    for (let x = 0; x < width; x++, pixel++) {
      let colour = ground;
      if (cover[pixel] !== 0) {
        const gain = cover[pixel] < FULL ? 1 : fround(1 / cover[pixel]);
        const kept = fround(255 - fround(paint[4 * pixel + 3] * gain));
        colour = 0;
        for (let channel = 0; channel < 4; channel++) {
          const below = fround(fround(((ground >> (8 * channel)) & 255) / 255) * kept);
          const value = fround(fround(fround(paint[4 * pixel + channel] * gain) + below) + ROUNDER) - ROUNDER;
          colour |= Math.max(0, Math.min(255, value)) << (8 * channel);
        }
      }
      out[start + y * stride + x] = colour;
    }
  }
}
