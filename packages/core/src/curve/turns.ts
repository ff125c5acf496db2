// Turns and changes of scale in long numbers: the two ways in which a part of a curve differs from its own shape.
import { refuse } from "../errors.ts";
import { fixedCosSin } from "../exact/constants.ts";
import { abs, bitLength, gcd, mod } from "../exact/integers.ts";
import { Rational } from "../exact/rational.ts";
import { approximate, asRational, type Real } from "../exact/real.ts";

/** A point or a move, in fixed point. */
export interface Vector {
  x: bigint;
  y: bigint;
}

export const ORIGIN: Vector = { x: 0n, y: 0n };

/** The vector is its cosine and sine. */
export interface Turn extends Vector {
  /** Anticlockwise, in the equal parts into which its `Turns` cuts the circle. */
  parts: bigint;
}

/** Up to this many directions are listed. That covers every turn by whole or half degrees. */
const MOST_LISTED_DIRECTIONS = 720n;

/** An irrational angle counts as a whole number of parts this many bits fine, which only serves to tell turns apart. */
const IRRATIONAL_BITS = 128n;

const FULL_TURN = new Rational(360n);

/** The fewest equal parts of a circle of which every angle, and half a turn, is a whole number. */
export function circlePartsOf(angles: readonly Real[]): bigint {
  let parts = 2n;
  for (const angle of angles) {
    const needed = asRational(angle)?.over(FULL_TURN).reduced().denominator ?? 1n << IRRATIONAL_BITS;
    parts *= needed / gcd(parts, needed);
  }
  return parts;
}

/** Whether directions are looked up, so that their errors do not add up from turn to turn. */
export const listsDirections = (circleParts: bigint): boolean => circleParts <= MOST_LISTED_DIRECTIONS;

/** The turns of one curve, with `bits` bits after the point. Right angles need none. */
export class Turns {
  readonly none: Turn;
  readonly half: Turn;
  private readonly shift: bigint;
  /** Direction k is k parts of the circle. The list grows as far as it is needed. */
  private readonly listed: Turn[];

  constructor(
    private readonly circleParts: bigint,
    private readonly bits: number,
  ) {
    this.shift = BigInt(bits);
    this.none = { parts: 0n, x: 1n << this.shift, y: 0n };
    this.half = { parts: circleParts / 2n, x: -this.none.x, y: 0n };
    this.listed = [this.none];
  }

  of(degrees: Real): Turn {
    const shareOfCircle = (bits: number): Rational =>
      (asRational(degrees) ?? approximate(degrees, bits)).over(FULL_TURN);
    // The parts come from an approximation of their own, so that they are the same at every precision.
    const unrounded = shareOfCircle(bitLength(this.circleParts) + 64).times(new Rational(this.circleParts));
    const parts = mod(unrounded.plus(new Rational(1n, 2n)).floor(), this.circleParts);
    if (listsDirections(this.circleParts)) return this.direction(parts);
    const [x, y] = fixedCosSin(shareOfCircle(this.bits), this.bits);
    return { parts, x, y };
  }

  sum(first: Turn, second: Turn): Turn {
    if (first === this.none) return second;
    if (second === this.none) return first;
    const parts = (first.parts + second.parts) % this.circleParts;
    return listsDirections(this.circleParts) ? this.direction(parts) : { parts, ...this.turned(first, second) };
  }

  opposite(turn: Turn): Turn {
    return turn === this.none ? turn : { parts: mod(-turn.parts, this.circleParts), x: turn.x, y: -turn.y };
  }

  turned(vector: Vector, turn: Turn): Vector {
    if (turn === this.none || vector === ORIGIN) return vector;
    const { x, y } = vector;
    return { x: (x * turn.x - y * turn.y) >> this.shift, y: (x * turn.y + y * turn.x) >> this.shift };
  }

  private direction(parts: bigint): Turn {
    const { listed, circleParts } = this;
    for (let next = BigInt(listed.length); next <= parts; next++) {
      // A series costs hundreds of products. It gives the first direction, and keeps the axes exact.
      if (next === 1n || (4n * next) % circleParts === 0n) {
        const [x, y] = fixedCosSin(new Rational(next, circleParts), this.bits);
        listed.push({ parts: next, x, y });
      } else listed.push({ parts: next, ...this.turned(listed[listed.length - 1], listed[1]) });
    }
    return listed[Number(parts)];
  }
}

/** mantissa · 2^exponent. The mantissa is in fixed point, and is 0 or from 1 up to 2. */
export interface Scale {
  mantissa: bigint;
  exponent: number;
}

/** Exponents are doubles, and have to add up exactly. */
const LARGEST_EXPONENT = 2 ** 50;

/** A factor is read to this many more bits than are kept, so it may be as small as 2 to the minus this. */
const FACTOR_BITS = 256;

export const STEP_OUT_OF_RANGE = "the step grows or shrinks beyond all measure. Choose a lower level.";

export const powerOfTwo = (exponent: number): Rational =>
  exponent < 0 ? new Rational(1n, 1n << BigInt(-exponent)) : new Rational(1n << BigInt(exponent));

/** value · 2^places, rounded down, however far the places reach to the right. */
export function shifted(value: bigint, places: number): bigint {
  return places < -(2 ** 24) ? 0n : value << BigInt(places);
}

/** The lengths of one curve's steps, with `bits` bits after the point of a mantissa. */
export class Scales {
  readonly one: Scale;

  constructor(private readonly bits: number) {
    this.one = { mantissa: 1n << BigInt(bits), exponent: 0 };
  }

  /** The size of a factor, and its sign. */
  of(factor: Real): { scale: Scale; isNegative: boolean } {
    const { numerator, denominator } = asRational(factor) ?? approximate(factor, this.bits + FACTOR_BITS);
    const places = this.bits + 1 + bitLength(denominator);
    const long = (abs(numerator) << BigInt(places)) / denominator;
    const exponent = numerator === 0n ? 0 : bitLength(long) - 1 - places;
    return { scale: { mantissa: shifted(long, this.bits - places - exponent), exponent }, isNegative: numerator < 0n };
  }

  product(first: Scale, second: Scale): Scale {
    if (first === this.one) return second;
    if (second === this.one) return first;
    const mantissa = (first.mantissa * second.mantissa) >> BigInt(this.bits);
    const exponent = mantissa === 0n ? 0 : first.exponent + second.exponent;
    if (Math.abs(exponent) > LARGEST_EXPONENT) refuse(STEP_OUT_OF_RANGE);
    const carries = mantissa >= 2n * this.one.mantissa;
    return carries ? { mantissa: mantissa >> 1n, exponent: exponent + 1 } : { mantissa, exponent };
  }

  /** At least log₂ of a scale. From 1 to 2, log₂ m lies less than 0.09 above m − 1. */
  logOf(scale: Scale): number {
    if (scale === this.one) return 0;
    return scale.exponent + Number(shifted(scale.mantissa, 16 - this.bits)) / 2 ** 16 - 0.91;
  }

  scaled(vector: Vector, scale: Scale): Vector {
    if (scale === this.one || vector === ORIGIN) return vector;
    const places = scale.exponent - this.bits;
    return { x: shifted(vector.x * scale.mantissa, places), y: shifted(vector.y * scale.mantissa, places) };
  }
}
