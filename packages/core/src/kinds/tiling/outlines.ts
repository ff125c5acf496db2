// The outlines of tiles and supertiles, as x, y, x, y, ...
import { type Affine, affine, compose, place } from "../../geometry/affine.ts";
import { type Box, imageOf, meet } from "../../geometry/box.ts";
import { signedArea } from "../../geometry/polygon.ts";
import { runsBackward, type Supertile } from "./supertile.ts";

/** How outlines are drawn in one view. */
export interface Fineness {
  /** A supertile whose radius comes to less than this is taken to have straight sides. */
  smallest: number;
  /** The segments of a tile's edge. With more than one, it is curved. */
  steps: number;
  /** A supertile that misses this box is taken to have straight sides too. Those miss it as well. */
  within?: Box;
}

/** How far a curved edge swings to either side, as a share of its length. */
const SWING = 0.12;

/** A share of a shape's radius. */
const UNSEEN = 1e-6;

export const scaleOf = ({ xx, yx }: Affine): number => Math.sqrt(xx * xx + yx * yx);

function isFollowed({ level, radius, bounds }: Supertile, map: Affine, { smallest, within }: Fineness): boolean {
  return level === 0 || (radius * scaleOf(map) > smallest && (!within || meet(imageOf(bounds, map), within)));
}

/** Adds the points of one side from its start, but without its end. An S looks the same from both ends, so curved edges fit. */
export function addSide(
  out: number[],
  shape: Supertile,
  side: number,
  map: Affine,
  fineness: Fineness,
  isBackward = false,
): void {
  const { corners, sides } = shape;
  if (sides && isFollowed(shape, map, fineness)) {
    for (const [index, own] of sides[side]) {
      const part = shape.parts[index];
      addSide(out, part.shape, own, compose(map, part.map), fineness, runsBackward(shape, part));
    }
    return;
  }
  const next = (side + 1) % corners.length;
  const [x, y] = corners[isBackward ? next : side];
  const [endX, endY] = corners[isBackward ? side : next];
  const steps = sides ? 1 : fineness.steps;
  for (let step = 0; step < steps; step++) {
    const share = step / steps;
    // A cubic that swings to ±1.
    const aside = SWING * 6 * Math.sqrt(3) * share * (1 - share) * (1 - 2 * share);
    const ownX = x + share * (endX - x) - aside * (endY - y);
    const ownY = y + share * (endY - y) + aside * (endX - x);
    out.push(...place(map, ownX, ownY));
  }
}

export const SAME_PLACE = affine({ xx: 1, yy: 1 });

export function outlineOf(shape: Supertile, map: Affine, fineness: Fineness): number[] {
  const out: number[] = [];
  for (const side of shape.corners.keys()) addSide(out, shape, side, map, fineness);
  // Some sides of the hat's supertiles stay one edge long, which high up is no length at all.
  const least = UNSEEN * shape.radius * scaleOf(map);
  const isApart = (at: number): boolean =>
    Math.hypot(out[at] - (out.at(at - 2) ?? 0), out[at + 1] - (out.at(at - 1) ?? 0)) > least;
  return out.filter((_, at) => isApart(at - (at % 2)));
}

/** The mirror in the edge along which a half is joined to its other half. */
export function mirrorOf({ corners }: Supertile): Affine {
  const [[x, y], [lastX, lastY]] = [corners[0], corners[corners.length - 1]];
  const [right, up] = [lastX - x, lastY - y];
  const cosine = (right * right - up * up) / (right * right + up * up);
  const sine = (2 * right * up) / (right * right + up * up);
  return affine({
    xx: cosine,
    xy: sine,
    yx: sine,
    yy: -cosine,
    tx: x - cosine * x - sine * y,
    ty: y - sine * x + cosine * y,
  });
}

/** In its own coordinates, with its other half if it has one. */
export function wholeOutlineOf(shape: Supertile, fineness: Fineness): number[] {
  const own = outlineOf(shape, SAME_PLACE, fineness);
  const others = shape.isHalf ? shape.corners.slice(1, -1).reverse() : [];
  return [...own, ...others.flatMap(([x, y]) => place(mirrorOf(shape), x, y))];
}

/** A sharp corner moves by at most this many times as much as an edge. */
const LONGEST_MITRE = 3.3;

/** The polygon with each edge moved inward. */
export function inset(polygon: number[], distance: number): number[] {
  const { length } = polygon;
  const inward = Math.sign(signedArea(polygon));
  const normalAfter = (at: number): number[] => {
    const [right, up] = [0, 1].map((axis) => polygon[(at + 2 + axis) % length] - polygon[at + axis]);
    const size = inward * Math.sqrt(right * right + up * up);
    return [-up / size, right / size];
  };
  return polygon.map((value, at) => {
    const axis = at % 2;
    const [before, after] = [normalAfter((at - axis + length - 2) % length), normalAfter(at - axis)];
    const fold = Math.max(2 / LONGEST_MITRE ** 2, 1 + before[0] * after[0] + before[1] * after[1]);
    return value + (distance * (before[axis] + after[axis])) / fold;
  });
}
