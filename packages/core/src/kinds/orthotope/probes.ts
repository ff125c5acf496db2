// Single cells of the flat layouts, for views that have too many to visit.
import type { Backend } from "../../backend/backend.ts";
import { mod } from "../../exact/integers.ts";
import type { Probe } from "../../figure/layers/cells.ts";
import type { Vector } from "../../numbers/matrix.ts";
import { neighbourhood } from "../../numbers/neighbourhood.ts";
import { NO_CELL } from "../../numbers/readings.ts";
import { once } from "../../once.ts";
import { type Hypercube, patchOf, sideOf } from "./grids.ts";

/** A column or row of a layout: which small grid it crosses, and where in that grid. */
interface Line {
  grid: number;
  within: number;
}

const lineAt = (position: number, pitch: number): Line => ({
  grid: Math.floor(position / pitch),
  within: position % pitch,
});

export function gridsProbe(cube: Hypercube, gutter: number): Probe<Line, Line> {
  const { system, centre, radius, axes, reading } = cube;
  const side = 2 * radius + 1;
  const whole = sideOf(cube, gutter);
  const outside = { grid: 0, within: side };
  const lineOf = (position: bigint): Line =>
    position >= 0n && position < whole ? lineAt(Number(position), side + gutter) : outside;
  const read = once(() => neighbourhood(system, centre, reading, 0));
  const offset = new Float64Array(system.dimension);
  return {
    column: lineOf,
    row: lineOf,
    cell(column, row) {
      if (column.within >= side || row.within >= side) return NO_CELL;
      offset[axes[0]] = column.within - radius;
      offset[axes[1]] = radius - row.within;
      offset[axes[2]] = column.grid - radius;
      offset[axes[3]] = radius - row.grid;
      return read()(offset);
    },
    // Each sample encodes a cell.
    samples: 4,
  };
}

export function quiltProbe(cube: Hypercube, chosen: Vector[], gutter: number, backend: Backend): Probe<Line, Line> {
  const pitch = 2 * cube.radius + 1 + gutter;
  const period = BigInt(pitch * chosen.length);
  const lineOf = (position: bigint): Line => lineAt(Number(mod(position, period)), pitch);
  const patches = once(() => chosen.map((outer) => patchOf(cube, outer, gutter, backend)));
  return {
    column: lineOf,
    row: lineOf,
    cell: (column, row) => patches()[(column.grid + row.grid) % chosen.length][row.within * pitch + column.within],
    samples: 16,
  };
}
