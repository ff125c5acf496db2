import { abs, gcd } from "../exact/integers.ts";

export type Vector = bigint[];
/** By rows. Vectors are columns. */
export type Matrix = Vector[];

export const plus = (first: Vector, second: Vector): Vector => first.map((part, axis) => part + second[axis]);
export const minus = (first: Vector, second: Vector): Vector => first.map((part, axis) => part - second[axis]);
export const isZero = (vector: Vector): boolean => vector.every((part) => part === 0n);
export const equal = (first: Vector, second: Vector): boolean => first.every((part, axis) => part === second[axis]);

export function times(matrix: Matrix, vector: Vector): Vector {
  return matrix.map((row) => row.reduce((sum, entry, axis) => sum + entry * vector[axis], 0n));
}

export const transpose = (matrix: Matrix): Matrix => matrix.map((_, column) => matrix.map((row) => row[column]));

export const product = (first: Matrix, second: Matrix): Matrix =>
  transpose(transpose(second).map((column) => times(first, column)));

export const identity = (size: number): Matrix =>
  Array.from({ length: size }, (_, row) => Array.from({ length: size }, (_, column) => BigInt(row === column)));

/** By repeated squaring. */
export function power(matrix: Matrix, exponent: number): Matrix {
  let result = identity(matrix.length);
  for (const bit of exponent.toString(2)) {
    result = product(result, result);
    if (bit === "1") result = product(result, matrix);
  }
  return result;
}

export interface Invariants {
  determinant: bigint;
  /** determinant · inverse. */
  adjugate: Matrix;
  /** The characteristic polynomial, from its highest power down. */
  polynomial: bigint[];
}

/** By the recurrence of Faddeev and LeVerrier, in which every division is exact. */
export function invariants(matrix: Matrix): Invariants {
  const size = matrix.length;
  const polynomial = [1n];
  let term = identity(size);
  let last = term;
  for (let order = 1; order <= size; order++) {
    const next = product(matrix, term);
    const coefficient = -next.reduce((trace, row, at) => trace + row[at], 0n) / BigInt(order);
    polynomial.push(coefficient);
    last = term;
    term = next.map((row, at) => row.map((entry, column) => (column === at ? entry + coefficient : entry)));
  }
  const sign = size % 2 ? -1n : 1n;
  return {
    determinant: sign * polynomial[size],
    adjugate: last.map((row) => row.map((entry) => -sign * entry)),
    polynomial,
  };
}

/** Whether every root lies outside the unit circle, by the Schur–Cohn test. */
export function rootsExpand(polynomial: bigint[]): boolean {
  for (let terms = polynomial; terms.length > 1; ) {
    const highest = terms[0];
    const lowest = terms[terms.length - 1];
    if (abs(lowest) <= abs(highest)) return false;
    const reduced = terms.map((term, at, all) => lowest * term - highest * all[all.length - 1 - at]).slice(1);
    const common = reduced.reduce(gcd);
    terms = reduced.map((term) => term / common);
  }
  return true;
}
