import type { Backend } from "../backend/backend.ts";
import { InputError } from "../errors.ts";
import type { Figure } from "../figure/figure.ts";
import { type HitCounts, requireHoldable } from "../figure/hitCounts.ts";
import { type CellGrid, LARGEST_WINDOW } from "../figure/layers/cells.ts";
import type { Rect } from "../geometry/rect.ts";
import { tiles } from "../geometry/rect.ts";
import { checkpoint } from "../interruption.ts";
import { bandsOf } from "../paint/band.ts";
import type { Scheduler } from "./scheduler.ts";
import type { CallOptions, Grid, GridData } from "./types.ts";

/** Cells to a copy: they stay in the second-level cache between the kernel and the output. Kernels like rows by the 32. */
const CHUNK = 1 << 18;

type ArrayType = { new (length: number): GridData; name: string };

/** By an array's own type, the others that can hold its values. */
const WIDER: Record<string, string[]> = {
  Int8Array: ["Int16Array", "Int32Array", "Float32Array", "Float64Array"],
  Int16Array: ["Int32Array", "Float32Array", "Float64Array"],
  Uint32Array: ["Float64Array"],
  Float64Array: [],
};

export function arrayFor(Type: ArrayType, length: number, into: unknown): GridData {
  if (into === undefined) return new Type(length);
  const given = into as GridData;
  if (
    !ArrayBuffer.isView(into) ||
    ![Type.name, ...WIDER[Type.name]].includes(given[Symbol.toStringTag]) ||
    given.length < length
  ) {
    throw new InputError(
      "into",
      `this grid needs ${length} elements of ${Type.name} or a wider type. Pass such an array, or none.`,
    );
  }
  return given.length === length ? given : given.subarray(0, length);
}

/** The grid in the caller's array. One that another thread made is not there yet. */
export function movedInto(grid: Grid, into: ArrayBufferView | undefined): Grid {
  if (into === undefined || into.buffer === grid.data.buffer) return grid;
  const data = arrayFor(grid.data.constructor as ArrayType, grid.data.length, into);
  data.set(grid.data);
  return { ...grid, data };
}

export function hitGrid(counts: HitCounts, into: unknown): Grid {
  const data = arrayFor(counts.Counters, counts.width * counts.height, into);
  if (into) data.fill(0);
  counts.addTo(data);
  return { width: counts.width, height: counts.height, data };
}

/** Copies some rows of a tile from `cells` to their places in `data`. */
function copyRows({ width, bias }: CellGrid, rows: Rect, cells: Int8Array, data: GridData): void {
  const count = rows.width * rows.height;
  const run = rows.width === width ? count : rows.width;
  for (let from = 0; from < count; from += run) {
    const to = (rows.top + from / rows.width) * width + rows.left;
    data.set(cells.subarray(from, from + run), to);
    if (bias) for (let at = to; at < to + run; at++) if (data[at] >= 0) data[at] += bias;
  }
}

/** Writes the cells of a tile to their places in `data`, a few rows at a time. */
function readTile(grid: CellGrid, tile: Rect, data: GridData, backend: Backend): void {
  const read = grid.lattice(grid.x + BigInt(tile.left), grid.y + BigInt(tile.top), tile.width, tile.height, backend);
  const rowsAtOnce = Math.min(tile.height, 32 * Math.ceil(CHUNK / 32 / tile.width));
  const cells = backend.scratch(Int8Array, rowsAtOnce * tile.width);
  for (const rows of tiles(tile, tile.width, rowsAtOnce)) {
    checkpoint();
    read(rows.top - tile.top, rows.height, cells);
    copyRows(grid, rows, cells, data);
  }
}

export async function cellGrid(
  grid: CellGrid,
  into: unknown,
  scheduler: Scheduler,
  { signal, onProgress }: CallOptions,
): Promise<Grid> {
  const { width, height, bias } = grid;
  const { backend } = scheduler;
  requireHoldable(grid, "cells", "Choose a smaller window.");
  const data = arrayFor(bias ? Int16Array : Int8Array, width * height, into);
  let done = 0;
  for (const tile of tiles({ left: 0, top: 0, width, height }, LARGEST_WINDOW)) {
    await scheduler.pauseIfDue(signal);
    scheduler.timed(signal, () => backend.scope(() => readTile(grid, tile, data, backend)));
    done += tile.width * tile.height;
    onProgress?.({ fraction: done / data.length, done, total: data.length, unit: "cells" });
  }
  return { width, height, data };
}

export async function weightGrid(
  figure: Figure,
  into: unknown,
  scheduler: Scheduler,
  { signal, onProgress }: CallOptions,
): Promise<Grid> {
  const { width, height } = figure;
  const { backend } = scheduler;
  requireHoldable(figure);
  const data = arrayFor(Float64Array, width * height, into) as Float64Array;
  for (const rows of bandsOf(figure)) {
    await scheduler.pauseIfDue(signal);
    const done = (rows.top + rows.height) * width;
    const weights = data.subarray(rows.top * width, done).fill(0);
    scheduler.timed(signal, () => backend.scope(() => figure.weigh?.(rows, weights, backend)));
    onProgress?.({ fraction: done / data.length, done, total: data.length, unit: "pixels" });
  }
  return { width, height, data };
}
