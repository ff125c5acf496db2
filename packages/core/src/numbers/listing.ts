// Systems that do not tile, and figures in 3D, are drawn by listing their numerals.
import { InputError } from "../errors.ts";
import { limits } from "../limits.ts";
import { timesVector } from "./small.ts";
import type { Digits, System } from "./system.ts";

/** For each place, the vector that each digit stands for there. */
export type Places = number[][][];

export function placesOf({ matrix, digits }: System, level: number): Places {
  const base = matrix.map((row) => row.map(Number));
  const places = [digits.map((digit) => digit.map(Number))];
  while (places.length < level) places.push(places[places.length - 1].map((digit) => timesVector(base, digit)));
  return places.slice(0, level);
}

/** The least and the greatest value that a linear measure takes on the numerals. */
export function spanOf(places: Places, measure: (vector: number[]) => number): number[] {
  return [Math.min, Math.max].map((pick) => places.reduce((sum, digits) => sum + pick(...digits.map(measure)), 0));
}

/** The distinct cells of some numerals, in order of their last axis first. */
export class Listing {
  /** `dimension` coordinates a cell. */
  readonly cells: Int32Array;
  /** For each cell, the rank of its shortest numeral, and how many numerals it has. */
  readonly ranks: Int32Array;
  readonly multiplicities: Int32Array;

  /** Lists the first `most` numerals. */
  constructor(
    private readonly places: Places,
    readonly dimension: number,
    most = Infinity,
  ) {
    const count = Math.min(
      most,
      places.reduce((size, digits) => size * digits.length, 1),
    );
    const reach = Math.max(
      0,
      ...Array.from({ length: dimension }, (_, axis) => spanOf(places, (vector) => vector[axis]).map(Math.abs)).flat(),
    );
    if (count > limits.listedCells || !(reach < (dimension > 2 ? 2 ** 15 : 2 ** 24))) {
      throw new InputError(
        "level",
        `up to ${limits.listedCells} numerals are listed for this picture, and only near the origin. Choose a lower level.`,
      );
    }
    // A cell's key is linear in the cell, so keys add up as the digits do.
    const side = 2 * reach + 1;
    const keyOf = (vector: number[]): number => vector.reduceRight((key, part) => key * side + part, 0);
    const keys = new Float64Array(count).fill(keyOf(Array(dimension).fill(reach)));
    let filled = 1;
    for (const digits of places) {
      const size = filled;
      for (const digit of digits.slice(1).map(keyOf))
        for (let at = 0; at < size && filled < count; at++) keys[filled++] = keys[at] + digit;
    }
    const distinct = keys
      .slice()
      .sort()
      .filter((key, at, all) => at === 0 || key !== all[at - 1]);
    this.cells = new Int32Array(distinct.length * dimension);
    distinct.forEach((key, at) => {
      for (let axis = 0; axis < dimension; axis++, key = Math.floor(key / side))
        this.cells[at * dimension + axis] = (key % side) - reach;
    });
    [this.ranks, this.multiplicities] = [new Int32Array(distinct.length), new Int32Array(distinct.length)];
    keys.forEach((key, rank) => {
      const at = firstWhere(distinct.length, (index) => distinct[index] >= key);
      if (this.multiplicities[at]++ === 0) this.ranks[at] = rank;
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

  numeral(index: number): Digits {
    const digits: Digits = [];
    for (let rank = this.ranks[index]; rank > 0; ) {
      const count = this.places[digits.length].length;
      digits.push(rank % count);
      rank = Math.floor(rank / count);
    }
    return digits;
  }
}

function firstWhere(length: number, holds: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
