// The walk of a two-sided sequence: a(0) = 0, and a(n) is a(n − 1) + 1 if s(n) is 1, and otherwise a(n − 1) − 1.
// Far views need two sums over a range of it: the chord, Σ i^a(n), and the area, Σ a(n). Both follow for a word from
// its parts, since entering a part at height h only turns its chord by i^h and adds h to each of its heights.
import { EDGE_BITS } from "../exact/edge.ts";
import { bitLength } from "../exact/integers.ts";
import { checkpoint } from "../interruption.ts";
import { readBits, type Sequence } from "./sequence.ts";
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
  roundedLength: number;
  parts: Stretch[];
  sums: Sums;
  /** Neither part of the chord is larger than this at any place on the way. */
  reach: number;
  /** Made when it is first opened. */
  cut: Cut | undefined;
}

interface Cut {
  pieces: Piece[];
  /** Where each piece starts, as the nearest double and what that leaves over. */
  starts: Float64Array;
  remainders: Float64Array;
  /** The stretch is also divided into BUCKETS equal parts. This has the last piece that starts before each, and one more. */
  lastBefore: Int32Array;
  bucketsToABit: number;
}

/** A stretch within a longer one. */
interface Piece {
  stretch: Stretch;
  /** The bits before it, and their sums. */
  start: bigint;
  before: Sums;
}

function sumsOfBit(bit: number, width: number): Sums {
  const step = 2 * bit - 1;
  return Object.assign(new Sums(), { width, rise: step, turn: step & 3, imaginary: step, area: step * width });
}

function stretchOf(word: Word): Stretch {
  const bitWidth = 1 / Number(word.length);
  return fold<Stretch>({
    ofBit: (bit) => ({
      length: 1n,
      roundedLength: 1,
      parts: [],
      sums: sumsOfBit(bit, bitWidth),
      reach: 1,
      cut: undefined,
    }),
    ofParts(parts, { length }) {
      const sums = new Sums();
      let reach = 0;
      for (const part of parts) {
        reach = Math.max(reach, Math.max(Math.abs(sums.real), Math.abs(sums.imaginary)) + part.reach);
        sums.append(part.sums);
      }
      return { length, roundedLength: Number(length), parts, sums, reach, cut: undefined };
    },
  })(word);
}

/** The way down to an edge takes this many binary digits of its index at a step, with one long subtraction. */
const DIGITS_TO_A_STEP = 6;

/** A cut has about a hundred pieces, so most of this many buckets lie within one. */
const BUCKETS = 256;

/** What a whole number loses by being rounded to a double. */
const remainderOf = (exact: bigint, rounded: number): number =>
  rounded <= Number.MAX_SAFE_INTEGER ? 0 : Number(exact - BigInt(rounded));

const bucketOf = (index: number, bucketsToABit: number): number =>
  Math.max(0, Math.min(BUCKETS - 1, (index * bucketsToABit) | 0));

/**
 * Cuts a stretch into pieces no longer than the next lower power of 2^DIGITS_TO_A_STEP. As all stretches use the same
 * powers, only the few that lie just below one are ever opened.
 */
function cutOf(whole: Stretch): Cut {
  const steps = Math.floor((bitLength(whole.length - 1n) - 1) / DIGITS_TO_A_STEP);
  const longest = 1n << BigInt(steps * DIGITS_TO_A_STEP);
  const pieces: Piece[] = [];
  const running = new Sums();
  let start = 0n;
  const waiting = [whole];
  for (let stretch = waiting.pop(); stretch; stretch = waiting.pop()) {
    if (stretch.length > longest) {
      for (let part = stretch.parts.length - 1; part >= 0; part--) waiting.push(stretch.parts[part]);
      continue;
    }
    pieces.push({ stretch, start, before: new Sums().set(running) });
    running.append(stretch.sums);
    start += stretch.length;
  }
  const starts = new Float64Array(pieces.length);
  const remainders = new Float64Array(pieces.length);
  const bucketsToABit = BUCKETS / whole.roundedLength;
  const lastBefore = new Int32Array(BUCKETS + 1);
  for (let place = 0; place < pieces.length; place++) {
    starts[place] = Number(pieces[place].start);
    remainders[place] = remainderOf(pieces[place].start, starts[place]);
    lastBefore[bucketOf(starts[place], bucketsToABit) + 1] = place;
  }
  for (let bucket = 0; bucket < BUCKETS; bucket++) {
    lastBefore[bucket + 1] = Math.max(lastBefore[bucket], lastBefore[bucket + 1]);
  }
  return { pieces, starts, remainders, lastBefore, bucketsToABit };
}

