/**
 * Plays `count` jumps p → keep · p + offset, shared among four chains (`chains` is four x, then four y). One random
 * word picks a row of `quads`, which holds an offset for each chain in the same layout. `piece` is a 2×4 matrix
 * without shear that takes a point to `counters`: rows of width + 1, with a spare row and column whose contents mean
 * nothing. Every operation rounds to 32 bits, as the SIMD lanes do.
 */
export function playPolygon(
  chains: Float32Array,
  quads: Float32Array,
  quadCount: number,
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
  const perWord = quadCount / 2 ** 32;
  const stride = width + 1;
  // Two chains at a time stay in registers, and hide each other's latency.
  for (let lane = 0; lane < 4; lane += 2) {
    let [x0, x1, y0, y1] = [chains[lane], chains[lane + 1], chains[lane + 4], chains[lane + 5]];
    for (let done = 0; done < count; done += 4) {
      const at = (((words[done >> 2] >>> 0) * perWord) << 3) + lane;
      x0 = round(round(x0 * keeps) + quads[at]);
      x1 = round(round(x1 * keeps) + quads[at + 1]);
      y0 = round(round(y0 * keeps) + quads[at + 4]);
      y1 = round(round(y1 * keeps) + quads[at + 5]);
      let column = round(round(x0 * scaleX) + shiftX);
      let row = round(round(y0 * scaleY) + shiftY);
      if (column >= 0 && column < width && row >= 0 && row < height && done + lane < count) {
        counters[Math.imul(row | 0, stride) + (column | 0)]++;
      }
      column = round(round(x1 * scaleX) + shiftX);
      row = round(round(y1 * scaleY) + shiftY);
      if (column >= 0 && column < width && row >= 0 && row < height && done + lane + 1 < count) {
        counters[Math.imul(row | 0, stride) + (column | 0)]++;
      }
    }
    [chains[lane], chains[lane + 1], chains[lane + 4], chains[lane + 5]] = [x0, x1, y0, y1];
  }
}
