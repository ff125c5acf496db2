import { floorDiv, mod } from "../../exact/integers.ts";
import { bounded } from "../../figure/cells.ts";
import type { Lattice } from "../../figure/layers/cells.ts";
import type { Vector } from "../../numbers/matrix.ts";
import type { Reading } from "../../numbers/readings.ts";
import type { System } from "../../numbers/system.ts";
import { openWindow } from "../../numbers/window.ts";

/** A cube of cells in 4D, laid out as a grid of grids. */
export interface Hypercube {
  system: System;
  centre: Vector;
  radius: number;
  /** The axes that run rightward and upward within a small grid, then those that do across them. */
  axes: number[];
  reading: Reading;
}

export const sideOf = ({ radius }: Hypercube, gutter: number): number =>
  (2 * radius + 1) * (2 * radius + 1 + gutter) - gutter;

export function gridOfGrids(cube: Hypercube, gutter: number): Lattice {
  const { system, centre, radius, axes, reading } = cube;
  const side = 2 * radius + 1;
  const pitch = side + gutter;
  const grids: Lattice = (x, y, width, height, backend) => {
    const [left, top] = [Number(x), Number(y)];
    const [firstColumn, lastColumn, firstRow, lastRow] = [left, left + width - 1, top, top + height - 1].map((at) =>
      Math.floor(at / pitch),
    );
    const bySystemAxis = (values: number[]): number[] => values.map((_, axis) => values[axes.indexOf(axis)]);
    const corner = bySystemAxis([0, 0, firstColumn, side - 1 - lastRow]).map(
      (offset, axis) => centre[axis] + BigInt(offset - radius),
    );
    const extents = bySystemAxis([side, side, lastColumn - firstColumn + 1, lastRow - firstRow + 1]);
    const draw = openWindow({ system, corner, extents, axes: [axes[0], axes[1]], reading, zeros: 0 }, backend);
    const offset = [0, 0, 0, 0];
    return (first, count, out) => {
      if (gutter > 0) out.fill(-1, 0, count * width);
      for (let row = Math.floor((top + first) / pitch); row * pitch < top + first + count; row++) {
        const [upper, lower] = [Math.max(row * pitch, top + first), Math.min(row * pitch + side, top + first + count)];
        for (let column = firstColumn; column <= lastColumn && upper < lower; column++) {
          const [from, to] = [Math.max(column * pitch, left), Math.min(column * pitch + side, left + width)];
          offset[axes[0]] = from - column * pitch;
          offset[axes[1]] = side - 1 - (upper - row * pitch);
          offset[axes[2]] = column - firstColumn;
          offset[axes[3]] = lastRow - row;
          if (from < to)
            draw(offset, to - from, lower - upper, out, (upper - top - first) * width + from - left, width);
        }
      }
    };
  };
  return bounded(grids, BigInt(sideOf(cube, gutter)), BigInt(sideOf(cube, gutter)));
}

/** Small grids, named by their two outer coordinates, repeated along the diagonals of the plane. */
export function quilt(cube: Hypercube, chosen: Vector[], gutter: number): Lattice {
  const { system, centre, radius, axes, reading } = cube;
  const side = 2 * radius + 1;
  const pitch = side + gutter;
  return (x, y, width, _, backend) => {
    const patches = chosen.map((outer) => {
      const patch = backend.scratch(Int8Array, pitch * pitch).fill(-1);
      const corner = centre.map((part, axis) => part + (outer[axes.indexOf(axis) - 2] ?? BigInt(-radius)));
      const extents = centre.map((_, axis) => (axes.indexOf(axis) < 2 ? side : 1));
      const topLeft = centre.map((_, axis) => (axis === axes[1] ? side - 1 : 0));
      backend.scope(() =>
        openWindow({ system, corner, extents, axes: [axes[0], axes[1]], reading, zeros: 0 }, backend)(
          topLeft,
          side,
          side,
          patch,
          0,
          pitch,
        ),
      );
      return patch;
    });
    const [left, top] = [x, y].map((at) => Number(mod(at, BigInt(pitch))));
    const firstPatch = Number(mod(floorDiv(x, BigInt(pitch)) + floorDiv(y, BigInt(pitch)), BigInt(patches.length)));
    return (first, count, out) => {
      for (let row = top + first, at = 0; row < top + first + count; row++) {
        for (let column = left; column < left + width; column++) {
          const patch = patches[(firstPatch + ((row / pitch) | 0) + ((column / pitch) | 0)) % patches.length];
          out[at++] = patch[(row % pitch) * pitch + (column % pitch)];
        }
      }
    };
  };
}

/** The 4D cell that a cell of the grid of grids shows, unless it is in a gutter or outside. */
export function cellAt(cube: Hypercube, gutter: number, [x, y]: bigint[]): Vector | undefined {
  const { centre, radius, axes } = cube;
  const pitch = 2 * radius + 1 + gutter;
  const [column, row] = [Number(x), Number(y)];
  const offsets = [
    (column % pitch) - radius,
    radius - (row % pitch),
    Math.floor(column / pitch) - radius,
    radius - Math.floor(row / pitch),
  ];
  if (offsets.some((offset) => Math.abs(offset) > radius)) return undefined;
  return centre.map((part, axis) => part + BigInt(offsets[axes.indexOf(axis)]));
}
