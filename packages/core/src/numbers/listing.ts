// The cells of a small flower, found by spelling out every numeral. This asks nothing of the base.
import { firstWhere } from "../bisection.ts";
import { InputError } from "../errors.ts";
import { checkpoint } from "../interruption.ts";
import { limits } from "../limits.ts";
import { digitsOfRank, numeralCount, type Places, spanOf } from "./places.ts";
import type { Digits } from "./system.ts";

/** A cell's key has a digit of base 2 · reach + 1 for each axis, and must be exact as a double. */
const greatestReach = (dimension: number): number => (dimension > 2 ? 2 ** 15 : 2 ** 24);

/** Looking up this many keys takes a few milliseconds. */
const KEYS_TO_A_CHECKPOINT = 2 ** 15;

/** The greatest size of any coordinate of any numeral. */
function reachOf(places: Places, dimension: number): number {
  const spans = Array.from({ length: dimension }, (_, axis) => spanOf(places, (vector) => vector[axis]));
  return Math.max(...spans.flatMap(({ least, most }) => [Math.abs(least), most]));
}

/** Whether the cells of these places are near enough to the origin for a Listing. */
export const isWithinReach = (places: Places, dimension: number): boolean =>
  reachOf(places, dimension) < greatestReach(dimension);

/** The keys of the first `count` numerals. A key is linear in the cell, so keys add up as the digits do. */
function keysInCountingOrder(places: Places, count: number, keyOfZero: number, side: number): Float64Array {
  const keys = new Float64Array(count).fill(keyOfZero);
  let filled = 1;
  for (const vectors of places) {
    const shorter = filled;
    for (const vector of vectors.slice(1)) {
      const step = vector.reduceRight((key, part) => key * side + Number(part), 0);
      for (let rank = 0; rank < shorter && filled < count; rank++) keys[filled++] = keys[rank] + step;
    }
  }
  return keys;
}

function distinctInOrder(keys: Float64Array): Float64Array {
  checkpoint();
  const sorted = keys.slice().sort();
  checkpoint();
  let length = 0;
  for (let at = 0; at < sorted.length; at++) {
    if (length === 0 || sorted[at] !== sorted[length - 1]) sorted[length++] = sorted[at];
  }
  return sorted.subarray(0, length);
}

/** The distinct cells of some numerals, sorted by their last axis first. */
export class Listing {
  /** `dimension` coordinates a cell. */
  readonly cells: Int32Array;
  /** For each cell, the rank in counting order of its first numeral, which is a shortest one. */
  readonly ranks: Int32Array;
  /** For each cell, how many numerals it has. */
  readonly multiplicities: Int32Array;

  /** Lists the first `most` numerals. */
  constructor(
    private readonly places: Places,
    readonly dimension: number,
    most = Infinity,
  ) {
    const count = Math.min(most, numeralCount(places));
    if (count > limits.listedCells || !isWithinReach(places, dimension)) {
      throw new InputError(
        "level",
        `up to ${limits.listedCells} numerals are listed for this picture, and only near the origin. Choose a lower level.`,
      );
    }
    const reach = reachOf(places, dimension);
    const side = 2 * reach + 1;
    let keyOfZero = 0;
    for (let axis = 0; axis < dimension; axis++) keyOfZero = keyOfZero * side + reach;
    const keys = keysInCountingOrder(places, count, keyOfZero, side);
    const distinct = distinctInOrder(keys);

    this.cells = new Int32Array(distinct.length * dimension);
    distinct.forEach((key, index) => {
      if (index % KEYS_TO_A_CHECKPOINT === 0) checkpoint();
      for (let axis = 0, rest = key; axis < dimension; axis++, rest = Math.floor(rest / side))
        this.cells[index * dimension + axis] = (rest % side) - reach;
    });

    this.ranks = new Int32Array(distinct.length);
    this.multiplicities = new Int32Array(distinct.length);
    keys.forEach((key, rank) => {
      if (rank % KEYS_TO_A_CHECKPOINT === 0) checkpoint();
      const index = firstWhere(distinct.length, (at) => distinct[at] >= key);
      if (this.multiplicities[index] === 0) this.ranks[index] = rank;
      this.multiplicities[index]++;
    });
  }

  /** The index of the first cell that is not before this one. */
  seek(cell: number[]): number {
    const { cells, dimension } = this;
    return firstWhere(this.ranks.length, (index) => {
      let axis = dimension - 1;
      while (axis > 0 && cells[index * dimension + axis] === cell[axis]) axis--;
      return cells[index * dimension + axis] >= cell[axis];
    });
  }

  /** The index of a cell, if it is listed. */
  find(cell: number[]): number | undefined {
    const index = this.seek(cell);
    return cell.every((part, axis) => part === this.cells[index * this.dimension + axis]) ? index : undefined;
  }

  /** The first numeral of the cell with this index. */
  numeral(index: number): Digits {
    return digitsOfRank(this.places, this.ranks[index]);
  }
}
