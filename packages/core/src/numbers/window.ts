// A window of a complete system, in any dimension and at any distance from the origin.
//
// Cut each numeral after its last k digits. Those are its block, and the rest is the numeral of its parent:
//
//     cell = Bᵏ · parent + (the block's cell)            numeral = [ parent's digits | block ]
//
// 1. The window's corner is cut in long numbers. Its parent is the anchor. Every other cell and parent is measured
//    from there, in small numbers, which is why distance costs almost nothing.
// 2. The window has hundreds of times fewer parents than cells. Each one's numeral is read, as the anchor's numeral
//    with a small carry (neighbourhood.ts), and its value is kept in a box (parents.ts).
// 3. A step to the right or down changes a cell's block and parent by amounts that depend on its block alone
//    (blocks.ts). So the parents along a row are a fixed run of offsets into that box, and the kernel `gatherPlane`
//    only looks them up. A cell's value is its parent's, plus its block's if the reading is additive.
// 4. Numerals whose parent is zero are shorter than a block, so the parent cannot speak for them. They are few, and
//    are read one by one afterwards.
import type { Backend } from "../backend/backend.ts";
import { abs } from "../exact/integers.ts";
import { checkpoint } from "../interruption.ts";
import { type Blocks, blocksFor, type PlaneAxes, type PlaneSteps, type Step } from "./blocks.ts";
import type { Vector } from "./matrix.ts";
import { neighbourhood } from "./neighbourhood.ts";
import { indexOfParent, type NearWindow, type ParentWindow, parentBoxOf, readParents } from "./parents.ts";
import { biasAbout, type Reading } from "./readings.ts";
import type { System } from "./system.ts";

export interface NumeralWindow {
  system: System;
  /** The least corner of a box, and its cells along each axis. */
  corner: Vector;
  extents: number[];
  axes: PlaneAxes;
  reading: Reading;
}

/** A rectangle of one plane of the box, and its place in an array of rows. */
export interface Plane {
  /** Its top-left cell, measured from the box's corner. */
  offset: number[];
  width: number;
  rows: number;
  /** The index of that cell in the array, and the distance from one row to the next. */
  start: number;
  stride: number;
}

/** Writes the values of a plane's cells to a scratch array. */
export type DrawPlane = (plane: Plane, out: Int8Array) => void;

/** The parents take a byte each and the runs five bytes an entry, and both must fit well within scratch memory. */
const MOST_PARENTS = 2 ** 23;
const LONGEST_RUNS = 2 ** 22;

/** Even a window of one cell has a margin of parents. Up to this many more parents than cells are worth reading. */
const SPARE_PARENTS = 1000;

/** With larger entries, Bᵏ times a parent might not be exact in doubles. */
const LARGEST_POWER_ENTRY = 2 ** 30;

/** No block's cell is this far out, and nearer corners are exact in doubles. */
const NEAR_THE_ORIGIN = 2 ** 40;

export function openWindow(window: NumeralWindow, backend: Backend): DrawPlane {
  const { system, corner, extents, axes, reading } = window;
  const blocks = blocksFor(system, Math.max(...extents));
  const steps = blocks.stepsIn(axes);

  const { block: cornerBlock, parent: anchor } = blocks.splitExactly(corner);
  const box: NearWindow = { corner: blocks.cells[cornerBlock], extents };
  const parents = parentBoxOf(box, blocks);
  const widestRow = extents[axes.across];
  if (!tablesPay(box, parents, blocks, runsLength(blocks, steps, widestRow))) return cellByCell(window);

  const readParent = neighbourhood(system, anchor, reading, blocks.length);
  const parentValues = readParents(parents, box, blocks, readParent, backend);
  const addends = reading.additive ? blockValuesOf(blocks, reading) : undefined;
  const runs = layRuns(blocks, steps, parents, widestRow, addends, backend);
  const drawShortNumerals = shortNumerals(window, blocks, steps);

  const topLeft = new Float64Array(system.dimension);
  return (plane, out) => {
    for (let axis = 0; axis < topLeft.length; axis++) topLeft[axis] = box.corner[axis] + plane.offset[axis];
    const block = blocks.split(topLeft);
    const parent = indexOfParent(parents, topLeft);
    const { width, rows, start, stride } = plane;
    backend.kernels.gatherPlane(
      parentValues,
      runs.offsets,
      runs.addends,
      runs.links,
      block,
      parent,
      width,
      rows,
      out,
      start,
      stride,
    );
    drawShortNumerals?.(plane, out);
  };
}

/** False for a base so skewed that the window has more parents than cells, or that the tables do not fit. */
function tablesPay(box: NearWindow, parents: ParentWindow, blocks: Blocks, runEntries: number): boolean {
  const cellCount = box.extents.reduce((count, side) => count * side);
  return (
    parents.count <= Math.min(MOST_PARENTS, cellCount + SPARE_PARENTS) &&
    runEntries <= LONGEST_RUNS &&
    blocks.power.flat().every((entry) => Math.abs(entry) <= LARGEST_POWER_ENTRY)
  );
}

