import { abs } from "../exact/integers.ts";
import type { Vector } from "./matrix.ts";
import type { Reading } from "./readings.ts";
import { smallSystem } from "./small.ts";
import type { System } from "./system.ts";

const SMALL = 1n << 20n;
/** Room for the digits of what is left once the anchor's own have run out. */
const TAIL = 8192;

const isZero = (vector: Float64Array): boolean => {
  for (let axis = 0; axis < vector.length; axis++) if (vector[axis] !== 0) return false;
  return true;
};

/**
 * Reads the numerals of cells near an anchor, given their offsets (which it overwrites). The anchor is encoded once in
 * long numbers. An offset is then a small carry that runs through its digits, and soon dies out.
 */
export function neighbourhood(
  system: System,
  anchor: Vector,
  reading: Reading,
  zeros: number,
): (offset: Float64Array) => number {
  const small = smallSystem(system);
  const own: number[] = [];
  let rest = anchor;
  while (rest.some((part) => abs(part) > SMALL)) {
    const [digit, parent] = system.split(rest);
    own.push(digit);
    rest = parent;
  }
  const remainder = rest.map(Number);
  const [digits, mark] = [new Uint8Array(own.length + TAIL), new Float64Array(system.dimension)];

  /** Encodes the carry plus the remainder after the anchor's digits. Returns the length, or −1 for a cycle. */
  function finish(carry: Float64Array): number {
    for (let axis = 0; axis < carry.length; axis++) mark[axis] = carry[axis] += remainder[axis];
    let length = 0;
    while (!isZero(carry)) {
      digits[own.length + length++] = small.split(carry);
      let isMark = true;
      for (let axis = 0; axis < carry.length; axis++) isMark &&= carry[axis] === mark[axis];
      if (isMark || length === TAIL) return -1;
      if ((length & (length - 1)) === 0) for (let axis = 0; axis < carry.length; axis++) mark[axis] = carry[axis];
    }
    return own.length + length;
  }

  digits.set(own);
  const anchorLength = finish(new Float64Array(system.dimension));
  const anchorDigits = digits.slice();
  return (carry) => {
    let place = 0;
    for (; place < own.length && !isZero(carry); place++) {
      const digit = small.digits[own[place]];
      for (let axis = 0; axis < carry.length; axis++) carry[axis] += digit[axis];
      digits[place] = small.split(carry);
    }
    const length = place < own.length ? anchorLength : finish(carry);
    const value = length < 0 ? -1 : reading.of(digits, length, zeros);
    if (place === own.length && place > 0) place = length < 0 ? digits.length : length;
    while (place > 0) digits[--place] = anchorDigits[place];
    return value;
  };
}
