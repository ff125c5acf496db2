import { abs, bitLength, floorDiv, gcd } from "./integers.ts";

/** A fraction with a positive denominator. Arithmetic leaves it unreduced. */
export class Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;

  constructor(numerator: bigint, denominator = 1n) {
    this.numerator = denominator < 0n ? -numerator : numerator;
    this.denominator = abs(denominator);
  }

  /** The exact value of a finite double. */
  static of(value: number): Rational {
    if (!Number.isFinite(value)) throw new RangeError(`${value} is not a fraction`);
    let denominator = 1n;
    for (; !Number.isInteger(value); denominator <<= 16n) value *= 2 ** 16;
    return new Rational(BigInt(value), denominator);
  }

  plus(other: Rational): Rational {
    return new Rational(
      this.numerator * other.denominator + other.numerator * this.denominator,
      this.denominator * other.denominator,
    );
  }

  minus(other: Rational): Rational {
    return this.plus(other.negated());
  }

  times(other: Rational): Rational {
    return new Rational(this.numerator * other.numerator, this.denominator * other.denominator);
  }

  over(other: Rational): Rational {
    return new Rational(this.numerator * other.denominator, this.denominator * other.numerator);
  }

  negated(): Rational {
    return new Rational(-this.numerator, this.denominator);
  }

  reduced(): Rational {
    const common = gcd(this.numerator, this.denominator);
    return new Rational(this.numerator / common, this.denominator / common);
  }

  floor(): bigint {
    return floorDiv(this.numerator, this.denominator);
  }

  /** What is left after `floor`, as a double. */
  fraction(): number {
    return this.minus(new Rational(this.floor())).toNumber();
  }

  /** floor(value · 2^bits). */
  fixed(bits: number): bigint {
    return floorDiv(this.numerator << BigInt(bits), this.denominator);
  }

  toNumber(): number {
    if (this.denominator === 1n) return Number(this.numerator);
    // A quotient of 64 bits is more than a double holds. The power comes in two steps, so that neither overflows.
    const shift = 64 - bitLength(this.numerator) + bitLength(this.denominator);
    const scaled =
      shift > 0
        ? (this.numerator << BigInt(shift)) / this.denominator
        : this.numerator / (this.denominator << BigInt(-shift));
    return Number(scaled) * 2 ** -64 * 2 ** (64 - shift);
  }

  /** Rounded to `places` decimals, without trailing zeros. */
  toDecimal(places: number): string {
    const scaled = floorDiv(2n * this.numerator * 10n ** BigInt(places) + this.denominator, 2n * this.denominator);
    const digits = String(abs(scaled)).padStart(places + 1, "0");
    const decimals = digits.slice(digits.length - places).replace(/0+$/, "");
    return `${scaled < 0n ? "-" : ""}${digits.slice(0, digits.length - places)}${decimals && `.${decimals}`}`;
  }
}

/** An exact point of the plane. */
export type Point = [Rational, Rational];
