// Cell (x, y) is 1 if (a(x) + a(y)) mod 4 < 2, where a is the walk of a two-sided sequence.
import { Rational } from "../../exact/rational.ts";
import type { Axis } from "../../figure/axis.ts";
import type { LatticeView } from "../../figure/latticeView.ts";
import type { Lattice, Probe } from "../../figure/layers/cells.ts";
import { once } from "../../once.ts";
import type { Sequence } from "../../sequences/sequence.ts";
import { heightModFourWithin, heightsModFour } from "../../sequences/walk.ts";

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

/** a(n) mod 4 under some pixels of an axis. Nothing is prepared until a cell is asked for. */
function heightsUnder(bits: Sequence, { start, pitch }: Axis, pixels: number): (index: bigint) => number {
  const end = start.plus(pitch.times(Rational.of(pixels))).floor() + 1n;
  const prepared = once(() => heightModFourWithin(bits, start.floor(), end));
  return (index) => prepared()(index);
}

/** For the cells in a view. */
export function fillProbe(
  columns: Sequence,
  rows: Sequence,
  { axes, width, height }: LatticeView,
): Probe<number, number> {
  return {
    column: heightsUnder(columns, axes.across, width),
    row: heightsUnder(rows, axes.down, height),
    cell: (across, down) => ((across + down) & 2 ? 0 : 1),
    samples: 16,
  };
}
