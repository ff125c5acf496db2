import { bitLength, ceilDiv, floorSum, mod, modInverse, parityOf } from "../exact/integers.ts";
import { Rational } from "../exact/rational.ts";
import { asRational, floorProxy, type Real } from "../exact/real.ts";
import { reduceTable, type Table } from "../exact/table.ts";
import { floorWord } from "./floorWord.ts";
import type { Finite, Sequence } from "./sequence.ts";
import { BIT_WORDS, join, repeat, sliceRepeating } from "./word.ts";

/** Bits between exact settings of the phase. A longer run needs fewer long divisions, but leaves more bits in doubt. */
const RUN = 4096;

/** Phases that differ only in this many low bits share an entry of the table of fours, which so has 1024. */
const BUCKET_BITS = 22;

/** Reads longer than this repay the making of that table, and go four bits at a time. */
const LONG = 8192;

let lastFours: { step: number; fours: Int32Array } | undefined;

/** By a phase's top bits: its next four bits, a byte each, or −1 where the rest of the phase or its doubt matters. */
function foursFor(step: number): Int32Array {
  if (lastFours?.step === step) return lastFours.fours;
  const fours = new Int32Array(2 ** (32 - BUCKET_BITS)).map((_, bucket) => {
    let four = 0;
    for (let bit = 0, phase = bucket << BUCKET_BITS; bit < 4; bit++, phase = (phase + step) | 0) {
      if (((phase - RUN - 1) ^ (phase + (1 << BUCKET_BITS))) < 0) return -1;
      four |= (phase >>> 31) << (8 * bit);
    }
    return four;
  });
  lastFours = { step, fours };
  return fours;
}

/**
 * floor(k · slope) mod 2 is the top bit of a 32-bit phase. The phase is set exactly every RUN bits and is rounded up,
 * so it leads the truth by at most RUN. Only where it has just crossed a boundary is the bit in doubt, and a small
 * denominator leaves no room for doubt.
 */
function readFloors({ numerator, denominator }: Rational, from: bigint, out: Uint8Array): void {
  const phaseAt = (index: bigint): number =>
    Number(ceilDiv(mod(index * numerator, 2n * denominator) << 31n, denominator)) | 0;
  const step = phaseAt(1n);
  const doubt = denominator < 2 ** 31 / (RUN + 1) ? 0 : RUN + 1;
  const fours = out.length > LONG ? foursFor(step) : undefined;
  const words = fours && new DataView(out.buffer, out.byteOffset, out.length);
  for (let start = 0; start < out.length; start += RUN) {
    let phase = phaseAt(from + BigInt(start));
    for (let at = start, end = Math.min(start + RUN, out.length); at < end; ) {
      // Four at a time while the table is sure, and then singly until it may be sure again.
      for (; fours && words && at + 4 <= end && fours[phase >>> BUCKET_BITS] >= 0; at += 4) {
        words.setInt32(at, fours[phase >>> BUCKET_BITS], true);
        phase = (phase + (step << 2)) | 0;
      }
      for (const last = fours ? Math.min(end, at + 4) : end; at < last; at++) {
        out[at] = phase >>> 31;
        if ((phase & 0x7fffffff) < doubt)
          out[at] = mod((from + BigInt(at)) * numerator, 2n * denominator) < denominator ? 0 : 1;
        phase = (phase + step) | 0;
      }
    }
  }
}

/** `slopeUpTo` gives a fraction that has the right floors at every index before `end`. */
function floors(slopeUpTo: (end: bigint) => Rational): Sequence {
  return {
    read: (from, out) => readFloors(slopeUpTo(from + BigInt(out.length)), from, out),
    word: (from, end) => floorWord(slopeUpTo(end), from, end),
    parity(end) {
      const { numerator, denominator } = slopeUpTo(end);
      return parityOf(end < 0n ? floorSum(1n - end, -numerator, denominator) : floorSum(end, numerator, denominator));
    },
  };
}

/** s(k) = floor(k · slope) mod 2. With a rational slope, k may be negative. */
const rationalFloors = (slope: Rational): Sequence => floors(() => slope);

/** s(k) = floor(k · slope) mod 2 for k ≥ 0. An irrational slope is replaced by a fraction, refined as indices grow. */
export function realFloors(slope: Real): Sequence {
  const rational = asRational(slope);
  if (rational) return rationalFloors(rational);
  let indexBits = 128;
  let proxy = floorProxy(slope, indexBits);
  return floors((end) => {
    if (bitLength(end) > indexBits) {
      indexBits = bitLength(end) + 64;
      proxy = floorProxy(slope, indexBits);
    }
    return proxy;
  });
}

/** s(j) = floor(2ju / M) mod 2 with u = N⁻¹ mod M, at every integer j, for a coprime table. */
export function wallTouches({ width, height }: Table): Sequence {
  return rationalFloors(new Rational(2n * modInverse(height, width), width));
}

/** Reads single bits of `boundary(table)`, at indices from 0. */
export function boundaryBit(table: Table): (index: bigint) => number {
  const { common } = reduceTable(table);
  if (common > 1n) return (index) => (index % common === 0n ? 0 : 1);
  const rise = 2n * modInverse(table.height, table.width);
  return (index) => parityOf((index * rise) / table.width);
}

/** The boundary sequence of any table. With a common factor g, it is 0 exactly at the multiples of g. */
export function boundary(table: Table): Finite {
  const { common } = reduceTable(table);
  const extent = { length: (table.width + 1n) / 2n, tableWidth: table.width };
  if (common === 1n) return { ...wallTouches(table), ...extent };
  return {
    ...extent,
    read(from, out) {
      out.fill(1);
      for (let at = Number(mod(-from, common)); at < out.length; at += Number(common)) out[at] = 0;
    },
    word: (from, end) => sliceRepeating(join([BIT_WORDS[0], repeat(BIT_WORDS[1], common - 1n)]), from, end),
    parity: (end) => parityOf(end - ceilDiv(end, common)),
  };
}
