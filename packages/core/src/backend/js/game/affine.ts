import { pick } from "./random.ts";

/**
 * Plays `count` jumps (a multiple of 4) of any affine game, shared among four chains, and files each point under the
 * state that its chain is then in: at index cursors[state]++ of `banks`. Points are x, y, z and a gap. A map is four
 * such columns, the last being the translation; z is read only if `solid`. Each state has `slotCount` slots of an
 * alias table. A move is map + (state << 16).
 */
export function jumpAffine(
  chains: Float32Array,
  states: Int32Array,
  maps: Float32Array,
  solid: number,
  slots: Int32Array,
  slotCount: number,
  words: Int32Array,
  count: number,
  cursors: Int32Array,
  banks: Float32Array,
): void {
  const round = Math.fround;
  for (let at = 0; at < count; at++) {
    const chain = (at & 3) << 2;
    const move = pick(words[at], slots, slotCount, states[at & 3]);
    const map = (move & 0xffff) << 4;
    const x = chains[chain];
    const y = chains[chain + 1];
    const z = chains[chain + 2];
    const banked = cursors[move >> 16]++ << 2;
    states[at & 3] = move >> 16;
    for (let axis = 0; axis < 2 + solid; axis++) {
      const entry = map + axis;
      let next = round(round(round(x * maps[entry]) + maps[entry + 12]) + round(y * maps[entry + 4]));
      if (solid) next += round(z * maps[entry + 8]);
      chains[chain + axis] = next;
      banks[banked + axis] = next;
    }
  }
}

/** Sends banked points through the 2×4 matrix `piece` into `counters`, which are laid out as for `playPolygon`. */
export function plotPoints(
  banks: Float32Array,
  start: number,
  count: number,
  piece: Float32Array,
  counters: Uint32Array,
  width: number,
  height: number,
  _addresses: Int32Array,
): void {
  const round = Math.fround;
  const [xx, xy, xz, x1, yx, yy, yz, y1] = piece;
  for (let at = start << 2, end = (start + count) << 2; at < end; at += 4) {
    const x = banks[at];
    const y = banks[at + 1];
    const z = banks[at + 2];
    const column = round(round(round(round(x * xx) + round(y * xy)) + round(z * xz)) + x1);
    const row = round(round(round(round(x * yx) + round(y * yy)) + round(z * yz)) + y1);
    if (column >= 0 && column < width && row >= 0 && row < height) counters[(row | 0) * (width + 1) + (column | 0)]++;
  }
}
