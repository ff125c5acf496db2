// Windows of a complete system in any dimension. A cell is a block of low digits and a parent. The parents of a window
// are hundreds of times fewer than its cells, so they are read one by one, and the kernel looks each cell's up.
import type { Backend } from "../backend/backend.ts";
import { abs } from "../exact/integers.ts";
import type { Vector } from "./matrix.ts";
import { neighbourhood } from "./neighbourhood.ts";
import type { Reading } from "./readings.ts";
import { type SmallSystem, smallSystem, timesVector } from "./small.ts";
import type { System } from "./system.ts";

export interface NumeralWindow {
  system: System;
  /** The least corner of a box, and its cells along each axis. */
  corner: Vector;
  extents: number[];
  /** Planes run along the first axis, and their rows go down the second. A second axis of −1 repeats the row. */
  axes: [number, number];
  reading: Reading;
  /** Cells stand for the numerals that have this many more zeros. */
  zeros: number;
}

/** Draws the plane whose top-left cell is `offset` from the box's corner. */
export type DrawPlane = (
  offset: number[],
  width: number,
  rows: number,
  out: Int8Array,
  start: number,
  stride: number,
) => void;

/** How blocks follow one another across and down a plane. */
interface Steps {
  /** For each direction: the next block, and the change of parent. */
  next: Int32Array[];
  carries: Int32Array[];
  /** Going across, blocks come round in cycles. */
  cycles: number[][];
  /** The blocks by their cell's coordinates off the plane. */
  byPlane: Map<string, number[]>;
  /** Per axis, the range of the blocks' cells, and of those divided by the base's power. */
  reach: number[][];
  parentReach: number[][];
}

const stepsKnown = new WeakMap<SmallSystem, Map<string, Steps>>();

const offPlane = (cell: number[], axes: number[]): string => cell.filter((_, axis) => !axes.includes(axis)).join();

function stepsOf(small: SmallSystem, axes: [number, number]): Steps {
  const known = stepsKnown.get(small) ?? new Map<string, Steps>();
  stepsKnown.set(small, known);
  if (known.has(axes.join())) return known.get(axes.join()) as Steps;
  const { cells, inverse } = small.block;
  const carries = axes.map(() => new Int32Array(cells.length * small.dimension));
  const vector = new Float64Array(small.dimension);
  const next = axes.map((axis, direction) =>
    Int32Array.from(cells, (cell, block) => {
      vector.set(cell);
      if (axis >= 0) vector[axis] += direction ? -1 : 1;
      const after = small.splitBlock(vector);
      carries[direction].set(vector, block * small.dimension);
      return after;
    }),
  );
  const [cycles, byPlane, seen] = [[] as number[][], new Map<string, number[]>(), new Uint8Array(cells.length)];
  cells.forEach((cell, first) => {
    const key = offPlane(cell, axes);
    if (!byPlane.get(key)?.push(first)) byPlane.set(key, [first]);
    if (!seen[first]) cycles.push([]);
    for (let block = first; !seen[block]; block = next[0][block])
      seen[block] = cycles[cycles.length - 1].push(block) && 1;
  });
  const [reach, parentReach] = [cells, cells.map((cell) => timesVector(inverse, cell))].map((points) =>
    points[0].map((_, axis) =>
      [Math.min, Math.max].map((pick) => points.reduce((best, point) => pick(best, point[axis]), 0)),
    ),
  );
  const steps = { next, carries, cycles, byPlane, reach, parentReach };
  known.set(axes.join(), steps);
  return steps;
}

/** For bases so skewed that a window has more parents than cells. */
function cellByCell({ system, corner, axes, reading, zeros }: NumeralWindow): DrawPlane {
  const [read, cell] = [neighbourhood(system, corner, reading, zeros), new Float64Array(system.dimension)];
  return (offset, width, rows, out, start, stride) => {
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < width; column++) {
        cell.set(offset);
        cell[axes[0]] += column;
        if (axes[1] >= 0) cell[axes[1]] -= row;
        out[start + row * stride + column] = read(cell);
      }
    }
  };
}

/** The box of parents that a window's cells can have, and each one's value. */
interface Parents {
  least: number[];
  strides: number[];
  values: Int8Array;
}

