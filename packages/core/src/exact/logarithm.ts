// Logarithms of fractions that may be past the range of a double.
import { abs, bitLength } from "./integers.ts";
import { Rational } from "./rational.ts";

const twoTo = (exponent: number): Rational =>
  exponent < 0 ? new Rational(1n, 1n << BigInt(-exponent)) : new Rational(1n << BigInt(exponent));

/** The natural logarithm of the magnitude. */
export function logOf(value: Rational): number {
  if (value.numerator === 0n) return -Infinity;
  const exponent = bitLength(abs(value.numerator)) - bitLength(value.denominator);
  return Math.log(Math.abs(value.times(twoTo(-exponent)).toNumber())) + exponent * Math.LN2;
}

export function expOf(log: number): Rational {
  if (log === -Infinity) return new Rational(0n);
  const exponent = Math.floor(log / Math.LN2);
  return Rational.of(Math.exp(log - exponent * Math.LN2)).times(twoTo(exponent));
}
