import { InputError, quote, refuse } from "../errors.ts";
import { abs } from "../exact/integers.ts";
import { parseInteger } from "../exact/typedNumbers.ts";
import { identity, isZero, type Matrix, type Vector } from "./matrix.ts";
import { MOST_DIGITS, System } from "./system.ts";

const PLUS = "0,0; 0,1; 1,0; 0,-1; -1,0";

/** The base by rows, and the digits unless they are 0 and the unit vectors. */
export const NAMED = {
  wallflower: ["-2,1; 1,2", PLUS],
  flake: ["2,1; -1,2", PLUS],
  gosper: ["2,-1; 1,3", "0,0; 1,0; 0,1; -1,1; -1,0; 0,-1; 1,-1"],
  twindragon: ["-1,-1; 1,-1", "0,0; 1,0"],
  quater: ["0,-2; 2,0", "0,0; 1,0; 2,0; 3,0"],
  ternary: ["3"],
  cubeflower: ["2,-1,0; -1,0,2; 0,-2,1"],
  orthotope: ["0,-1,-1,-1; 1,0,-1,1; 1,1,0,-1; 1,-1,1,0"],
} satisfies Record<string, string[]>;

export type SystemName = keyof typeof NAMED;

const MOST_DIMENSIONS = 8;

/** Small entries keep the products in a window's tables exact in doubles. */
const LARGEST_ENTRY = 100;

/** Characters: over twice what the most digits of the most dimensions need. */
const LONGEST_TEXT = 4000;

const MOST_SYSTEMS_KEPT = 32;

/** Rows between semicolons or brackets, and entries between commas or spaces. */
export function parseRows(text: string): Vector[] {
  if (text.length > LONGEST_TEXT)
    refuse(`that is too long. Give up to ${MOST_DIGITS} rows of up to ${MOST_DIMENSIONS} numbers.`);
  const rows = text
    .split(/[;\n()[\]]/)
    .map((row) =>
      row
        .split(/[\s,]+/)
        .filter(Boolean)
        .map(parseInteger),
    )
    .filter((row) => row.length > 0);
  if (rows.length === 0) refuse(`${quote(text)} has no numbers. Write rows like 2,1; -1,2.`);
  if (rows.flat().some((entry) => abs(entry) > LARGEST_ENTRY))
    refuse(`an entry is too large. Keep them from -${LARGEST_ENTRY} to ${LARGEST_ENTRY}.`);
  return rows;
}

export function parseMatrix(text: string): Matrix {
  const rows = parseRows(text);
  const isSquare = rows.length <= MOST_DIMENSIONS && rows.every((row) => row.length === rows.length);
  return isSquare
    ? rows
    : refuse(`the base must be square, with up to ${MOST_DIMENSIONS} rows. Write it like 2,1; -1,2.`);
}

export const formatRows = (rows: Vector[]): string => rows.map((row) => row.join(",")).join("; ");

function unitDigits(dimension: number): Vector[] {
  if (dimension === 2) return parseRows(PLUS);
  const units = identity(dimension);
  return [units[0].map(() => 0n), ...units, ...units.map((unit) => unit.map((part) => -part))];
}

/** Scenes are parsed again for every picture, and the tables that hang on a system are worth keeping. */
const recent = new Map<string, System>();

/** A named system, with its base or its digits replaced where they are given. */
export function systemOf(name: SystemName, ownMatrix?: Matrix, ownDigits?: Vector[]): System {
  const [namedBase, namedDigits] = NAMED[name].map(parseRows);
  const matrix = ownMatrix ?? namedBase;
  const listed =
    ownDigits ?? (namedDigits && matrix.length === namedBase.length ? namedDigits : unitDigits(matrix.length));
  const digits = matrix.length === 1 ? listed.flat().map((digit) => [digit]) : listed;
  if (digits.some((digit) => digit.length !== matrix.length) || digits.length < 2 || digits.length > MOST_DIGITS) {
    throw new InputError(
      "digits",
      `give 2 to ${MOST_DIGITS} digits of ${matrix.length} coordinates each, between semicolons.`,
    );
  }
  if (!isZero(digits[0]))
    throw new InputError("digits", "digit 0 must be the zero vector, or leading zeros would count. Put it first.");
  const key = `${formatRows(matrix)} ${formatRows(digits)}`;
  if (recent.size > MOST_SYSTEMS_KEPT) recent.clear();
  if (!recent.has(key)) recent.set(key, new System(matrix, digits));
  return recent.get(key) as System;
}
