import { abs } from "../exact/integers.ts";
import type { Vector } from "./matrix.ts";
import { NO_CELL, type Reading } from "./readings.ts";
import { smallSystem } from "./small.ts";
import { type Digits, isPowerOfTwo, type System } from "./system.ts";

/** Below this, a vector can be added to any offset and split in doubles without rounding. */
const SMALL = 1n << 20n;

/** Room for the digits of a small vector. One that needs more is taken to cycle. */
const LONGEST_HEAD = 8192;

const CYCLES = -1;

function isZero(vector: Float64Array): boolean {
  for (let axis = 0; axis < vector.length; axis++) if (vector[axis] !== 0) return false;
  return true;
}

/** Splits digits off a cell, in long numbers, until what is left of it is small. */
function splitUntilSmall(system: System, cell: Vector): { tail: Digits; head: number[] } {
  const tail: Digits = [];
  let rest = cell;
  while (rest.some((part) => abs(part) > SMALL)) {
    const { digit, parent } = system.split(rest);
    tail.push(digit);
    rest = parent;
  }
  return { tail, head: rest.map(Number) };
}

/**
 * Reads the numerals of cells near an anchor in a complete system, given their offsets (which it overwrites).
 *
 * The anchor is encoded once, in long numbers, as a small head and a tail of digits. An offset is then added as in
 * school: it is a carry that runs through the tail from the right. Each place divides it by the base, so it is small
 * throughout and soon dies out, and the digits to the left of that are the anchor's own.
 */
export function neighbourhood(
  system: System,
  anchor: Vector,
  reading: Reading,
  zeros: number,
): (offset: Float64Array) => number {
  const small = smallSystem(system);
  const { tail, head } = splitUntilSmall(system, anchor);
  const digits = new Uint8Array(tail.length + LONGEST_HEAD);
  const mark = new Float64Array(system.dimension);

  /** Writes the digits of the head plus a carry after the tail. Returns the length of the whole numeral, or CYCLES. */
  function encodeHead(carry: Float64Array): number {
    for (let axis = 0; axis < carry.length; axis++) {
      carry[axis] += head[axis];
      mark[axis] = carry[axis];
    }
    let length = 0;
    while (!isZero(carry)) {
      digits[tail.length + length++] = small.split(carry);
      // Brent's method: a cycle comes back to a mark that is moved on at every power of two.
      let isAtMark = true;
      for (let axis = 0; axis < carry.length; axis++) isAtMark &&= carry[axis] === mark[axis];
      if (isAtMark || length === LONGEST_HEAD) return CYCLES;
      if (isPowerOfTwo(length)) for (let axis = 0; axis < carry.length; axis++) mark[axis] = carry[axis];
    }
    return tail.length + length;
  }

  digits.set(tail);
  const anchorLength = encodeHead(new Float64Array(system.dimension));
  const anchorDigits = digits.slice(0, Math.max(tail.length, anchorLength));

  return (carry) => {
    let place = 0;
    for (; place < tail.length && !isZero(carry); place++) {
      const digit = small.digits[tail[place]];
      for (let axis = 0; axis < carry.length; axis++) carry[axis] += digit[axis];
      digits[place] = small.split(carry);
    }
    const reachesHead = place === tail.length;
    const length = reachesHead ? encodeHead(carry) : anchorLength;
    const value = length === CYCLES ? NO_CELL : reading.of(digits, length, zeros);
    // The next call counts on the anchor's digits wherever its carry does not reach. With no tail, it reaches all.
    const changed = reachesHead && tail.length > 0 ? anchorDigits.length : place;
    for (let at = 0; at < changed; at++) digits[at] = anchorDigits[at];
    return value;
  };
}
