import { composeExactly } from "../descent/exactMaps.ts";
import { nearestIn } from "../descent/nearest.ts";
import type { Shapes } from "../descent/piece.ts";
import { refuse } from "../errors.ts";
import { bitLength } from "../exact/integers.ts";
import { type Point, Rational } from "../exact/rational.ts";
import type { Real } from "../exact/real.ts";
import type { PlaneView } from "../figure/planeView.ts";
import { type Affine, affineOver } from "../geometry/affine.ts";
import { type Box, boxOfRect, meet, sideOf } from "../geometry/box.ts";
import { limits } from "../limits.ts";
import { once } from "../once.ts";
import type { Curve, Tracing } from "./curve.ts";
import { Effects, MOST_SCALE_BITS } from "./effects.ts";
import { planStamps } from "./plan.ts";
import { indicesIn, type Routine } from "./routine.ts";
import { cutShort, type Shape, shapesOf, tightBounds } from "./shape.ts";
import type { Style } from "./style.ts";
import { circlePartsOf, listsDirections, ORIGIN, powerOfTwo, STEP_OUT_OF_RANGE, type Vector } from "./turns.ts";

/** Effects are this many bits more precise than the errors of all their steps together could spoil. */
const GUARD_BITS = 96;

/** Steps may be this many bits longer than the ink around them before that has to be allowed for. */
const SPARE_BITS = 24;

/** Precisions are multiples of this, so that views of about one depth share theirs. */
const PRECISION_STEP = 128;

/** A view needs one precision for its first ink, and one for its pieces. */
const KEPT_PRECISIONS = 2;

/** Enough to place a curve in the deepest zoom of the largest picture. */
const DEEPEST_VIEW_BITS = Math.ceil(limits.zoomExponent * Math.log2(10));

const SHAPES: Shapes<Shape> = { branchesOf: ({ parts }) => parts, boundsOf: ({ bounds }) => bounds };

function pointOf({ x, y }: Vector, { bits }: Effects): Point {
  const one = 1n << BigInt(bits);
  return [new Rational(x, one), new Rational(y, one)];
}

/** The curve of a routine. Its geometry is worked out when it is first asked for. */
export class RoutineCurve implements Curve {
  readonly segments: bigint;
  readonly hasBranches: boolean;
  readonly deepest: number;
  readonly setsColours: boolean;
  private readonly circleParts: bigint;
  /** The latest first. */
  private finerEffects: Effects[] = [];

  /** `angles` are all those that the routine turns by. */
  constructor(
    private readonly routine: Routine,
    angles: readonly Real[],
  ) {
    this.segments = routine.segments;
    this.hasBranches = routine.deepest > 0;
    this.deepest = routine.deepest;
    this.setsColours = routine.setsColours;
    this.circleParts = circlePartsOf(angles);
  }

  get origin(): Point {
    const { effects } = this.geometry();
    return pointOf(effects.whole.firstInk, effects);
  }

  get exponent(): number {
    return this.geometry().shape.exponent;
  }

  get shape(): Shape {
    return this.geometry().shape;
  }

  get bounds(): Box {
    return this.geometry().bounds;
  }

  get stepsAcross(): number {
    return this.segments === 0n ? 0 : sideOf(this.bounds) / this.geometry().shape.step || 0;
  }

  readonly colourIndices = (): number[] => indicesIn(this.routine);

  end(): Point {
    // Long steps magnify errors, and here those count in the first step's length, not in the curve's size.
    const first = this.finer(0);
    const effects = this.finer(Math.ceil(first.whole.longestStep));
    return pointOf(effects.whole.move, effects);
  }

  trace(view: PlaneView, style: Style, count: bigint): Tracing | undefined {
    const shape = cutShort(this.geometry().shape, count);
    const toPixels = this.shapeToPixels(view);
    const stamps = planStamps(shape, toPixels, style, view);
    if (!stamps) return undefined;
    return {
      stamps(area, press) {
        const window = boxOfRect(area);
        for (const stamp of stamps) if (meet(stamp.box, window)) press(stamp);
      },
      nearest: nearestIn(view, SHAPES, shape, toPixels),
      // Shapes of different levels have only their first ink in common.
      tree: () => ({ shapes: SHAPES, root: shape, toPixels, anchor: [0, 0] }),
      isEmpty: stamps.length === 0,
      notes: [],
    };
  }

  private shapeToPixels(view: PlaneView): Affine<Rational> {
    const unit = powerOfTwo(this.exponent);
    // The first ink is exactly the origin unless the turtle moves before it. Then a later dive needs it as finely as can be.
    const { effects: first } = this.geometry();
    const effects = first.whole.firstInk === ORIGIN ? first : this.finer(DEEPEST_VIEW_BITS);
    const [x, y] = pointOf(effects.whole.firstInk, effects);
    return composeExactly(view.toPixels, affineOver(new Rational(0n), { xx: unit, yy: unit, tx: x, ty: y }));
  }

  /**
   * Each step errs by about the last bit times its length. Directions that are not listed, and scales, are products,
   * whose errors grow with the number of actions as well. Right angles without scales are whole numbers, and exact.
   */
  private leastBits(): number {
    const { routine, circleParts } = this;
    if (circleParts <= 4n && !routine.scales) return 0;
    const errorsCompound = routine.scales || !listsDirections(circleParts);
    return GUARD_BITS + bitLength(routine.actions) * (errorsCompound ? 2 : 1);
  }

  private readonly firstEffects = once(() => new Effects(this.routine, this.circleParts, this.leastBits()));

  /** Effects with at least `extra` more bits than the shapes were made from. */
  private finer(extra: number): Effects {
    const effects = this.segments > 0n ? this.geometry().effects : this.firstEffects();
    if (effects.bits === 0 || extra <= 0) return effects;
    const bits = effects.bits + PRECISION_STEP * Math.ceil(extra / PRECISION_STEP);
    // More bits than were asked for would do, but a picture would then depend on the one before.
    const found =
      this.finerEffects.find((each) => each.bits === bits) ?? new Effects(this.routine, this.circleParts, bits);
    if (found !== this.finerEffects[0])
      this.finerEffects = [found, ...this.finerEffects.filter((each) => each !== found)].slice(0, KEPT_PRECISIONS);
    return found;
  }

  /** Shapes are made again with more bits if one proves to be far smaller than a step in it, or than its first. */
  private readonly geometry = once((): { effects: Effects; shape: Shape; bounds: Box } => {
    for (let effects = this.firstEffects(); ; ) {
      const shapes = shapesOf(effects, (bits) => this.finer(bits));
      let lost = 0;
      for (const [key, { exponent }] of shapes)
        lost = Math.max(lost, (effects.byKey.get(key)?.longestStep ?? 0) - exponent);
      if (lost > MOST_SCALE_BITS) refuse(STEP_OUT_OF_RANGE);
      if (this.leastBits() + lost <= effects.bits + SPARE_BITS) {
        const shape = shapes.get(effects.whole.key) as Shape;
        return { effects, shape, bounds: tightBounds(shape) };
      }
      effects = new Effects(this.routine, this.circleParts, this.leastBits() + Math.ceil(lost));
    }
  });
}
