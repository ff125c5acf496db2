// A complete system in doubles, for the small vectors that are left once a window's corner is split off.
import type { Matrix } from "./matrix.ts";
import type { System } from "./system.ts";

export const inDoubles = (rows: Matrix): number[][] => rows.map((row) => row.map(Number));

export const timesVector = (matrix: number[][], vector: ArrayLike<number>): number[] =>
  matrix.map((row) => row.reduce((sum, entry, axis) => sum + entry * vector[axis], 0));

export const timesMatrix = (first: number[][], second: number[][]): number[][] =>
  first.map((row) => row.map((_, column) => row.reduce((sum, entry, at) => sum + entry * second[at][column], 0)));

export class SmallSystem {
  readonly dimension: number;
  /** How many digits there are, which is also |det|. */
  readonly radix: number;
  readonly digits: number[][];
  private readonly adjugate: Float64Array;
  private readonly determinant: number;
  /** By the key of a class modulo the base. */
  private readonly digitOfClass: Uint8Array;
  /** The adjugate's image of the vector that `classOf` saw last, and of each digit. */
  private readonly image: Float64Array;
  private readonly digitImages: Float64Array;

  constructor(system: System) {
    const { dimension } = system;
    this.dimension = dimension;
    this.radix = system.digits.length;
    this.digits = inDoubles(system.digits);
    this.adjugate = Float64Array.from(system.adjugate.flat(), Number);
    this.determinant = Number(system.determinant);
    this.digitOfClass = new Uint8Array(this.radix ** dimension);
    this.image = new Float64Array(dimension);
    this.digitImages = new Float64Array(dimension * this.radix);
    this.digits.forEach((vector, digit) => {
      this.digitOfClass[this.classOf(Float64Array.from(vector))] = digit;
      this.digitImages.set(this.image, digit * dimension);
    });
  }

  /** Two vectors are equal modulo the base exactly when their images under the adjugate are equal modulo det. */
  private classOf(vector: Float64Array): number {
    const { dimension, radix, adjugate } = this;
    let key = 0;
    for (let row = 0; row < dimension; row++) {
      let part = 0;
      for (let axis = 0; axis < dimension; axis++) part += adjugate[row * dimension + axis] * vector[axis];
      this.image[row] = part;
      key = key * radix + part - radix * Math.floor(part / radix);
    }
    return key | 0;
  }

  /** Returns a cell's last digit, and replaces the cell by its parent: adjugate · (cell − digit) / det. */
  split(vector: Float64Array): number {
    const { dimension, image, digitImages } = this;
    const digit = this.digitOfClass[this.classOf(vector)];
    for (let axis = 0; axis < dimension; axis++)
      vector[axis] = (image[axis] - digitImages[digit * dimension + axis]) / this.determinant;
    return digit;
  }
}

const known = new WeakMap<System, SmallSystem>();

export function smallSystem(system: System): SmallSystem {
  const small = known.get(system) ?? new SmallSystem(system);
  known.set(system, small);
  return small;
}
