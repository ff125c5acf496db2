// The ink of a routine, as a shape for the descent. A shape has its first ink at the origin, and is scaled by a power
// of two to about unit size. Doubles can then describe it, though it is 10^400 steps wide.
import type { Branch } from "../descent/descent.ts";
import { abs, bitLength } from "../exact/integers.ts";
import { type Affine, affine, affineOver } from "../geometry/affine.ts";
import { type Box, flatBox } from "../geometry/box.ts";
import { checkpoint } from "../interruption.ts";
import type { Effect, EffectKey, Effects, Placement } from "./effects.ts";
import { type Corner, convexHull, distanceToSegment, support, thinHull } from "./hull.ts";
import { type ColourChange, joinColourChanges, type Routine, SAME_COLOUR } from "./routine.ts";
import { shifted } from "./turns.ts";

/** A hull with more corners is thinned. Only round shapes have so many, and a circle may have 10^100. */
const MOST_CORNERS = 64;

/** Thinning by this share of a shape's unit leaves a circle about MOST_CORNERS. */
const THINNING = 2 ** -10;

/** Hulls are worked out in doubles. This covers the roundings of far more levels than there can be. */
const ROUNDING = 2 ** -34;

/** The search for a curve's extreme point opens this many shapes at most. */
const MOST_SEARCHED = 20_000;

export interface Part extends Branch<Shape> {
  /** The factor by which its map multiplies lengths. */
  ratio: number;
  /** The segments before it and in it, as shares of its parent's. */
  start: number;
  span: number;
  /** From the start of its parent to its own. */
  colour: ColourChange;
}

export interface Shape {
  routine: Routine;
  /** Tells the shapes of a curve apart in keys. */
  id: number;
  /** Its unit is 2^exponent of the steps that it starts with. */
  exponent: number;
  /** A single segment, from the origin to (1, 0), has none. */
  parts: Part[];
  /** Points of the ink. All the rest is within `slack` of their convex hull. */
  hull: Corner[];
  slack: number;
  bounds: Box;
  /** The longer side of its hull's box. */
  size: number;
  /** Where its last segment outside all branches ends, if there is one. */
  trunkEnd: Corner | undefined;
  /** How far an unbroken shape strays from the straight line between its ends. Infinite for the others. */
  sag: number;
  /** The mean length of its segments. */
  step: number;
  /** From its start to its first segment. */
  firstDepth: number;
  firstColour: ColourChange;
}

const ZERO: Corner = { x: 0, y: 0 };

const image = (map: Affine, { x, y }: Corner): Corner => ({
  x: map.xx * x + map.xy * y + map.tx,
  y: map.yx * x + map.yy * y + map.ty,
});

const boxOf = (hull: Corner[], margin: number): Box =>
  flatBox({
    minX: -support(hull, -1, 0) - margin,
    maxX: support(hull, 1, 0) + margin,
    minY: -support(hull, 0, -1) - margin,
    maxY: support(hull, 0, 1) + margin,
  });

const sizeOf = (hull: Corner[]): number =>
  Math.max(support(hull, 1, 0) + support(hull, -1, 0), support(hull, 0, 1) + support(hull, 0, -1));

/** value · 2^places as a double, for a result of about unit size or less. */
const toDouble = (value: bigint, places: number): number => Number(shifted(value, places + 96)) / 2 ** 96;

/** part / whole. */
const shareOf = (part: bigint, whole: bigint): number => Number((part << 60n) / whole) / 2 ** 60;

/** The shapes of a curve. `finer` gives the same effects with at least so many more bits, for a deep view. */
export function shapesOf(effects: Effects, finer: (bits: number) => Effects): Map<EffectKey, Shape> {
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
  const trunkEnd = { x: 1, y: 0 };
  const hull = [ZERO, trunkEnd];
  return {
    routine,
    id,
    exponent: 0,
    parts: [],
    hull,
    slack: 0,
    bounds: boxOf(hull, 0),
    size: 1,
    trunkEnd,
    sag: 0,
    step: 1,
    firstDepth: 0,
    firstColour: SAME_COLOUR,
  };
}

