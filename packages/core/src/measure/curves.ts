// The dimension of a curve's limit.
//
// High up in a curve, the shapes of one level look like those of an earlier one. Taking such shapes as one set turns
// the curve into a few sets that are made of copies of each other, whose dimension can be proved as a game's is.
import type { Curve } from "../curve/curve.ts";
import type { Shape } from "../curve/shape.ts";
import { logOf } from "../exact/logarithm.ts";
import { Rational } from "../exact/rational.ts";
import { IDENTITY } from "../game/game.ts";
import { type Affine, affine, compose, invert } from "../geometry/affine.ts";
import { type Complex, minus, over, plus, scaled, times } from "../geometry/complex.ts";
import { type Copy, ratioOf } from "./copies.ts";
import { type Dimension, dimensionOfCopies, SAME } from "./dimension.ts";

/** A part that is smaller than this share of its parent is a link, which the limit does not have. */
const VANISHING = 1e-7;
/** A single step that is a smaller share of the whole was only reached because no shape ever came back. */
const LOST_STEP = 1e-4;
const MOST_SETS = 300;
/** A curve of fewer steps across is too far from any limit. */
const FAR_ENOUGH = 1e12;

/** Of a mass that each shape shares among its parts by their sizes, about its own centre: the means of |z|², z² and z³. */
interface Moments {
  centre: Complex;
  spread: number;
  second: Complex;
  third: Complex;
}

const OF_A_SEGMENT: Moments = { centre: [0.5, 0], spread: 1 / 12, second: [1 / 12, 0], third: [0, 0] };

const known = new WeakMap<Shape, Moments>();

function movedBy({ xx, yx, tx, ty }: Affine, { centre, spread, second, third }: Moments): Moments {
  const factor: Complex = [xx, yx];
  const squared = times(factor, factor);
  return {
    centre: plus(times(factor, centre), [tx, ty]),
    spread: (xx * xx + yx * yx) * spread,
    second: times(squared, second),
    third: times(times(squared, factor), third),
  };
}

function momentsOf(shape: Shape): Moments {
  if (shape.parts.length === 0) return OF_A_SEGMENT;
  const moments = known.get(shape) ?? joined(shape.parts.map((part) => movedBy(part.map, momentsOf(part.shape))));
  known.set(shape, moments);
  return moments;
}

function joined(parts: Moments[]): Moments {
  const total = parts.reduce((sum, { spread }) => sum + Math.sqrt(spread), 0);
  const mean = (of: (part: Moments) => Complex): Complex =>
    parts.reduce((sum: Complex, part) => plus(sum, scaled(of(part), Math.sqrt(part.spread) / total)), [0, 0]);
  const centre = mean((part) => part.centre);
  const offset = (part: Moments): Complex => minus(part.centre, centre);
  const offsetSquared = (part: Moments): Complex => times(offset(part), offset(part));
  return {
    centre,
    spread: mean((part) => [part.spread + Math.hypot(...offset(part)) ** 2, 0])[0],
    second: mean((part) => plus(part.second, offsetSquared(part))),
    third: mean((part) => plus(part.third, times(offset(part), plus(scaled(part.second, 3), offsetSquared(part))))),
  };
}

/** Coordinates from a shape's centre toward its first ink, in which similar shapes are equal, and its moments in those. */
function poseOf(shape: Shape): { frame: Affine; looks: number[] } {
  const { centre, spread, second, third } = momentsOf(shape);
  const toStart = Math.hypot(...centre) / Math.sqrt(spread);
  const unit: Complex = toStart > VANISHING ? scaled(centre, -1 / toStart) : [Math.sqrt(spread), 0];
  const squared = times(unit, unit);
  return {
    frame: affine({ xx: unit[0], xy: -unit[1], yx: unit[1], yy: unit[0], tx: centre[0], ty: centre[1] }),
    looks: [toStart, ...over(second, squared), ...over(third, times(squared, unit))],
  };
}

/** The parts of a shape that last in the limit. Where only one does, it is the shape itself, so its own parts are taken. */
function lastingParts(shape: Shape, outer = IDENTITY): { shape: Shape; map: Affine }[] {
  const least = VANISHING ** 2 * momentsOf(shape).spread;
  const parts = shape.parts
    .filter((part) => part.ratio ** 2 * momentsOf(part.shape).spread > least)
    .map((part) => ({ shape: part.shape, map: compose(outer, part.map) }));
  return parts.length === 1 ? lastingParts(parts[0].shape, parts[0].map) : parts;
}

/** Nothing if the shapes never come back. */
function copiesOf(whole: Shape): { copies: Copy[]; hasSteps: boolean } | undefined {
  const sets = [{ shape: whole, share: 1, ...poseOf(whole) }];
  const copies: Copy[] = [];
  let hasSteps = false;
  for (const [to, { shape, share, frame }] of sets.entries()) {
    const parts = lastingParts(shape);
    if (sets.length > MOST_SETS || (parts.length === 0 && share < LOST_STEP)) return undefined;
    hasSteps ||= parts.length === 0;
    for (const part of parts) {
      const pose = poseOf(part.shape);
      const map = compose(invert(frame), compose(part.map, pose.frame));
      const found = sets.findIndex(({ looks }) => looks.every((value, at) => Math.abs(value - pose.looks[at]) < SAME));
      const from = found >= 0 ? found : sets.push({ shape: part.shape, share: share * ratioOf(map), ...pose }) - 1;
      copies.push({ to, from, map });
    }
  }
  return { copies, hasSteps };
}

const OF_A_LINE: Dimension = { value: 1, standing: "exact" };

/** log a / log b, if the segments grow a-fold while the extent grows b-fold. */
export function fittedDimension(small: Curve, large: Curve): Dimension {
  const widening = Math.log(large.stepsAcross / small.stepsAcross);
  if (small.segments === 0n || !(widening > SAME)) return OF_A_LINE;
  return { value: Math.min(2, logOf(new Rational(large.segments, small.segments)) / widening), standing: "about" };
}

/** Past so many parts down, the ragged ends of a stretch of bits are left behind. */
const PAST_THE_ENDS = 12;

/** A long stretch from the inside of a turtle's curve. All such stretches have the same dimension. */
export function innerShape({ shape: whole }: Curve): Shape | undefined {
  let shape = whole;
  for (let depth = 0; shape?.parts.length && depth < PAST_THE_ENDS; depth++)
    shape = shape.parts.reduce((longest, part) => (part.span > longest.span ? part : longest)).shape;
  return shape;
}

/** `late` is a far higher level of the curve than any that is drawn, and `earlier` gives one of about half that. */
export function limitDimension(
  late: Curve,
  earlier: () => Curve,
  shape = late.segments > 0n ? late.shape : undefined,
): Dimension {
  const found = late.stepsAcross > FAR_ENOUGH && shape ? copiesOf(shape) : undefined;
  if (!found) return fittedDimension(earlier(), late);
  const dimension = dimensionOfCopies(found.copies, false);
  return found.hasSteps && dimension.value < 1 + SAME ? OF_A_LINE : dimension;
}
