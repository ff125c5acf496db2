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
  const [digits, carries]: [Digits, string[]] = [[], []];
  let carry: Digits = [];
  for (let place = 0; place < Math.max(first.length, second.length); place++) {
    const pair = table[first[place] ?? 0][second[place] ?? 0];
    const column = pair && table[pair[0] ?? 0][carry[0] ?? 0];
    const next: Digits | undefined =
      column && system.encode([pair, column, carry].map((part) => system.decode(part.slice(1))).reduce(plus));
    if (!column || !next) return undefined;
    digits.push(column[0] ?? 0);
    carry = next;
    carries.push(formatNumeral(carry));
  }
  return { sum: formatNumeral([...digits, ...carry]), carries };
}

export function add(system: System, first: string, second: string): Sum {
  const [left, right] = [system.digitsOf(first), system.digitsOf(second)];
  const carried =
    system.isComplete && left.places + right.places === 0 && addByCarrying(system, left.digits, right.digits);
  return carried || { sum: system.write(plus(system.read(first), system.read(second))), carries: [] };
}

export const negate = (system: System, numeral: string): string =>
  system.write(system.read(numeral).map((part) => -part));

/** Each ring is given as the matrix of multiplying by an element from the left. */
const RINGS: [number, (element: Vector) => Vector[]][] = [
  [1, ([x]) => [[x]]],
  [
    2,
    ([x, y]) => [
      [x, -y],
      [y, x],
    ],
  ],
  // Axes 60° apart.
  [
    2,
    ([x, y]) => [
      [x, -y],
      [y, x + y],
    ],
  ],
  [
    4,
    ([x, y, z, w]) => [
      [x, -y, -z, -w],
      [y, x, -w, z],
      [z, w, x, -y],
      [w, -z, y, x],
    ],
  ],
];

export function multiply(system: System, first: string, second: string): string {
  const [base] = transpose(system.matrix);
  const ring = RINGS.find(
    ([dimension, of]) => dimension === system.dimension && equal(of(base).flat(), system.matrix.flat()),
  );
  if (!ring)
    refuse(
      "this base is neither a complex number nor a quaternion, so its cells have no product. Try flake or orthotope.",
    );
  return system.write(times(ring[1](system.read(first)), system.read(second)));
}
