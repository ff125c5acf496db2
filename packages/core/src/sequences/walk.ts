// The walk of a two-sided sequence: a(0) = 0, and a(n) is a(n − 1) + 1 if s(n) is 1, and otherwise a(n − 1) − 1.
// Far views need two sums over a range of it: the chord, Σ i^a(n), and the area, Σ a(n). Both follow for a word from
// its parts, since entering a part at height h only turns its chord by i^h and adds h to each of its heights.
import { EDGE_BITS } from "../exact/edge.ts";
import { checkpoint } from "../interruption.ts";
import { readBits, type Sequence } from "./sequence.ts";
import { fold, type Word } from "./word.ts";

const EDGES_TO_A_BIT = 2 ** Number(EDGE_BITS);

/** A source without a grammar is added up bit by bit, over at most this many: about a tenth of a second's work. */
export const MOST_SCANNED = 2 ** 24;
const SCANNED_AT_ONCE = 2 ** 16;

/** a(n) mod 4 for any n. As a(n) = 2 · (the ones in s(1 … n)) − n, it needs only the parity of those ones. */
export function heightModFour(bits: Sequence): (index: bigint) => number {
  const firstBit = bits.parity(1n);
  return (index) => (2 * (bits.parity(index + 1n) ^ firstBit) - Number(index & 3n)) & 3;
}

/** a(n) mod 4 for `count` indices from `first`. */
export function heightsModFour(bits: Sequence, first: bigint, count: number): Uint8Array {
  const values = readBits(bits, first, count);
  for (let at = 0, height = heightModFour(bits)(first - 1n); at < count; at++) {
    height += 2 * values[at] - 1;
    values[at] = height & 3;
  }
  return values;
}

/** Reads from ≤ index < end in pieces. */
function* scan(bits: Sequence, from: bigint, end: bigint): Generator<Uint8Array> {
  for (let start = from; start < end; start += BigInt(SCANNED_AT_ONCE)) {
    checkpoint();
    yield readBits(bits, start, Math.min(SCANNED_AT_ONCE, Number(end - start)));
  }
}

function onesIn(bits: Sequence, from: bigint, end: bigint): bigint {
  if (bits.word) {
    const add = (counts: bigint[]): bigint => counts.reduce((sum, count) => sum + count, 0n);
    return fold<bigint>({ ofBit: BigInt, ofParts: add })(bits.word(from, end));
  }
  let ones = 0;
  for (const piece of scan(bits, from, end)) for (const bit of piece) ones += bit;
  return BigInt(ones);
}

/** a(n) itself. */
export function heightAt(bits: Sequence, index: bigint): bigint {
  return index >= 0n ? 2n * onesIn(bits, 1n, index + 1n) - index : -index - 2n * onesIn(bits, index + 1n, 1n);
}

/** The sums over some bits in a row. Heights count from the one before those bits. */
class Sums {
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

  /** Adds the bits that come next. A `share` below 1 takes part of a single bit. */
  append(next: Sums, share = 1): void {
    const sign = this.turn & 2 ? -share : share;
    this.real += sign * (this.turn & 1 ? -next.imaginary : next.real);
    this.imaginary += sign * (this.turn & 1 ? next.real : next.imaginary);
    this.area += share * (next.area + this.rise * next.width);
    this.width += share * next.width;
    this.rise += next.rise;
    this.turn = (this.turn + next.turn) & 3;
  }
}

/** A word with its sums. */
interface Stretch {
  length: bigint;
  parts: Stretch[];
  sums: Sums;
  /** Neither part of the chord is larger than this at any place on the way. */
  reach: number;
}

function sumsOfBit(bit: number, width: number): Sums {
  const step = 2 * bit - 1;
  return Object.assign(new Sums(), { width, rise: step, turn: step & 3, imaginary: step, area: step * width });
}

