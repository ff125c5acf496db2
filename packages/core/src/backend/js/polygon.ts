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
  for (let done = 0; done < count; done += 4) {
    const quad = ((words[done >> 2] >>> 0) * perWord) << 3;
    for (let lane = 0; lane < 4; lane++) {
      const x = round(round(chains[lane] * keeps) + quads[quad + lane]);
      const y = round(round(chains[lane + 4] * keeps) + quads[quad + lane + 4]);
      chains[lane] = x;
      chains[lane + 4] = y;
      const column = round(round(x * scaleX) + shiftX);
      const row = round(round(y * scaleY) + shiftY);
      if (column >= 0 && column < width && row >= 0 && row < height && done + lane < count) {
        counters[(row | 0) * stride + (column | 0)]++;
      }
    }
  }
}