/** The plain method: each cell's numeral is the corner's, with a carry. */
function cellByCell({ system, corner, axes, reading }: NumeralWindow): DrawPlane {
  const read = neighbourhood(system, corner, reading, 0);
  const cell = new Float64Array(system.dimension);
  return ({ offset, width, rows, start, stride }, out) => {
    for (let row = 0; row < rows; row++) {
      checkpoint();
      for (let column = 0; column < width; column++) {
        cell.set(offset);
        cell[axes.across] += column;
        if (axes.down !== undefined) cell[axes.down] -= row;
        out[start + row * stride + column] = read(cell);
      }
    }
  };
}

const knownValues = new WeakMap<Reading, WeakMap<Blocks, Int8Array>>();

/** The value of each block as a numeral of its own. Every band of a picture asks for the same ones. */
function blockValuesOf(blocks: Blocks, reading: Reading): Int8Array {
  const byBlocks = knownValues.get(reading) ?? new WeakMap<Blocks, Int8Array>();
  const values =
    byBlocks.get(blocks) ??
    Int8Array.from(blocks.cells, (_, block) => {
      const digits = blocks.digitsOf(block);
      return reading.of(digits, digits.length, 0);
    });
  knownValues.set(reading, byBlocks.set(blocks, values));
  return values;
}

/** The tables of `gatherPlane`, which states their layout. */
interface Runs {
  offsets: Int32Array;
  addends: Int8Array;
  links: Int32Array;
}

const runsLength = (blocks: Blocks, steps: PlaneSteps, widestRow: number): number =>
  blocks.cells.length + steps.cycles.length * widestRow;

/** By block, how far a step moves the parent's index. */
function indexChanges({ next, carries }: Step, { strides }: ParentWindow): Int32Array {
  const changes = new Int32Array(next.length);
  for (let block = 0, at = 0; block < next.length; block++)
    for (let axis = 0; axis < strides.length; axis++) changes[block] += carries[at++] * strides[axis];
  return changes;
}

/** Lays each cycle of blocks out once and then for a row's length more, so that a row from any block is one run. */
function layRuns(
  blocks: Blocks,
  steps: PlaneSteps,
  parents: ParentWindow,
  widestRow: number,
  blockValues: Int8Array | undefined,
  backend: Backend,
): Runs {
  const length = runsLength(blocks, steps, widestRow);
  const offsets = backend.scratch(Int32Array, length);
  const addends = backend.scratch(Int8Array, length).fill(0);
  const links = backend.scratch(Int32Array, 3 * blocks.cells.length);
  const rightward = indexChanges(steps.rightward, parents);
  const downward = indexChanges(steps.downward, parents);
  let runStart = 0;
  for (const cycle of steps.cycles) {
    let gained = 0;
    for (let position = 0; position < cycle.length; position++) {
      const block = cycle[position];
      links[3 * block] = runStart + position;
      links[3 * block + 1] = steps.downward.next[block];
      links[3 * block + 2] = downward[block];
      offsets[runStart + position] = gained;
      // A block that is too long to be drawn alone has a parent with no cells, so its value does not matter.
      if (blockValues) addends[runStart + position] = Math.max(0, blockValues[block]);
      gained += rightward[block];
    }
    // Each further turn round the cycle meets the same blocks, with parents that are `gained` further on.
    const turn = cycle.length;
    const runEnd = runStart + turn + widestRow;
    for (let at = runStart + turn; at < runEnd; at++) offsets[at] = offsets[at - turn] + gained;
    if (blockValues) for (let at = runStart + turn; at < runEnd; at++) addends[at] = addends[at - turn];
    runStart = runEnd;
  }
  return { offsets, addends, links };
}

/** Draws the cells whose parent is zero, which are the blocks' own. Nothing is returned for a window far from them. */
function shortNumerals(
  { corner, axes: { across, down }, reading }: NumeralWindow,
  blocks: Blocks,
  steps: PlaneSteps,
): DrawPlane | undefined {
  if (corner.some((part) => abs(part) >= NEAR_THE_ORIGIN)) return undefined;
  const nearCorner = corner.map(Number);
  const mayHoldBlocks = (part: number, axis: number): boolean =>
    axis === across || axis === down || (part >= blocks.cellSpans[axis].least && part <= blocks.cellSpans[axis].most);
  return ({ offset, width, rows, start, stride }, out) => {
    const topLeft = nearCorner.map((part, axis) => part + offset[axis]);
    if (!topLeft.every(mayHoldBlocks)) return;
    const blockValues = blockValuesOf(blocks, reading);
    for (const block of steps.blocksLevelWith(topLeft)) {
      const cell = blocks.cells[block];
      const column = cell[across] - topLeft[across];
      const firstRow = down === undefined ? 0 : topLeft[down] - cell[down];
      const endRow = down === undefined ? rows : firstRow + 1;
      if (column < 0 || column >= width || firstRow < 0 || firstRow >= rows) continue;
      for (let row = firstRow; row < endRow; row++) out[start + row * stride + column] = blockValues[block];
    }
  };
}

/** Nearer than this, no level needs a bias, and the cell need not be encoded to find that out. */
const UNBIASED_REACH = 2 ** 32;

/** A bias that brings the levels near a cell within a byte. */
export function levelBias(system: System, cell: Vector): number {
  if (cell.every((part) => abs(part) < UNBIASED_REACH)) return 0;
  return biasAbout(system.encode(cell)?.length ?? 0);
}
