import { abs } from "../exact/integers.ts";
import type { Facts } from "../facts.ts";
import { additionTable } from "./arithmetic.ts";
import { equal, identity, isZero, minus, plus, times, type Vector } from "./matrix.ts";
import { formatNumeral, type System } from "./system.ts";

export interface Diagnosis {
  verdict: "tiles" | "overlaps" | "gaps" | "cycles" | "not expanding" | "undecided";
  reason: string;
}

/** The named systems need a few dozen. This many take about a tenth of a second to try. */
const MOST_WITNESSES = 4000;

/** The question of unique numerals is given up after about a tenth of a second. */
const MOST_SUMS_TRIED = 200_000;

/** Each sum in a system that is not complete needs a search, so only small ones get an addition table. */
const MOST_DIGITS_SEARCHED = 9;

/**
 * Brunotte's witnesses: close the unit vectors under v → parent(v + digit). Adding a unit vector to any numeral
 * leaves one of these as the last carry, so if they all have numerals, every cell has.
 */
function findCycle(system: System): Diagnosis {
  const units = identity(system.dimension);
  const witnesses = new Map(
    [...units, ...units.map((unit) => unit.map((part) => -part))].map((unit) => [unit.join(), unit]),
  );
  const ending = new Set<string>();
  const ends = (start: Vector): boolean => {
    const path = new Set<string>();
    for (let rest = start; !isZero(rest) && !ending.has(rest.join()); rest = system.split(rest).parent) {
      if (path.has(rest.join())) return false;
      path.add(rest.join());
    }
    for (const key of path) ending.add(key);
    return true;
  };
  for (const witness of witnesses.values()) {
    if (!ends(witness)) return { verdict: "cycles", reason: `encoding the cell ${witness.join(",")} never ends` };
    if (witnesses.size > MOST_WITNESSES)
      return { verdict: "undecided", reason: "no cycle was found, but there are too many carries to try" };
    for (const digit of system.digits) {
      const carry = system.split(plus(witness, digit)).parent;
      witnesses.set(carry.join(), carry);
    }
  }
  return { verdict: "tiles", reason: "every cell has exactly one numeral" };
}

/** Two numerals of one cell need two digits that are equal modulo the base, but do not follow from them. */
function diagnoseTwins(system: System, twins: string): Diagnosis {
  const overlaps = hasTwoNumerals(system);
  if (overlaps) return { verdict: "overlaps", reason: `${twins}, and some cell has two numerals` };
  if (overlaps === undefined)
    return { verdict: "undecided", reason: `${twins}, but there are too many carries to try` };
  // Numerals that never coincide are at most as many as the classes, so twins leave some class without a digit.
  return { verdict: "gaps", reason: `${twins}, so some class has no digit; but no cell has two numerals` };
}

export function diagnose(system: System): Diagnosis {
  if (!system.expands) return { verdict: "not expanding", reason: "the base does not stretch every direction" };
  const twins = [...system.classes.values()].find((digits) => digits.length > 1);
  if (twins) return diagnoseTwins(system, `digits ${twins[0]} and ${twins[1]} are equal modulo the base`);
  if (!system.isComplete)
    return {
      verdict: "gaps",
      reason: `${system.digits.length} digits are too few for ${abs(system.determinant)} classes`,
    };
  return findCycle(system);
}

/**
 * Whether some cell has two numerals, if that can be told. Subtract two numerals of one cell, from the last place at which
 * they differ: each place leaves a multiple of the base, which is carried on, and the last carry is zero. So they exist
 * exactly when some chain of such carries comes to zero. In base 2i none does, though its digits 0 and 2 are congruent.
 */
export function hasTwoNumerals(system: System): boolean | undefined {
  const { digits, determinant, adjugate } = system;
  if (determinant === 0n) return undefined;
  if (system.classes.size === digits.length) return false;
  // An expanding base has about |det|ⁿ cells within reach of n digits, so more numerals than that must share some.
  if (system.expands && digits.length > abs(determinant)) return true;
  if (digits.some((digit, at) => digits.slice(0, at).some((other) => equal(digit, other)))) return true;
  const differences = digits.flatMap((first) => digits.map((second) => minus(first, second)));
  const carriesOf = (sums: Vector[]): Vector[] =>
    sums
      .map((sum) => times(adjugate, sum))
      .filter((image) => image.every((part) => part % determinant === 0n))
      .map((image) => image.map((part) => part / determinant));
  const firstCarries = carriesOf(differences.filter((difference) => !isZero(difference)));
  const carries = new Map(firstCarries.map((carry) => [carry.join(), carry]));
  for (const carry of carries.values()) {
    if (carries.has(digits[0].map(() => 0).join())) return true;
    if (carries.size * differences.length > MOST_SUMS_TRIED) return undefined;
    for (const next of carriesOf(differences.map((difference) => plus(carry, difference))))
      carries.set(next.join(), next);
  }
  return false;
}

function formatTable(system: System): string {
  const names = system.digits.map((_, digit) => digit.toString(36));
  const sums = additionTable(system).map((row, digit) => [
    names[digit],
    ...row.slice(1).map((sum) => (sum ? formatNumeral(sum) : "-")),
  ]);
  const rows = [["+", ...names.slice(1)], ...sums.slice(1)];
  const width = Math.max(...rows.flat().map((entry) => entry.length));
  return rows
    .map(([name, ...entries]) => [name, ...entries.map((entry) => entry.padStart(width))].join("  "))
    .join("\n");
}

export function systemFacts(system: System): Facts {
  const { verdict, reason } = diagnose(system);
  const hasTable = system.expands && (system.isComplete || system.digits.length <= MOST_DIGITS_SEARCHED);
  return {
    matrix: { type: "matrix", rows: system.matrix },
    digits: { type: "matrix", rows: system.digits },
    determinant: system.determinant,
    diagnosis: `${verdict} (${reason})`,
    ...(hasTable && { "addition table": formatTable(system) }),
  };
}
