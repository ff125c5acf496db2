// The surface z = scale · (x² + shear·xy + stretch·y²), in long numbers.

import { abs, bitLength, floorDiv, gcd } from "../../exact/integers.ts";
import { Rational } from "../../exact/rational.ts";
import { add, approximate, asRational, fromRational, multiply, type Real } from "../../exact/real.ts";

/** z = (xx·x² + xy·x·y + yy·y²) / denominator. */
export interface Form {
  xx: bigint;
  xy: bigint;
  yy: bigint;
  denominator: bigint;
}

export const numeratorAt = (form: Form, x: bigint, y: bigint): bigint =>
  (form.xx * x + form.xy * y) * x + form.yy * y * y;

/** An irrational surface is followed to this many bits, far more than the 64 that the kernels' tables start from. */
const GUARD_BITS = 128;

/** Precision is taken in multiples of this, so that neighbouring windows share one form. */
const BITS_AT_A_TIME = 64;

/** The same value, known to be a fraction if it is one, as sqrt(2)·sqrt(2) is. */
function simplified(value: Real): Real {
  const fraction = asRational(value);
  return fraction ? fromRational(fraction) : value;
}

const whole = (value: bigint): Real => fromRational(new Rational(value));

function overOneDenominator(fractions: Rational[]): Form {
  const denominator = fractions.reduce(
    (common, each) => (common / gcd(common, each.denominator)) * each.denominator,
    1n,
  );
  const [xx, xy, yy] = fractions.map((each) => each.numerator * (denominator / each.denominator));
  return { xx, xy, yy, denominator };
}

/** floor(value), however near the value is to a whole number. */
function exactFloor(value: Real): bigint {
  const fraction = asRational(value);
  if (fraction) return fraction.floor();
  for (let bits = 2 * GUARD_BITS; ; bits *= 2) {
    const near = approximate(value, bits).fixed(bits);
    const floor = (near - 2n) >> BigInt(bits);
    if (floor === (near + 2n) >> BigInt(bits)) return floor;
  }
}

export class Surface {
  /** Set where all three coefficients are fractions. */
  readonly exact: Form | undefined;
  private readonly coefficients: Real[];
  /** A coefficient may be as small, or as near to a fraction, as its expression is long. */
  private readonly ownBits: number;
  private readonly approximations = new Map<number, Form>();

  constructor(
    scale: Real,
    private readonly shear: Real,
    private readonly stretch: Real,
  ) {
    this.coefficients = [scale, multiply(scale, shear), multiply(scale, stretch)].map(simplified);
    const fractions = this.coefficients.flatMap(({ rational }) => rational ?? []);
    this.exact = fractions.length === 3 ? overOneDenominator(fractions) : undefined;
    this.ownBits = Math.max(...this.coefficients.map(({ denominatorBits }) => denominatorBits));
  }

  /** The shape of the true rings, by the sign of shear² − 4·stretch. */
  get rings(): string {
    const discriminant = add(multiply(this.shear, this.shear), multiply(this.stretch, whole(-4n)));
    if (asRational(discriminant)?.numerator === 0n) return "parallel lines";
    if (exactFloor(discriminant) >= 0n) return "hyperbolas";
    const isRound = asRational(this.shear)?.numerator === 0n && asRational(discriminant)?.toNumber() === -4;
    return isRound ? "circles" : "ellipses";
  }

  /**
   * The least steps along x and along y that leave z mod 2 as it is everywhere, if there are any. A step of p along x adds
   * 2p·xx·x + p·xy·y + p²·xx to the numerator, and each of the three must be a multiple of twice the denominator.
   */
  get period(): [bigint, bigint] | undefined {
    if (!this.exact) return undefined;
    const { xx, xy, yy, denominator } = this.exact;
    const along = (square: bigint): bigint => {
      const step = (2n * denominator) / gcd(2n * denominator, gcd(2n * square, xy));
      return (step * step * square) % (2n * denominator) === 0n ? step : 2n * step;
    };
    return [along(xx), along(yy)];
  }

  /** A form for coordinates up to `reach`. Unless it is exact, each of its coefficients is off by less than 2. */
  formWithin(reach: bigint): Form {
    if (this.exact) return this.exact;
    const bits = BITS_AT_A_TIME * Math.ceil((2 * bitLength(reach) + this.ownBits + GUARD_BITS) / BITS_AT_A_TIME);
    let form = this.approximations.get(bits);
    if (!form) {
      const [xx, xy, yy] = this.coefficients.map((coefficient) => approximate(coefficient, bits).fixed(bits));
      form = { xx, xy, yy, denominator: 1n << BigInt(bits) };
      this.approximations.set(bits, form);
    }
    return form;
  }

  /** floor(z · parts), exactly. */
  floorAt(x: bigint, y: bigint, parts: bigint): bigint {
    const reach = abs(x) + abs(y);
    const form = this.formWithin(reach);
    const numerator = numeratorAt(form, x, y) * parts;
    if (this.exact) return floorDiv(numerator, form.denominator);
    const error = 2n * reach * reach * parts;
    const floor = floorDiv(numerator - error, form.denominator);
    if (floor === floorDiv(numerator + error, form.denominator)) return floor;
    // Irrational terms can cancel, as on the diagonals of a saddle. Only exact arithmetic can tell.
    return exactFloor(this.realAt(x, y, parts));
  }

  /** z · parts. Terms that vanish are left out, so that the usual ties are settled in fractions alone. */
  private realAt(x: bigint, y: bigint, parts: bigint): Real {
    const term = (factor: Real, count: bigint): Real => (count === 0n ? whole(0n) : multiply(factor, whole(count)));
    const height = add(add(whole(x * x), term(this.shear, x * y)), term(this.stretch, y * y));
    return height.rational?.numerator === 0n ? height : multiply(term(this.coefficients[0], parts), height);
  }
}