/** The map of a part, from a unit of 2^`from` of its own steps to one of 2^`to` of its parent's. */
function mapOf<Entry>(
  placement: Placement,
  effects: Effects,
  from: number,
  to: number,
  convert: (value: bigint, places: number) => Entry,
): Partial<Affine<Entry>> {
  const axis = effects.axisOf(placement);
  const linear = placement.scale.exponent + from - to - effects.bits;
  const cosine = convert(axis.x, linear);
  return {
    xx: cosine,
    xy: convert(-axis.y, linear),
    yx: convert(axis.y, linear),
    yy: cosine,
    tx: convert(placement.offset.x, -to - effects.bits),
    ty: convert(placement.offset.y, -to - effects.bits),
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

function trunkEndOf(parts: readonly Part[]): Corner | undefined {
  for (let at = parts.length - 1; at >= 0; at--) {
    const { shape, map } = parts[at];
    if (shape.trunkEnd && !shape.routine.isBranch) return image(map, shape.trunkEnd);
  }
  return undefined;
}

function joinedShape(
  effect: Effect,
  id: number,
  inner: Shape[],
  effects: Effects,
  finer: (bits: number) => Effects,
): Shape {
  const { routine, placements } = effect;
  const rough = roughExponent(effect, inner, effects.bits);
  const roughMaps = placements.map((placement, index) =>
    affine(mapOf(placement, effects, inner[index].exponent, rough, toDouble)),
  );
  const points: Corner[] = [];
  roughMaps.forEach((map, index) => {
    for (const corner of inner[index].hull) points.push(image(map, corner));
  });
  const roughHull = convexHull(points);

  // Halving keeps the size under 2, so that it cannot creep up from level to level.
  const roughSize = sizeOf(roughHull);
  let exponent = rough;
  let factor = 1;
  for (; roughSize * factor >= 2; factor /= 2) exponent++;
  const isThinned = roughHull.length > MOST_CORNERS;
  const kept = isThinned ? thinHull(roughHull, THINNING / factor) : roughHull;
  const hull = kept.map(({ x, y }) => ({ x: x * factor, y: y * factor }));

  let start = 0;
  const parts = roughMaps.map(({ xx, yx, tx, ty }, index): Part => {
    const shape = inner[index];
    const span = shareOf(shape.routine.segments, routine.segments);
    const cosine = xx * factor;
    const sine = yx * factor;
    const part: Part = {
      shape,
      map: affine({ xx: cosine, xy: -sine, yx: sine, yy: cosine, tx: tx * factor, ty: ty * factor }),
      fixedMap(bits) {
        const fine = finer(bits);
        const placement = (fine.byKey.get(effect.key) as Effect).placements[index];
        const convert = (value: bigint, places: number): bigint => shifted(value, places + bits);
        return affineOver(0n, mapOf(placement, fine, shape.exponent, exponent, convert));
      },
      ratio: Math.sqrt(cosine * cosine + sine * sine),
      start,
      span,
      colour: placements[index].colour,
    };
    start += span;
    return part;
  });

  let slack = 0;
  let step = 0;
  for (const { shape, ratio, span } of parts) {
    slack = Math.max(slack, ratio * shape.slack);
    step += span * ratio * shape.step;
  }
  if (isThinned) slack += THINNING;
  const trunkEnd = trunkEndOf(parts);
  const strayOf = (corner: Corner): number => distanceToSegment(corner, ZERO, trunkEnd ?? ZERO);
  return {
    routine,
    id,
    exponent,
    parts,
    hull,
    slack,
    bounds: boxOf(hull, slack + ROUNDING),
    size: roughSize * factor,
    trunkEnd,
    sag: routine.isUnbroken ? slack + Math.max(...hull.map(strayOf)) : Infinity,
    step,
    firstDepth: Number(routine.isBranch) + inner[0].firstDepth,
    firstColour: joinColourChanges(placements[0].colour, inner[0].firstColour),
  };
}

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
    const parts = [...shape.parts.slice(0, kept), { ...shape.parts[kept], shape: cut }];
    return { ...shape, id: whole.id + 1 + depth, parts, trunkEnd: trunkEndOf(parts), sag: Infinity };
  }, last);
}
