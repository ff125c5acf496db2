import { quote, refuse } from "../errors.ts";
import { abs, bitLength, mod } from "../exact/integers.ts";
import {
  equal,
  type Invariants,
  invariants,
  isZero,
  type Matrix,
  minus,
  plus,
  rootsExpand,
  times,
  type Vector,
} from "./matrix.ts";

/** The digits of a numeral, least significant first. Zero has none. */
export type Digits = number[];

/** A digit is written as one of 0 to 9 and a to z. */
export const MOST_DIGITS = 36;

/** Enough for the longest coordinates that can be typed, in the base that grows slowest among the named ones. */
const LONGEST_NUMERAL = 20_000;

/** A search among this many partial numerals takes a few tenths of a second. */
const MOST_CANDIDATES = 50_000;

/** A base that does not expand can make a parent larger than its cell. One that is this many bits longer is lost. */
const MOST_BITS_GAINED = 64;

/** Base 2i needs one digit after the point. One more is tried for systems like it. */
const MOST_FRACTION_DIGITS = 2;

export const isPowerOfTwo = (count: number): boolean => (count & (count - 1)) === 0;

/** As text, with `places` digits after the point. */
export function formatNumeral(digits: Digits, places = 0): string {
  const text = digits
    .map((digit) => digit.toString(36))
    .reverse()
    .join("")
    .replace(/^0+/, "")
    .padStart(places + 1, "0");
  return places > 0 ? `${text.slice(0, -places)}.${text.slice(-places)}` : text;
}

/** An integer matrix as a base, with vectors as digits. Digit 0 is the zero vector. */
export class System implements Invariants {
  readonly dimension: number;
  readonly determinant: bigint;
  readonly adjugate: Matrix;
  readonly polynomial: bigint[];
  readonly expands: boolean;
  /** The digits in each class modulo the base. */
  readonly classes = new Map<bigint, number[]>();
  /** There is exactly one digit in every class, and the base expands: encoding has no choices and cannot fly off. */
  readonly isComplete: boolean;

  constructor(
    readonly matrix: Matrix,
    readonly digits: Vector[],
  ) {
    this.dimension = matrix.length;
    ({ determinant: this.determinant, adjugate: this.adjugate, polynomial: this.polynomial } = invariants(matrix));
    this.expands = rootsExpand(this.polynomial);
    if (this.determinant !== 0n) {
      digits.forEach((digit, index) => {
        const key = this.classOf(digit);
        this.classes.set(key, [...(this.classes.get(key) ?? []), index]);
      });
    }
    this.isComplete =
      this.expands && this.classes.size === digits.length && BigInt(digits.length) === abs(this.determinant);
  }

  /** Two vectors are equal modulo the base exactly when their images under the adjugate are equal modulo det. */
  private classOf(vector: Vector): bigint {
    const modulus = abs(this.determinant);
    return times(this.adjugate, vector).reduce((key, part) => key * modulus + mod(part, modulus), 0n);
  }

  /** B⁻¹ · (vector − digit), for a digit of the vector's class. */
  private parent(vector: Vector, digit: number): Vector {
    return times(this.adjugate, minus(vector, this.digits[digit])).map((part) => part / this.determinant);
  }

  /** The last digit of a cell and what is left, in a complete system. */
  split(vector: Vector): { digit: number; parent: Vector } {
    const [digit] = this.classes.get(this.classOf(vector)) as number[];
    return { digit, parent: this.parent(vector, digit) };
  }

  decode(digits: Digits): Vector {
    return digits.reduceRight((sum, digit) => plus(times(this.matrix, sum), this.digits[digit]), this.digits[0]);
  }

  /** The shortest numeral of a cell, if it has one. */
  encode(cell: Vector): Digits | undefined {
    if (this.determinant === 0n)
      refuse("the base's determinant is 0, so nothing can be encoded. Choose another matrix.");
    if (!this.isComplete) return this.search(cell);
    const digits: Digits = [];
    // Brent's method: a cycle comes back to a mark that is moved on at every power of two.
    let mark = cell;
    for (let rest = cell; !isZero(rest); ) {
      const { digit, parent } = this.split(rest);
      if (equal(parent, mark)) return undefined;
      digits.push(digit);
      if (digits.length > LONGEST_NUMERAL)
        refuse(`the numeral has over ${LONGEST_NUMERAL} digits. Choose a nearer cell.`);
      rest = parent;
      if (isPowerOfTwo(digits.length)) mark = rest;
    }
    return digits;
  }

  /** Where a class has several digits or none, tries every choice, shortest first. */
  private search(cell: Vector): Digits | undefined {
    const keyOf = (vector: Vector): string => vector.map((part) => part.toString(32)).join();
    const mostBits = MOST_BITS_GAINED + Math.max(...cell.map(bitLength));
    const seen = new Set([keyOf(cell)]);
    const queue = [{ rest: cell, digit: 0, from: -1 }];
    for (let at = 0; at < queue.length; at++) {
      const { rest } = queue[at];
      if (isZero(rest)) {
        const digits: Digits = [];
        for (let step = queue[at]; step.from >= 0; step = queue[step.from]) digits.push(step.digit);
        return digits.reverse();
      }
      for (const digit of this.classes.get(this.classOf(rest)) ?? []) {
        const parent = this.parent(rest, digit);
        if (seen.has(keyOf(parent)) || parent.some((part) => bitLength(part) > mostBits)) continue;
        seen.add(keyOf(parent));
        if (seen.size > MOST_CANDIDATES)
          refuse(`no numeral was found among ${MOST_CANDIDATES} candidates. Use a system that tiles.`);
        queue.push({ rest: parent, digit, from: at });
      }
    }
    return undefined;
  }

  /** The numeral as text. Systems that are not complete may need digits after the point, as base 2i does. */
  write(cell: Vector): string {
    const mostPlaces = this.isComplete ? 0 : MOST_FRACTION_DIGITS;
    let scaled = cell;
    for (let places = 0; places <= mostPlaces; places++) {
      const digits = this.encode(scaled);
      if (digits) return formatNumeral(digits, places);
      scaled = times(this.matrix, scaled);
    }
    const cause = this.isComplete ? "its encoding cycles and never ends" : "no choice of digits reaches it";
    return refuse(`the cell ${quote(cell.join(","))} has no numeral: ${cause}. Use a system that tiles.`);
  }

  /** The digits of a numeral's text, and how many of them follow the point. */
  digitsOf(numeral: string): { digits: Digits; places: number } {
    if (numeral.length > LONGEST_NUMERAL) refuse(`a numeral may have ${LONGEST_NUMERAL} digits. Shorten it.`);
    const [whole, fraction = "", ...extra] = numeral.replace(/[\s_]/g, "").split(".");
    const digits = [...whole, ...fraction].map((character) => Number.parseInt(character, 36)).reverse();
    if (digits.length === 0 || extra.length > 0 || !digits.every((digit) => digit < this.digits.length)) {
      refuse(`${quote(numeral)} is not a numeral here. Use the digits 0 to ${(this.digits.length - 1).toString(36)}.`);
    }
    return { digits, places: fraction.length };
  }

  read(numeral: string): Vector {
    const { digits, places } = this.digitsOf(numeral);
    let cell = this.decode(digits);
    for (let place = 0; place < places; place++) {
      if (this.determinant === 0n || this.classOf(cell) !== 0n)
        refuse(`${quote(numeral)} lies between cells. Drop digits after the point.`);
      cell = this.parent(cell, 0);
    }
    return cell;
  }
}
