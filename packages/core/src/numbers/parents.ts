// The parents of a window's cells, and their values. See window.ts for the whole method.
import type { Backend } from "../backend/backend.ts";
import { checkpoint } from "../interruption.ts";
import type { Blocks } from "./blocks.ts";
import type { Span } from "./places.ts";

/** A window of cells in any dimension, measured from Bᵏ times the parent of its own corner. All its numbers are therefore small. */
export interface NearWindow {
  corner: number[];
  extents: number[];
}

/** A window of parents, laid out in one array with the first axis running fastest. */
export interface ParentWindow {
  least: number[];
  sides: number[];
  strides: number[];
  count: number;
}

/** The value of a parent that has no cells. It stays negative when a block's value is added to it. */
const NO_PARENT = -128;

/** Bounds are widened by this before they are rounded inward, since B⁻ᵏ is not exact in doubles. */
const ROUNDING = 1e-6;

/** Reading this many parents takes a few milliseconds. */
const PARENTS_TO_A_CHECKPOINT = 2 ** 14;

/** The span of one row of a matrix times the cells of a box. Each term has its extremes at the ends of its own axis. */
function spanOver(row: number[], { corner, extents }: NearWindow): Span {
  const span = { least: 0, most: 0 };
  row.forEach((entry, axis) => {
    const atStart = entry * corner[axis];
    const atEnd = entry * (corner[axis] + extents[axis] - 1);
    span.least += Math.min(atStart, atEnd);
    span.most += Math.max(atStart, atEnd);
  });
  return span;
}

/** A box that holds the parent of every cell of `box`, since parent = B⁻ᵏ · cell − B⁻ᵏ · (a block's cell). */
export function parentBoxOf(box: NearWindow, blocks: Blocks): ParentWindow {
  const parents: ParentWindow = { least: [], sides: [], strides: [], count: 1 };
  blocks.inverse.forEach((row, axis) => {
    const quotients = spanOver(row, box);
    const fractions = blocks.fractionSpans[axis];
    const least = Math.ceil(quotients.least - fractions.most - ROUNDING);
    const side = Math.floor(quotients.most - fractions.least + ROUNDING) - least + 1;
    parents.least.push(least);
    parents.sides.push(side);
    parents.strides.push(parents.count);
    parents.count *= side;
  });
  return parents;
}

export function indexOfParent({ least, strides }: ParentWindow, parent: Float64Array): number {
  let index = 0;
  for (let axis = 0; axis < parent.length; axis++) index += (parent[axis] - least[axis]) * strides[axis];
  return index;
}

/** Whether some cell of this parent may be in the box. Where the base turns, most of a box of parents is beside it. */
function mayMeet(parent: Float64Array, { corner, extents }: NearWindow, { power, cellSpans }: Blocks): boolean {
  for (let axis = 0; axis < parent.length; axis++) {
    let middle = -corner[axis];
    for (let along = 0; along < parent.length; along++) middle += power[axis][along] * parent[along];
    if (middle + cellSpans[axis].most < 0 || middle + cellSpans[axis].least >= extents[axis]) return false;
  }
  return true;
}

/** The value of each parent, in a scratch array. `read` may overwrite the vector that it is given. */
export function readParents(
  parents: ParentWindow,
  box: NearWindow,
  blocks: Blocks,
  read: (parent: Float64Array) => number,
  backend: Backend,
): Int8Array {
  const { least, sides, count } = parents;
  const values = backend.scratch(Int8Array, count).fill(NO_PARENT);
  const parent = Float64Array.from(least);
  const copy = new Float64Array(parent.length);
  for (let index = 0; index < count; index++) {
    if (index % PARENTS_TO_A_CHECKPOINT === 0) checkpoint();
    if (mayMeet(parent, box, blocks)) {
      for (let axis = 0; axis < parent.length; axis++) copy[axis] = parent[axis];
      const value = read(copy);
      if (value >= 0) values[index] = value;
    }
    // On to the next parent, as an odometer turns.
    for (let axis = 0; axis < parent.length; axis++) {
      parent[axis]++;
      if (parent[axis] < least[axis] + sides[axis]) break;
      parent[axis] = least[axis];
    }
  }
  return values;
}
