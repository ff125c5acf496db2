// The ink of a routine, as a shape for the descent. A shape has its first ink at the origin, and is scaled by a power
// of two to about unit size. Doubles can then describe it, though it is 10^400 steps wide.
import { abs, bitLength } from "../exact/integers.ts";
import { type Box, flatBox } from "../geometry/box.ts";
import { checkpoint } from "../interruption.ts";
import { type ColourChange, joinColourChanges, SAME_COLOUR } from "./colours.ts";
import type { Effect, EffectKey, Effects } from "./effects.ts";
import { type Corner, convexHull, cornerOf, farthestFrom, type Points, support, thinHull } from "./hull.ts";
import { type Finer, Part } from "./part.ts";
import type { Routine } from "./routine.ts";

/** A hull with more corners is thinned. Only round shapes have so many, and a circle may have 10^100. */
const MOST_CORNERS = 64;

/** Thinning by this share of a shape's unit leaves a circle about MOST_CORNERS. */
const THINNING = 2 ** -10;

/** Hulls are worked out in doubles. This covers the roundings of far more levels than there can be. */
const ROUNDING = 2 ** -34;

/** The search for a curve's extreme point opens this many shapes at most. */
const MOST_SEARCHED = 20_000;

export interface Shape {
  routine: Routine;
  /** Tells the shapes of a curve apart in keys. */
  id: number;
  /** Its unit is 2^exponent of the steps that it starts with. */
  exponent: number;
  /** A single segment, from the origin to (1, 0), has none. */
  parts: Part<Shape>[];
  /** Points of the ink. All the rest is within `slack` of their convex hull. */
  hull: Points;
  slack: number;
  bounds: Box;
  /** The longer side of its hull's box. */
  size: number;
  /** Where its last segment outside all branches ends, if there is one. */
  trunkEnd: Corner | undefined;
  /** Whether each segment starts where the last one ended, and looks the same. */
  isUnbroken: boolean;
  /** The mean length of its segments. */
  step: number;
  /** From its start to its first segment. */
  firstDepth: number;
  firstColour: ColourChange;
}

const ZERO: Corner = { x: 0, y: 0 };

const boxOf = (hull: Points, margin: number): Box =>
  flatBox({
    minX: -support(hull, -1, 0) - margin,
    maxX: support(hull, 1, 0) + margin,
    minY: -support(hull, 0, -1) - margin,
    maxY: support(hull, 0, 1) + margin,
  });

const sizeOf = (hull: Points): number =>
  Math.max(support(hull, 1, 0) + support(hull, -1, 0), support(hull, 0, 1) + support(hull, 0, -1));

const LARGEST_DOUBLE = 1n << 1023n;

/** part / whole. */
const shareOf = (part: bigint, whole: bigint): number =>
  whole < LARGEST_DOUBLE ? Number(part) / Number(whole) : Number((part << 60n) / whole) / 2 ** 60;

/** The shapes of a curve, by the keys of their effects. The whole comes last. */
export function shapesOf(effects: Effects, finer: Finer): Map<EffectKey, Shape> {
  const shapes = new Map<EffectKey, Shape>();
  for (const effect of effects.byKey.values()) {
    if (effect.routine.segments === 0n) continue;
    const inner = effect.placements.map((placement) => shapes.get(placement.effect.key) as Shape);
    const { routine } = effect;
    const id = shapes.size;
    shapes.set(effect.key, routine.action ? segmentShape(routine, id) : joinedShape(effect, id, inner, effects, finer));
    checkpoint();
  }
  return shapes;
}

function segmentShape(routine: Routine, id: number): Shape {
  const hull = [0, 0, 1, 0];
  return {
    routine,
    id,
    exponent: 0,
    parts: [],
    hull,
    slack: 0,
    bounds: boxOf(hull, 0),
    size: 1,
    trunkEnd: { x: 1, y: 0 },
    isUnbroken: true,
    step: 1,
    firstDepth: 0,
    firstColour: SAME_COLOUR,
  };
}

/** An exponent at which the largest part, or the farthest, is of about unit size. */
function roughExponent({ placements }: Effect, inner: Shape[], bits: number): number {
  let farthest = 0n;
  let exponent = -Infinity;
  placements.forEach(({ offset, scale }, index) => {
    farthest |= abs(offset.x) | abs(offset.y);
    exponent = Math.max(exponent, scale.exponent + inner[index].exponent);
  });
  return farthest === 0n ? exponent : Math.max(exponent, bitLength(farthest) - 1 - bits);
}

