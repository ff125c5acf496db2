// Cell (x, y) is 1 if (a(x) + a(y)) mod 4 < 2, where a is the walk of a two-sided sequence.
import type { Lattice, Probe } from "../../figure/layers/cells.ts";
import type { Sequence } from "../../sequences/sequence.ts";
import { heightModFour, heightsModFour } from "../../sequences/walk.ts";

export function filled(columns: Sequence, rows: Sequence): Lattice {
  // Every band of a picture has the same columns.
  let last: { x: bigint; values: Uint8Array } | undefined;
  return (x, y, width, height, backend) => {
    if (last?.x !== x || last.values.length !== width) last = { x, values: heightsModFour(columns, x, width) };
    const across = backend.copy(Int8Array, last.values);
    const down = backend.copy(Int8Array, heightsModFour(rows, y, height));
    return (first, count, out) => backend.kernels.fillRows(across, down.subarray(first), width, count, out);
  };
}

export function fillProbe(columns: Sequence, rows: Sequence): Probe<number, number> {
  return {
    column: heightModFour(columns),
    row: heightModFour(rows),
    cell: (across, down) => ((across + down) & 2 ? 0 : 1),
    samples: 16,
  };
}
