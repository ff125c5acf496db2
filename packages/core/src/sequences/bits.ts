import { InputError, inField } from "../errors.ts";
import { parseInteger } from "../exact/typedNumbers.ts";
import { limits } from "../limits.ts";
import { readBits, type Sequence, twoSided } from "./sequence.ts";
import { parseSource } from "./source.ts";

export interface BitRange {
  /** The first index, of any length: 0 by default. */
  from?: bigint | number | string;
  /** By default, the rest of a finite source of up to 2^24 bits, and otherwise 64. */
  count?: number | string;
}

/** Unless a count is given: the most bits that are shown whole, and how many are shown of a longer source. */
const LONGEST_WHOLE = 2 ** 24;
const USUAL_COUNT = 64n;

export function selectBits(
  source: string,
  range: BitRange,
  most: number,
): { sequence: Sequence; from: bigint; count: number } {
  const sequence = inField("source", () => parseSource(String(source)));
  if (typeof range.from === "number" && !Number.isSafeInteger(range.from)) {
    throw new InputError("from", `${range.from} is not an exact whole number. Pass a bigint or a string.`);
  }
  const from = inField("from", () => parseInteger(String(range.from ?? 0)));
  const rest = (sequence.length ?? 0n) - from;
  const usual = sequence.length !== undefined && rest > 0n && rest <= LONGEST_WHOLE ? rest : USUAL_COUNT;
  const count = Number(range.count === undefined ? usual : inField("count", () => parseInteger(String(range.count))));
  if (count < 0 || count > most) throw new InputError("count", `that is out of range. Choose from 0 to ${most}.`);
  return { sequence: twoSided(sequence), from, count };
}

/** Exact bits of a source such as `floor:sqrt(2)`. A finite source repeats. */
export function bits(source: string, range: BitRange = {}): Uint8Array {
  const { sequence, from, count } = selectBits(source, range, limits.heldPixels);
  return readBits(sequence, from, count);
}