function trunkEndOf(parts: readonly Part<Shape>[]): Corner | undefined {
  for (let at = parts.length - 1; at >= 0; at--) {
    const { trunkEnd, routine } = parts[at].shape;
    if (!trunkEnd || routine.isBranch) continue;
    const placed: Points = [];
    parts[at].place([trunkEnd.x, trunkEnd.y], placed);
    return cornerOf(placed, 0);
  }
  return undefined;
}

function joinedShape(effect: Effect, id: number, inner: Shape[], effects: Effects, finer: Finer): Shape {
  const { routine } = effect;
  let exponent = roughExponent(effect, inner, effects.bits);
  const parts = inner.map((shape, index) => new Part(shape, effect, index, exponent, effects, finer));
  const points: Points = [];
  for (const part of parts) part.place(part.shape.hull, points);
  let hull = convexHull(points);

  // Halving keeps the size under 2, so that it cannot creep up from level to level.
  let size = sizeOf(hull);
  for (; size >= 2; size /= 2) {
    exponent++;
    for (let at = 0; at < hull.length; at++) hull[at] /= 2;
    for (const part of parts) part.doubleParentUnit();
  }

  let start = 0;
  let slack = 0;
  let step = 0;
  for (const part of parts) {
    const { shape, ratio } = part;
    part.start = start;
    part.span = shareOf(shape.routine.segments, routine.segments);
    start += part.span;
    slack = Math.max(slack, ratio * shape.slack);
    step += part.span * ratio * shape.step;
  }
  if (hull.length > 2 * MOST_CORNERS) {
    hull = thinHull(hull, THINNING);
    slack += THINNING;
  }
  return {
    routine,
    id,
    exponent,
    parts,
    hull,
    slack,
    bounds: boxOf(hull, slack + ROUNDING),
    size,
    trunkEnd: trunkEndOf(parts),
    isUnbroken: routine.isUnbroken,
    step,
    firstDepth: Number(routine.isBranch) + inner[0].firstDepth,
    firstColour: joinColourChanges(parts[0].colour, inner[0].firstColour),
  };
}

/** How far an unbroken shape strays from the straight line between its ends. Infinite for the others. */
export const sagOf = ({ isUnbroken, trunkEnd = ZERO, hull, slack }: Shape): number =>
  isUnbroken ? slack + farthestFrom(ZERO, trunkEnd, hull).distance : Infinity;

/**
 * The greatest value of x·X + y·Y over a shape's ink. Its hull has the answer, unless some hull under it was thinned.
 * Then the parts that could hold a greater value are searched, the likeliest first. Only a curve that runs round one
 * circle again and again can use up the search, and by then it has been seen all round.
 */
function extremeOf(whole: Shape, x: number, y: number): number {
  const candidateOf = (shape: Shape, x: number, y: number, offset: number) => {
    const found = offset + support(shape.hull, x, y);
    return { shape, x, y, offset, found, possible: found + shape.slack * Math.sqrt(x * x + y * y) };
  };
  const stack = [candidateOf(whole, x, y, 0)];
  let best = stack[0].found;
  for (let next = stack.pop(), opened = 0; next && opened < MOST_SEARCHED; next = stack.pop()) {
    best = Math.max(best, next.found);
    if (next.possible <= best) continue;
    opened++;
    const { x, y, offset } = next;
    const candidates = next.shape.parts.map(({ shape, map }) =>
      candidateOf(shape, x * map.xx + y * map.yx, x * map.xy + y * map.yy, offset + x * map.tx + y * map.ty),
    );
    for (const candidate of candidates.sort((first, second) => first.found - second.found)) stack.push(candidate);
  }
  return best;
}

/** The smallest box around a shape's ink. */
export const tightBounds = (shape: Shape): Box =>
  flatBox({
    minX: -extremeOf(shape, -1, 0),
    maxX: extremeOf(shape, 1, 0),
    minY: -extremeOf(shape, 0, -1),
    maxY: extremeOf(shape, 0, 1),
  });

/**
 * A shape with only its first `count` segments, of which there is at least one. Only the shapes on the way down to the
 * cut are new. They keep their bounds, and are numbered on from the whole shape, which is the last of its curve.
 */
export function cutShort(whole: Shape, count: bigint): Shape {
  const way: { shape: Shape; kept: number }[] = [];
  let last = whole;
  for (let left = count; left < last.routine.segments; ) {
    let kept = 0;
    while (left > last.parts[kept].shape.routine.segments) left -= last.parts[kept++].shape.routine.segments;
    way.push({ shape: last, kept });
    last = last.parts[kept].shape;
  }
  return way.reduceRight((cut, { shape, kept }, depth) => {
    const parts = [...shape.parts.slice(0, kept), shape.parts[kept].holding(cut)];
    return { ...shape, id: whole.id + 1 + depth, parts, trunkEnd: trunkEndOf(parts), isUnbroken: false };
  }, last);
}
