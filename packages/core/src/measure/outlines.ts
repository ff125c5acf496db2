// Convex shapes around sets of similar copies, and how deep two of them reach into each other.
import { apply, ORIGIN, type Vector } from "../game/game.ts";
import { convexHull } from "../game/stage/hull.ts";
import { distance, dot, meanOf } from "../game/vector.ts";
import { type Affine, affine } from "../geometry/affine.ts";
import { type Copy, ratioOf } from "./copies.ts";

/** A ball that holds a set, and in the plane also a convex polygon that holds its own copies. */
export interface Outline {
  centre: Vector;
  radius: number;
  corners: Vector[];
}

/** Hulls are iterated until their start has shrunk to this share. */
const FORGOTTEN = 1e-12;
/** Points that may be placed on the way: some tenths of a second. */
const MOST_POINTS = 120_000;
/** A hull that is thinner than this share of its length is a segment. */
const THIN = 1e-5;

/** The search for a hull sorts by x. Rounding would shuffle the points of an upright edge, so it sees them turned. */
const ASKEW = affine({ xx: 0.8437, xy: -0.5368, yx: 0.5368, yy: 0.8437 });

const hullOf = (points: Vector[]): Vector[] =>
  convexHull(points.map((point) => apply(ASKEW, point))).map((index) => points[index]);

/** A segment has no inside. A rhomb about it has, and holds its own copies too. */
function withInside(corners: Vector[]): Vector[] {
  const farthestFrom = (point: Vector): Vector =>
    corners.reduce((best, corner) => (distance(corner, point) > distance(best, point) ? corner : best));
  const start = farthestFrom(corners[0]);
  const end = farthestFrom(start);
  const across = { x: (start.y - end.y) / 8, y: (end.x - start.x) / 8, z: 0 };
  const isThin = corners.every(
    (corner) => Math.abs(dot(corner, across) - dot(start, across)) <= THIN * dot(across, across),
  );
  const side = (sign: number): Vector => ({
    x: (start.x + end.x) / 2 + sign * across.x,
    y: (start.y + end.y) / 2 + sign * across.y,
    z: 0,
  });
  return isThin ? [start, side(-1), end, side(1)] : corners;
}

function flatOutlines(parts: Copy[][]): Outline[] | undefined {
  let hulls = parts.map(() => [ORIGIN]);
  let shares = parts.map(() => 1);
  for (let placed = 0; shares.some((share) => share > FORGOTTEN); ) {
    const images = parts.map((copies) =>
      copies.flatMap(({ from, map }) => hulls[from].map((point) => apply(map, point))),
    );
    placed += images.reduce((sum, points) => sum + points.length, 0);
    if (placed > MOST_POINTS) return undefined;
    hulls = images.map(hullOf);
    shares = parts.map((copies) => Math.max(...copies.map(({ from, map }) => ratioOf(map) * shares[from])));
  }
  return hulls.map(withInside).map((corners) => {
    const centre = meanOf(corners);
    return { centre, radius: Math.max(...corners.map((corner) => distance(corner, centre))), corners };
  });
}

/** A ball about c holds its copy if its radius is at least |f(c) − c| / (1 − r). Any c will do, and the mean is good. */
function solidOutlines(parts: Copy[][]): Outline[] | undefined {
  const maps = parts.flat().map(({ map }) => map);
  if (maps.some((map) => ratioOf(map) >= 1)) return undefined;
  let centre = ORIGIN;
  for (let round = 0; round < 100; round++) centre = meanOf(maps.map((map) => apply(map, centre)));
  const radius = Math.max(...maps.map((map) => distance(apply(map, centre), centre) / (1 - ratioOf(map))));
  return parts.map(() => ({ centre, radius, corners: [] }));
}

/** By set. Nothing if they take too long to find. */
export const outlinesOf = (parts: Copy[][], solid: boolean): Outline[] | undefined =>
  solid ? solidOutlines(parts) : flatOutlines(parts);

/** The least depth to which `other` reaches past an edge of an anticlockwise or clockwise polygon. */
function depthPastEdges(polygon: Vector[], other: Vector[]): number {
  const inside = meanOf(polygon);
  let least = Infinity;
  polygon.forEach((start, at) => {
    const end = polygon[(at + 1) % polygon.length];
    const length =
      distance(start, end) *
      Math.sign((start.y - end.y) * (inside.x - start.x) + (end.x - start.x) * (inside.y - start.y));
    const inward = { x: (start.y - end.y) / length, y: (end.x - start.x) / length, z: 0 };
    // An edge that is as short as rounding points anywhere, so the polygon's own reach is measured too.
    let own = Infinity;
    let reach = -Infinity;
    for (const point of polygon) own = Math.min(own, dot(point, inward));
    for (const point of other) reach = Math.max(reach, dot(point, inward));
    if (reach - own < least) least = reach - own;
  });
  return least;
}

export const depthOfBalls = (first: Outline, second: Outline, map: Affine): number =>
  first.radius + ratioOf(map) * second.radius - distance(first.centre, apply(map, second.centre));

/** How deep the image of `second` reaches into `first`, at most. It is negative if they are apart. */
export function depthOf(first: Outline, second: Outline, map: Affine): number {
  if (first.corners.length === 0) return depthOfBalls(first, second, map);
  const placed = second.corners.map((corner) => apply(map, corner));
  return Math.min(depthPastEdges(first.corners, placed), depthPastEdges(placed, first.corners));
}
