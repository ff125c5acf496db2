import type { Affine } from "../geometry/affine.ts";
import type { Box } from "../geometry/box.ts";
import type { Vector } from "./game.ts";

export const dot = (first: Vector, second: Vector): number =>
  first.x * second.x + first.y * second.y + first.z * second.z;

export const lengthOf = (vector: Vector): number => Math.sqrt(dot(vector, vector));

export const distance = (first: Vector, second: Vector): number =>
  lengthOf({ x: first.x - second.x, y: first.y - second.y, z: first.z - second.z });

export function meanOf(points: readonly Vector[]): Vector {
  const sum = { x: 0, y: 0, z: 0 };
  for (const { x, y, z } of points) {
    sum.x += x;
    sum.y += y;
    sum.z += z;
  }
  return { x: sum.x / points.length, y: sum.y / points.length, z: sum.z / points.length };
}

/** The smallest box that holds some points. */
export function boxAround(points: readonly Vector[]): Box {
  const box = { minX: Infinity, maxX: -Infinity, minY: Infinity, maxY: -Infinity, minZ: Infinity, maxZ: -Infinity };
  for (const { x, y, z } of points) {
    if (x < box.minX) box.minX = x;
    if (x > box.maxX) box.maxX = x;
    if (y < box.minY) box.minY = y;
    if (y > box.maxY) box.maxY = y;
    if (z < box.minZ) box.minZ = z;
    if (z > box.maxZ) box.maxZ = z;
  }
  return box;
}

/** Aᵀ·vector, where A is the linear part of a map. */
export const transposed = (map: Affine, { x, y, z }: Vector): Vector => ({
  x: x * map.xx + y * map.yx + z * map.zx,
  y: x * map.xy + y * map.yy + z * map.zy,
  z: x * map.xz + y * map.yz + z * map.zz,
});
