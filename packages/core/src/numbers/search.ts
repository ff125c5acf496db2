// Bases for the digits 0 and ±(unit vectors) whose copies touch the centre: columns of taxicab length 3, |det| = 2d + 1.
import { transpose } from "./matrix.ts";

/** The vectors of this taxicab length, in an order that puts the opposite of each of the first half in the second. */
function columnsOf(dimension: number, length = 3): number[][] {
  if (dimension === 0) return length === 0 ? [[]] : [];
  const firsts = Array.from({ length: 2 * length + 1 }, (_, at) => at - length);
  return firsts.flatMap((first) => columnsOf(dimension - 1, length - Math.abs(first)).map((rest) => [first, ...rest]));
}

const dot = (first: number[], second: number[]): number =>
  first.reduce((sum, part, axis) => sum + part * second[axis], 0);

function determinant(rows: number[][]): number {
  const minor = (column: number): number[][] => rows.slice(1).map((row) => row.filter((_, at) => at !== column));
  return rows.length === 0
    ? 1
    : rows[0].reduce((sum, entry, at) => sum + (entry && (at % 2 ? -entry : entry) * determinant(minor(at))), 0);
}

/** The suitable sets of columns, each once whatever the order and signs of its columns. */
export function suitableColumns(dimension: number, orthogonal: boolean): number[][][] {
  const all = columnsOf(dimension);
  const candidates = all
    .slice(all.length / 2)
    .filter((column) => !orthogonal || fitsVolume(dot(column, column), dimension));
  const found: number[][][] = [];
  const extend = (chosen: number[][], from: number): void => {
    if (chosen.length === dimension && Math.abs(determinant(chosen)) === 2 * dimension + 1) found.push(chosen);
    for (let at = from; at < candidates.length && chosen.length < dimension; at++) {
      if (!orthogonal || chosen.every((column) => dot(column, candidates[at]) === 0))
        extend([...chosen, candidates[at]], at + 1);
    }
  };
  extend([], 0);
  return found;
}

/** Orthogonal columns of squared length n span a volume of n^(d/2). */
const fitsVolume = (squaredLength: number, dimension: number): boolean =>
  squaredLength ** dimension === (2 * dimension + 1) ** 2;

/** Squared lengths are at least 3, and 3^d outgrows (2d + 1)² from d = 5, so these are all the dimensions there are. */
export const orthogonalDimensions = (): number[] =>
  [1, 2, 3, 4, 5].filter((dimension) => suitableColumns(dimension, true).length > 0);

/** The 2^d · d! matrices with these columns in any order and with any signs. */
export function* arrangements(columns: number[][], placed: number[][] = []): Generator<bigint[][]> {
  if (columns.length === 0) yield transpose(placed.map((column) => column.map(BigInt)));
  for (const column of columns) {
    const others = columns.filter((other) => other !== column);
    for (const sign of [1, -1]) yield* arrangements(others, [...placed, column.map((part) => sign * part)]);
  }
}
