import type { Affine } from "./affine.ts";
import type { Rect } from "./rect.ts";

/** An upright box, which bounds a shape. A flat one has z = 0. It keeps both ends, so a near end stays precise. */
export interface Box {
  readonly minX: number;
  readonly maxX: number;
  readonly minY: number;
  readonly maxY: number;
  readonly minZ: number;
  readonly maxZ: number;
}

export function flatBox({ minX, maxX, minY, maxY }: Omit<Box, "minZ" | "maxZ">): Box {
  return { minX, maxX, minY, maxY, minZ: 0, maxZ: 0 };
}

export function boxOfRect({ left, top, width, height }: Rect): Box {
  return flatBox({ minX: left, maxX: left + width, minY: top, maxY: top + height });
}

export const widthOf = (box: Box): number => box.maxX - box.minX;
export const heightOf = (box: Box): number => box.maxY - box.minY;

/** The longer of its sides in the plane. */
export const sideOf = (box: Box): number => Math.max(widthOf(box), heightOf(box));

/** Whether two boxes share a point, seen along z. */
export const meet = (first: Box, second: Box): boolean =>
  first.maxX >= second.minX && first.minX <= second.maxX && first.maxY >= second.minY && first.minY <= second.maxY;

/** Whether all of `inner` is in `outer`, seen along z. */
export const holds = (outer: Box, inner: Box): boolean =>
  inner.minX >= outer.minX && inner.maxX <= outer.maxX && inner.minY >= outer.minY && inner.maxY <= outer.maxY;

/** The box with `margin` added at each end of x and y, and `depth` at each end of z. */
export function widened({ minX, maxX, minY, maxY, minZ, maxZ }: Box, margin: number, depth = 0): Box {
  return {
    minX: minX - margin,
    maxX: maxX + margin,
    minY: minY - margin,
    maxY: maxY + margin,
    minZ: minZ - depth,
    maxZ: maxZ + depth,
  };
}

export function union(first: Box, second: Box): Box {
  return {
    minX: Math.min(first.minX, second.minX),
    maxX: Math.max(first.maxX, second.maxX),
    minY: Math.min(first.minY, second.minY),
    maxY: Math.max(first.maxY, second.maxY),
    minZ: Math.min(first.minZ, second.minZ),
    maxZ: Math.max(first.maxZ, second.maxZ),
  };
}

/** The least value of x·X + y·Y + z·Z over the points (X, Y, Z) of a box. It is taken at a corner. */
function leastOn(box: Box, x: number, y: number, z: number): number {
  return x * (x > 0 ? box.minX : box.maxX) + y * (y > 0 ? box.minY : box.maxY) + z * (z > 0 ? box.minZ : box.maxZ);
}

/** The smallest box that holds the image of `box`. */
export function imageOf(box: Box, map: Affine): Box {
  return {
    minX: map.tx + leastOn(box, map.xx, map.xy, map.xz),
    maxX: map.tx - leastOn(box, -map.xx, -map.xy, -map.xz),
    minY: map.ty + leastOn(box, map.yx, map.yy, map.yz),
    maxY: map.ty - leastOn(box, -map.yx, -map.yy, -map.yz),
    minZ: map.tz + leastOn(box, map.zx, map.zy, map.zz),
    maxZ: map.tz - leastOn(box, -map.zx, -map.zy, -map.zz),
  };
}
