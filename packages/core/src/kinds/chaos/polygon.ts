import { InputError } from "../../errors.ts";
import { fixedCosSin } from "../../exact/constants.ts";
import { Rational } from "../../exact/rational.ts";
import { approximate, type Real } from "../../exact/real.ts";
import { boxAround } from "../../game/extent.ts";
import type { Game, Move, Vector } from "../../game/game.ts";
import { type Affine, affineOver, convertAffine } from "../../geometry/affine.ts";

export const RESTRICTIONS = ["none", "no-repeat", "no-three", "no-neighbour", "no-neighbour-after-repeat"] as const;

export interface Polygon {
  vertices: number;
  /** Absent for the kissing ratio. */
  ratio: Real | undefined;
  restriction: (typeof RESTRICTIONS)[number];
  forbid: number[] | undefined;
  centreTarget: boolean;
  midpoints: boolean;
  /** In degrees, anticlockwise. */
  rotate: Rational;
}

const turn = (top: number, bottom: number): Rational => new Rational(BigInt(top), BigInt(bottom));

/** The ratio at which the copies just touch, in fixed point. */
export function kissingRatio(vertices: number, bits: number): bigint {
  const one = 1n << BigInt(bits);
  const [cosine, sine] = fixedCosSin(turn(1, vertices % 2 ? 4 * vertices : 2 * vertices), bits);
  const gap = vertices % 2 ? 2n * sine : vertices % 4 ? sine : (sine * one) / cosine;
  return (one * one) / (one + gap);
}

export const fixedRatio = ({ ratio, vertices }: Polygon, bits: number): bigint =>
  ratio ? approximate(ratio, bits).fixed(bits) : kissingRatio(vertices, bits);

/** The vertices clockwise from the top, then the midpoints of the edges after them, then the centre. */
function fixedTargets({ vertices, midpoints, centreTarget }: Polygon, bits: number): bigint[][] {
  const corners = Array.from({ length: vertices }, (_, vertex) => fixedCosSin(turn(vertex, vertices), bits).reverse());
  const middles = corners.map((corner, vertex) =>
    corner.map((part, axis) => (part + corners[(vertex + 1) % vertices][axis]) / 2n),
  );
  return [...corners, ...(midpoints ? middles : []), ...(centreTarget ? [[0n, 0n]] : [])];
}

/** p → target + (1 − F) · rotation · (p − target). */
function fixedMaps(polygon: Polygon, bits: number): Affine<bigint>[] {
  const shift = BigInt(bits);
  const keep = (1n << shift) - fixedRatio(polygon, bits);
  const [cosine, sine] = fixedCosSin(polygon.rotate.over(new Rational(360n)), bits).map(
    (part) => (part * keep) >> shift,
  );
  return fixedTargets(polygon, bits).map(([x, y]) =>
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

/** A state is the last pick, and for some rules whether it was a repeat. Offsets count clockwise around the rim. */
function movesOf({ vertices, midpoints, restriction, forbid = [] }: Polygon, targets: number): Move[][] {
  if (restriction === "none" && forbid.length === 0) {
    return [Array.from({ length: targets }, (_, map) => ({ map, next: 0, probability: 1 / targets }))];
  }
  const rim = midpoints ? 2 * vertices : vertices;
  const placeOf = (target: number): number =>
    midpoints ? 2 * (target % vertices) + Math.floor(target / vertices) : target;
  const rules = {
    none: [[], []],
    "no-repeat": [[0], [0]],
    "no-three": [[], [0]],
    "no-neighbour": [
      [1, -1],
      [1, -1],
    ],
    "no-neighbour-after-repeat": [[], [1, -1]],
  }[restriction];
  const remembers = rules[0].length !== rules[1].length && !forbid.some((offset) => offset % rim === 0);
  return Array.from({ length: remembers ? 2 * targets : targets }, (_, state) => {
    const last = state % targets;
    const offsets = [...rules[Math.floor(state / targets)], ...forbid];
    const isAt = (target: number, offset: number): boolean =>
      last >= rim || target >= rim
        ? target === last && offset % rim === 0
        : (placeOf(last) + offset - placeOf(target)) % rim === 0;
    const allowed = [...Array(targets).keys()].filter((target) => !offsets.some((offset) => isAt(target, offset)));
    if (allowed.length === 0) {
      throw new InputError(
        forbid.length > 0 ? "forbid" : "restriction",
        "the rule leaves no vertex to pick. Forbid fewer, or add vertices.",
      );
    }
    return allowed.map((map) => ({
      map,
      next: remembers && map === last ? map + targets : map,
      probability: 1 / allowed.length,
    }));
  });
}

export function polygonGame(polygon: Polygon): Game & { starts: Vector[] } {
  const { vertices, ratio, restriction, forbid, centreTarget, midpoints, rotate } = polygon;
  const toDouble = (entry: bigint): number => Number(entry) / 2 ** 80;
  const maps = fixedMaps(polygon, 80).map((map) => convertAffine(map, toDouble));
  const starts = fixedTargets(polygon, 80).map(([x, y]) => ({ x: toDouble(x), y: toDouble(y), z: 0 }));
  const staysInside = maps[0].xx >= 0 && maps[0].xy === 0;
  return {
    key: [vertices, ratio?.key, restriction, forbid, centreTarget, midpoints, rotate.top, rotate.bottom].join(";"),
    solid: false,
    maps,
    exactMaps: (bits) => fixedMaps(polygon, bits),
    moves: movesOf(polygon, maps.length),
    starts,
    hull: staysInside ? boxAround(starts) : undefined,
  };
}
