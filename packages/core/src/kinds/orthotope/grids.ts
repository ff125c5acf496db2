import type { Backend } from "../../backend/backend.ts";
import { mod } from "../../exact/integers.ts";
import { bounded } from "../../figure/cells.ts";
import type { Lattice } from "../../figure/layers/cells.ts";
import type { Size } from "../../geometry/rect.ts";
import { plus, type Vector } from "../../numbers/matrix.ts";
import { NO_CELL, type Reading } from "../../numbers/readings.ts";
import type { System } from "../../numbers/system.ts";
import { type DrawPlane, openWindow } from "../../numbers/window.ts";

/** A cube of cells in 4D, laid out as a grid of grids. */
export interface Hypercube {
  system: System;
  centre: Vector;
  radius: number;
  /** The axes that run rightward and upward within a small grid, then those that do across them. */
  axes: number[];
  reading: Reading;
}

/** The cells along a side of the whole grid of grids. */
export const sideOf = ({ radius }: Hypercube, gutter: number): number =>
  (2 * radius + 1) * (2 * radius + 1 + gutter) - gutter;

/** Takes coordinates in the order of the layout's axes, and puts them in the order x, y, z, w. */
const inSystemOrder = <Part>({ axes }: Hypercube, parts: Part[]): Part[] =>
  parts.map((_, axis) => parts[axes.indexOf(axis)]);

/** Opens a box of whole small grids. `first` is the offset from the centre of its bottom-left one. */
function openGrids(cube: Hypercube, first: Vector, count: Size, backend: Backend): DrawPlane {
  const { system, centre, radius, axes, reading } = cube;
  const side = 2 * radius + 1;
  const corner = plus(centre, inSystemOrder(cube, [BigInt(-radius), BigInt(-radius), ...first]));
  const extents = inSystemOrder(cube, [side, side, count.width, count.height]);
  return openWindow({ system, corner, extents, axes: { across: axes[0], down: axes[1] }, reading }, backend);
}

export function gridOfGrids(cube: Hypercube, gutter: number): Lattice {
  const { radius, axes } = cube;
  const side = 2 * radius + 1;
  const pitch = side + gutter;
  const gridAt = (cell: number): number => Math.floor(cell / pitch);

  const grids: Lattice = (x, y, width, height, backend) => {
    const left = Number(x);
    const top = Number(y);
    const firstColumn = gridAt(left);
    const lastColumn = gridAt(left + width - 1);
    const lastRow = gridAt(top + height - 1);
    const count = { width: lastColumn - firstColumn + 1, height: lastRow - gridAt(top) + 1 };
    const draw = openGrids(cube, [BigInt(firstColumn - radius), BigInt(radius - lastRow)], count, backend);
    const offset = [0, 0, 0, 0];

    return (first, rowCount, out) => {
      const firstY = top + first;
      const endY = firstY + rowCount;
      if (gutter > 0) out.fill(NO_CELL, 0, rowCount * width);
      for (let row = gridAt(firstY); row * pitch < endY; row++) {
        const fromY = Math.max(row * pitch, firstY);
        const toY = Math.min(row * pitch + side, endY);
        for (let column = firstColumn; column <= lastColumn; column++) {
          const fromX = Math.max(column * pitch, left);
          const toX = Math.min(column * pitch + side, left + width);
          if (fromX >= toX || fromY >= toY) continue;
          offset[axes[0]] = fromX - column * pitch;
          offset[axes[1]] = side - 1 - (fromY - row * pitch);
          offset[axes[2]] = column - firstColumn;
          offset[axes[3]] = lastRow - row;
          const start = (fromY - firstY) * width + fromX - left;
          draw({ offset, width: toX - fromX, rows: toY - fromY, start, stride: width }, out);
        }
      }
    };
  };
  const whole = BigInt(sideOf(cube, gutter));
  return bounded(grids, whole, whole);
}

/** The values of one small grid, with a gutter to its right and below it. */
export function patchOf(cube: Hypercube, outer: Vector, gutter: number, backend: Backend): Int8Array {
  const side = 2 * cube.radius + 1;
  const pitch = side + gutter;
  return backend.scope(() => {
    const patch = backend.scratch(Int8Array, pitch * pitch).fill(NO_CELL);
    const draw = openGrids(cube, outer, { width: 1, height: 1 }, backend);
    draw({ offset: inSystemOrder(cube, [0, side - 1, 0, 0]), width: side, rows: side, start: 0, stride: pitch }, patch);
    return patch.slice();
  });
}

/** Small grids, named by their two outer coordinates, repeated along the diagonals of the plane. */
export function quilt(cube: Hypercube, chosen: Vector[], gutter: number): Lattice {
  const pitch = 2 * cube.radius + 1 + gutter;
  const period = BigInt(pitch * chosen.length);
  let known: Int8Array[] | undefined;
  return (x, y, width, _, backend) => {
    known ??= chosen.map((outer) => patchOf(cube, outer, gutter, backend));
    const patches = known;
    const left = Number(mod(x, period));
    const top = Number(mod(y, period));
    return (first, count, out) => {
      for (let row = top + first, at = 0; row < top + first + count; row++) {
        const rowStart = (row % pitch) * pitch;
        let index = (Math.floor(row / pitch) + Math.floor(left / pitch)) % patches.length;
        let column = left % pitch;
        for (const end = at + width; at < end; index = (index + 1) % patches.length) {
          const patch = patches[index];
          for (; column < pitch && at < end; column++) out[at++] = patch[rowStart + column];
          column = 0;
        }
      }
    };
  };
}

/** The 4D cell that a cell of the grid of grids shows, unless it is in a gutter or outside. */
export function cellAt(cube: Hypercube, gutter: number, [x, y]: bigint[]): Vector | undefined {
  const { centre, radius } = cube;
  const pitch = 2 * radius + 1 + gutter;
  const column = Number(x);
  const row = Number(y);
  const offsets = [
    (column % pitch) - radius,
    radius - (row % pitch),
    Math.floor(column / pitch) - radius,
    radius - Math.floor(row / pitch),
  ];
  if (offsets.some((offset) => Math.abs(offset) > radius)) return undefined;
  return plus(centre, inSystemOrder(cube, offsets.map(BigInt)));
}
