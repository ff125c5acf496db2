// The shape that the stages of a construction are copies of: the polygon of the game, or the hull of its attractor.
import { Rational } from "../../exact/rational.ts";
import { sideOf } from "../../geometry/box.ts";
import type { Extent } from "../game.ts";
import { apply, type Game, type Vector } from "../game.ts";
import { settle } from "../settle.ts";
import { boxAround, distance, dot } from "../vector.ts";

export interface FixedVector {
  x: bigint;
  y: bigint;
  z: bigint;
}

export interface Hull {
  /** In order around it, if it is flat. */
  corners: Vector[];
  /** The same with `bits` bits after the point. */
  fixedCorners(bits: number): FixedVector[];
  /** The share of its size by which copies of it, at any level, may stick out of its box. Infinite if there is no telling. */
  overhang: number;
  /** Where there are several sets: the hull of each. */
  ofSets?: Hull[];
}

/** Directions run to the whole points on a square, or a cube, that reaches this far from the origin. */
const FLAT_REACH = 8;
const SOLID_REACH = 2;
/** Corners are final once a round moves none by this share of the hull's size. Closer ones are taken as one. */
const SETTLED = 1e-9;
const SAME_CORNER = 1e-5;
/** Room for the rest of the way, where the rounds run out first. */
const OVERHANG = 0.01;
/** A corner whose angle is straight to within this sine is left out. */
const STRAIGHT = 1e-6;

export function directionsFor(solid: boolean): Vector[] {
  const reach = solid ? SOLID_REACH : FLAT_REACH;
  const depth = solid ? reach : 0;
  const directions: Vector[] = [];
  for (let x = -reach; x <= reach; x++) {
    for (let y = -reach; y <= reach; y++) {
      for (let z = -depth; z <= depth; z++) {
        if (Math.max(Math.abs(x), Math.abs(y), Math.abs(z)) === reach) directions.push({ x, y, z });
      }
    }
  }
  return directions;
}

/** For each direction, the first of the points that lie farthest along it. */
export function farthest(points: Vector[], directions: Vector[]): Vector[] {
  // Each point is read for every direction, which is several times as quick from an array of numbers.
  const coordinates = new Float64Array(3 * points.length);
  points.forEach(({ x, y, z }, index) => {
    coordinates[3 * index] = x;
    coordinates[3 * index + 1] = y;
    coordinates[3 * index + 2] = z;
  });
  return directions.map(({ x, y, z }) => {
    let best = 0;
    let most = -Infinity;
    for (let at = 0; at < coordinates.length; at += 3) {
      const along = coordinates[at] * x + coordinates[at + 1] * y + coordinates[at + 2] * z;
      if (along <= most) continue;
      best = at;
      most = along;
    }
    return points[best / 3];
  });
}

/** The indices of the corners of the points' convex hull, seen along z, in order. This is Andrew's monotone chain. */
export function convexHull(points: Vector[]): number[] {
  const turnsLeft = (from: Vector, via: Vector, to: Vector): boolean =>
    (via.x - from.x) * (to.y - via.y) - (via.y - from.y) * (to.x - via.x) >
    STRAIGHT * distance(from, via) * distance(via, to);
  const chainOf = (indices: number[]): number[] => {
    const chain: number[] = [];
    for (const index of indices) {
      while (
        chain.length > 1 &&
        !turnsLeft(points[chain[chain.length - 2]], points[chain[chain.length - 1]], points[index])
      )
        chain.pop();
      chain.push(index);
    }
    return chain.slice(0, -1);
  };
  const sorted = [...points.keys()].sort(
    (first, second) => points[first].x - points[second].x || points[first].y - points[second].y,
  );
  return points.length < 2 ? sorted : [...chainOf(sorted), ...chainOf(sorted.toReversed())];
}

/**
 * The attractor's farthest points in many directions. The hull of an attractor is the hull of its own copies, so
 * images of such points, which are in the attractor too, come ever closer to them. Restrictions play no part here.
 */
function extremePoints(game: Game, extent: Extent, size: number): Vector[] {
  const directions = directionsFor(game.solid);
  const maps = [...new Set(game.moves.flat().map(({ map }) => game.maps[map]))];
  const sampled = farthest(extent.outline, directions);
  const step = (extremes: Vector[]): Vector[] => {
    const known = [...new Set(extremes)];
    const points = known.concat(maps.flatMap((map) => known.map((point) => apply(map, point))));
    return farthest(points, directions);
  };
  const isSettled = (next: Vector[], last: Vector[]): boolean =>
    directions.every((direction, at) => dot(next[at], direction) - dot(last[at], direction) <= SETTLED * size);
  return extent.certain ? settle(sampled, step, isSettled) : sampled;
}

export function hullOfAttractor(game: Game, extent: Extent): Hull {
  const { outline, outlinesOfSets, certain } = extent;
  const size = sideOf(boxAround(outline));
  if (!outlinesOfSets) return hullThrough(extremePoints(game, extent, size), size, game, certain ? OVERHANG : Infinity);
  const hullOf = (points: Vector[]): Hull => hullThrough(points, size, game, OVERHANG);
  return { ...hullOf(outline), ofSets: outlinesOfSets.map(hullOf) };
}

function hullThrough(extremes: Vector[], size: number, game: Game, overhang: number): Hull {
  const points: Vector[] = [];
  for (const point of extremes) {
    if (points.every((other) => distance(point, other) > SAME_CORNER * size)) points.push(point);
  }
  const corners = game.solid ? points : convexHull(points).map((index) => points[index]);
  const fixed = (value: number, bits: number): bigint => Rational.of(value).fixed(bits);
  return {
    corners,
    fixedCorners: (bits) => corners.map(({ x, y, z }) => ({ x: fixed(x, bits), y: fixed(y, bits), z: fixed(z, bits) })),
    overhang,
  };
}
