import type { Backend } from "../backend/backend.ts";
import { placeExactly, unplaceExactly } from "../descent/exactMaps.ts";
import { type Point, Rational } from "../exact/rational.ts";
import { approximate, fromRational, squareRoot } from "../exact/real.ts";
import type { Spot } from "../figure/figure.ts";
import { SEGMENT_FIELDS, type Stamp } from "../figure/layers/strokes.ts";
import type { PlaneView } from "../figure/planeView.ts";
import { affine, affineInDoubles } from "../geometry/affine.ts";
import { type Box, flatBox, meet, sideOf, union, widened } from "../geometry/box.ts";
import { grow, type Rect } from "../geometry/rect.ts";
import { once } from "../once.ts";
import type { Sequence } from "../sequences/sequence.ts";
import { clipLongSegment } from "./clip.ts";
import { FIRST_INDEX } from "./colours.ts";
import type { Curve, Tracing } from "./curve.ts";
import { type Corner, shareAlong } from "./hull.ts";
import { NO_NUMBERS } from "./marks.ts";
import type { Style } from "./style.ts";
import { READ, RUN, type Run, Walker, type WalkState } from "./walker.ts";

/** A curve is remembered as at most this many stretches, so memory does not grow with its steps. */
const MOST_STRETCHES = 4096;

/** Steps of more pixels than this are placed and clipped in long numbers. Few of them are in view. */
const LONGEST_IN_DOUBLES = 2 ** 16;

/** A walk that may be off by more pixels than this says so. */
const VISIBLE_ERROR = 0.25;

/** √3/2, finely enough for the deepest zoom. */
const triangleHeight = once(() => approximate(squareRoot(fromRational(new Rational(3n, 4n))), 1024));

interface Stretch {
  first: number;
  start: WalkState;
  /** In the walker's units. */
  box: Box;
}

/** The first segment, which no bit has turned. */
const FIRST_RUN: Run = { points: Float64Array.of(0, 0, 1, 0), count: 2, first: -1, spacing: 1 };
const FIRST_BOX = flatBox({ minX: 0, maxX: 1, minY: 0, maxY: 0 });

/** A unit segment along x, then a turn and another segment for each of `steps` bits, found by taking every step. */
export class WalkedCurve implements Curve {
  readonly segments: bigint;
  readonly origin: Point = [new Rational(0n), new Rational(0n)];
  readonly exponent = 0;
  readonly bounds: Box;
  readonly stepsAcross: number;
  readonly hasBranches = false;
  readonly deepest = 0;
  readonly setsColours = false;
  readonly colourIndices = (): number[] => [FIRST_INDEX];
  private readonly walker: Walker;
  /** The unit of the walker's heights. */
  private readonly rise: Rational;
  private readonly stretchLength: number;
  private readonly stretches: Stretch[] = [];
  private readonly last: Corner;

  /** `degrees` are the anticlockwise turns for a 0 and for a 1. */
  constructor(
    private readonly bits: Sequence,
    private readonly steps: number,
    degrees: Rational[],
    private readonly backend: Backend,
  ) {
    this.segments = BigInt(steps) + 1n;
    this.walker = new Walker(degrees);
    this.rise = this.walker.isTriangular ? triangleHeight() : new Rational(1n);
    this.stretchLength = Math.max(1, Math.ceil(steps / MOST_STRETCHES / READ)) * READ;

    let reached = { x: 1, y: 0, heading: 0 };
    backend.scope(() => {
      const walk = this.walker.open(bits, true, backend);
      for (let first = 0; first < steps; first += this.stretchLength) {
        const { x, y, heading } = reached;
        const start = { x, y, minX: x, minY: y, maxX: x, maxY: y, heading };
        const state = walk(start, first, Math.min(steps, first + this.stretchLength));
        this.stretches.push({ first, start, box: flatBox(state) });
        reached = state;
      }
    });
    this.last = reached;
    const box = this.stretches.map((stretch) => stretch.box).reduce(union, FIRST_BOX);
    const rise = this.rise.toNumber();
    this.bounds = { ...box, minY: box.minY * rise, maxY: box.maxY * rise };
    this.stepsAcross = sideOf(this.bounds);
  }

  end(): Point {
    return this.pointOf(this.last);
  }

