import { abs } from "../exact/integers.ts";
import type { Facts } from "../facts.ts";
import { additionTable } from "./arithmetic.ts";
import { identity, isZero, plus, type Vector } from "./matrix.ts";
import { formatNumeral, type System } from "./system.ts";

export interface Diagnosis {
  verdict: "tiles" | "overlaps" | "gaps" | "cycles" | "not expanding" | "undecided";
  reason: string;
}

const MOST_WITNESSES = 4000;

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
    for (let rest = start; !isZero(rest) && !ending.has(rest.join()); rest = system.split(rest)[1]) {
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
      const [, carry] = system.split(plus(witness, digit));
      witnesses.set(carry.join(), carry);
    }
  }
  return { verdict: "tiles", reason: "every cell has exactly one numeral" };
}

export function diagnose(system: System): Diagnosis {
  if (!system.expands) return { verdict: "not expanding", reason: "the base does not stretch every direction" };
  const twins = [...system.classes.values()].find((digits) => digits.length > 1);
  if (twins) return { verdict: "overlaps", reason: `digits ${twins[0]} and ${twins[1]} are equal modulo the base` };
  if (!system.isComplete)
    return {
      verdict: "gaps",
      reason: `${system.digits.length} digits are too few for ${abs(system.determinant)} classes`,
    };
  return findCycle(system);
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
  const hasTable = system.expands && (system.isComplete || system.digits.length <= 9);
  return {
    matrix: { type: "matrix", rows: system.matrix },
    digits: { type: "matrix", rows: system.digits },
    determinant: system.determinant,
    diagnosis: `${verdict} (${reason})`,
    ...(hasTable && { "addition table": formatTable(system) }),
  };
}
