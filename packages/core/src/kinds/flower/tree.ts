// A flower as a tree for the descent. Iteration k is one copy of iteration k − 1 for each digit, moved by the vector
// that the digit stands for at place k − 1. That holds for any base, so nothing here divides by it.
//
// The descent wants shapes of about unit size with upright bounds. A base that stretches one way more than another
// makes long slanting needles, which upright boxes fit badly. So the tree has a frame of its own, whose first axis runs
// along the flower's length, and each iteration measures each axis of that frame in its own power of two.
import type { Branch } from "../../descent/piece.ts";
import { bitLength } from "../../exact/integers.ts";
import { Rational } from "../../exact/rational.ts";
import { type Affine, affine, affineOver, convertAffine } from "../../geometry/affine.ts";
import { type Box, flatBox } from "../../geometry/box.ts";
import type { Vector } from "../../numbers/matrix.ts";
import { type Places, type Span, spansByLevel } from "../../numbers/places.ts";

/** The cells of the numerals that have up to `level` digits. */
export interface Iteration {
  level: number;
  /** Of the cells' middles. */
  bounds: Box;
  branches: LeadingDigit[];
}

export interface LeadingDigit extends Branch<Iteration> {
  digit: number;
  vector: Vector;
}

/** For the descent. */
export const ITERATIONS = {
  branchesOf: (iteration: Iteration): LeadingDigit[] => iteration.branches,
  boundsOf: (iteration: Iteration): Box => iteration.bounds,
};

/** A span is rounded to doubles, and widened by this share so that it still holds its ends. */
const OUTWARD = 1 + 2 ** -50;

const ZERO = new Rational(0n);

const bitsOf = ({ least, most }: Span<bigint>): number => Math.max(0, bitLength(least), bitLength(most));

const over = (value: bigint, bits: number): Rational => new Rational(value, 1n << BigInt(bits));

/** value / 2^bits, for a value of any length that has at most that many bits. */
function fractionOf(value: bigint, bits: number): number {
  const dropped = Math.max(0, bits - 900);
  return Number(value >> BigInt(dropped)) / Number(1n << BigInt(bits - dropped));
}

/** The longest vector of a high place. The highest is passed over, since it may hold a far view's own roots. */
function lengthwise(places: Places): Vector {
  const squared = ([x, y = 0n]: Vector): bigint => x * x + y * y;
  const vectors = places[Math.max(0, places.length - 2)] ?? [];
  return vectors.reduce((longest, vector) => (squared(vector) > squared(longest) ? vector : longest), [1n, 0n]);
}

export class FlowerTree {
  readonly top: Iteration;
  /** From cells to the frame: a turn, with a scale between ½ and √2. */
  readonly toFrame: Affine;
  private readonly axis: Vector;
  private readonly axisBits: number;
  private readonly numeratorBits: { along: number; across: number };

  /** The places have one or two dimensions. */
  constructor(readonly places: Places) {
    const [x, y = 0n] = lengthwise(places);
    this.axis = [x, y];
    this.axisBits = Math.max(bitLength(x), bitLength(y));
    const cosine = fractionOf(x, this.axisBits);
    const sine = fractionOf(y, this.axisBits);
    this.toFrame = affine({ xx: cosine, xy: sine, yx: -sine, yy: cosine });

    const alongSpans = spansByLevel(places, (vector) => this.along(vector));
    const acrossSpans = spansByLevel(places, (vector) => this.across(vector));
    let iteration: Iteration = { level: 0, bounds: flatBox({ minX: 0, maxX: 0, minY: 0, maxY: 0 }), branches: [] };
    let bits = { along: 0, across: 0 };
    places.forEach((vectors, place) => {
      const level = place + 1;
      const part = iteration;
      const partBits = bits;
      const own = { along: bitsOf(alongSpans[level]), across: bitsOf(acrossSpans[level]) };
      const branches = vectors.map((vector, digit): LeadingDigit => {
        const tx = this.along(vector);
        const ty = this.across(vector);
        const xx = 1n << BigInt(partBits.along);
        const yy = 1n << BigInt(partBits.across);
        const inUnits = <Entry>(divide: (value: bigint, bits: number) => Entry): Partial<Affine<Entry>> => ({
          xx: divide(xx, own.along),
          tx: divide(tx, own.along),
          yy: divide(yy, own.across),
          ty: divide(ty, own.across),
        });
        const fixedMap = (after: number): Affine<bigint> =>
          convertAffine(affineOver(ZERO, inUnits(over)), (entry) => entry.fixed(after));
        return { shape: part, digit, vector, map: affine(inUnits(fractionOf)), fixedMap };
      });
      const bounds = flatBox({
        minX: OUTWARD * fractionOf(alongSpans[level].least, own.along),
        maxX: OUTWARD * fractionOf(alongSpans[level].most, own.along),
        minY: OUTWARD * fractionOf(acrossSpans[level].least, own.across),
        maxY: OUTWARD * fractionOf(acrossSpans[level].most, own.across),
      });
      iteration = { level, bounds, branches };
      bits = own;
    });
    this.top = iteration;
    this.numeratorBits = bits;
  }

  /** The exact map from the top iteration to the frame, with `anchor` at the origin and `scale` units to a cell. */
  rootMap(anchor: Vector, scale: number): Affine<Rational> {
    const scaled = (value: bigint): Rational => over(value, this.axisBits).times(Rational.of(scale));
    return affineOver(ZERO, {
      xx: scaled(1n << BigInt(this.numeratorBits.along)),
      tx: scaled(-this.along(anchor)),
      yy: scaled(1n << BigInt(this.numeratorBits.across)),
      ty: scaled(-this.across(anchor)),
    });
  }

  /** The exact map from the top iteration to cells. */
  topToCells(): Affine<Rational> {
    const [x, y] = this.axis;
    const entry = (part: bigint, bits: number): Rational => new Rational(part << BigInt(bits), x * x + y * y);
    const { along, across } = this.numeratorBits;
    return affineOver(ZERO, { xx: entry(x, along), xy: entry(-y, across), yx: entry(y, along), yy: entry(x, across) });
  }

  private along([x, y = 0n]: Vector): bigint {
    return this.axis[0] * x + this.axis[1] * y;
  }

  private across([x, y = 0n]: Vector): bigint {
    return this.axis[0] * y - this.axis[1] * x;
  }
}