  /**
   * About how many pixels the walk may be off in a view. Roundings of positions add up like a random walk. So do those
   * of the turns, apart from their mean, and a heading that is off turns all the rest of the curve.
   */
  errorIn(view: PlaneView): number {
    if (this.walker.isExact) return 0;
    const [onZero, onOne] = this.walker.turnErrors;
    const drift = Math.abs(onZero + onOne) * this.steps + (Math.abs(onZero - onOne) + 2 ** -51) * Math.sqrt(this.steps);
    return drift * this.stepsAcross * view.scale.toNumber();
  }

  isExactIn(view: PlaneView): boolean {
    return this.errorIn(view) < VISIBLE_ERROR;
  }

  trace(view: PlaneView, style: Style, count: bigint): Tracing {
    const drawnSteps = Number(count) - 1;
    const scale = view.scale.toNumber();
    const mayStride = 4 * scale <= style.grain;
    const whole = this.windowOf(
      view,
      grow({ left: 0, top: 0, width: view.width, height: view.height }, style.widths[0]),
    );
    const note = `These bits have no grammar, so the turtle is followed in doubles, and may be off by ${this.errorIn(view).toPrecision(1)} pixels here. Turns of 60, 90 and 120 degrees are exact.`;
    return {
      stamps: (area, press, backend) => {
        const window = this.windowOf(view, area);
        const stampOf =
          scale > LONGEST_IN_DOUBLES ? this.longStamper(view, style, window) : this.stamper(view, style, window);
        const walk = this.walker.open(this.bits, mayStride, backend);
        press(stampOf(FIRST_RUN));
        for (const { first, start, box } of this.stretches) {
          const end = Math.min(drawnSteps, first + this.stretchLength);
          if (meet(box, window)) walk(start, first, end, (run) => press(stampOf(run)));
        }
      },
      nearest: (x, y, closer) => this.nearest(view, drawnSteps, x, y, closer),
      isEmpty: ![FIRST_BOX, ...this.stretches.map(({ box }) => box)].some((box) => meet(box, whole)),
      notes: this.isExactIn(view) ? [] : [note],
    };
  }

  private pointOf({ x, y }: Corner): Point {
    return [Rational.of(x), Rational.of(y).times(this.rise)];
  }

  /** The point under a pixel, in the walker's units. */
  private cornerAt(view: PlaneView, x: number, y: number): Corner {
    const [across, up] = unplaceExactly(view.toPixels, [Rational.of(x), Rational.of(y)]);
    return { x: across.toNumber(), y: up.over(this.rise).toNumber() };
  }

  /** A box in the walker's units that holds all of `area`, whatever the rounding. */
  private windowOf(view: PlaneView, { left, top, width, height }: Rect): Box {
    const corners = [left, left + width].flatMap((x) => [top, top + height].map((y) => this.cornerAt(view, x, y)));
    return widened(corners.map((corner) => boxBetween(corner, corner)).reduce(union), this.stepsAcross * 2 ** -48);
  }

  /** Turns runs into marks, passing over the points that are within a grain of the last one that was kept. */
  private stamper(view: PlaneView, style: Style, window: Box): (run: Run) => Stamp {
    const { xy, yy } = view.toPixels;
    const exact = { ...view.toPixels, xy: xy.times(this.rise), yy: yy.times(this.rise) };
    const map = affineInDoubles(exact, (entry) => entry.toNumber());
    const scale = view.scale.toNumber();
    const leastMove = (style.isVector ? style.grain : style.grain / 2) / scale;
    const usesDots = !style.isVector && scale <= style.grain;
    const numbers = new Float64Array(SEGMENT_FIELDS * (RUN + 1));
    const toneOfAStep = style.toneOf(style.firstInk, 1 / (this.steps + 1));
    const { minX, maxX, minY, maxY } = window;
    return ({ points, count, first, spacing }) => {
      let size = 0;
      let x0 = points[0];
      let y0 = points[1];
      for (let point = 1; point < count; point++) {
        const x1 = points[2 * point];
        const y1 = points[2 * point + 1];
        if (Math.abs(x1 - x0) < leastMove && Math.abs(y1 - y0) < leastMove && point < count - 1) continue;
        if (
          Math.max(x0, x1) >= minX &&
          Math.min(x0, x1) <= maxX &&
          Math.max(y0, y1) >= minY &&
          Math.min(y0, y1) <= maxY
        ) {
          if (!usesDots) {
            numbers[size++] = x0;
            numbers[size++] = y0;
          }
          numbers[size++] = x1;
          numbers[size++] = y1;
          numbers[size++] = (first + point * spacing + 0.5) * toneOfAStep;
          numbers[size++] = 0;
        }
        x0 = x1;
        y0 = y1;
      }
      const used = numbers.subarray(0, size);
      const marks = usesDots ? { segments: NO_NUMBERS, dots: used } : { segments: used, dots: NO_NUMBERS };
      return { marks, map, toneBase: 0, toneGain: 1 };
    };
  }

