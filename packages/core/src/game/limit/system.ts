// A game as its limit needs it: a tree whose every branch shrinks, with the centre of mass of each shape.
import { type Affine, affine, compose, transposeOf } from "../../geometry/affine.ts";
import { type Box, sideOf } from "../../geometry/box.ts";
import { boxOfAttractor } from "../bounds.ts";
import type { Extent } from "../game.ts";
import { apply, type Game, type Vector } from "../game.ts";
import { settle } from "../settle.ts";
import { stretchOf } from "../stretch.ts";
import { type Arrival, gameTree } from "../tree.ts";
import { distance } from "../vector.ts";
import { shrinkingTree } from "../words.ts";

/** Words that have yet to shrink are left out once they have this share of the measure between them. */
const NEGLIGIBLE = 1e-5;
/** Centres of mass are wanted to this share of the attractor's size, which is about what rounding leaves of any sum. */
const ROUNDING = 1e-13;
/** A measure that crowds into one spot is still cut as if it spread over this share of its box, for its faint parts. */
const LEAST_SPREAD = 1 / 16;
/** Variances and areas, which only steer the plan, are final once a round changes them by about this share. */
const CLOSE_ENOUGH = 1e-3;
/** For an attractor that is a single point. */
const TINY = 1e-30;

export interface System {
  root: number;
  /** For each shape, its parts. Their chances sum to 1. */
  words: (readonly Arrival[])[];
  bounds: Box[];
  /** Whether some words were left out as negligible. */
  isTruncated: boolean;
  /** For each shape, the map from the coordinates of its clouds to its own, and back. */
  frames: Frame[];
  /** The length of a cloud's unit. */
  spread: number;
  /** The mean standard deviation of a shape, in that unit. It is 1 where they are all alike. */
  usualSpread: number;
  /** The factor by which a level multiplies the area of all the pieces, if each is taken to be as wide as it is long. */
  areaGrowth: number;
  /** Whether clouds have depth. */
  solid: boolean;
}

/** Clouds have their centre of mass at the origin, and a standard deviation of at most 1. */
export interface Frame {
  fromCloud: Affine;
  toCloud: Affine;
}

/** The centre of mass of a shape is the mean of those of its parts. It is summed as a change, which rounds less. */
function meanOfParts(parts: readonly Arrival[], last: Vector, means: Vector[]): Vector {
  let { x, y, z } = last;
  for (const { map, shape, chance } of parts) {
    const image = apply(map, means[shape]);
    x += chance * (image.x - last.x);
    y += chance * (image.y - last.y);
    z += chance * (image.z - last.z);
  }
  return { x, y, z };
}

function meansOf(words: System["words"], start: Vector, size: number): Vector[] {
  const step = (means: Vector[]): Vector[] => words.map((parts, shape) => meanOfParts(parts, means[shape], means));
  const isSettled = (next: Vector[], last: Vector[]): boolean =>
    next.every((mean, shape) => distance(mean, last[shape]) <= ROUNDING * size);
  return settle(
    words.map(() => start),
    step,
    isSettled,
  );
}

/**
 * Bounds on the variances of the shapes but a root of its own. A shape's variance is that of its parts'
 * centres, plus the mean of their own variances, each at most stretch² times that of the part's shape. Taking every shape
 * for the widest gives a first bound, and putting each bound into that sum gives a closer one.
 */
function variancesOf(words: System["words"], squares: number[][], means: Vector[]): number[] {
  const between = words.map((parts, shape) =>
    parts.reduce(
      (sum, { map, shape: from, chance }) => sum + chance * distance(apply(map, means[from]), means[shape]) ** 2,
      0,
    ),
  );
  const kept = words.map((parts, shape) => parts.map(({ chance }, part) => chance * squares[shape][part]));
  const keptOf = (shape: number, varianceOf: (from: number) => number): number =>
    words[shape].reduce((sum, { shape: from }, part) => sum + kept[shape][part] * varianceOf(from), 0);
  const widest = Math.max(...between.map((own, shape) => own / (1 - keptOf(shape, () => 1))));
  return settle(
    between.map(() => widest),
    (last) => between.map((own, shape) => own + keptOf(shape, (from) => last[from])),
    (next, last) => next.every((variance, shape) => last[shape] - variance <= CLOSE_ENOUGH * widest),
  );
}

