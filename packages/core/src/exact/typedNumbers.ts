// Numbers as people type them: 1e9, 1_000_000, 100M, 10^30.
import { quote, refuse } from "../errors.ts";
import { limits } from "../limits.ts";
import { readDecimal } from "./decimal.ts";
import { parseExpression } from "./expression.ts";
import { Rational } from "./rational.ts";
import { asRational } from "./real.ts";

/** The power of ten that each stands for. */
const SUFFIXES: Record<string, bigint> = { k: 3n, m: 6n, g: 9n, b: 9n, t: 12n };

/** What a number with a comma in it may stand for, written so that it cannot be misread. */
function readingsOf(text: string): string[] {
  if (/^[+-]?\d{1,3}(,\d{3})+\.\d+$/.test(text)) return [text.replaceAll(",", "")];
  if (/^[+-]?\d{1,3}(\.\d{3})+,\d+$/.test(text)) return [text.replaceAll(".", "").replace(",", ".")];
  if (!/^[+-]?\d+,\d+$/.test(text)) return [];
  const decimal = withoutTrailingZeros(text.replace(",", "."));
  return /^[+-]?[1-9]\d{0,2},\d{3}$/.test(text) ? [text.replace(",", ""), decimal] : [decimal];
}

const withoutTrailingZeros = (decimal: string): string => decimal.replace(/\.?0*$/, "");

/** Longer numbers are not repeated in advice. */
const LONGEST_ADVISED = 40;

function commaAdvice(text: string): string {
  const readings = text.length <= LONGEST_ADVISED ? readingsOf(text) : [];
  return readings.length > 0 ? `Write ${readings.join(", or ")}.` : "Use a point for decimals, and no other mark.";
}

export function parseRational(typed: string): Rational {
  if (typed.length > 2 * limits.digits) refuse(`numbers may have up to ${limits.digits} digits. Use a shorter one.`);
  let text = typed
    .trim()
    .replace(/[−–]/g, "-")
    .replace(/(?<=\d)_(?=\d)/g, "");
  // Groups of three can only be thousands if spaces or apostrophes part them, or more than one comma.
  if (/^[+-]?\d{1,3}((,\d{3}){2,}|([\s']\d{3})+)$/.test(text)) text = text.replace(/[,\s']/g, "");
  if (/^[+-]?[\d.]+,[\d.,]+$/.test(text)) {
    refuse(`${quote(typed)} is ambiguous: its comma may mark decimals or thousands. ${commaAdvice(text)}`);
  }
  const power = SUFFIXES[text.slice(-1).toLowerCase()];
  const value = power ? readDecimal(text.slice(0, -1).trimEnd())?.times(new Rational(10n ** power)) : readDecimal(text);
  return (
    value ??
    (/^[\d\s.e+\-*/^()]*[\d)]$/.test(text) ? asRational(parseExpression(text)) : undefined) ??
    refuse(`${quote(typed)} is not a number. Write it like 42, 0.5, 1e9 or 100M.`)
  );
}

export function parseInteger(typed: string): bigint {
  if (/^\s*[+-]?[1-9]\d{0,2}(\.\d{3})+\s*$/.test(typed)) {
    const digits = typed.length <= LONGEST_ADVISED ? `, like ${typed.trim().replaceAll(".", "")}` : "";
    refuse(`${quote(typed)} is ambiguous: its point may mark decimals or thousands. Write digits alone${digits}.`);
  }
  const { numerator, denominator } = parseRational(typed);
  return numerator % denominator === 0n
    ? numerator / denominator
    : refuse(`${quote(typed)} is not a whole number. Round it.`);
}

/** The two halves of `21x13` or `21 × 13`. */
export function splitSides(typed: string): string[] {
  const sides = typed.split(/[x×*]/i);
  return sides.length === 2 && sides.every((side) => side.trim())
    ? sides
    : refuse(`${quote(typed)} needs two sides. Write them like 21x13.`);
}

/** The coordinates of `3,-4` or `(3, -4)`. */
export function splitCoordinates(typed: string, count?: number): string[] {
  const parts = typed
    .trim()
    .replace(/^[([]([^()]*)[)\]]$/, "$1")
    .split(",");
  if (count === undefined || (parts.length === count && parts.every((part) => part.trim()))) return parts;
  const example = Array.from({ length: count }, (_, axis) => axis + 1).join(",");
  return refuse(`${quote(typed)} needs ${count} coordinate${count === 1 ? "" : "s"}. Write them like ${example}.`);
}
