// The walk of a two-sided sequence: a(0) = 0, and a(n) is a(n − 1) + 1 if s(n) is 1, and otherwise a(n − 1) − 1.
// Far views need two sums over a range of it: the chord, Σ i^a(n), and the area, Σ a(n). With a grammar, both follow
// for each word from its parts (sums.ts), and for any range from the ways down to its ends (ways.ts).
import { EDGE_BITS } from "../exact/edge.ts";
import { checkpoint } from "../interruption.ts";
import { readBits, type Sequence } from "./sequence.ts";
import { type Stretch, Sums, stretchOf, sumsOfBit } from "./sums.ts";
import { type Slight, Ways } from "./ways.ts";
import { fold, type Word } from "./word.ts";

const EDGES_TO_A_BIT = 2 ** Number(EDGE_BITS);

/** A source without a grammar is added up bit by bit, over at most this many: a few tenths of a second's work. */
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

/** The bits that hold some edges. */
function rangeOf(edges: readonly bigint[]): { from: bigint; end: bigint } {
  return { from: edges[0] >> EDGE_BITS, end: (edges[edges.length - 1] >> EDGE_BITS) + 1n };
}

const partOfBit = (edge: bigint): number => Number(BigInt.asUintN(Number(EDGE_BITS), edge)) / EDGES_TO_A_BIT;

/** An edge takes a few microseconds, or a few hundred if it has to be followed down 250 decimal digits. */
const EDGES_BETWEEN_CHECKPOINTS = 64;

interface Request {
  /** In rising order. */
  edges: readonly bigint[];
  /** The sums before the bit that holds the first edge. */
  initial: Sums;
  /** `whole` is the stretch that holds all the edges. */
  slightIn(whole: Stretch): Slight;
  /** Is given the sums up to each edge in turn, and may not keep them. */
  visit(sums: Sums, at: number): void;
}

function sumByGrammar(word: Word, { edges, initial, slightIn, visit }: Request): void {
  const { from } = rangeOf(edges);
  const whole = stretchOf(word);
  const ways = new Ways(whole, slightIn(whole));
  const sums = new Sums();
  for (let at = 0; at < edges.length; at++) {
    if (at % EDGES_BETWEEN_CHECKPOINTS === 0) checkpoint();
    const last = ways.down((edges[at] >> EDGE_BITS) - from, initial, sums);
    if (last.parts.length === 0) sums.append(last.sums, partOfBit(edges[at]));
    visit(sums, at);
  }
}

/** The sums of every run of eight bits, by the number that they spell with the first bit highest. */
function sumsOfBytes(steps: Sums[]): Sums[] {
  return Array.from({ length: 256 }, (_, byte) => {
    const sums = new Sums();
    for (let place = 7; place >= 0; place--) sums.append(steps[(byte >> place) & 1]);
    return sums;
  });
}

function sumByScanning(bits: Sequence, { edges, initial, visit }: Request): void {
  const { from, end } = rangeOf(edges);
  const steps = [0, 1].map((bit) => sumsOfBit(bit, 1 / Number(end - from)));
  const bytes = sumsOfBytes(steps);
  const holders = edges.map((edge) => Number((edge >> EDGE_BITS) - from));
  const running = new Sums().set(initial);
  const sums = new Sums();
  let next = 0;
  let passed = 0;
  for (const piece of scan(bits, from, end)) {
    for (let at = 0; at < piece.length; ) {
      // Eight bits at a time while no edge is among them, and then one.
      for (const clear = Math.min(piece.length - 1, holders[next] - passed); at + 8 <= clear; ) {
        let byte = 0;
        for (const stop = at + 8; at < stop; at++) byte = 2 * byte + piece[at];
        running.append(bytes[byte]);
      }
      for (; holders[next] === passed + at; next++) {
        sums.set(running).append(steps[piece[at]], partOfBit(edges[next]));
        visit(sums, next);
      }
      running.append(steps[piece[at++]]);
    }
    passed += piece.length;
  }
}

function sumUpToEdges(bits: Sequence, request: Request): void {
  const { from, end } = rangeOf(request.edges);
  if (bits.word) sumByGrammar(bits.word(from, end), request);
  else sumByScanning(bits, request);
}

/** `heightModFour` for from ≤ index < end. With a grammar, each index is then a short way down it, and no floor sum. */
export function heightModFourWithin(bits: Sequence, from: bigint, end: bigint): (index: bigint) => number {
  if (!bits.word) return heightModFour(bits);
  const ways = new Ways(stretchOf(bits.word(from, end)), { reach: 0, width: 0 });
  const initial = new Sums();
  initial.turn = heightModFour(bits)(from - 1n);
  const sums = new Sums();
  return (index) => {
    const bit = ways.exactly(index - from, sums.set(initial));
    return (sums.turn + bit.sums.turn) & 3;
  };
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
 * Gives Σ i^a(n) between any two of some edges, by their places in the list. Edges are in rising order. A sum is right
 * to within `tolerance`, or to the rounding of the largest. That is why the cost of an edge does not grow with the scale.
 */
export function chordsBetween(
  bits: Sequence,
  edges: readonly bigint[],
  tolerance = 0,
): (from: number, to: number) => Complex {
  const real = new Float64Array(edges.length);
  const imaginary = new Float64Array(edges.length);
  const initial = new Sums();
  initial.turn = heightModFour(bits)(rangeOf(edges).from - 1n);
  sumUpToEdges(bits, {
    edges,
    initial,
    slightIn: (whole) => ({ reach: Math.max(tolerance, ROUNDING * whole.reach), width: 0 }),
    visit(sums, at) {
      real[at] = sums.real;
      imaginary[at] = sums.imaginary;
    },
  });
  return (from, to) => ({ real: real[to] - real[from], imaginary: imaginary[to] - imaginary[from] });
}

/** The mean of a(n) between each edge and the next, as `base` plus a double. */
export function meanHeights(bits: Sequence, edges: readonly bigint[]): { base: bigint; means: number[] } {
  const means: number[] = [];
  const last = new Sums();
  sumUpToEdges(bits, {
    edges,
    initial: new Sums(),
    slightIn: () => ({ reach: 0, width: ROUNDING }),
    visit(sums, at) {
      if (at > 0) means.push((sums.area - last.area) / (sums.width - last.width));
      last.set(sums);
    },
  });
  return { base: heightAt(bits, rangeOf(edges).from - 1n), means };
}
