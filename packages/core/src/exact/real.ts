import { refuse } from "../errors.ts";
import { fixedE, fixedPi } from "./constants.ts";
import { bitLength, ceilDiv, floorDiv, isqrt } from "./integers.ts";
import { Rational } from "./rational.ts";

/** Ends in fixed point. There is none while a divisor's interval still holds zero. */
type Interval = [bigint, bigint] | undefined;

/**
 * A real number that can be enclosed to any precision. It is a quotient of two algebraic integers whose conjugates
 * are below 2^numeratorBits and 2^denominatorBits. That bounds how small it can be without being zero (Burnikel, Funke,
 * Mehlhorn, Schirra and Schmitt), and how large its denominator can be if it is secretly rational.
 */
export interface Real {
  enclose(bits: number): Interval;
  /** Equal keys mean equal values. */
  key: string;
  numeratorBits: number;
  denominatorBits: number;
  /** The keys of its distinct square roots, and of pi and e. */
  atoms: string[];
  /** Set where the value is plainly a fraction. */
  rational?: Rational;
}

/** The precision at which a question is given up. A product of this length takes about a millisecond. */
const MOST_BITS = 1 << 16;
/** Shared among an expression's products, roots and quotients, so that a long one is refused as soon as a short one. */
const BITS_FOR_ALL_OPERATIONS = 2 ** 20;
/** With pi or e there is no proven bound on how near to zero a value can be, so the algebraic one is widened by this. */
const TRANSCENDENTAL_MARGIN = 4096;
const TOO_INTRICATE = "the expression is too intricate to settle exactly. Simplify it.";

export function fromRational(value: Rational): Real {
  const numeratorBits = bitLength(value.numerator);
  const denominatorBits = bitLength(value.denominator);
  if (numeratorBits + denominatorBits > MOST_BITS / 4)
    refuse("the expression's numbers are too long. Use shorter ones.");
  const rational = value.reduced();
  const enclose = (bits: number): Interval => [rational.fixed(bits), -rational.negated().fixed(bits)];
  return {
    enclose,
    key: `${rational.numerator}/${rational.denominator}`,
    numeratorBits,
    denominatorBits,
    atoms: [],
    rational,
  };
}

function transcendental(key: string, fixed: (bits: number) => bigint): Real {
  return {
    enclose: (bits) => [fixed(bits) - 2n, fixed(bits) + 2n],
    key,
    numeratorBits: 2,
    denominatorBits: 0,
    atoms: [key],
  };
}

export const PI = transcendental("pi", fixedPi);
export const E = transcendental("e", fixedE);

function combine(
  first: Real,
  operator: string,
  second: Real,
  numeratorBits: number,
  denominatorBits: number,
  ends: (first: [bigint, bigint], second: [bigint, bigint], bits: bigint) => Interval,
): Real {
  const key = `(${first.key}${operator}${second.key})`;
  if (numeratorBits + denominatorBits > MOST_BITS / 2 || key.length > MOST_BITS) refuse(TOO_INTRICATE);
  let last: { bits: number; interval: Interval } | undefined;
  const enclose = (bits: number): Interval => {
    if (last?.bits !== bits) {
      const left = first.enclose(bits);
      const right = second.enclose(bits);
      last = { bits, interval: left && right && ends(left, right, BigInt(bits)) };
    }
    return last.interval;
  };
  return { enclose, key, numeratorBits, denominatorBits, atoms: [...new Set([...first.atoms, ...second.atoms])] };
}

/** Encloses corner values that were rounded down. */
function hull(corners: bigint[]): Interval {
  corners.sort((first, second) => (first < second ? -1 : 1));
  return [corners[0], corners[3] + 1n];
}

export function add(first: Real, second: Real): Real {
  if (first.rational && second.rational) return fromRational(first.rational.plus(second.rational));
  const numeratorBits =
    Math.max(first.numeratorBits + second.denominatorBits, first.denominatorBits + second.numeratorBits) + 1;
  return combine(first, "+", second, numeratorBits, first.denominatorBits + second.denominatorBits, (left, right) => [
    left[0] + right[0],
    left[1] + right[1],
  ]);
}

export function multiply(first: Real, second: Real): Real {
  if (first.rational && second.rational) return fromRational(first.rational.times(second.rational));
  return combine(
    first,
    "*",
    second,
    first.numeratorBits + second.numeratorBits,
    first.denominatorBits + second.denominatorBits,
    (left, right, bits) => hull(left.flatMap((end) => right.map((other) => (end * other) >> bits))),
  );
}

export const negate = (value: Real): Real => multiply(value, fromRational(new Rational(-1n)));

export function divide(first: Real, second: Real): Real {
  if (sign(second) === 0) refuse("the expression divides by zero. Change the divisor.");
  if (first.rational && second.rational) return fromRational(first.rational.over(second.rational));
  return combine(
    first,
    "/",
    second,
    first.numeratorBits + second.denominatorBits,
    first.denominatorBits + second.numeratorBits,
    (left, right, bits) =>
      right[0] <= 0n && right[1] >= 0n
        ? undefined
        : hull(left.flatMap((end) => right.map((other) => floorDiv(end << bits, other)))),
  );
}