/** The last piece whose rounded start is at most `index`, or else the first: a bisection within one bucket. */
function placeIn({ starts, lastBefore, bucketsToABit }: Cut, index: number): number {
  const bucket = bucketOf(index, bucketsToABit);
  let low = lastBefore[bucket];
  let high = lastBefore[bucket + 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= index) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The piece that holds a bit. Rounding keeps order, so doubles can only overshoot, and seldom do. */
function pieceAt(stretch: Stretch, index: bigint): Piece {
  stretch.cut ??= cutOf(stretch);
  const { pieces } = stretch.cut;
  let place = placeIn(stretch.cut, Number(index));
  while (pieces[place].start > index) place--;
  return pieces[place];
}

/** The bits that hold some edges. */
function rangeOf(edges: readonly bigint[]): { from: bigint; end: bigint } {
  return { from: edges[0] >> EDGE_BITS, end: (edges[edges.length - 1] >> EDGE_BITS) + 1n };
}

const partOfBit = (edge: bigint): number => Number(BigInt.asUintN(Number(EDGE_BITS), edge)) / EDGES_TO_A_BIT;

/** An edge takes a few microseconds, or a few hundred if it has to be followed down 250 decimal digits. */
const EDGES_BETWEEN_CHECKPOINTS = 64;

/** A stretch is too slight to be worth opening if its reach or its width is below this. */
interface Slight {
  reach: number;
  width: number;
}

const endsTheWay = (stretch: Stretch, slight: Slight): boolean =>
  stretch.parts.length === 0 || stretch.reach < slight.reach || stretch.sums.width < slight.width;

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

/**
 * The way down to a bit passes whole stretches on its left, and those add up to all that is before it. This adds them
 * to `sums`, and gives the stretch where the way ends: a single bit, or a slight one.
 */
function wayDown(whole: Stretch, index: bigint, slight: Slight, sums: Sums): Stretch {
  let stretch = whole;
  for (let rest = index; !endsTheWay(stretch, slight); ) {
    const piece = pieceAt(stretch, rest);
    sums.append(piece.before);
    rest -= piece.start;
    stretch = piece.stretch;
  }
  return stretch;
}

/** A pair of doubles has 106 bits. After the twenty or so steps that they last, a place is right to this share of the whole. */
const PAIR_ERROR = 2 ** -96;

/**
 * The same way without long numbers: the place of the bit's middle is kept as the sum of two doubles. Pieces nest, so if
 * that place ends clearly inside the last stretch, every step was right. If not, nothing is returned and `sums` is spoilt.
 */
function quickWayDown(whole: Stretch, index: bigint, slight: Slight, sums: Sums): Stretch | undefined {
  const doubt = PAIR_ERROR * whole.roundedLength;
  let high = Number(index);
  let low = remainderOf(index, high) + 0.5;
  let stretch = whole;
  while (!endsTheWay(stretch, slight)) {
    if (stretch.roundedLength < doubt) return undefined;
    stretch.cut ??= cutOf(stretch);
    const { pieces, starts, remainders } = stretch.cut;
    const place = placeIn(stretch.cut, high + low);
    // Dekker's sum: what rounding takes from the difference is found exactly, and goes to the low part.
    const difference = high - starts[place];
    const small = high - difference - starts[place] + (low - remainders[place]);
    high = difference + small;
    low = small - (high - difference);
    sums.append(pieces[place].before);
    stretch = pieces[place].stretch;
  }
  const offset = high + low;
  return offset > doubt && offset < stretch.roundedLength - doubt ? stretch : undefined;
}

function sumByGrammar(word: Word, { edges, initial, slightIn, visit }: Request): void {
  const { from } = rangeOf(edges);
  const whole = stretchOf(word);
  const slight = slightIn(whole);
  const sums = new Sums();
  for (let at = 0; at < edges.length; at++) {
    if (at % EDGES_BETWEEN_CHECKPOINTS === 0) checkpoint();
    const index = (edges[at] >> EDGE_BITS) - from;
    const last =
      quickWayDown(whole, index, slight, sums.set(initial)) ?? wayDown(whole, index, slight, sums.set(initial));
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
  const whole = stretchOf(bits.word(from, end));
  const initial = heightModFour(bits)(from - 1n);
  return (index) => {
    let turn = initial;
    let stretch = whole;
    for (let rest = index - from; stretch.parts.length > 0; ) {
      const piece = pieceAt(stretch, rest);
      turn += piece.before.turn;
      rest -= piece.start;
      stretch = piece.stretch;
    }
    return (turn + stretch.sums.turn) & 3;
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
