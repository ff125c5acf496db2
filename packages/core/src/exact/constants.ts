// Constants and angles in fixed point: a result r stands for r / 2^bits, and is off by less than 2.
import { mod } from "./integers.ts";
import type { Rational } from "./rational.ts";

/** Series are summed with this many further bits, which take up the rounding of their terms. */
const GUARD = 32n;

/** Enough bits that rounding to a double is all the error there is. */
const DOUBLE_BITS = 70;

/** arccot x = 1/x − 1/3x³ + 1/5x⁵ − … */
function arccotangent(value: bigint, one: bigint): bigint {
  let sum = 0n;
  for (let power = one / value, odd = 1n; power !== 0n; power /= -value * value, odd += 2n) sum += power / odd;
  return sum;
}

/** Remembers the most precise value so far, since less precise ones are a shift away. */
function constant(series: (one: bigint) => bigint): (bits: number) => bigint {
  let known = { bits: -1, value: 0n };
  return (bits) => {
    if (bits > known.bits) known = { bits, value: series(1n << (BigInt(bits) + GUARD)) };
    return known.value >> (BigInt(known.bits - bits) + GUARD);
  };
}

/** Machin's formula. */
export const fixedPi = constant((one) => 16n * arccotangent(5n, one) - 4n * arccotangent(239n, one));

/** The sum of 1/n!. */
export const fixedE = constant((one) => {
  let sum = 0n;
  for (let term = one, next = 1n; term !== 0n; term /= next++) sum += term;
  return sum;
});

/** Cosine and sine of a fraction of a full turn, rounded to nearest: exact where they are 0, ±1/2 or ±1. */
export function fixedCosSin(turns: Rational, bits: number): [bigint, bigint] {
  const working = BigInt(bits) + GUARD;
  const angle = (2n * fixedPi(Number(working)) * mod(turns.numerator, turns.denominator)) / turns.denominator;
  // The terms of exp(iθ) = Σ (iθ)ⁿ/n! go to the cosine and the sine in turn, and change sign every second time.
  const sums = [0n, 0n];
  for (let term = 1n << working, order = 0; term !== 0n; term = ((term * angle) >> working) / BigInt(++order)) {
    sums[order & 1] += order & 2 ? -term : term;
  }
  const half = 1n << (GUARD - 1n);
  return [(sums[0] + half) >> GUARD, (sums[1] + half) >> GUARD];
}

/** As doubles. `Math.cos` differs between JavaScript engines in its last bit, and pictures may not. */
export function cosSin(turns: Rational): [number, number] {
  const [cosine, sine] = fixedCosSin(turns, DOUBLE_BITS);
  return [Number(cosine) / 2 ** DOUBLE_BITS, Number(sine) / 2 ** DOUBLE_BITS];
}
