// The neighbours of a complete system's tile T = {Σ B⁻ⁱ·dᵢ}, and the cycles of its encoding.
//
// T meets T + v just when the steps v → Bv + d − d′ can go on for ever within T − T. In the same way, a cell is on a
// cycle just when the steps v → Bv + d can. So both are found among the whole points of a box.
import { abs } from "../exact/integers.ts";
import { endlessNodes, type Graph, subgraph } from "../graph.ts";
import { identity, invariants, isZero, type Matrix, product, times, transpose, type Vector } from "./matrix.ts";
import { inDoubles, timesMatrix, timesVector } from "./small.ts";

/** A base that expands, and one digit of each class. The first is 0. */
export interface Tile {
  base: number[][];
  inverse: number[][];
  digits: number[][];
}

export interface Neighbours {
  vectors: number[][];
  /** With an edge for each pair of digits. */
  graph: Graph;
}

/** Points of the box times steps from each: about a fifth of a second's work. */
export const MOST_STEPS = 4e6;

/** Terms of the series for T are left out from this size on. A base that barely expands may need very many. */
const NEGLIGIBLE = 1e-9;
const MOST_TERMS = 5000;

export function tileOf(matrix: Matrix, digits: Vector[]): Tile {
  const { adjugate, determinant } = invariants(matrix);
  const inverse = adjugate.map((row) => row.map((entry) => Number(entry) / Number(determinant)));
  return { base: inDoubles(matrix), inverse, digits: inDoubles(digits) };
}

/** B⁻ⁱ·d for each digit, from i = 1. */
export function termsOf({ inverse, digits }: Tile): number[][][] {
  const terms: number[][][] = [];
  const matters = (vector: number[]): boolean => vector.some((part) => Math.abs(part) > NEGLIGIBLE);
  for (let term = digits; term.some(matters) && terms.length < MOST_TERMS; terms.push(term))
    term = term.map((vector) => timesVector(inverse, vector));
  return terms;
}

/** The width of T along a linear measure. */
function widthAlong(terms: number[][][], row: number[]): number {
  let width = 0;
  for (const vectors of terms) {
    let least = 0;
    let most = 0;
    for (const vector of vectors) {
      let value = 0;
      for (let axis = 0; axis < row.length; axis++) value += row[axis] * vector[axis];
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    width += most - least;
  }
  return width;
}

/** Whole coordinates in which T has a small box: each is added to or taken from another for as long as that narrows it. */
function narrowFrame(terms: number[][][]): { rows: number[][]; widths: number[] } {
  const rows = inDoubles(identity(terms[0][0].length));
  const widths = rows.map((row) => widthAlong(terms, row));
  for (let hasGained = true; hasGained; ) {
    hasGained = false;
    for (const axis of rows.keys()) {
      for (const other of rows.keys()) {
        for (const sign of axis === other ? [] : [1, -1]) {
          const row = rows[axis].map((entry, at) => entry + sign * rows[other][at]);
          const width = widthAlong(terms, row);
          if (width >= widths[axis] * (1 - 1e-6)) continue;
          [rows[axis], widths[axis], hasGained] = [row, width, true];
        }
      }
    }
  }
  return { rows, widths };
}

/** The points within T − T from which the steps v → Bv + shift can go on for ever. Nothing past MOST_STEPS. */
function endlessPoints(tile: Tile, shifts: number[][], withZero: boolean): Neighbours | undefined {
  const terms = termsOf(tile);
  const { rows, widths } = narrowFrame(terms);
  const reaches = widths.map((width) => Math.floor(width + 1e-6));
  const count = reaches.reduce((points, reach) => points * (2 * reach + 1), 1);
  if (count * shifts.length > MOST_STEPS || terms.length === MOST_TERMS) return undefined;

  const back = tileOf(
    rows.map((row) => row.map(BigInt)),
    [],
  ).inverse;
  const base = timesMatrix(rows, timesMatrix(tile.base, back));
  const steps = shifts.map((shift) => timesVector(rows, shift));
  const points = reaches.reduce<number[][]>(
    (starts, reach) =>
      starts.flatMap((start) => Array.from({ length: 2 * reach + 1 }, (_, at) => [...start, at - reach])),
    [[]],
  );
  const zero = (count - 1) / 2;
  const graph = points.map((point, node) => {
    const image = timesVector(base, point);
    const targets: number[] = [];
    for (const step of node === zero && !withZero ? [] : steps) {
      let target = 0;
      for (let axis = 0; axis < reaches.length && target >= 0; axis++) {
        const part = image[axis] + step[axis];
        target = Math.abs(part) > reaches[axis] ? -1 : target * (2 * reaches[axis] + 1) + part + reaches[axis];
      }
      if (target >= 0) targets.push(target);
    }
    return targets;
  });
  const nodes = endlessNodes(graph);
  // Adding 0 turns −0 into 0.
  const vectors = nodes.map((node) => timesVector(back, points[node]).map((part) => part + 0));
  return { vectors, graph: subgraph(graph, nodes) };
}

const differencesOf = (digits: number[][]): number[][] =>
  digits.flatMap((first) => digits.map((second) => first.map((part, axis) => part - second[axis])));

/** Among the copies at all whole points. */
export const neighboursOf = (tile: Tile): Neighbours | undefined =>
  endlessPoints(tile, differencesOf(tile.digits), false);

/** The cells on each cycle but that of 0, in the order in which encoding meets them. */
export function cyclesOf(tile: Tile): number[][][] | undefined {
  const found = endlessPoints(tile, tile.digits, true);
  if (!found) return undefined;
  const seen = new Set<number>();
  const cycles = found.vectors.map((_, start) => {
    const cycle: number[][] = [];
    for (let node = start; !seen.has(node); node = found.graph[node][0]) {
      seen.add(node);
      cycle.unshift(found.vectors[node]);
    }
    return cycle;
  });
  return cycles.filter((cycle) => cycle.flat().some((part) => part !== 0));
}

/** A basis of the lattice that some vectors span, by Euclid's algorithm along each axis in turn. */
function basisOf(vectors: Vector[]): Vector[] {
  const basis: Vector[] = [];
  let rest = vectors;
  for (const axis of vectors[0].keys()) {
    let pivot = vectors[0].map(() => 0n);
    rest = rest.map((given) => {
      let vector = given;
      while (vector[axis] !== 0n) {
        const quotient = pivot[axis] / vector[axis];
        [pivot, vector] = [vector, pivot.map((part, at) => part - quotient * vector[at])];
      }
      return vector;
    });
    if (!isZero(pivot)) basis.push(pivot);
  }
  return basis;
}

/** The tile in a basis of the lattice that its numerals span, where its copies do not overlap. `basis` has that as columns. */
export function inOwnLattice(matrix: Matrix, digits: Vector[]): { tile: Tile; basis: number[][] } {
  let spanned = basisOf(digits);
  for (const _ of matrix) spanned = basisOf([...spanned, ...spanned.map((vector) => times(matrix, vector))]);
  const isWhole = abs(invariants(spanned).determinant) === 1n;
  const basis = isWhole ? identity(matrix.length) : transpose(spanned);
  const { adjugate, determinant } = invariants(basis);
  const divided = (rows: Vector[]): Vector[] => rows.map((row) => row.map((entry) => entry / determinant));
  const base = divided(product(adjugate, product(matrix, basis)));
  return { tile: tileOf(base, divided(digits.map((digit) => times(adjugate, digit)))), basis: inDoubles(basis) };
}
