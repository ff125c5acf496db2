import type { Lattice } from "../../figure/layers/cells.ts";
import { readBits, type Sequence } from "../../sequences/sequence.ts";

/** a(n) mod 4 for `count` indices from `first`, where a(n) = 2 · (the ones in s(1 … n)) − n. */
function heights(bits: Sequence, first: bigint, count: number): Uint8Array {
  const heightBefore = 2 * (bits.parity(first) ^ bits.parity(1n)) - Number((first - 1n) & 3n);
  const values = readBits(bits, first, count);
  for (let at = 0, height = heightBefore; at < count; at++) {
    height += 2 * values[at] - 1;
    values[at] = height & 3;
  }
  return values;
}

/** Cell (x, y) is 1 if (a(x) + a(y)) mod 4 < 2, for two-sided sequences. */
export function filled(columns: Sequence, rows: Sequence): Lattice {
  // Every band of a picture has the same columns.
  let last: { x: bigint; values: Uint8Array } | undefined;
  return (x, y, width, height, backend) => {
    if (last?.x !== x || last.values.length !== width) last = { x, values: heights(columns, x, width) };
    const [across, down] = [backend.copy(Int8Array, last.values), backend.copy(Int8Array, heights(rows, y, height))];
    return (first, count, out) => backend.kernels.fillRows(across, down.subarray(first), width, count, out);
  };
}
