// The surface of cubes that have grown a little on every side, so that those which touched now overlap.
//
// Planes at that distance on each side of the grid cut space into boxes: along each axis, a box is either the thin slab
// about a corner or the thick one between two. A box is solid if any cube that it touches is. Two solid boxes that meet
// at an edge or a point are then both beside a thinner one that is solid too, so the surface is a manifold.

import { once } from "../../once.ts";
import type { Corners, Surface } from "./corners.ts";
import { AXES, isFilled, OCTANTS, PATTERNS } from "./corners.ts";

/** In cubes. Those that shared a corner come to share a quarter of their width each way. */
const GROWTH = 1 / 8;

/** Along an axis: the thick slab below a corner, the thin one about it, or the thick one above it. */
type Slab = -1 | 0 | 1;

function isSolid(pattern: number, box: Slab[]): boolean {
  const touches = (octant: number): boolean =>
    AXES.every((axis) => box[axis] === 0 || box[axis] > 0 === Boolean((octant >> axis) & 1));
  return OCTANTS.some((octant) => isFilled(pattern, octant) && touches(octant));
}

/** From the corner, the ends of its thin slab and of the thick one above, which are the two that it answers for. */
const SPANS = [
  [-GROWTH, GROWTH],
  [GROWTH, 1 - GROWTH],
];

/** The faces on the `side` of the thin slab of `axis`, as points from the corner. */
function facesToward(pattern: number, axis: number, side: Slab): number[][][] {
  const first = (axis + 1) % 3;
  const second = (axis + 2) % 3;
  const byAxis = <Value>(own: Value, alongFirst: Value, alongSecond: Value): Value[] =>
    AXES.map((at) => (at === first ? alongFirst : at === second ? alongSecond : own));
  const faces: number[][][] = [];
  for (const firstSlab of [0, 1] as const) {
    for (const secondSlab of [0, 1] as const) {
      const isInside = (slab: Slab): boolean => isSolid(pattern, byAxis(slab, firstSlab, secondSlab));
      if (!isInside(0) || isInside(side)) continue;
      const [left, right] = SPANS[firstSlab];
      const [bottom, top] = SPANS[secondSlab];
      const at = (x: number, y: number): number[] => byAxis(side * GROWTH, x, y);
      const face = [at(left, bottom), at(right, bottom), at(right, top), at(left, top)];
      faces.push(side > 0 ? face : face.reverse());
    }
  }
  return faces;
}

const facesByPattern = once(() =>
  Array.from({ length: PATTERNS }, (_, pattern) =>
    AXES.flatMap((axis) => [...facesToward(pattern, axis, -1), ...facesToward(pattern, axis, 1)]),
  ),
);

export function surfaceJoined(corners: Corners): Surface {
  function polygonsAt(corner: number): number[][][] {
    const [x, y, z] = corners.positionOf(corner);
    const faces = facesByPattern()[corners.patternOf(corner)];
    return faces.map((face) => face.map((offset) => [x + offset[0], y + offset[1], z + offset[2]]));
  }
  return { growth: GROWTH, polygonsAt };
}
