// The row formula: cell(x, y) = (y mod 2) XOR s(d / 2), where d is whichever of x − y and −(x + y + 1) is even.
import { ceilDiv, floorDiv, mod, parityOf } from "../../exact/integers.ts";
import type { Lattice } from "../../figure/layers/cells.ts";
import { readBits, type Sequence } from "../../sequences/sequence.ts";

/** The d of a cell: the diagonal along which the ball crosses it. */
export const diagonalOf = (x: bigint, y: bigint): bigint => (parityOf(x + y) ? -(x + y + 1n) : x - y);

/**
 * The cells of `length` diagonals, as `weaveRows` takes them: for even rows, and again for odd ones. Diagonal i has
 * d = first + i · direction. With a common factor g, the ball only runs along those where 2g divides d.
 */
function writeDiagonals(
  touches: Sequence,
  common: bigint,
  first: bigint,
  direction: 1 | -1,
  length: number,
  out: Int8Array,
): void {
  const least = direction > 0 ? first : first - BigInt(length - 1);
  const period = 2n * common;
  const firstIndex = ceilDiv(least, period);
  const bits = readBits(touches, firstIndex, Number(floorDiv(least + BigInt(length - 1), period) - firstIndex) + 1);
  out.fill(0);
  if (common > 1n) for (let at = parityOf(first); at < length; at += 2) out[at] = out[at + length] = -1;
  const offset = Number(mod(-least, period));
  const step = direction * Math.min(Number(period), length);
  let at = (direction > 0 ? offset : length - 1 - offset) | 0;
  for (let index = 0; index < bits.length; index++, at += step) {
    out[at] = bits[index];
    out[at + length] = bits[index] ^ 1;
  }
}

/** The endless pattern of a two-sided sequence, enlarged by `common`. */
export function woven(touches: Sequence, common = 1n): Lattice {
  return (x, y, width, height, backend) => {
    const length = width + height - 1;
    // A third copy follows the two, so that either parity of row can come first.
    const falling = backend.scratch(Int8Array, 3 * length);
    const rising = backend.scratch(Int8Array, 3 * length);
    writeDiagonals(touches, common, x - y - BigInt(height - 1), 1, length, falling);
    writeDiagonals(touches, common, -(x + y + 1n), -1, length, rising);
    for (const diagonals of [falling, rising]) diagonals.copyWithin(2 * length, 0, length);
    return (first, count, out) => {
      const start = ((parityOf(y) + first) & 1) * length;
      backend.kernels.weaveRows(
        falling.subarray(start + height - first - count),
        rising.subarray(start + first),
        length,
        width,
        count,
        out,
      );
    };
  };
}
