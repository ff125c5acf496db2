import { pixelOf } from "./pixels.ts";
import { pick } from "./random.ts";

/**
 * Makes `count` points of `state`, four at a time, and plots them as `playPolygon` does. Each four are the images,
 * under the maps of a random row, of four points of the state that the row comes from, and they replace four of their
 * own state's. With one state and one quad, that is four chains of the ordinary game.
 *
 * - `pools`: for each state, `poolQuads` quads (a power of two), used in turn from `firstQuad`. A quad is four x, four
 *   y and, if `solid`, four z.
 * - `rows`: each is xx, xy, tx, yx, yy and ty, or all twelve entries if `solid`, with each entry for the four chains.
 * - `slots`: the alias table for `pick`, with `rowCount` slots. A pick is row + (state it comes from << 16).
 * - `words`, `piece` and `counters`: as for `playPolygon`, but the piece may be any map.
 */
export function playAffine(
  pools: Float32Array,
  poolQuads: number,
  state: number,
  firstQuad: number,
  solid: number,
  rows: Float32Array,
  slots: Int32Array,
  rowCount: number,
  words: Int32Array,
  count: number,
  piece: Float32Array,
  counters: Uint32Array,
  width: number,
  height: number,
  _addresses: Int32Array,
  _points: Float32Array,
): void {
  const round = Math.fround;
  const [xx, xy, xz, tx, yx, yy, yz, ty] = piece;
  // Floats from one coordinate's entries in a row to the next one's, and to the shift among them.
  const line = solid ? 16 : 12;
  const shift = line - 4;
  const quadLength = solid ? 12 : 8;
  const rowLength = solid ? 48 : 24;
  const combine = (at: number, x: number, y: number, z: number): number => {
    const flat = round(round(round(x * rows[at]) + rows[at + shift]) + round(y * rows[at + 4]));
    return solid ? round(flat + round(z * rows[at + 8])) : flat;
  };
  for (let done = 0; done < count; done += 4) {
    const picked = pick(words[done >> 2], slots, rowCount);
    const quad = (firstQuad + (done >> 2)) & (poolQuads - 1);
    const from = quadLength * ((picked >> 16) * poolQuads + quad);
    const to = quadLength * (state * poolQuads + quad);
    for (let chain = 0; chain < 4; chain++) {
      const at = (picked & 0xffff) * rowLength + chain;
      const oldX = pools[from + chain];
      const oldY = pools[from + chain + 4];
      const oldZ = solid ? pools[from + chain + 8] : 0;
      const x = combine(at, oldX, oldY, oldZ);
      const y = combine(at + line, oldX, oldY, oldZ);
      pools[to + chain] = x;
      pools[to + chain + 4] = y;
      let across = round(round(round(x * xx) + tx) + round(y * xy));
      let down = round(round(round(x * yx) + ty) + round(y * yy));
      if (solid) {
        const z = combine(at + 2 * line, oldX, oldY, oldZ);
        pools[to + chain + 8] = z;
        across = round(across + round(z * xz));
        down = round(down + round(z * yz));
      }
      const column = pixelOf(across);
      const row = pixelOf(down);
      if (column >= 0 && column < width && row >= 0 && row < height && done + chain < count) {
        counters[Math.imul(row, width + 1) + (column | 0)]++;
      }
    }
  }
}
