import { mod, modInverse } from "../../exact/integers.ts";
import { pathLength, reduceTable, type Table } from "../../exact/table.ts";
import { bounded } from "../../figure/cells.ts";
import type { Lattice } from "../../figure/layers/cells.ts";
import { wallTouches } from "../../sequences/floor.ts";
import { woven } from "./weave.ts";

export function fold(step: bigint, side: bigint): bigint {
  const phase = step % (2n * side);
  return phase < side ? phase : 2n * side - 1n - phase;
}

/** The ball is followed step by step while that costs no more than this many steps for each cell asked for. */
const STEPS_TO_A_CELL = 4;

function walked({ width: columns, height: rows }: Table, steps: bigint): Lattice {
  return (x, y, width, height, backend) => {
    const cells = backend.scratch(Int8Array, width * height + 1).fill(-1);
    backend.kernels.walkBall(Number(columns), Number(rows), Number(steps), Number(x), Number(y), width, height, cells);
    return (first, count, out) => out.set(cells.subarray(first * width, (first + count) * width));
  };
}

/**
 * The finished table less what the ball has yet to reach. On the diagonal d, unfolded time is τ = y + 2Nk with
 * 2Nk ≡ d (mod 2M). The ball goes down it at step τ if τ < lcm, and otherwise up it at step 2·lcm − 1 − τ.
 */
function cutShort(table: Table, whole: Lattice, steps: bigint): Lattice {
  const { width: reducedWidth, height: reducedHeight, common } = reduceTable(table);
  const [inverse, total] = [modInverse(reducedHeight, reducedWidth), pathLength(table)];
  return (x, y, width, height, backend) => {
    const read = whole(x, y, width, height, backend);
    const clamp = (row: bigint): number => Math.max(0, Math.min(height, Number(row - y)));
    /** The rows of the window that have been crossed on each diagonal, from and to. */
    const crossed = (first: bigint, direction: bigint): number[][] =>
      Array.from({ length: width + height - 1 }, (_, index) => {
        const diagonal = first + BigInt(index) * direction;
        if (diagonal % (2n * common) !== 0n) return [0, height];
        const start = 2n * table.height * mod((diagonal / (2n * common)) * inverse, reducedWidth);
        return start < total ? [0, clamp(steps - start)] : [clamp(2n * total - steps - start), height];
      });
    const [falling, rising] = [crossed(x - y - BigInt(height - 1), 1n), crossed(-(x + y + 1n), -1n)];
    return (first, count, out) => {
      read(first, count, out);
      for (let row = first, at = 0; row < first + count; row++) {
        for (let column = 0; column < width; column++, at++) {
          const down = falling[column - row + height - 1];
          const up = rising[column + row];
          if (row < down[0] || row >= down[1] || row < up[0] || row >= up[1]) out[at] = -1;
        }
      }
    };
  };
}

/** The bit of each cell of a table after some steps, or after all of them. */
export function tableCells(table: Table, steps?: bigint): Lattice {
  const reduced = reduceTable(table);
  const whole = woven(wallTouches(reduced), reduced.common);
  if (steps === undefined || steps >= pathLength(table)) return bounded(whole, table.width, table.height);
  const partial: Lattice = (x, y, width, height, backend) => {
    const area = width * height;
    const canWalk =
      steps <= STEPS_TO_A_CELL * area && area <= 2 ** 24 && table.width < 2 ** 29 && table.height < 2 ** 29;
    return (canWalk ? walked(table, steps) : cutShort(table, whole, steps))(x, y, width, height, backend);
  };
  return bounded(partial, table.width, table.height);
}
