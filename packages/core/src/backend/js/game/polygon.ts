import { pixelOf } from "./pixels.ts";

/**
 * Plays `count` jumps p → keep · p + shift, shared among four chains, and counts where `piece` sends each point. Every
 * operation rounds to 32 bits, as the SIMD lanes do.
 *
 * - `chains`: four x, then four y.
 * - `rows`: `rowCount` equally likely rows, each a shift for every chain, in the same layout.
 * - `words`: a random word for every four jumps, which picks their row.
 * - `piece`: xx, xy, xz, tx, yx, yy, yz and ty of a map that neither turns nor shears. Pixels are at whole numbers.
 * - `counters`: height + 1 rows of width + 1. The last row and column are spare, and their contents mean nothing.
 *   With a width of 0 nothing is counted.
 */
export function playPolygon(
  chains: Float32Array,
  rows: Float32Array,
  rowCount: number,
  keep: number,
  words: Int32Array,
  count: number,
  piece: Float32Array,
  counters: Uint32Array,
  width: number,
  height: number,
  _addresses: Int32Array,
): void {
  const round = Math.fround;
  const keeps = round(keep);
  const scaleX = piece[0];
  const shiftX = piece[3];
  const scaleY = piece[5];
  const shiftY = piece[7];
  const perWord = rowCount / 2 ** 32;
  const stride = width + 1;
  // Two chains at a time stay in registers, and hide each other's latency.
  for (let lane = 0; lane < 4; lane += 2) {
    let x0 = chains[lane];
    let x1 = chains[lane + 1];
    let y0 = chains[lane + 4];
    let y1 = chains[lane + 5];
    for (let done = 0; done < count; done += 4) {
      const at = (((words[done >> 2] >>> 0) * perWord) << 3) + lane;
      x0 = round(round(x0 * keeps) + rows[at]);
      x1 = round(round(x1 * keeps) + rows[at + 1]);
      y0 = round(round(y0 * keeps) + rows[at + 4]);
      y1 = round(round(y1 * keeps) + rows[at + 5]);
      let column = pixelOf(round(round(x0 * scaleX) + shiftX));
      let row = pixelOf(round(round(y0 * scaleY) + shiftY));
      if (column >= 0 && column < width && row >= 0 && row < height && done + lane < count) {
        counters[Math.imul(row | 0, stride) + (column | 0)]++;
      }
      column = pixelOf(round(round(x1 * scaleX) + shiftX));
      row = pixelOf(round(round(y1 * scaleY) + shiftY));
      if (column >= 0 && column < width && row >= 0 && row < height && done + lane + 1 < count) {
        counters[Math.imul(row | 0, stride) + (column | 0)]++;
      }
    }
    chains[lane] = x0;
    chains[lane + 1] = x1;
    chains[lane + 4] = y0;
    chains[lane + 5] = y1;
  }
}