/** The window's corner is `base` plus the base's power times `anchor`. */
function readParents(
  window: NumeralWindow,
  { dimension, block }: SmallSystem,
  base: number[],
  anchor: Vector,
  steps: Steps,
  backend: Backend,
): Parents | undefined {
  const { system, extents, reading, zeros } = window;
  const bound = (axis: number, pick: (first: number, second: number) => number): number =>
    block.inverse[axis].reduce(
      (sum, entry, along) => sum + pick(entry * base[along], entry * (base[along] + extents[along] - 1)),
      0,
    );
  const least = base.map((_, axis) => Math.ceil(bound(axis, Math.min) - steps.parentReach[axis][1] - 1e-6));
  const sides = base.map(
    (_, axis) => Math.floor(bound(axis, Math.max) - steps.parentReach[axis][0] + 1e-6) - least[axis] + 1,
  );
  const strides = sides.map((_, axis) => sides.slice(0, axis).reduce((size, side) => size * side, 1));
  const [count, cells] = [sides, extents].map((box) => box.reduce((size, side) => size * side));
  if (count > Math.min(2 ** 23, cells + 1000) || block.power.flat().some((entry) => Math.abs(entry) > 2 ** 30))
    return undefined;

  const read = neighbourhood(system, anchor, reading, zeros + block.places);
  const values = backend.scratch(Int8Array, count);
  const [parent, offset] = [Float64Array.from(least), new Float64Array(dimension)];
  for (let at = 0; at < count; at++) {
    // Where the base turns, most of the box lies beside the window.
    let isNeeded = true;
    for (let axis = 0; axis < dimension; axis++) {
      let part = -base[axis];
      for (let along = 0; along < dimension; along++) part += block.power[axis][along] * parent[along];
      isNeeded &&= part + steps.reach[axis][1] >= 0 && part + steps.reach[axis][0] < extents[axis];
      offset[axis] = parent[axis];
    }
    const value = isNeeded ? read(offset) : -1;
    values[at] = value < 0 ? -128 : value;
    for (let axis = 0; axis < dimension && ++parent[axis] === least[axis] + sides[axis]; axis++)
      parent[axis] = least[axis];
  }
  return { least, strides, values };
}

export function openWindow(window: NumeralWindow, backend: Backend): DrawPlane {
  const { system, corner, extents, axes, reading, zeros } = window;
  const small = smallSystem(system, Math.max(...extents));
  const { dimension, count, block } = small;
  const steps = stepsOf(small, axes);
  let [anchor, lowBlock] = [corner, 0];
  for (let place = 0; place < block.places; place++) {
    const [digit, parent] = system.split(anchor);
    [anchor, lowBlock] = [parent, lowBlock + digit * count ** place];
  }
  const base = block.cells[lowBlock];
  const runsLength = block.cells.length + steps.cycles.length * extents[axes[0]];
  const parents = runsLength <= 2 ** 22 ? readParents(window, small, base, anchor, steps, backend) : undefined;
  if (!parents) return cellByCell(window);

  const digits = new Uint8Array(block.places);
  const readBlock = (index: number): number => {
    let length = 0;
    for (; index > 0; index = (index / count) | 0) digits[length++] = index % count;
    return reading.of(digits, length, zeros);
  };
  const [across, down] = steps.carries.map((carries) => {
    const changes = new Int32Array(block.cells.length);
    for (let at = 0; at < carries.length; at++)
      changes[(at / dimension) | 0] += carries[at] * parents.strides[at % dimension];
    return changes;
  });
  const lowValues = Int8Array.from(reading.additive ? block.cells : [], (_, index) => Math.max(0, readBlock(index)));
  const [offsets, lows] = [backend.scratch(Int32Array, runsLength), backend.scratch(Int8Array, runsLength).fill(0)];
  const residues = backend.scratch(Int32Array, 3 * block.cells.length);
  const [following, below] = steps.next;
  // Each cycle is laid out once and then for a row's length more, so a row from any block is one run.
  let at = 0;
  for (const cycle of steps.cycles) {
    for (let step = 0, offset = 0, index = cycle[0], end = cycle.length + extents[axes[0]]; step < end; step++, at++) {
      if (step < cycle.length) {
        residues[3 * index] = at;
        residues[3 * index + 1] = below[index];
        residues[3 * index + 2] = down[index];
      }
      offsets[at] = offset;
      if (reading.additive) lows[at] = lowValues[index];
      offset += across[index];
      index = following[index];
    }
  }

  const vector = new Float64Array(dimension);
  const nearZero = corner.every((part) => abs(part) < 2 ** 40) ? corner.map(Number) : undefined;
  return (offset, width, rows, out, start, stride) => {
    for (let axis = 0; axis < dimension; axis++) vector[axis] = base[axis] + offset[axis];
    const first = small.splitBlock(vector);
    let parent = 0;
    for (let axis = 0; axis < dimension; axis++) parent += (vector[axis] - parents.least[axis]) * parents.strides[axis];
    backend.kernels.gatherPlane(
      parents.values,
      offsets,
      lows,
      residues,
      first,
      parent,
      width,
      rows,
      out,
      start,
      stride,
    );

    // The numerals whose parent is zero are shorter than a block, and are read in full.
    const topLeft = nearZero?.map((part, axis) => part + offset[axis]);
    if (
      !topLeft?.every(
        (part, axis) => axes.includes(axis) || (part >= steps.reach[axis][0] && part <= steps.reach[axis][1]),
      )
    )
      return;
    for (const index of steps.byPlane.get(offPlane(topLeft, axes)) ?? []) {
      const column = block.cells[index][axes[0]] - topLeft[axes[0]];
      const row = axes[1] < 0 ? 0 : topLeft[axes[1]] - block.cells[index][axes[1]];
      if (column < 0 || column >= width || row < 0 || row >= rows) continue;
      for (let copy = row; copy < (axes[1] < 0 ? rows : row + 1); copy++)
        out[start + copy * stride + column] = readBlock(index);
    }
  };
}

/** A bias that brings the levels near a cell within a byte. */
export function levelBias(system: System, cell: Vector): number {
  if (cell.every((part) => abs(part) < 2 ** 32)) return 0;
  const level = system.encode(cell)?.length ?? 0;
  return level > 100 ? level - 64 : 0;
}
