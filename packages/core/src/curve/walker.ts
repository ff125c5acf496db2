// The plain way to follow a turtle, one bit after another, for bits that have no grammar.
import type { Backend } from "../backend/backend.ts";
import { cosSin } from "../exact/constants.ts";
import { gcd, mod } from "../exact/integers.ts";
import { Rational } from "../exact/rational.ts";
import { checkpoint } from "../interruption.ts";
import type { Sequence } from "../sequences/sequence.ts";

/** A heading is a 32-bit integer in the kernels. Finer angles are rounded. */
const MOST_HEADINGS = 1n << 30n;

/** Up to this many headings, a table of all strides of four steps fits the processor's cache. */
const MOST_STRIDING_HEADINGS = 720;

/** The kernel's table of fine directions has this many. */
const FINE = 1 << 15;

/** Directions that are worked out by their series. The others are products of two. */
const DIRECT = 256;

/** Steps to a kernel call, and bits to a read. */
export const RUN = 4096;
export const READ = 4 * RUN;

/** Where the turtle is, and the least and greatest coordinates that it has had. The kernels hold these in this order. */
export interface WalkState {
  x: number;
  y: number;
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
  heading: number;
}

/** Some steps in a row. `points` are `count` pairs x, y, from before step `first` and `spacing` steps apart. */
export interface Run {
  points: Float64Array;
  count: number;
  first: number;
  spacing: number;
}

/** Walks from `start` over the steps from `first`, which is a multiple of READ, to `end`. */
export type Walk = (start: WalkState, first: number, end: number, visit?: (run: Run) => void) => WalkState;

/** The directions of `count` headings that are `step` turns apart. */
function directions(count: number, step: Rational): Float64Array {
  const turned = (times: number): [number, number] => cosSin(step.times(new Rational(BigInt(times))));
  const small = Array.from({ length: Math.min(count, DIRECT) }, (_, index) => turned(index));
  const table = new Float64Array(2 * count);
  for (let first = 0; first < count; first += DIRECT) {
    const [cosine, sine] = turned(first);
    for (const [index, [x, y]] of small.slice(0, count - first).entries()) {
      table.set([x * cosine - y * sine, y * cosine + x * sine], 2 * (first + index));
    }
  }
  return table;
}

/** The tables that turn bits into positions, for one pair of angles. */
export class Walker {
  /** For turns of 60° and 120°, heights count in units of √3/2. */
  readonly isTriangular: boolean;
  /** Whether positions add up without any rounding. */
  readonly isExact: boolean;
  /** By bit: how far its turn was rounded, in radians. */
  readonly turnErrors: number[];
  private readonly headings: number;
  /** By bit, in headings anticlockwise. */
  private readonly turns: number[];
  private readonly coarse: Float64Array;
  private readonly fine: Float64Array;
  private strides: Float64Array | undefined;

  /** By bit, the anticlockwise turn in degrees. */
  constructor(degrees: Rational[]) {
    const shares = degrees.map((angle) => angle.over(new Rational(360n)).reduced());
    const common = (shares[0].denominator * shares[1].denominator) / gcd(shares[0].denominator, shares[1].denominator);
    const headings = common < MOST_HEADINGS ? common : MOST_HEADINGS;
    const rounded = shares.map((share) => share.times(new Rational(headings)).plus(Rational.of(0.5)).floor());
    this.headings = Number(headings);
    this.turns = rounded.map((turn) => Number(mod(turn, headings)));
    this.turnErrors = shares.map(
      (share, bit) => 2 * Math.PI * new Rational(rounded[bit], headings).minus(share).toNumber(),
    );
    this.coarse = directions(Math.ceil(this.headings / FINE), new Rational(BigInt(FINE), headings));
    this.fine = directions(Math.min(this.headings, FINE), new Rational(1n, headings));
    this.isTriangular = headings === 3n || headings === 6n;
    this.isExact = this.isTriangular || 4n % headings === 0n;
    if (this.isTriangular) for (let at = 1; at < this.fine.length; at += 2) this.fine[at] = Math.sign(this.fine[at]);
  }

  /** With `mayStride`, only every fourth point need be visited. The walk lasts as long as the backend's scope. */
  open(sequence: Sequence, mayStride: boolean, backend: Backend): Walk {
    const coarse = backend.copy(Float64Array, this.coarse);
    const fine = backend.copy(Float64Array, this.fine);
    const state = backend.scratch(Float64Array, 7);
    const bits = backend.scratch(Uint8Array, READ);
    const points = backend.scratch(Float64Array, 2 * RUN + 2);
    const step = (from: number, count: number): void => {
      const [onZero, onOne] = this.turns;
      backend.kernels.walkTurtle(state, bits.subarray(from), count, onZero, onOne, this.headings, coarse, fine, points);
    };
    let strides: Float64Array | undefined;
    if (mayStride && this.headings <= MOST_STRIDING_HEADINGS) {
      this.strides ??= this.measureStrides(state, bits, step);
      strides = backend.copy(Float64Array, this.strides);
    }
    return (start, first, end, visit) => {
      state.set([start.x, start.y, start.minX, start.minY, start.maxX, start.maxY, start.heading]);
      for (let done = first; done < end; done += RUN) {
        const from = done % READ;
        const count = Math.min(RUN, end - done);
        if (from === 0) {
          checkpoint();
          sequence.read(BigInt(done), bits.subarray(0, Math.min(READ, end - done)));
        }
        if (strides && count === RUN) {
          const fours = new Int32Array(bits.buffer, bits.byteOffset + from, RUN / 4);
          backend.kernels.strideTurtle(state, fours, RUN / 4, strides, points);
          visit?.({ points, count: RUN / 4 + 1, first: done, spacing: 4 });
        } else {
          step(from, count);
          visit?.({ points, count: count + 1, first: done, spacing: 1 });
        }
      }
      const [x, y, minX, minY, maxX, maxY, heading] = state;
      return { x, y, minX, minY, maxX, maxY, heading };
    };
  }

  /** The table of `strideTurtle`, by walking each four bits from each heading. */
  private measureStrides(
    state: Float64Array,
    bits: Uint8Array,
    step: (from: number, count: number) => void,
  ): Float64Array {
    const strides = new Float64Array(128 * this.headings);
    const integers = new Int32Array(strides.buffer);
    for (let entry = 0; entry < 16 * this.headings; entry++) {
      for (let bit = 0; bit < 4; bit++) bits[bit] = (entry >> bit) & 1;
      state.fill(0);
      state[6] = entry >> 4;
      step(0, 4);
      strides.set(state, 8 * entry);
      // A heading's 16 entries take 2^10 bytes.
      integers[16 * entry + 14] = state[6] << 10;
    }
    return strides;
  }
}
