import { inField, refuse, requireName } from "../errors.ts";
import { parseInteger, splitCoordinates } from "../exact/typedNumbers.ts";
import { add, multiply, negate } from "./arithmetic.ts";
import { type Diagnosis, diagnose } from "./diagnosis.ts";
import { NAMED, parseMatrix, parseRows, type SystemName, systemOf } from "./named.ts";
import type { System } from "./system.ts";

type Rows = string | readonly (readonly (number | bigint)[])[];

/** A base by rows, and digits that start with the zero vector. Without digits: zero and the unit vectors. */
export interface OwnSystem {
  matrix: Rows;
  digits?: Rows;
}

/** Exact arithmetic with a matrix as the base. Numerals are text, with digits past 9 as letters. */
export interface NumberSystem {
  readonly dimension: number;
  readonly determinant: bigint;
  encode(cell: string | readonly (number | bigint)[]): string;
  decode(numeral: string): bigint[];
  add(first: string, second: string): string;
  /** What `add` carries out of each column, from the right. */
  carries(first: string, second: string): string[];
  negate(numeral: string): string;
  /** Only where the base is a complex number or a quaternion. */
  multiply(first: string, second: string): string;
  diagnose(): Diagnosis;
}

const asText = (rows: Rows): string => (typeof rows === "string" ? rows : rows.map((row) => row.join(",")).join(";"));

export function chooseSystem(chosen: string | OwnSystem): System {
  if (typeof chosen === "string")
    return systemOf(inField("system", () => requireName(chosen, Object.keys(NAMED) as SystemName[], "system")));
  const { matrix, digits } = chosen;
  return systemOf(
    "wallflower",
    inField("matrix", () => parseMatrix(asText(matrix))),
    digits === undefined ? undefined : inField("digits", () => parseRows(asText(digits))),
  );
}

/** One of the named systems, such as `wallflower`, or your own. */
export function numberSystem(chosen: string | OwnSystem): NumberSystem {
  const system = chooseSystem(chosen);
  return {
    dimension: system.dimension,
    determinant: system.determinant,
    encode: (cell) =>
      inField("cell", () => {
        if (Array.from<unknown>(cell).some((part) => typeof part === "number" && !Number.isSafeInteger(part))) {
          refuse("a coordinate is not an exact whole number. Pass bigints or a string.");
        }
        return system.write(splitCoordinates(String(cell), system.dimension).map(parseInteger));
      }),
    decode: (numeral) => inField("numeral", () => system.read(numeral)),
    add: (first, second) => inField("numeral", () => add(system, first, second).sum),
    carries: (first, second) => inField("numeral", () => add(system, first, second).carries),
    negate: (numeral) => inField("numeral", () => negate(system, numeral)),
    multiply: (first, second) => inField("multiply", () => multiply(system, first, second)),
    diagnose: () => diagnose(system),
  };
}
