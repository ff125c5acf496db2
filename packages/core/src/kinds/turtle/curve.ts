import type { Backend } from "../../backend/backend.ts";
import { cosSin } from "../../exact/constants.ts";
import { gcd, mod } from "../../exact/integers.ts";
import { Rational } from "../../exact/rational.ts";
import type { Pen, Placement, Rect } from "../../figure/figure.ts";
import type { Bounds, PlaneView } from "../../figure/planeView.ts";
import type { Sequence } from "../../sequences/sequence.ts";

const MOST_HEADINGS = 1n << 30n;
const FINE = 1 << 15;
/** Steps to a kernel call, and bits to a read. */
const RUN = 1024;
const READ = 16 * RUN;
/** A curve is remembered as at most this many stretches, so memory does not grow with its steps. */
const MOST_STRETCHES = 4096;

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

/** A unit segment along x, then a turn and another segment for each of `steps` bits. */
export class Curve {
  readonly bounds: Bounds;
  readonly end: [number, number];
  private readonly headings: number;
  private readonly turns: number[];
  private readonly coarse: Float64Array;
  private readonly fine: Float64Array;
  /** Heights count in this unit. It is √3/2 for turns of 60° and 120°, whose positions then add up exactly. */
  private readonly rise: number;
  private readonly stretchLength: number;
  /** For each stretch, the kernel's state at its start, holding the bounds that the stretch reaches. */
  private readonly stretches: Float64Array[] = [];

  /** A 0 turns anticlockwise by the first angle and a 1 clockwise by the second, in degrees. */
  constructor(
    private readonly bits: Sequence,
    readonly steps: number,
    angles: [Rational, Rational],
    backend: Backend,
  ) {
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
    this.stretchLength = Math.max(1, Math.ceil(steps / MOST_STRETCHES / READ)) * READ;

    const bounds: Bounds = [0, 0, 1, 0];
    let [x, y, heading] = [1, 0, 0];
    backend.scope(() => {
      const walk = this.walker(backend);
      for (let first = 0; first < steps; first += this.stretchLength) {
        const start = Float64Array.of(x, y, x, y, x, y, heading);
        const state = walk(start, first, Math.min(steps, first + this.stretchLength));
        start.set(state.subarray(2, 6), 2);
        this.stretches.push(start);
        [x, y, heading] = [state[0], state[1], state[6]];
        for (let side = 0; side < 4; side++)
          bounds[side] = (side < 2 ? Math.min : Math.max)(bounds[side], state[2 + side]);
      }
    });
    this.bounds = [bounds[0], bounds[1] * this.rise, bounds[2], bounds[3] * this.rise];
    this.end = [x, y * this.rise];
  }

  private walker(backend: Backend) {
    const [coarse, fine] = [backend.copy(Float64Array, this.coarse), backend.copy(Float64Array, this.fine)];
    const [state, bits, points] = [
      backend.scratch(Float64Array, 7),
      backend.scratch(Uint8Array, READ),
      backend.scratch(Float64Array, 2 * RUN + 2),
    ];
    const runs = Array.from({ length: READ / RUN }, (_, run) => bits.subarray(run * RUN));
    return (
      start: Float64Array,
      first: number,
      end: number,
      visit?: (points: Float64Array, count: number) => void,
    ): Float64Array => {
      state.set(start);
      for (let step = first; step < end; step += RUN) {
        if (step % READ === 0) this.bits.read(BigInt(step), bits.subarray(0, Math.min(READ, end - step)));
        const count = Math.min(RUN, end - step);
        backend.kernels.walkTurtle(
          state,
          runs[(step % READ) / RUN],
          count,
          this.turns[0],
          this.turns[1],
          this.headings,
          coarse,
          fine,
          points,
        );
        visit?.(points, count + 1);
      }
      return state;
    };
  }

  /** Draws the stretches that meet `area`, up to the given share of the steps. */
  draw(pen: Pen, area: Rect, view: PlaneView, share: number, backend: Backend): void {
    // Past this magnification only one corner can be in view, so the picture is the same at any greater one.
    const scale = Math.min(view.scale.toNumber(), 1e9);
    const near = view.centre.map((part) => Math.max(-1e12, Math.min(1e12, part.toNumber())));
    const [nearX, nearY] = view.pixelOf([Rational.of(near[0]), Rational.of(near[1])]);
    const placement: Placement = [scale, 0, 0, -scale * this.rise, nearX - near[0] * scale, nearY + near[1] * scale];
    const [across, down] = [
      (x: number): number => x * scale + placement[4],
      (y: number): number => y * placement[3] + placement[5],
    ];
    const walk = this.walker(backend);
    const last = Math.round(this.steps * share);
    pen.line(across(0), down(0), across(1), down(0));
    this.stretches.forEach((start, index) => {
      const [, , left, bottom, right, top] = start;
      if (
        across(right) < area.left ||
        across(left) > area.left + area.width ||
        down(bottom) < area.top ||
        down(top) > area.top + area.height
      )
        return;
      const first = index * this.stretchLength;
      walk(start, first, Math.min(last, first + this.stretchLength), (points, count) =>
        pen.path(points, count, placement),
      );
    });
  }
}
