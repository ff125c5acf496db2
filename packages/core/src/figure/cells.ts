// Ways to build and to read lattices.
import type { Backend } from "../backend/backend.ts";
import { parityOf } from "../exact/integers.ts";
import type { Rect } from "../geometry/rect.ts";
import { tiles } from "../geometry/rect.ts";
import { checkpoint } from "../interruption.ts";
import type { CellAt, Lattice, Probe } from "./layers/cells.ts";

/** A whole window at once, in a scratch array. */
export function readWindow(
  lattice: Lattice,
  x: bigint,
  y: bigint,
  width: number,
  height: number,
  backend: Backend,
): Int8Array {
  const cells = backend.scratch(Int8Array, width * height);
  backend.scope(() => lattice(x, y, width, height, backend)(0, height, cells));
  return cells;
}

/** Visits every cell of `area`, which is counted from the cell (x, y). */
export function visitCells(
  lattice: Lattice,
  x: bigint,
  y: bigint,
  area: Rect,
  backend: Backend,
  visit: (column: number, row: number, value: number) => void,
): void {
  for (const { left, top, width, height } of tiles(area, 1024)) {
    backend.scope(() => {
      const cells = readWindow(lattice, x + BigInt(left), y + BigInt(top), width, height, backend);
      for (let row = 0; row < height; row++) {
        for (let column = 0; column < width; column++) visit(left + column, top + row, cells[row * width + column]);
      }
    });
  }
}

/** The lattice whose cell (0, 0) is the cell (right, down) of another. */
export function shifted(lattice: Lattice, right: bigint, down: bigint): Lattice {
  return (x, y, ...rest) => lattice(x + right, y + down, ...rest);
}

const clamp = (value: bigint, most: number): number => Math.max(0, Math.min(most, Number(value)));

/** The cells of `lattice` in a rectangle that starts at (0, 0), and none elsewhere. */
export function bounded(lattice: Lattice, columns: bigint, rows: bigint): Lattice {
  return (x, y, width, height, backend) => {
    const left = clamp(-x, width);
    const right = clamp(columns - x, width);
    const top = clamp(-y, height);
    const bottom = clamp(rows - y, height);
    const inner = right - left;
    if (inner === width && bottom - top === height) return lattice(x, y, width, height, backend);
    const read = inner > 0 && bottom > top && lattice(x + BigInt(left), y + BigInt(top), inner, bottom - top, backend);
    return (first, count, out) => {
      const from = Math.max(first, top);
      const end = Math.min(first + count, bottom);
      out.fill(-1, 0, width * count);
      if (!read || end <= from) return;
      backend.scope(() => {
        const cells = backend.scratch(Int8Array, inner * (end - from));
        read(from - top, end - from, cells);
        for (let row = 0; row < end - from; row++) {
          out.set(cells.subarray(row * inner, (row + 1) * inner), (from - first + row) * width + left);
        }
      });
    };
  };
}

/** A cell's new value, from its old one and the parities of its column and row. */
export type Recode = (value: number, oddX: number, oddY: number) => number;

/** Replaces each value but −1. */
export function recoded(lattice: Lattice, recode: Recode): Lattice {
  // An index has the old value in its low byte, the column's parity in bit 8, and the row's in bit 9.
  const table = Int8Array.from({ length: 1024 }, (_, at) => (at & 128 ? -1 : recode(at & 127, (at >> 8) & 1, at >> 9)));
  return (x, y, width, height, backend) => {
    const read = lattice(x, y, width, height, backend);
    const shiftX = parityOf(x);
    const shiftY = parityOf(y);
    return (first, count, out) => {
      read(first, count, out);
      for (let row = 0; row < count; row++) {
        const base = ((first + row + shiftY) & 1) << 9;
        for (let column = 0, at = row * width; column < width; column++, at++) {
          out[at] = table[base | (((column + shiftX) & 1) << 8) | (out[at] & 255)];
        }
      }
    };
  };
}

/** A lattice that is computed a row at a time. */
export function byRows(writeRow: (x: bigint, y: bigint, out: Int8Array) => void): Lattice {
  return (x, y, width) => (first, count, out) => {
    for (let row = 0; row < count; row++) {
      checkpoint();
      writeRow(x, y + BigInt(first + row), out.subarray(row * width, (row + 1) * width));
    }
  };
}

/** The probe of a lattice whose cells share no work along a column or a row. */
export function probeOf(cellAt: CellAt): Probe<bigint, bigint> {
  return { column: (x) => x, row: (y) => y, cell: cellAt, samples: 4 };
}

/** Reads single cells near (x, y), by their offsets from it. They are computed and kept in tiles of 64 by 64. */
export function cellReader(
  lattice: Lattice,
  x: bigint,
  y: bigint,
  backend: Backend,
): (column: number, row: number) => number {
  const known = new Map<number, Int8Array>();
  return (column, row) => {
    const key = (column >> 6) * 2 ** 26 + (row >> 6);
    let tile = known.get(key);
    if (!tile) {
      tile = backend.scope(() =>
        readWindow(lattice, x + BigInt(column & -64), y + BigInt(row & -64), 64, 64, backend).slice(),
      );
      known.set(key, tile);
    }
    return tile[(row & 63) * 64 + (column & 63)];
  };
}
