// A block is the last few digits of a numeral. With k digits to a block, every cell of a complete system is
//
//     cell = Bᵏ · parent + (the cell of one block)
//
// in exactly one way. Moving a cell by one step changes its block and its parent in a way that depends on the block
// alone. This file tabulates that, once for each system, so that no window has to divide by B.
import type { Span } from "./places.ts";
import { inDoubles, type SmallSystem, smallSystem, timesMatrix, timesVector } from "./small.ts";
import type { Digits, System } from "./system.ts";

/** The axis along which a plane's rows run, and the one down which they follow each other. */
export interface PlaneAxes {
  across: number;
  /** Absent in one dimension, where every row is the same. */
  down: number | undefined;
}

/** What one step does to each block. */
export interface Step {
  next: Int32Array;
  /** The change of parent, `dimension` numbers a block. */
  carries: Int32Array;
}

/** How blocks follow one another in a plane. */
export interface PlaneSteps {
  rightward: Step;
  downward: Step;
  /** Stepping to the right permutes the blocks, so a row of cells runs round one of these cycles. */
  cycles: number[][];
  /** The blocks whose cells lie in the same plane as this cell. */
  blocksLevelWith(cell: number[]): number[];
}

function cyclesOf(permutation: Int32Array): number[][] {
  const cycles: number[][] = [];
  const isSeen = new Uint8Array(permutation.length);
  for (let first = 0; first < permutation.length; first++) {
    const cycle: number[] = [];
    for (let at = first; !isSeen[at]; at = permutation[at]) {
      isSeen[at] = 1;
      cycle.push(at);
    }
    if (cycle.length > 0) cycles.push(cycle);
  }
  return cycles;
}

function groupIndices<Item>(items: Item[], keyOf: (item: Item) => string): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  items.forEach((item, index) => {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    group.push(index);
    groups.set(key, group);
  });
  return groups;
}

/** By axis. */
const spansOf = (points: number[][]): Span[] =>
  points[0].map((_, axis) => ({
    least: points.reduce((least, point) => Math.min(least, point[axis]), Infinity),
    most: points.reduce((most, point) => Math.max(most, point[axis]), -Infinity),
  }));

/** All the blocks of one length. A block is known by its rank in counting order. */
export class Blocks {
  /** The digits in a block: k. */
  readonly length: number;
  /** By block. */
  readonly cells: number[][];
  /** Bᵏ, and its inverse. */
  readonly power: number[][];
  readonly inverse: number[][];
  /** By axis, the span of the blocks' cells, and of those cells divided by Bᵏ. */
  readonly cellSpans: Span[];
  readonly fractionSpans: Span[];
  private readonly small: SmallSystem;
  private readonly planes = new Map<string, PlaneSteps>();

  constructor(
    private readonly system: System,
    fewestBlocks: number,
  ) {
    this.small = smallSystem(system);
    const { digits } = this.small;
    const base = inDoubles(system.matrix);
    const adjugate = inDoubles(system.adjugate);
    const determinant = Number(system.determinant);
    this.length = 0;
    this.cells = [digits[0]];
    this.power = base.map((_, row) => base.map((_, column) => Number(row === column)));
    this.inverse = this.power;
    for (; this.cells.length < fewestBlocks; this.length++) {
      const shifted = this.cells.map((cell) => timesVector(base, cell));
      this.cells = shifted.flatMap((cell) => digits.map((digit) => cell.map((part, axis) => part + digit[axis])));
      this.power = timesMatrix(base, this.power);
      this.inverse = timesMatrix(adjugate, this.inverse).map((row) => row.map((entry) => entry / determinant));
    }
    this.cellSpans = spansOf(this.cells);
    this.fractionSpans = spansOf(this.cells.map((cell) => timesVector(this.inverse, cell)));
  }

  /** Returns a small cell's block, and replaces the cell by its parent. */
  split(cell: Float64Array): number {
    let block = 0;
    for (let place = 0, unit = 1; place < this.length; place++, unit *= this.small.radix)
      block += unit * this.small.split(cell);
    return block;
  }

  /** The same for a cell at any distance. */
  splitExactly(cell: bigint[]): { block: number; parent: bigint[] } {
    let block = 0;
    let parent = cell;
    for (let place = 0, unit = 1; place < this.length; place++, unit *= this.small.radix) {
      const last = this.system.split(parent);
      block += unit * last.digit;
      parent = last.parent;
    }
    return { block, parent };
  }

  /** Without leading zeros. */
  digitsOf(block: number): Digits {
    const { radix } = this.small;
    const digits: Digits = [];
    for (let rest = block; rest > 0; rest = Math.floor(rest / radix)) digits.push(rest % radix);
    return digits;
  }

  stepsIn({ across, down }: PlaneAxes): PlaneSteps {
    const key = `${across} ${down}`;
    const known = this.planes.get(key);
    if (known) return known;
    const offPlane = (cell: number[]): string => cell.filter((_, axis) => axis !== across && axis !== down).join();
    const blocksByPlane = groupIndices(this.cells, offPlane);
    const rightward = this.step(across, 1);
    const steps: PlaneSteps = {
      rightward,
      downward: this.step(down, -1),
      cycles: cyclesOf(rightward.next),
      blocksLevelWith: (cell) => blocksByPlane.get(offPlane(cell)) ?? [],
    };
    this.planes.set(key, steps);
    return steps;
  }

  private step(axis: number | undefined, change: number): Step {
    const { dimension } = this.small;
    const next = new Int32Array(this.cells.length);
    const carries = new Int32Array(this.cells.length * dimension);
    const moved = new Float64Array(dimension);
    this.cells.forEach((cell, block) => {
      moved.set(cell);
      if (axis !== undefined) moved[axis] += change;
      next[block] = this.split(moved);
      carries.set(moved, block * dimension);
    });
    return { next, carries };
  }
}

/** With this many blocks, reading a window's parents costs less than looking its cells up. */
const USUAL_BLOCKS = 600;

/** In more dimensions a box of parents is mostly margin. Longer blocks shrink it, and a wide window repays them. */
const BLOCKS_IN_SPACE = 6000;
const WIDE_WINDOW = 32;

const known = new WeakMap<System, Map<number, Blocks>>();

/** The blocks that suit a window with this longest side. */
export function blocksFor(system: System, windowSide: number): Blocks {
  const fewest = system.dimension > 2 && windowSide > WIDE_WINDOW ? BLOCKS_IN_SPACE : USUAL_BLOCKS;
  const bySize = known.get(system) ?? new Map<number, Blocks>();
  const blocks = bySize.get(fewest) ?? new Blocks(system, fewest);
  known.set(system, bySize.set(fewest, blocks));
  return blocks;
}
