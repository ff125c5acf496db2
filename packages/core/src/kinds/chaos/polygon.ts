// The chaos game on a regular polygon, as a Game: a map for each target, and a state for what a rule must remember.
import { InputError } from "../../errors.ts";
import { cosSin, fixedCosSin } from "../../exact/constants.ts";
import { Rational } from "../../exact/rational.ts";
import { approximate, type Real } from "../../exact/real.ts";
import type { Game, Likeness, Move, Vector } from "../../game/game.ts";
import { boxAround } from "../../game/vector.ts";
import { type Affine, affine, affineInDoubles, affineOver } from "../../geometry/affine.ts";

export const RESTRICTIONS = ["none", "no-repeat", "no-three", "no-neighbour", "no-neighbour-after-repeat"] as const;

export interface Polygon {
  vertices: number;
  /** Absent for the kissing ratio. */
  ratio: Real | undefined;
  restriction: (typeof RESTRICTIONS)[number];
  forbid: number[] | undefined;
  centreTarget: boolean;
  midpoints: boolean;
  /** How far each jump turns about its target, in degrees anticlockwise. */
  rotate: Rational;
  /** How far the whole polygon is turned, in degrees anticlockwise. */
  turn?: Rational;
}

/** A point in fixed point. */
interface FixedPoint {
  x: bigint;
  y: bigint;
}

const NEIGHBOURS = [1, -1];

/** The offsets from the last pick that each rule forbids: when that pick was new, and when it was a repeat. */
const RULES: Record<Polygon["restriction"], { afterChange: number[]; afterRepeat: number[] }> = {
  none: { afterChange: [], afterRepeat: [] },
  "no-repeat": { afterChange: [0], afterRepeat: [0] },
  "no-three": { afterChange: [], afterRepeat: [0] },
  "no-neighbour": { afterChange: NEIGHBOURS, afterRepeat: NEIGHBOURS },
  "no-neighbour-after-repeat": { afterChange: [], afterRepeat: NEIGHBOURS },
};

/** Doubles are rounded from this many bits. */
const DOUBLE_BITS = 80;

const DEGREES_TO_A_TURN = new Rational(360n);

const fraction = (numerator: number, denominator: number): Rational =>
  new Rational(BigInt(numerator), BigInt(denominator));

/**
 * The ratio at which the copies just touch, in fixed point. It is 1 / (1 + gap), where the gap is 2 sin(π/2n) for odd n,
 * tan(π/n) for a multiple of 4, and sin(π/n) for other even n.
 */
export function kissingRatio(vertices: number, bits: number): bigint {
  const one = 1n << BigInt(bits);
  const isOdd = vertices % 2 === 1;
  const [cosine, sine] = fixedCosSin(fraction(1, isOdd ? 4 * vertices : 2 * vertices), bits);
  let gap = sine;
  if (isOdd) gap = 2n * sine;
  else if (vertices % 4 === 0) gap = (sine * one) / cosine;
  return (one * one) / (one + gap);
}

export const fixedRatio = ({ ratio, vertices }: Polygon, bits: number): bigint =>
  ratio ? approximate(ratio, bits).fixed(bits) : kissingRatio(vertices, bits);

/** The vertices, clockwise from the one that is at the top before any turn. */
export function fixedCorners({ vertices, turn }: Polygon, bits: number): FixedPoint[] {
  return Array.from({ length: vertices }, (_, vertex) => {
    const unturned = fraction(vertex, vertices);
    const [cosine, sine] = fixedCosSin(turn?.numerator ? unturned.minus(turn.over(DEGREES_TO_A_TURN)) : unturned, bits);
    return { x: sine, y: cosine };
  });
}

/** The vertices, then the midpoints of the edges after them, then the centre. */
function fixedTargets(polygon: Polygon, bits: number): FixedPoint[] {
  const corners = fixedCorners(polygon, bits);
  const middles = corners.map(({ x, y }, vertex) => {
    const next = corners[(vertex + 1) % corners.length];
    return { x: (x + next.x) / 2n, y: (y + next.y) / 2n };
  });
  return [...corners, ...(polygon.midpoints ? middles : []), ...(polygon.centreTarget ? [{ x: 0n, y: 0n }] : [])];
}

