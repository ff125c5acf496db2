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

const atEnd = (factor: number, ifPositive: number, otherwise: number): number =>
  factor * (factor > 0 ? ifPositive : otherwise);

/** The smallest box that holds the image of `box`. Each coordinate of that is least at a corner, and greatest at the opposite one. */
export function imageOf({ minX, maxX, minY, maxY, minZ, maxZ }: Box, map: Affine): Box {
  const { xx, xy, xz, tx, yx, yy, yz, ty, zx, zy, zz, tz } = map;
  return {
    minX: tx + (atEnd(xx, minX, maxX) + atEnd(xy, minY, maxY) + atEnd(xz, minZ, maxZ)),
    maxX: tx + (atEnd(xx, maxX, minX) + atEnd(xy, maxY, minY) + atEnd(xz, maxZ, minZ)),
    minY: ty + (atEnd(yx, minX, maxX) + atEnd(yy, minY, maxY) + atEnd(yz, minZ, maxZ)),
    maxY: ty + (atEnd(yx, maxX, minX) + atEnd(yy, maxY, minY) + atEnd(yz, maxZ, minZ)),
    minZ: tz + (atEnd(zx, minX, maxX) + atEnd(zy, minY, maxY) + atEnd(zz, minZ, maxZ)),
    maxZ: tz + (atEnd(zx, maxX, minX) + atEnd(zy, maxY, minY) + atEnd(zz, maxZ, minZ)),
  };
}
