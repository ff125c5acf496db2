// The cells that the ball has crossed after some steps.
//
// Reflecting the table in its walls unfolds the path into a straight line. On the diagonal d, that line is in row y at
// the time τ = y + 2Nk, where 2Nk ≡ d (mod 2M). The ball goes down the diagonal at step τ if τ < lcm(M, N), and
// otherwise up it at step 2 · lcm − 1 − τ.
import { mod, modInverse, parityOf } from "../../exact/integers.ts";
import { pathLength, reduceTable, type Table } from "../../exact/table.ts";
import { bounded } from "../../figure/cells.ts";
import type { CellAt, Lattice } from "../../figure/layers/cells.ts";
import { wallTouches } from "../../sequences/floor.ts";
import type { Trace } from "./styles.ts";
import { diagonalOf, woven } from "./weave.ts";

/** The ball is followed step by step while that costs no more than this many steps for each cell asked for. */
const STEPS_TO_A_CELL = 4;

/** A walk holds its whole window in the kernels' memory, and twice a side in a 32-bit integer. */
const MOST_WALKED_CELLS = 2 ** 24;
const LONGEST_WALKED_SIDE = 2 ** 29;

/**
 * If the sides share a factor g, the ball runs along one diagonal in 2g. A pixel this many times wider than g has its
 * fair share of them, to within a step of colour.
 */
const EVEN_PITCH = 256;

function walked({ width: columns, height: rows }: Table, steps: bigint): Lattice {
  return (x, y, width, height, backend) => {
    const cells = backend.scratch(Int8Array, width * height + 1).fill(-1);
    backend.kernels.walkBall(Number(columns), Number(rows), Number(steps), Number(x), Number(y), width, height, cells);
    return (first, count, out) => out.set(cells.subarray(first * width, (first + count) * width));
  };
}

/** For any diagonal, the time τ at row 0, unless the ball never runs along it. */
function timetable(table: Table): (diagonal: bigint) => bigint | undefined {
  const { width, height, common } = reduceTable(table);
  const inverse = modInverse(height, width);
  const spacing = 2n * common;
  const downAndUp = 2n * table.height;
  return (diagonal) => (diagonal % spacing === 0n ? downAndUp * mod((diagonal / spacing) * inverse, width) : undefined);
}

/** The finished table less what the ball has yet to reach. */
function cutShort(table: Table, whole: Lattice, steps: bigint): Lattice {
  const startOf = timetable(table);
  const total = pathLength(table);
  return (x, y, width, height, backend) => {
    const read = whole(x, y, width, height, backend);
    const clamp = (row: bigint): number => Math.max(0, Math.min(height, Number(row - y)));
    /** The rows of the window that are kept on each diagonal. */
    const crossed = (first: bigint, direction: bigint): { from: number; end: number }[] =>
      Array.from({ length: width + height - 1 }, (_, index) => {
        const start = startOf(first + BigInt(index) * direction);
        if (start === undefined) return { from: 0, end: height };
        return start < total
          ? { from: 0, end: clamp(steps - start) }
          : { from: clamp(2n * total - steps - start), end: height };
      });
    const falling = crossed(x - y - BigInt(height - 1), 1n);
    const rising = crossed(-(x + y + 1n), -1n);
    return (first, count, out) => {
      read(first, count, out);
      for (let row = first, at = 0; row < first + count; row++) {
        for (let column = 0; column < width; column++, at++) {
          const down = falling[column - row + height - 1];
          const up = rising[column + row];
          if (row < down.from || row >= down.end || row < up.from || row >= up.end) out[at] = -1;
        }
      }
    };
  };
}

function singleCells(table: Table, steps: bigint): CellAt {
  const startOf = timetable(table);
  const total = pathLength(table);
  const lastTime = 2n * total - 1n;
  return (x, y) => {
    const isOnTable = x >= 0n && y >= 0n && x < table.width && y < table.height;
    const start = isOnTable ? startOf(diagonalOf(x, y)) : undefined;
    if (start === undefined) return -1;
    const step = start < total ? start + y : lastTime - start - y;
    return step < steps ? parityOf(step) : -1;
  };
}

/** The bit of each cell of a table after `steps` steps, for a view with `pitch` cells along a pixel. */
export function traceOf(table: Table, steps: bigint, pitch: number): Trace {
  const reduced = reduceTable(table);
  const whole = woven(wallTouches(reduced), reduced.common);
  const cellAt = singleCells(table, steps);
  if (steps >= pathLength(table)) {
    const common = Number(reduced.common);
    const density = common === 1 || pitch >= EVEN_PITCH * common ? 1 / common : undefined;
    return { lattice: bounded(whole, table.width, table.height), cellAt, density };
  }
  const isSmall = table.width < LONGEST_WALKED_SIDE && table.height < LONGEST_WALKED_SIDE;
  const partial: Lattice = (x, y, width, height, backend) => {
    const area = width * height;
    const canWalk = isSmall && area <= MOST_WALKED_CELLS && steps <= STEPS_TO_A_CELL * area;
    return (canWalk ? walked(table, steps) : cutShort(table, whole, steps))(x, y, width, height, backend);
  };
  return { lattice: bounded(partial, table.width, table.height), cellAt };
}
