// A complete system in doubles, for the small vectors that are left once a window's corner is split off.
import type { System } from "./system.ts";

/** The numerals of `places` digits, as the classes of cells modulo the base's power. */
export interface Block {
  places: number;
  /** The cell of each numeral. */
  cells: number[][];
  /** The base's power, and its inverse. */
  power: number[][];
  inverse: number[][];
}

export class SmallSystem {
  readonly dimension: number;
  readonly count: number;
  readonly digits: number[][];
  readonly block: Block;
  private readonly adjugate: Float64Array;
  private readonly determinant: number;
  private readonly digitOf: Uint8Array;
  private readonly image: Float64Array;
  /** The adjugate's image of each digit. */
  private readonly images: Float64Array;

  constructor(system: System, leastBlock: number) {
    const { dimension } = system;
    this.dimension = dimension;
    this.count = system.digits.length;
    this.digits = system.digits.map((digit) => digit.map(Number));
    this.adjugate = Float64Array.from(system.adjugate.flat(), Number);
    this.determinant = Number(system.determinant);
    this.digitOf = new Uint8Array(this.count ** dimension);
    this.image = new Float64Array(dimension);
    this.images = new Float64Array(dimension * this.count);
    this.digits.forEach((digit, index) => {
      this.digitOf[this.classOf(Float64Array.from(digit))] = index;
      this.images.set(this.image, index * dimension);
    });

    const [matrix, adjugate] = [system.matrix, system.adjugate].map((rows) => rows.map((row) => row.map(Number)));
    const unit = matrix.map((_, row) => matrix.map((_, column): number => Number(row === column)));
    const block: Block = { places: 0, cells: [this.digits[0]], power: unit, inverse: unit };
    for (; block.cells.length < leastBlock; block.places++) {
      const shifted = block.cells.map((cell) => timesVector(matrix, cell));
      block.cells = shifted.flatMap((cell) => this.digits.map((digit) => cell.map((part, axis) => part + digit[axis])));
      block.power = timesMatrix(matrix, block.power);
      block.inverse = timesMatrix(adjugate, block.inverse).map((row) => row.map((entry) => entry / this.determinant));
    }
    this.block = block;
  }

  private classOf(vector: Float64Array): number {
    const { dimension, count, adjugate } = this;
    let key = 0;
    for (let row = 0; row < dimension; row++) {
      let part = 0;
      for (let axis = 0; axis < dimension; axis++) part += adjugate[row * dimension + axis] * vector[axis];
      this.image[row] = part;
      key = key * count + part - count * Math.floor(part / count);
    }
    return key | 0;
  }

  /** Replaces a cell by its parent, and returns its last digit. */
  split(vector: Float64Array): number {
    const { dimension, image, images } = this;
    const digit = this.digitOf[this.classOf(vector)];
    for (let axis = 0; axis < dimension; axis++)
      vector[axis] = (image[axis] - images[digit * dimension + axis]) / this.determinant;
    return digit;
  }

  /** The same for a block of digits, which is returned as its index in `block.cells`. */
  splitBlock(vector: Float64Array): number {
    let index = 0;
    for (let place = 0, unit = 1; place < this.block.places; place++, unit *= this.count)
      index += unit * this.split(vector);
    return index;
  }
}

export const timesVector = (matrix: number[][], vector: ArrayLike<number>): number[] =>
  matrix.map((row) => row.reduce((sum, entry, axis) => sum + entry * vector[axis], 0));

const timesMatrix = (first: number[][], second: number[][]): number[][] =>
  first.map((row) => row.map((_, column) => row.reduce((sum, entry, at) => sum + entry * second[at][column], 0)));

const known = new WeakMap<System, Map<number, SmallSystem>>();

/** Longer blocks take longer to set up, which only a wide window of many dimensions repays. */
export function smallSystem(system: System, windowSide = 0): SmallSystem {
  const leastBlock = system.dimension > 2 && windowSide > 32 ? 6000 : 600;
  const byBlock = known.get(system) ?? new Map<number, SmallSystem>();
  const small = byBlock.get(leastBlock) ?? new SmallSystem(system, leastBlock);
  known.set(system, byBlock.set(leastBlock, small));
  return small;
}