/** The greatest eigenvalue of the matrix of squared stretches, by the power method. Adding the identity stops it from cycling. */
function areaGrowthOf(words: System["words"], squares: number[][]): number {
  const step = ({ areas }: { areas: number[]; growth: number }) => {
    const next = words.map((parts, shape) =>
      parts.reduce((sum, { shape: from }, part) => sum + squares[shape][part] * areas[from], areas[shape]),
    );
    const largest = Math.max(...next);
    return { areas: next.map((area) => area / largest), growth: largest - 1 };
  };
  return settle({ areas: words.map(() => 1), growth: 0 }, step, (next, last) =>
    next.areas.every((area, shape) => Math.abs(area - last.areas[shape]) <= CLOSE_ENOUGH ** 2),
  ).growth;
}

/** Whether every map keeps lines of sight as lines of sight. Depth then never shows, and clouds can do without it. */
function hidesDepth(game: Game, projection: Affine): boolean {
  const flattening = compose(transposeOf(projection), projection);
  return game.maps.every((map) => {
    const seen = compose(projection, map);
    const flattened = Object.values(compose(seen, flattening));
    return Object.values(seen).every((entry, at) => Math.abs(entry - flattened[at]) < ROUNDING);
  });
}

/** `axes` has orthonormal rows: the cloud's axes in the attractor's space. */
function frameOf({ x, y, z }: Vector, spread: number, axes: Affine): Frame {
  const scaling = (factor: number): Affine => affine({ xx: factor, yy: factor, zz: factor });
  return {
    fromCloud: affine({ ...compose(transposeOf(axes), scaling(spread)), tx: x, ty: y, tz: z }),
    toCloud: compose(compose(scaling(1 / spread), axes), affine({ ...scaling(1), tx: -x, ty: -y, tz: -z })),
  };
}

/** `pixelBits` is log2 of the pixels to a unit. There is no system if too many words fail to shrink. */
export function systemOf(game: Game, extent: Extent, projection: Affine, pixelBits: number): System | undefined {
  const letters = gameTree(game, extent.box);
  const tree = shrinkingTree(letters, NEGLIGIBLE, pixelBits);
  if (!tree) return undefined;
  const words = Array.from({ length: tree.root + 1 }, (_, shape) => tree.branchesOf(shape));
  const isTruncated = tree !== letters;
  const maps = words[tree.root].map(({ map }) => map);
  const box = extent.hasStrays ? boxOfAttractor(maps, extent.mean, game.solid) : tree.boundsOf(tree.root);
  const bounds = words.map((_, shape) => (extent.hasStrays ? box : tree.boundsOf(shape)));
  const size = Math.max(sideOf(box), box.maxZ - box.minZ, TINY);
  const means = meansOf(words, extent.mean, size);
  const states = words.slice(0, game.moves.length);
  const squaredStretches = states.map((parts) => parts.map(({ map }) => stretchOf(map) ** 2));
  const deviations = variancesOf(states, squaredStretches, means).map((variance) =>
    Math.max(Math.sqrt(variance), LEAST_SPREAD * size),
  );
  const spread = Math.max(...deviations);
  const usualSpread = deviations.reduce((sum, deviation) => sum + deviation / spread, 0) / deviations.length;
  const areaGrowth = areaGrowthOf(states, squaredStretches);
  const solid = game.solid && !hidesDepth(game, projection);
  const axes = solid ? affine({ xx: 1, yy: 1, zz: 1 }) : projection;
  const frames = means.map((mean) => frameOf(mean, spread, axes));
  return { root: tree.root, words, bounds, isTruncated, frames, spread, usualSpread, areaGrowth, solid };
}
