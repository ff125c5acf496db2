import { pick } from "./random.ts";

/**
 * Like `playPolygon`, for any few maps of the plane with any weights. A row of `quads` is a, b, e, c, d and f, each for
 * the four chains, and `slots` is the alias table that picks a row. `piece` may shear.
 */
export function playFlat(
  chains: Float32Array,
  quads: Float32Array,
  slots: Int32Array,
  quadCount: number,
  words: Int32Array,
  count: number,
  piece: Float32Array,
  counters: Uint32Array,
  width: number,
  height: number,
  _addresses: Int32Array,
): void {
  const round = Math.fround;
  const [xx, xy, x1, yx, yy, y1] = [piece[0], piece[1], piece[3], piece[4], piece[5], piece[7]];
  for (let done = 0; done < count; done += 4) {
    const quad = 24 * pick(words[done >> 2], slots, quadCount, 0);
    for (let lane = 0, at = quad; lane < 4; lane++, at++) {
      const oldX = chains[lane];
      const oldY = chains[lane + 4];
      const x = round(round(round(oldX * quads[at]) + quads[at + 8]) + round(oldY * quads[at + 4]));
      const y = round(round(round(oldX * quads[at + 12]) + quads[at + 20]) + round(oldY * quads[at + 16]));
      chains[lane] = x;
      chains[lane + 4] = y;
      const column = round(round(round(x * xx) + x1) + round(y * xy));
      const row = round(round(round(x * yx) + y1) + round(y * yy));
      if (column >= 0 && column < width && row >= 0 && row < height && done + lane < count) {
        counters[(row | 0) * (width + 1) + (column | 0)]++;
      }
    }
  }
}
