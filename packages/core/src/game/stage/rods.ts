// A copy in space that is seen as a line, such as the trunk of a tree, has no face to show. A strip stands for it.

import type { Colour } from "../../colour/colour.ts";
import type { MarkList } from "../../figure/markList.ts";
import type { Affine } from "../../geometry/affine.ts";
import { cross, dot, lengthOf } from "../../geometry/space.ts";
import { apply } from "../game.ts";
import { transposed } from "../vector.ts";
import { THIN } from "./corners.ts";
import { farthest, type Hull } from "./hull.ts";

/**
 * Whether a map to pixels makes a line or a point of any solid. If it stretches by a at most and b at least, the cross
 * product of its rows has the length ab, and their squares sum to a² + b².
 */
export function isRod({ xx, xy, xz, yx, yy, yz }: Affine): boolean {
  const across = [xx, xy, xz];
  const down = [yx, yy, yz];
  return THIN * lengthOf(cross(across, down)) <= dot(across, across) + dot(down, down);
}

/** The unit vector along a rod, in the picture: the longest image of an axis. */
function directionOf({ xx, xy, xz, yx, yy, yz }: Affine): { x: number; y: number } {
  const images = [
    { x: xx, y: yx },
    { x: xy, y: yy },
    { x: xz, y: yz },
  ].map(({ x, y }) => ({ x, y, length: Math.sqrt(x * x + y * y) }));
  const { x, y, length } = images.reduce((longest, image) => (image.length > longest.length ? image : longest));
  return length > 0 ? { x: x / length, y: y / length } : { x: 1, y: 0 };
}

/** Adds a strip of `width` pixels, which reaches half as far past each end. `map` takes the hull to pixels and depth. */
export function addRod(
  hull: Hull,
  map: Affine,
  width: number,
  colourAt: (depth: number) => Colour,
  list: MarkList,
): void {
  const { x, y } = directionOf(map);
  const bothWays = [-1, 1].map((sign) => transposed(map, { x: sign * x, y: sign * y, z: 0 }));
  const [start, end] = farthest(hull.corners, bothWays).map((corner) => apply(map, corner));
  const corners = [
    { tip: start, along: -1, aside: -1 },
    { tip: end, along: 1, aside: -1 },
    { tip: end, along: 1, aside: 1 },
    { tip: start, along: -1, aside: 1 },
  ].flatMap(({ tip, along, aside }) => [
    tip.x + ((along * x - aside * y) * width) / 2,
    tip.y + ((along * y + aside * x) * width) / 2,
    tip.z,
  ]);
  list.add(corners, 0, colourAt((start.z + end.z) / 2));
}
