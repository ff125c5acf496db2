// Lengths as people type them: 2, 0.3mm, 1/8 in, 0.5pt, 5%.
import { quote, refuse } from "../errors.ts";
import { parseRational } from "./typedNumbers.ts";

/** Pixels, millimetres in print, or hundredths of the picture's shorter side. */
export interface Length {
  amount: number;
  unit: "px" | "mm" | "%";
}

export const MILLIMETRES_PER_INCH = 25.4;

/** The endings that name a unit of print, and the millimetres in each. */
const PRINTED_UNITS: [RegExp, number][] = [
  [/mm$/, 1],
  [/cm$/, 10],
  [/(in|inch|inches|["″”])$/, MILLIMETRES_PER_INCH],
  [/pt$/, MILLIMETRES_PER_INCH / 72],
];

/** Parts the text of a number from a unit of print, if it ends in one. */
export function splitUnit(typed: string): { number: string; millimetres?: number } {
  const text = typed.trim().toLowerCase();
  const [ending, millimetres] = PRINTED_UNITS.find(([unit]) => unit.test(text)) ?? [];
  return { number: ending ? text.replace(ending, "") : text, millimetres };
}

/** A number without a unit is in `bareUnit`. */
export function parseLength(typed: string, bareUnit: Length["unit"] = "px"): Length {
  const { number, millimetres } = splitUnit(typed);
  const named = millimetres ? undefined : (/(px|%)$/.exec(number)?.[0] as Length["unit"] | undefined);
  const digits = named ? number.slice(0, -named.length) : number;
  // As a suffix, "m" would be read as a million.
  if (!/[\d.)]$/.test(digits.trimEnd())) {
    refuse(`${quote(typed)} is not a length. Write a number, alone or with mm, cm, in, pt, px or %.`);
  }
  const amount = parseRational(digits).toNumber();
  return millimetres ? { amount: amount * millimetres, unit: "mm" } : { amount, unit: named ?? bareUnit };
}
