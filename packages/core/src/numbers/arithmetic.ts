import { refuse } from "../errors.ts";
import { equal, plus, times, transpose, type Vector } from "./matrix.ts";
import { type Digits, formatNumeral, type System } from "./system.ts";

/** The numeral of the sum of each two digits, where it has one. */
export function additionTable(system: System): (Digits | undefined)[][] {
  return system.digits.map((first) => system.digits.map((second) => system.encode(plus(first, second))));
}

export interface Sum {
  sum: string;
  /** What is carried out of each column, from the right, as a numeral. Empty where the system cannot carry. */
  carries: string[];
}

/**
 * Column by column from the table. A carry may have several digits, and carries can cancel one another only as a
 * whole (in base i − 1, 11 + 111 would carry for ever), so those that are pending are kept as one short numeral.
 */
function addByCarrying(system: System, first: Digits, second: Digits): Sum | undefined {
  const table = additionTable(system);
  const digits: Digits = [];
  const carries: string[] = [];
  let carry: Digits = [];
  for (let place = 0; place < Math.max(first.length, second.length); place++) {
    const pair = table[first[place] ?? 0][second[place] ?? 0];
    if (!pair) return undefined;
    const column = table[pair[0] ?? 0][carry[0] ?? 0];
    if (!column) return undefined;
    // All but the last digit of each goes on to the next column.
    const next = system.encode([pair, column, carry].map((part) => system.decode(part.slice(1))).reduce(plus));
    if (!next) return undefined;
    digits.push(column[0] ?? 0);
    carry = next;
    carries.push(formatNumeral(carry));
  }
  return { sum: formatNumeral([...digits, ...carry]), carries };
}

export function add(system: System, first: string, second: string): Sum {
  const left = system.digitsOf(first);
  const right = system.digitsOf(second);
  const carried =
    system.isComplete && left.places + right.places === 0 && addByCarrying(system, left.digits, right.digits);
  return carried || { sum: system.write(plus(system.read(first), system.read(second))), carries: [] };
}

export const negate = (system: System, numeral: string): string =>
  system.write(system.read(numeral).map((part) => -part));

interface Ring {
  dimension: number;
  /** The matrix of multiplying by an element from the left. */
  matrixOf(element: Vector): Vector[];
}

const INTEGERS: Ring = { dimension: 1, matrixOf: ([x]) => [[x]] };

const GAUSSIAN_INTEGERS: Ring = {
  dimension: 2,
  matrixOf: ([x, y]) => [
    [x, -y],
    [y, x],
  ],
};

/** On axes 60° apart. */
const EISENSTEIN_INTEGERS: Ring = {
  dimension: 2,
  matrixOf: ([x, y]) => [
    [x, -y],
    [y, x + y],
  ],
};

const QUATERNIONS: Ring = {
  dimension: 4,
  matrixOf: ([x, y, z, w]) => [
    [x, -y, -z, -w],
    [y, x, -w, z],
    [z, w, x, -y],
    [w, -z, y, x],
  ],
};

const RINGS = [INTEGERS, GAUSSIAN_INTEGERS, EISENSTEIN_INTEGERS, QUATERNIONS];

export function multiply(system: System, first: string, second: string): string {
  // If the base is an element of a ring, it is its own product with 1: the first column.
  const [base] = transpose(system.matrix);
  const ring = RINGS.find(
    ({ dimension, matrixOf }) => dimension === system.dimension && equal(matrixOf(base).flat(), system.matrix.flat()),
  );
  if (!ring)
    refuse(
      "this base is neither a complex number nor a quaternion, so its cells have no product. Try flake or orthotope.",
    );
  return system.write(times(ring.matrixOf(system.read(first)), system.read(second)));
}