/** p → target + (1 − F) · rotation · (p − target). */
function fixedMaps(polygon: Polygon, targets: FixedPoint[], bits: number): Affine<bigint>[] {
  const shift = BigInt(bits);
  const keep = (1n << shift) - fixedRatio(polygon, bits);
  const rotation = fixedCosSin(polygon.rotate.over(DEGREES_TO_A_TURN), bits);
  const [cosine, sine] = rotation.map((part) => (part * keep) >> shift);
  return targets.map(({ x, y }) =>
    affineOver(0n, {
      xx: cosine,
      xy: -sine,
      tx: x - ((cosine * x - sine * y) >> shift),
      yx: sine,
      yy: cosine,
      ty: y - ((sine * x + cosine * y) >> shift),
    }),
  );
}

/**
 * A state is the last pick. If the rule asks whether that was a repeat, the states of repeats follow the others.
 * Offsets count places clockwise around the rim, where the centre has no place.
 */
function movesOf({ vertices, midpoints, restriction, forbid = [] }: Polygon, targetCount: number): Move[][] {
  const targets = [...Array(targetCount).keys()];
  if (restriction === "none" && forbid.length === 0) {
    return [targets.map((map) => ({ map, next: 0, probability: 1 / targetCount }))];
  }
  const rim = midpoints ? 2 * vertices : vertices;
  const placeOf = (target: number): number =>
    midpoints ? 2 * (target % vertices) + Math.floor(target / vertices) : target;
  const isAtOffset = (target: number, last: number, offset: number): boolean =>
    last >= rim || target >= rim
      ? target === last && offset % rim === 0
      : (placeOf(last) + offset - placeOf(target)) % rim === 0;

  const { afterChange, afterRepeat } = RULES[restriction];
  const canRepeat = !forbid.some((offset) => offset % rim === 0);
  const remembersRepeats = canRepeat && afterChange.length !== afterRepeat.length;
  const movesAfter = (last: number, ruledOut: number[]): Move[] => {
    const offsets = [...ruledOut, ...forbid];
    const allowed = targets.filter((target) => !offsets.some((offset) => isAtOffset(target, last, offset)));
    if (allowed.length === 0) {
      throw new InputError(
        forbid.length > 0 ? "forbid" : "restriction",
        "the rule leaves no vertex to pick. Forbid fewer, or add vertices.",
      );
    }
    return allowed.map((map) => ({
      map,
      next: remembersRepeats && map === last ? map + targetCount : map,
      probability: 1 / allowed.length,
    }));
  };
  const rules = remembersRepeats ? [afterChange, afterRepeat] : [afterChange];
  return rules.flatMap((ruledOut) => targets.map((last) => movesAfter(last, ruledOut)));
}

/** Rules count from the last pick, so a state looks like that of the first vertex or midpoint, turned clockwise. */
function likenessOf({ vertices }: Polygon, targetCount: number, state: number): Likeness {
  const steps = (state % targetCount) % vertices;
  const [cosine, sine] = cosSin(fraction(steps, vertices));
  return { model: state - steps, map: affine({ xx: cosine, xy: sine, yx: -sine, yy: cosine }) };
}

export function polygonGame(polygon: Polygon): Game & { starts: Vector[] } {
  const { vertices, ratio, restriction, forbid, centreTarget, midpoints, rotate, turn } = polygon;
  const toDouble = (entry: bigint): number => Number(entry) / 2 ** DOUBLE_BITS;
  const targets = fixedTargets(polygon, DOUBLE_BITS);
  const maps = fixedMaps(polygon, targets, DOUBLE_BITS).map((map) => affineInDoubles(map, toDouble));
  const starts = targets.map(({ x, y }) => ({ x: toDouble(x), y: toDouble(y), z: 0 }));
  const staysInside = maps[0].xx >= 0 && maps[0].xy === 0;
  const angles = [rotate, turn].map((angle) => `${angle?.numerator}/${angle?.denominator}`);
  return {
    key: [vertices, ratio?.key, restriction, forbid, centreTarget, midpoints, ...angles].join(";"),
    solid: false,
    maps,
    exactMaps: (bits) => fixedMaps(polygon, fixedTargets(polygon, bits), bits),
    moves: movesOf(polygon, targets.length),
    likenessOf: (state) => likenessOf(polygon, targets.length, state),
    starts,
    hull: staysInside ? boxAround(starts) : undefined,
  };
}