export function squareRoot(value: Real): Real {
  const side = sign(value);
  if (side < 0) refuse("the expression takes the square root of a negative number. Change its sign.");
  if (side === 0) return fromRational(new Rational(0n));
  const key = `√${value.key}`;
  const enclose = (bits: number): Interval => {
    const ends = value.enclose(bits);
    return ends && [ends[0] > 0n ? isqrt(ends[0] << BigInt(bits)) : 0n, isqrt(ends[1] << BigInt(bits)) + 1n];
  };
  const numeratorBits = Math.ceil((value.numeratorBits + value.denominatorBits) / 2);
  return {
    enclose,
    key,
    numeratorBits,
    denominatorBits: value.denominatorBits,
    atoms: [...new Set([...value.atoms, key])],
  };
}

/** Doubles the precision until `settle` has an answer. */
function refine<Answer>(
  value: Real,
  start: number,
  settle: (low: bigint, high: bigint, bits: number) => Answer | undefined,
): Answer {
  const operations = value.key.match(/[√*]|\)\//g)?.length ?? 0;
  const most = Math.max(2 * start, Math.min(MOST_BITS, BITS_FOR_ALL_OPERATIONS / (1 + operations)));
  for (let bits = start; bits <= most; bits *= 2) {
    const ends = value.enclose(bits);
    const answer = ends && settle(ends[0], ends[1], bits);
    if (answer !== undefined) return answer;
  }
  return refuse(TOO_INTRICATE);
}

/** A value that is not zero is at least 2^−zeroBits in size, so an interval about zero that is narrower proves it zero. */
function sign(value: Real): number {
  if (value.rational) return Math.sign(Number(value.rational.numerator));
  const margin = value.atoms.includes("pi") || value.atoms.includes("e") ? TRANSCENDENTAL_MARGIN : 1;
  const zeroBits = (2 ** value.atoms.length - 1) * value.numeratorBits + value.denominatorBits + margin;
  return refine(value, 64, (low, high, bits) => {
    if (low > 0n) return 1;
    if (high < 0n) return -1;
    return bits - bitLength(high - low) > zeroBits ? 0 : undefined;
  });
}

/** A fraction within 2^−bits of the value. */
export function approximate(value: Real, bits: number): Rational {
  return (
    value.rational ??
    refine(value, bits + 64, (low, high, working) =>
      working - bitLength(high - low) > bits ? new Rational(low, 1n << BigInt(working)) : undefined,
    )
  );
}

/** The fraction with the least denominator from low/2^bits to high/2^bits, by their common continued fraction. */
function simplestBetween(low: bigint, high: bigint, bits: number): Rational {
  let lower = new Rational(low, 1n << BigInt(bits));
  let upper = new Rational(high, 1n << BigInt(bits));
  // The last two convergents.
  let convergent = { numerator: 1n, denominator: 0n };
  let previous = { numerator: 0n, denominator: 1n };
  for (;;) {
    // A whole number between the ends is the last term. Otherwise they share their whole part, which is the next one.
    const ceiling = ceilDiv(lower.numerator, lower.denominator);
    const isLast = ceiling * upper.denominator <= upper.numerator;
    const term = isLast ? ceiling : ceiling - 1n;
    const next = {
      numerator: term * convergent.numerator + previous.numerator,
      denominator: term * convergent.denominator + previous.denominator,
    };
    if (isLast) return new Rational(next.numerator, next.denominator);
    previous = convergent;
    convergent = next;
    // x becomes 1 / (x − term), which swaps the ends.
    const inverted = (end: Rational): Rational => new Rational(end.denominator, end.numerator - term * end.denominator);
    [lower, upper] = [inverted(upper), inverted(lower)];
  }
}

/** The value as a fraction, if it is one, however it was written. */
export function asRational(value: Real): Rational | undefined {
  if (value.rational) return value.rational;
  const needed = 2 * value.denominatorBits + 2;
  const candidate = refine(value, needed + 64, (low, high, bits) =>
    bits - bitLength(high - low) > needed ? simplestBetween(low, high, bits) : undefined,
  );
  if (bitLength(candidate.denominator) > value.denominatorBits + 1) return undefined;
  return sign(add(value, fromRational(candidate.negated()))) === 0 ? candidate : undefined;
}

/**
 * A fraction r with floor(k · r) = floor(k · value) for all |k| < 2^indexBits, for an irrational value. The floors
 * can differ only if some m/k lies between the two, and no such fraction is simple enough.
 */
export function floorProxy(value: Real, indexBits: number): Rational {
  return refine(value, 2 * indexBits + 2 * value.denominatorBits + 64, (low, high, bits) => {
    const simplest = simplestBetween(low, high, bits);
    return bitLength(simplest.denominator) > indexBits ? simplest : undefined;
  });
}
