import { floorDiv, mod, parityOf } from "../exact/integers.ts";
import { once } from "../once.ts";
import { BIT_WORDS, EMPTY_WORD, join, reflect, repeat, slice, sliceRepeating, type Word, wordOfBits } from "./word.ts";

/** Bits that can be read from any index without computing the ones before. */
export interface Sequence {
  /** Absent if it is endless. */
  length?: bigint;
  /** The width of the table whose boundary this is, if that is known. */
  tableWidth?: bigint;
  read(from: bigint, out: Uint8Array): void;
  /** The parity of the ones between index 0 and `end`: in [0, end), or in [end, 0) for a negative end. */
  parity(end: bigint): number;
  /** The bits at from ≤ index < end as a word of its grammar. Absent if it has none: coins, and very long literals. */
  word?: (from: bigint, end: bigint) => Word;
}

export type Finite = Sequence & { length: bigint };

export function readBits(sequence: Sequence, from: bigint, count: number): Uint8Array {
  const bits = new Uint8Array(count);
  sequence.read(from, bits);
  return bits;
}

/** A literal needs a word for every 8 of its bits or so. Past this many bits, those cost too much memory. */
export const LONGEST_LITERAL_WORD = 2 ** 20;

export function literal(bits: Uint8Array): Finite {
  const whole = once(() => wordOfBits(bits));
  return {
    word: bits.length <= LONGEST_LITERAL_WORD ? (from, end) => slice(whole(), from, end) : undefined,
    length: BigInt(bits.length),
    read: (from, out) => out.set(bits.subarray(Number(from), Number(from) + out.length)),
    parity: (end) => bits.subarray(0, Number(end)).reduce((parity, bit) => parity ^ bit, 0),
  };
}

const clamp = (value: bigint, least: bigint, most: bigint): bigint =>
  value < least ? least : value > most ? most : value;

/** How many of the `count` indices from `from` lie before `end`. */
function before(end: bigint, from: bigint, count: number): number {
  return Math.max(0, Math.min(count, Number(end - from)));
}

/** Fills `out` with 1 − s(last), 1 − s(last − 1), ... */
function readReflected(sequence: Sequence, last: bigint, out: Uint8Array): void {
  if (out.length === 0) return;
  sequence.read(last - BigInt(out.length - 1), out);
  out.reverse();
  for (let at = 0; at < out.length; at++) out[at] ^= 1;
}

function periodic(period: Finite): Sequence {
  const { length, word } = period;
  return {
    word:
      word &&
      ((from, end) => {
        if (end - from >= length) return sliceRepeating(word(0n, length), from, end);
        // A short range of a vast period does not pay for the grammar of all of it.
        const start = mod(from, length);
        const stop = start + end - from;
        return stop <= length ? word(start, stop) : join([word(start, length), word(0n, stop - length)]);
      }),
    read(from, out) {
      const start = mod(from, length);
      const head = before(length, start, out.length);
      let filled = before(length, 0n, out.length);
      period.read(start, out.subarray(0, head));
      period.read(0n, out.subarray(head, filled));
      for (; filled < out.length; filled *= 2) out.copyWithin(filled, 0, filled);
    },
    parity: (end) => (parityOf(floorDiv(end, length)) && period.parity(length)) ^ period.parity(mod(end, length)),
  };
}

/** The sequence at every integer: a finite one repeats, and an endless one has s(−j) = 1 − s(j). */
export function twoSided(sequence: Sequence): Sequence {
  if (sequence.length !== undefined) return periodic(sequence as Finite);
  const { word } = sequence;
  return {
    word:
      word &&
      ((from, end) => {
        const zero = clamp(0n, from, end);
        const negatives = from < zero ? reflect(word(1n - zero, 1n - from)) : EMPTY_WORD;
        return join([negatives, zero < end ? word(zero, end) : EMPTY_WORD]);
      }),
    read(from, out) {
      const negatives = before(0n, from, out.length);
      readReflected(sequence, -from, out.subarray(0, negatives));
      if (negatives < out.length) sequence.read(from + BigInt(negatives), out.subarray(negatives));
    },
    parity: (end) =>
      end >= 0n ? sequence.parity(end) : parityOf(end) ^ sequence.parity(1n - end) ^ sequence.parity(1n),
  };
}

/** The boundary of a table of width M at every integer: period M, s(M − j) = 1 − s(j), and s(M/2) = 1. */
export function aroundTable(boundary: Finite, width: bigint): Sequence {
  const { length, word } = boundary;
  const reflection = width - length + 1n;
  return periodic({
    length: width,
    word:
      word &&
      ((from, end) => {
        const middle = clamp(length, from, end);
        const mirrored = clamp(reflection, from, end);
        return join([
          from < middle ? word(from, middle) : EMPTY_WORD,
          repeat(BIT_WORDS[1], mirrored - middle),
          mirrored < end ? reflect(word(width - end + 1n, width - mirrored + 1n)) : EMPTY_WORD,
        ]);
      }),
    read(from, out) {
      const direct = before(length, from, out.length);
      const reflected = before(reflection, from, out.length);
      if (direct > 0) boundary.read(from, out.subarray(0, direct));
      out.fill(1, direct, reflected);
      readReflected(boundary, width - from - BigInt(reflected), out.subarray(reflected));
    },
    // Past the middle, the direct bits and their reflections cancel but for those that are not yet reflected.
    parity: (end) =>
      end <= length ? boundary.parity(end) : parityOf(end - length) ^ boundary.parity(width - end + 1n),
  });
}
