import type { Backend } from "../backend/backend.ts";
import { cosSin } from "../exact/constants.ts";
import { gcd, mod } from "../exact/integers.ts";
import { Rational } from "../exact/rational.ts";
import type { Sequence } from "../sequences/sequence.ts";

const MOST_HEADINGS = 1n << 30n;
const MOST_STRIDING_HEADINGS = 720;
const FINE = 1 << 15;
/** Steps to a kernel call, and bits to a read. */
const RUN = 4096;
export const READ = 4 * RUN;

/** Walks from the kernel's state `start`, over the steps from `first` (a multiple of READ) to `end`. */
export type Walk = (
  start: Float64Array,
  first: number,
  end: number,
  visit?: (points: Float64Array, count: number, spacing: number) => void,
) => Float64Array;

/** The directions of `count` headings that are `step` apart. Long tables are products of two short ones. */
function directions(count: number, step: Rational): Float64Array {
  const turned = (times: number): [number, number] => cosSin(step.times(new Rational(BigInt(times))));
  const small = Array.from({ length: Math.min(count, 256) }, (_, index) => turned(index));
  const table = new Float64Array(2 * count);
  for (let first = 0; first < count; first += 256) {
    const [cosine, sine] = turned(first);
    for (const [index, [x, y]] of small.slice(0, count - first).entries()) {
      table.set([x * cosine - y * sine, y * cosine + x * sine], 2 * (first + index));
    }
  }
  return table;
}

/** The tables that turn bits into positions, for one pair of angles. */
export class Walker {
  /** Heights count in this unit. It is √3/2 for turns of 60° and 120°, whose positions then add up exactly. */
  readonly rise: number;
  private readonly headings: number;
  private readonly turns: number[];
  private readonly coarse: Float64Array;
  private readonly fine: Float64Array;
  private strides: Float64Array | undefined;

  /** A 0 turns anticlockwise by the first angle and a 1 clockwise by the second, in degrees. */
  constructor(angles: [Rational, Rational]) {
    const [left, right] = [angles[0], angles[1].negated()].map((angle) => angle.over(new Rational(360n)).reduced());
    const common = (left.bottom * right.bottom) / gcd(left.bottom, right.bottom);
    const headings = common < MOST_HEADINGS ? common : MOST_HEADINGS;
    this.headings = Number(headings);
    this.turns = [left, right].map((turn) =>
      Number(mod(turn.times(new Rational(headings)).plus(Rational.of(0.5)).floor(), headings)),
    );
    this.coarse = directions(Math.ceil(this.headings / FINE), new Rational(BigInt(FINE), headings));
    this.fine = directions(Math.min(this.headings, FINE), new Rational(1n, headings));
    this.rise = this.headings === 3 || this.headings === 6 ? Math.sqrt(0.75) : 1;
    if (this.rise !== 1) for (let at = 1; at < this.fine.length; at += 2) this.fine[at] = Math.sign(this.fine[at]);
  }

  /** With `mayStride`, only every fourth point need be visited. The walk lasts as long as the backend's scope. */
  open(sequence: Sequence, mayStride: boolean, backend: Backend): Walk {
    const [coarse, fine] = [backend.copy(Float64Array, this.coarse), backend.copy(Float64Array, this.fine)];
    const state = backend.scratch(Float64Array, 7);
    const bits = backend.scratch(Uint8Array, READ);
    const points = backend.scratch(Float64Array, 2 * RUN + 2);
    const step = (from: number, count: number): void => {
      const [left, right] = this.turns;
      backend.kernels.walkTurtle(state, bits.subarray(from), count, left, right, this.headings, coarse, fine, points);
    };
    let strides: Float64Array | undefined;
    if (mayStride && this.headings <= MOST_STRIDING_HEADINGS) {
      this.strides ??= this.measureStrides(state, bits, step);
      strides = backend.copy(Float64Array, this.strides);
    }
    return (start, first, end, visit) => {
      state.set(start);
      for (let done = first; done < end; done += RUN) {
        const [from, count] = [done % READ, Math.min(RUN, end - done)];
        if (from === 0) sequence.read(BigInt(done), bits.subarray(0, Math.min(READ, end - done)));
        if (strides && count === RUN) {
          const fours = new Int32Array(bits.buffer, bits.byteOffset + from, RUN / 4);
          backend.kernels.strideTurtle(state, fours, RUN / 4, strides, points);
          visit?.(points, RUN / 4 + 1, 4);
        } else {
          step(from, count);
          visit?.(points, count + 1, 1);
        }
      }
      return state;
    };
  }

  private measureStrides(
    state: Float64Array,
    bits: Uint8Array,
    step: (from: number, count: number) => void,
  ): Float64Array {
    const strides = new Float64Array(128 * this.headings);
    const integers = new Int32Array(strides.buffer);
    for (let entry = 0; entry < 16 * this.headings; entry++) {
      for (let bit = 0; bit < 4; bit++) bits[bit] = (entry >> bit) & 1;
      state.fill(0)[6] = entry >> 4;
      step(0, 4);
      strides.set(state, 8 * entry);
      integers[16 * entry + 14] = state[6] << 10;
    }
    return strides;
  }
}