function stretchOf(word: Word): Stretch {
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

/** The bits that hold some edges. */
function rangeOf(edges: readonly bigint[]): { from: bigint; end: bigint } {
  return { from: edges[0] >> EDGE_BITS, end: (edges[edges.length - 1] >> EDGE_BITS) + 1n };
}

const partOfBit = (edge: bigint): number => Number(BigInt.asUintN(Number(EDGE_BITS), edge)) / EDGES_TO_A_BIT;

/** Says which stretches are too slight to be worth opening, given the one that holds all the edges. */
type Slightness = (whole: Stretch) => (stretch: Stretch) => boolean;

/** The way down to an edge passes whole stretches on its left, and those add up to all that is before it. */
function sumByGrammar(word: Word, edges: readonly bigint[], slightness: Slightness): Sums[] {
  const { from } = rangeOf(edges);
  const whole = stretchOf(word);
  const isSlight = slightness(whole);
  return edges.map((edge, at) => {
    if (at % 64 === 0) checkpoint();
    const sums = new Sums();
    let stretch = whole;
    let index = (edge >> EDGE_BITS) - from;
    while (stretch.parts.length > 0) {
      if (isSlight(stretch)) return sums;
      let place = 0;
      for (; index >= stretch.parts[place].length; place++) {
        index -= stretch.parts[place].length;
        sums.append(stretch.parts[place].sums);
      }
      stretch = stretch.parts[place];
    }
    sums.append(stretch.sums, partOfBit(edge));
    return sums;
  });
}

function sumByScanning(bits: Sequence, edges: readonly bigint[]): Sums[] {
  const { from, end } = rangeOf(edges);
  const steps = [0, 1].map((bit) => sumsOfBit(bit, 1 / Number(end - from)));
  const holders = edges.map((edge) => Number((edge >> EDGE_BITS) - from));
  const found: Sums[] = [];
  const running = new Sums();
  let index = 0;
  for (const piece of scan(bits, from, end)) {
    for (let at = 0; at < piece.length; at++, index++) {
      while (holders[found.length] === index) {
        const sums = Object.assign(new Sums(), running);
        sums.append(steps[piece[at]], partOfBit(edges[found.length]));
        found.push(sums);
      }
      running.append(steps[piece[at]]);
    }
  }
  return found;
}

/** The sums from the start of the bit that holds the first edge, up to each edge. Edges are in rising order. */
function sumsUpTo(bits: Sequence, edges: readonly bigint[], slightness: Slightness): Sums[] {
  const { from, end } = rangeOf(edges);
  return bits.word ? sumByGrammar(bits.word(from, end), edges, slightness) : sumByScanning(bits, edges);
}

/** Whether a range of this many bits can be summed. */
export const canSum = (bits: Sequence, count: number): boolean => bits.word !== undefined || count <= MOST_SCANNED;

export interface Complex {
  real: number;
  imaginary: number;
}

/** What is this much smaller than a sum is lost in rounding it, after the hundred or so additions that make it. */
const ROUNDING = 2 ** -46;

/**
 * Σ i^a(n) up to each edge, from the start of the bit that holds the first. Each part of it is right to within
 * `tolerance`, or to the rounding of the largest. That is why the cost of an edge does not grow with the scale.
 */
export function chordsUpTo(bits: Sequence, edges: readonly bigint[], tolerance = 0): Complex[] {
  const turn = heightModFour(bits)(rangeOf(edges).from - 1n);
  const slightness: Slightness = (whole) => {
    const least = Math.max(tolerance, ROUNDING * whole.reach);
    return ({ reach }) => reach < least;
  };
  return sumsUpTo(bits, edges, slightness).map((sums) => {
    const turned = new Sums();
    turned.turn = turn;
    turned.append(sums);
    return turned;
  });
}

/** The mean of a(n) between each edge and the next, as `base` plus a double. */
export function meanHeights(bits: Sequence, edges: readonly bigint[]): { base: bigint; means: number[] } {
  const sums = sumsUpTo(bits, edges, () => (stretch) => stretch.sums.width < ROUNDING);
  return {
    base: heightAt(bits, rangeOf(edges).from - 1n),
    means: sums.slice(1).map((after, at) => (after.area - sums[at].area) / (after.width - sums[at].width)),
  };
}
