// A cloud is a list of grains that stands for the measure of a shape.
//
// A grain stands for a small part of that measure, and has its weight, its centre of mass and its covariance. Mapping
// and merging keep all three exactly, so only what is of the third order in a grain's size is ever lost.
import type { Affine } from "../../geometry/affine.ts";

/** GRAIN numbers for each grain. Grains that are near in the list are near in space, and the weights sum to 1. */
export type Cloud = Float32Array;

/** Where a grain keeps its weight, its centre and its covariance. Those that a flat cloud leaves at 0 come last. */
export const WEIGHT = 0;
export const X = 1;
export const Y = 2;
const XX = 3;
const XY = 4;
const YY = 5;
export const Z = 6;
const XZ = 7;
const YZ = 8;
const ZZ = 9;
export const GRAIN = 10;

export const sizeOf = (cloud: Cloud): number => cloud.length / GRAIN;

/** All the weight at the origin. */
export function pointCloud(): Cloud {
  const cloud = new Float32Array(GRAIN);
  cloud[WEIGHT] = 1;
  return cloud;
}

/** The mean square of a grain's distance from its centre. */
export const varianceOf = (grain: Cloud): number => grain[XX] + grain[YY] + grain[ZZ];

/** A copy of a cloud, as a part of a larger one. */
export interface Part {
  cloud: Cloud;
  map: Affine;
  weight: number;
}

export const sizeOfParts = (parts: Part[]): number => parts.reduce((sum, { cloud }) => sum + sizeOf(cloud), 0);

/** Writes the grains of a part to `out`, from the number at `start` on. A map A takes a covariance C to A·C·Aᵀ. */
export function placePart({ cloud, map, weight }: Part, out: Float32Array, start: number): void {
  const { xx, xy, xz, tx, yx, yy, yz, ty, zx, zy, zz, tz } = map;
  const hasDepth = zx !== 0 || zy !== 0 || zz !== 0 || tz !== 0;
  for (let from = 0, to = start; from < cloud.length; from += GRAIN, to += GRAIN) {
    const x = cloud[from + X];
    const y = cloud[from + Y];
    const z = cloud[from + Z];
    const cxx = cloud[from + XX];
    const cxy = cloud[from + XY];
    const cyy = cloud[from + YY];
    const cxz = cloud[from + XZ];
    const cyz = cloud[from + YZ];
    const czz = cloud[from + ZZ];
    // The first two rows of A·C.
    const firstX = xx * cxx + xy * cxy + xz * cxz;
    const firstY = xx * cxy + xy * cyy + xz * cyz;
    const firstZ = xx * cxz + xy * cyz + xz * czz;
    const secondX = yx * cxx + yy * cxy + yz * cxz;
    const secondY = yx * cxy + yy * cyy + yz * cyz;
    const secondZ = yx * cxz + yy * cyz + yz * czz;
    out[to + WEIGHT] = weight * cloud[from + WEIGHT];
    out[to + X] = xx * x + xy * y + xz * z + tx;
    out[to + Y] = yx * x + yy * y + yz * z + ty;
    out[to + XX] = firstX * xx + firstY * xy + firstZ * xz;
    out[to + XY] = firstX * yx + firstY * yy + firstZ * yz;
    out[to + YY] = secondX * yx + secondY * yy + secondZ * yz;
    if (!hasDepth) {
      for (let entry = Z; entry < GRAIN; entry++) out[to + entry] = 0;
      continue;
    }
    out[to + Z] = zx * x + zy * y + zz * z + tz;
    out[to + XZ] = firstX * zx + firstY * zy + firstZ * zz;
    out[to + YZ] = secondX * zx + secondY * zy + secondZ * zz;
    out[to + ZZ] = zx * zx * cxx + zy * zy * cyy + zz * zz * czz + 2 * (zx * zy * cxy + zx * zz * cxz + zy * zz * cyz);
  }
}

/** Every grain of every part. */
export function joined(parts: Part[]): Cloud {
  const cloud = new Float32Array(GRAIN * sizeOfParts(parts));
  let start = 0;
  for (const part of parts) {
    placePart(part, cloud, start);
    start += part.cloud.length;
  }
  return cloud;
}

/**
 * Merges the grain at `from`, which must have weight, into the one at `to`. The covariance of the two is the mean of
 * their own, plus that of their centres.
 */
export function absorb(sums: Cloud, to: number, grains: Cloud, from: number, solid: boolean): void {
  const total = sums[to + WEIGHT] + grains[from + WEIGHT];
  const pull = grains[from + WEIGHT] / total;
  const kept = 1 - pull;
  const x = grains[from + X] - sums[to + X];
  const y = grains[from + Y] - sums[to + Y];
  sums[to + WEIGHT] = total;
  sums[to + X] += pull * x;
  sums[to + Y] += pull * y;
  sums[to + XX] = kept * sums[to + XX] + pull * (grains[from + XX] + kept * x * x);
  sums[to + XY] = kept * sums[to + XY] + pull * (grains[from + XY] + kept * x * y);
  sums[to + YY] = kept * sums[to + YY] + pull * (grains[from + YY] + kept * y * y);
  if (!solid) return;
  const z = grains[from + Z] - sums[to + Z];
  sums[to + Z] += pull * z;
  sums[to + XZ] = kept * sums[to + XZ] + pull * (grains[from + XZ] + kept * x * z);
  sums[to + YZ] = kept * sums[to + YZ] + pull * (grains[from + YZ] + kept * y * z);
  sums[to + ZZ] = kept * sums[to + ZZ] + pull * (grains[from + ZZ] + kept * z * z);
}

/** All the parts of a shape as one grain. */
export function pooled(parts: Part[]): Cloud {
  const grains = joined(parts);
  const pool = new Float32Array(GRAIN);
  for (let at = 0; at < grains.length; at += GRAIN) {
    if (grains[at + WEIGHT] > 0) absorb(pool, 0, grains, at, true);
  }
  // Rounding would otherwise build up, where a pool is pooled again.
  pool[WEIGHT] = 1;
  return pool;
}
