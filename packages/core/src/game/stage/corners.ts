// The corners of a copy in pixels, however large it is.
import { PIXEL_BITS, type Piece } from "../../descent/piece.ts";
import type { Affine } from "../../geometry/affine.ts";
import { signedArea } from "../../geometry/polygon.ts";
import { limits } from "../../limits.ts";
import { apply } from "../game.ts";
import { convexHull, type FixedVector, type Hull } from "./hull.ts";

/** A copy too large for doubles is cut to a square that reaches this far from the origin, well outside any picture. */
const REACH = BigInt(2 * limits.side) << BigInt(PIXEL_BITS);

/** A copy that is this many times as long as it is wide is a line, which filling would not show. */
export const THIN = 1000;

type FixedPixel = Record<"x" | "y", bigint>;

/** The part of a convex polygon where sign · coordinate ≤ REACH. This is one step of Sutherland and Hodgman's clipping. */
function cut(corners: FixedPixel[], axis: "x" | "y", sign: bigint): FixedPixel[] {
  return corners.flatMap((from, index) => {
    const to = corners[(index + 1) % corners.length];
    const fromRoom = REACH - sign * from[axis];
    const toRoom = REACH - sign * to[axis];
    const kept = fromRoom >= 0n ? [from] : [];
    if (fromRoom >= 0n === toRoom >= 0n) return kept;
    const between = (start: bigint, end: bigint): bigint => start + ((end - start) * fromRoom) / (fromRoom - toRoom);
    return [...kept, { x: between(from.x, to.x), y: between(from.y, to.y) }];
  });
}

function cornersOfLarge(map: Affine<bigint>, corners: FixedVector[], bits: bigint): number[] {
  let pixels = corners.map(({ x, y, z }) => ({
    x: ((map.xx * x + map.xy * y + map.xz * z) >> bits) + map.tx,
    y: ((map.yx * x + map.yy * y + map.yz * z) >> bits) + map.ty,
  }));
  for (const axis of ["x", "y"] as const) pixels = cut(cut(pixels, axis, 1n), axis, -1n);
  return pixels.flatMap(({ x, y }) => [Number(x) / 2 ** PIXEL_BITS, Number(y) / 2 ** PIXEL_BITS]);
}

/** Which corners of a solid make the outline of its shadow, in order. The map's size and shift do not matter. */
function outlineOfShadow({ corners }: Hull, map: Affine): number[] {
  const { xx, xy, xz, yx, yy, yz } = map;
  const size = Math.max(...[xx, xy, xz, yx, yy, yz].map(Math.abs)) || 1;
  const shadow = corners.map(({ x, y, z }) => ({
    x: (xx * x + xy * y + xz * z) / size,
    y: (yx * x + yy * y + yz * z) / size,
    z: 0,
  }));
  return convexHull(shadow);
}

/** Makes the function that gives a copy's outline as x, y, x, y, ... `bits` are enough for a corner to be right to a pixel. */
export function outliner(hull: Hull, solid: boolean, bits: number): (piece: Piece<unknown, unknown>) => number[] {
  const all = [...hull.corners.keys()];
  let fixedCorners: FixedVector[] | undefined;
  return ({ map, fixedMap }) => {
    const shown = solid ? outlineOfShadow(hull, map) : all;
    if (fixedMap) {
      const corners = fixedCorners ?? hull.fixedCorners(bits);
      fixedCorners = corners;
      return cornersOfLarge(
        fixedMap,
        shown.map((index) => corners[index]),
        BigInt(bits),
      );
    }
    const outline: number[] = [];
    for (const index of shown) {
      const { x, y } = apply(map, hull.corners[index]);
      outline.push(x, y);
    }
    return outline;
  };
}

/** Whether an outline is a line. A strip's area is its length times its width, and its perimeter twice its length. */
export function isThin(corners: number[]): boolean {
  let perimeter = 0;
  for (let to = 0, from = corners.length - 2; to < corners.length; from = to, to += 2)
    perimeter += Math.abs(corners[to] - corners[from]) + Math.abs(corners[to + 1] - corners[from + 1]);
  return 2 * THIN * Math.abs(signedArea(corners)) <= perimeter * perimeter;
}