  /** The same for a deep view. Each step is clipped to the whole picture, which gives the same ends in every band. */
  private longStamper(view: PlaneView, style: Style, window: Box): (run: Run) => Stamp {
    const picture = grow({ left: 0, top: 0, width: view.width, height: view.height }, style.widths[0] + 2);
    const pixelOf = (corner: Corner): Point => placeExactly(view.toPixels, this.pointOf(corner));
    return (run) => {
      const segments: number[] = [];
      eachStep(run, (from, to, step) => {
        if (!meet(boxBetween(from, to), window)) return;
        const ends = clipLongSegment(picture, pixelOf(from), pixelOf(to));
        if (ends) segments.push(...ends, style.toneOf(style.firstInk, (step + 1.5) / (this.steps + 1)), 0);
      });
      const marks = { segments: Float64Array.from(segments), dots: NO_NUMBERS };
      return { marks, map: affine({ xx: 1, yy: 1 }), toneBase: 0, toneGain: 1 };
    };
  }

  /** Walks the stretches from the nearest outward, until they are all farther than a point that was found. */
  private nearest(view: PlaneView, drawnSteps: number, x: number, y: number, closer: number): Spot {
    const target = this.cornerAt(view, x, y);
    const rise = this.rise.toNumber();
    const inPlane = (corner: Corner): Corner => ({ x: corner.x, y: corner.y * rise });
    const gapTo = (toX: number, toY: number): number => Math.hypot(toX - target.x, (toY - target.y) * rise);
    let best = { gap: Infinity, from: target, to: target, share: 0 };
    const search = (run: Run): void =>
      eachStep(run, (from, to) => {
        const share = shareAlong(inPlane(target), inPlane(from), inPlane(to));
        const gap = gapTo(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y));
        if (gap < best.gap || best.gap === Infinity) best = { gap, from, to, share };
      });
    search(FIRST_RUN);
    const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));
    const gapOf = ({ box }: Stretch): number =>
      gapTo(clamp(target.x, box.minX, box.maxX), clamp(target.y, box.minY, box.maxY));
    this.backend.scope(() => {
      const walk = this.walker.open(this.bits, false, this.backend);
      for (const stretch of [...this.stretches].sort((first, second) => gapOf(first) - gapOf(second))) {
        // A quarter of a pixel nearer is not worth a walk.
        if (gapOf(stretch) >= best.gap - VISIBLE_ERROR / view.scale.toNumber()) break;
        walk(stretch.start, stretch.first, Math.min(drawnSteps, stretch.first + this.stretchLength), search);
      }
    });
    const from = this.pointOf(best.from);
    const to = this.pointOf(best.to);
    const point = from.map((start, axis) => start.plus(to[axis].minus(start).times(Rational.of(best.share)))) as Point;
    const [spotX, spotY] = view.pixelOf(point);
    return { at: view.textOf(point, closer), x: spotX, y: spotY };
  }
}

function eachStep({ points, count, first }: Run, visit: (from: Corner, to: Corner, step: number) => void): void {
  for (let point = 0; point < count - 1; point++) {
    const at = 2 * point;
    visit({ x: points[at], y: points[at + 1] }, { x: points[at + 2], y: points[at + 3] }, first + point);
  }
}

const boxBetween = (from: Corner, to: Corner): Box =>
  flatBox({
    minX: Math.min(from.x, to.x),
    maxX: Math.max(from.x, to.x),
    minY: Math.min(from.y, to.y),
    maxY: Math.max(from.y, to.y),
  });
