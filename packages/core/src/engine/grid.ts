import { InputError } from "../errors.ts";
import type { Figure } from "../figure/figure.ts";
import { type HitCounts, requireHoldable } from "../figure/hitCounts.ts";
import { type CellGrid, LARGEST_WINDOW } from "../figure/layers/cells.ts";
import { tiles } from "../geometry/rect.ts";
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

export function hitGrid(counts: HitCounts, into: unknown): Grid {
  const data = arrayFor(counts.Counters, counts.width * counts.height, into);
  if (into) data.fill(0);
  counts.addTo(data);
  return { width: counts.width, height: counts.height, data };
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
    if (done > 0) await scheduler.platform.pause();
    scheduler.requireOpen(signal);
    backend.scope(() => {
      const read = grid.lattice(
        grid.x + BigInt(tile.left),
        grid.y + BigInt(tile.top),
        tile.width,
        tile.height,
        backend,
      );
      const rows = Math.min(tile.height, 32 * Math.ceil(CHUNK / 32 / tile.width));
      const cells = backend.scratch(Int8Array, rows * tile.width);
      for (let first = 0; first < tile.height; first += rows) {
        const count = Math.min(rows, tile.height - first);
        read(first, count, cells);
        const run = tile.width === width ? count * width : tile.width;
        for (let at = 0; at < count * tile.width; at += run) {
          data.set(cells.subarray(at, at + run), (tile.top + first + at / tile.width) * width + tile.left);
        }
      }
    });
    done += tile.width * tile.height;
    onProgress?.({ fraction: done / data.length, done, total: data.length, unit: "cells" });
  }
  if (bias) for (let at = 0; at < data.length; at++) if (data[at] >= 0) data[at] += bias;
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
  const data = arrayFor(Float64Array, width * height, into).fill(0) as Float64Array;
  for (const rows of bandsOf(figure)) {
    await scheduler.platform.pause();
    scheduler.requireOpen(signal);
    const done = (rows.top + rows.height) * width;
    backend.scope(() => figure.weigh?.(rows, data.subarray(rows.top * width, done), backend));
    onProgress?.({ fraction: done / data.length, done, total: data.length, unit: "pixels" });
  }
  return { width, height, data };
}
