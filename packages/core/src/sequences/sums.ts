// The sums of a walk (walk.ts) over a word. They follow from those of its parts, since entering a part at height h only
// turns its chord by i^h and adds h to each of its heights.
import { fold, type Word } from "./word.ts";

/** How many numbers packed sums take. */
export const SUMS_FIELDS = 6;

/** The sums over some bits in a row. Heights count from the one before those bits. */
export class Sums {
  /** How many bits, as a share of all that are being summed. In bits, an area could overflow a double. */
  width = 0;
  /** The last height. A double cannot keep its remainder mod 4, so `turn` does. */
  rise = 0;
  turn = 0;
  /** The chord. */
  real = 0;
  imaginary = 0;
  /** In the unit of `width`. */
  area = 0;

  set(other: Sums): Sums {
    this.width = other.width;
    this.rise = other.rise;
    this.turn = other.turn;
    this.real = other.real;
    this.imaginary = other.imaginary;
    this.area = other.area;
    return this;
  }

  /** Adds the bits that come next. A `share` below 1 takes part of a single bit. */
  append({ width, rise, turn, real, imaginary, area }: Sums, share = 1): void {
    this.add(share * width, rise, turn, share * real, share * imaginary, share * area);
  }

  /** Adds the bits whose sums were packed in a table. */
  appendPacked(table: Float64Array, at: number): void {
    this.add(table[at], table[at + 1], table[at + 2] | 0, table[at + 3], table[at + 4], table[at + 5]);
  }

  private add(width: number, rise: number, turn: number, real: number, imaginary: number, area: number): void {
    // The parts of i^turn, found without a branch since turns come in no order.
    const sign = 1 - (this.turn & 2);
    const sine = (this.turn & 1) * sign;
    const cosine = sign - sine;
    this.real += cosine * real - sine * imaginary;
    this.imaginary += sine * real + cosine * imaginary;
    this.area += area + this.rise * width;
    this.width += width;
    this.rise += rise;
    this.turn = (this.turn + turn) & 3;
  }

  /** Writes the sums to SUMS_FIELDS numbers of a table. */
  pack(table: Float64Array, at: number): void {
    table[at] = this.width;
    table[at + 1] = this.rise;
    table[at + 2] = this.turn;
    table[at + 3] = this.real;
    table[at + 4] = this.imaginary;
    table[at + 5] = this.area;
  }
}

/** A word with its sums. */
export interface Stretch {
  length: bigint;
  parts: Stretch[];
  sums: Sums;
  /** Neither part of the chord is larger than this at any place on the way. */
  reach: number;
}

export function sumsOfBit(bit: number, width: number): Sums {
  const step = 2 * bit - 1;
  return Object.assign(new Sums(), { width, rise: step, turn: step & 3, imaginary: step, area: step * width });
}

export function stretchOf(word: Word): Stretch {
  const bitWidth = 1 / Number(word.length);
  return fold<Stretch>({
    ofBit: (bit) => ({ length: 1n, parts: [], sums: sumsOfBit(bit, bitWidth), reach: 1 }),
    ofParts(parts, { length }) {
      const sums = new Sums();
      let reach = 0;
      for (const part of parts) {
        reach = Math.max(reach, Math.max(Math.abs(sums.real), Math.abs(sums.imaginary)) + part.reach);
        sums.append(part.sums);
      }
      return { length, parts, sums, reach };
    },
  })(word);
}
