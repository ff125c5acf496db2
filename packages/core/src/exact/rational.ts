import { abs, bitLength, floorDiv, gcd } from "./integers.ts";

/** A fraction with a positive denominator. Arithmetic leaves it unreduced. */
export class Rational {
  readonly top: bigint;
  readonly bottom: bigint;

  constructor(top: bigint, bottom = 1n) {
    this.top = bottom < 0n ? -top : top;
    this.bottom = abs(bottom);
  }

  /** The exact value of a finite double. */
  static of(value: number): Rational {
    if (!Number.isFinite(value)) throw new RangeError(`${value} is not a fraction`);
    let bottom = 1n;
    for (; !Number.isInteger(value); bottom <<= 16n) value *= 2 ** 16;
    return new Rational(BigInt(value), bottom);
  }

  plus(other: Rational): Rational {
    return new Rational(this.top * other.bottom + other.top * this.bottom, this.bottom * other.bottom);
  }

  minus(other: Rational): Rational {
    return this.plus(other.negated());
  }

  times(other: Rational): Rational {
    return new Rational(this.top * other.top, this.bottom * other.bottom);
  }

  over(other: Rational): Rational {
    return new Rational(this.top * other.bottom, this.bottom * other.top);
  }

  negated(): Rational {
    return new Rational(-this.top, this.bottom);
  }

  reduced(): Rational {
    const common = gcd(this.top, this.bottom);
    return new Rational(this.top / common, this.bottom / common);
  }

  floor(): bigint {
    return floorDiv(this.top, this.bottom);
  }

  /** What is left after `floor`, as a double. */
  fraction(): number {
    return this.minus(new Rational(this.floor())).toNumber();
  }

  /** floor(value · 2^bits). */
  fixed(bits: number): bigint {
    return floorDiv(this.top << BigInt(bits), this.bottom);
  }

  toNumber(): number {
    if (this.bottom === 1n) return Number(this.top);
    // A quotient of 64 bits is more than a double holds. The power comes in two steps, so that neither overflows.
    const shift = 64 - bitLength(this.top) + bitLength(this.bottom);
    const scaled = shift > 0 ? (this.top << BigInt(shift)) / this.bottom : this.top / (this.bottom << BigInt(-shift));
    return Number(scaled) * 2 ** -64 * 2 ** (64 - shift);
  }

  /** Rounded to `places` decimals, without trailing zeros. */
  toDecimal(places: number): string {
    const scaled = floorDiv(2n * this.top * 10n ** BigInt(places) + this.bottom, 2n * this.bottom);
    const digits = String(abs(scaled)).padStart(places + 1, "0");
    const decimals = digits.slice(digits.length - places).replace(/0+$/, "");
    return `${scaled < 0n ? "-" : ""}${digits.slice(0, digits.length - places)}${decimals && `.${decimals}`}`;
  }
}

/** An exact point of the plane. */
export type Point = [Rational, Rational];
