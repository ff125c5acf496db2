// Voxels as a binary STL: a closed manifold, also once equal vertices are merged.

import { InputError } from "../../errors.ts";
import { normalOf } from "../../geometry/space.ts";
import { checkpoint } from "../../interruption.ts";
import { surfaceApart } from "./apart.ts";
import type { Surface } from "./corners.ts";
import { AXES, Corners } from "./corners.ts";
import { surfaceJoined } from "./joined.ts";

/** A title of 80 bytes and the number of triangles; then for each, a normal, three vertices and two spare bytes. */
const TITLE_BYTES = 80;
const TRIANGLE_BYTES = 50;

const CORNERS_TO_A_CHUNK = 1024;

export interface ModelOptions {
  /** The longest side in millimetres. */
  size: number | undefined;
  isJoined: boolean;
}

/** Turns a coordinate of the cubes' corners into one of the file. */
type Placing = (coordinate: number, axis: number) => number;

/** A model with a size starts at the origin. Without one, a voxel is the unit cube about its coordinates. */
function placingOf({ least, most }: Corners, { growth }: Surface, size: number | undefined): Placing {
  if (size === undefined) return (coordinate) => coordinate - 0.5;
  const longest = Math.max(...AXES.map((axis) => most[axis] - least[axis])) + 2 * growth;
  return (coordinate, axis) => ((coordinate - least[axis] + growth) * size) / longest;
}

function loosePartsNote(corners: Corners, isJoined: boolean): string | undefined {
  const parts = corners.countParts(isJoined);
  if (parts === 1) return undefined;
  const fewest = isJoined ? parts : corners.countParts(true);
  const loose = `the model is in ${parts} loose parts`;
  if (fewest === parts) return `${loose}, which do not touch.`;
  const result = fewest === 1 ? "one piece" : `${fewest} parts`;
  return `${loose}: cubes that meet only at an edge or a corner fall apart in print. Add join to make it ${result}.`;
}

const trianglesIn = (polygons: number[][][]): number => polygons.reduce((sum, polygon) => sum + polygon.length - 2, 0);

export function headerFor(triangles: number, title: string): Uint8Array {
  const header = new Uint8Array(TITLE_BYTES + 4);
  header.set(new TextEncoder().encode(`Fractaloom ${title}`));
  new DataView(header.buffer).setUint32(TITLE_BYTES, triangles, true);
  return header;
}

export function triangleBytes(polygons: number[][][], placed: Placing): Uint8Array {
  const out = new DataView(new ArrayBuffer(TRIANGLE_BYTES * trianglesIn(polygons)));
  let at = 0;
  for (const polygon of polygons) {
    for (let last = 2; last < polygon.length; last++, at += TRIANGLE_BYTES) {
      const normal = normalOf([polygon[0], polygon[last - 1], polygon[last]]);
      for (let axis = 0; axis < 3; axis++) {
        out.setFloat32(at + 4 * axis, normal[axis], true);
        out.setFloat32(at + 12 + 4 * axis, placed(polygon[0][axis], axis), true);
        out.setFloat32(at + 24 + 4 * axis, placed(polygon[last - 1][axis], axis), true);
        out.setFloat32(at + 36 + 4 * axis, placed(polygon[last][axis], axis), true);
      }
    }
  }
  return new Uint8Array(out.buffer);
}

export function* stlChunks(
  voxels: Int32Array,
  { size, isJoined }: ModelOptions,
  onNote?: (note: string) => void,
): Generator<Uint8Array> {
  if (voxels.length === 0) throw new InputError("format", "this figure has no cubes to print. Choose a higher level.");
  const corners = new Corners(voxels);
  const note = loosePartsNote(corners, isJoined);
  if (note) onNote?.(note);
  const surface = isJoined ? surfaceJoined(corners) : surfaceApart(corners);
  function* batches(): Generator<number[][][]> {
    for (let first = 0; first < corners.count; first += CORNERS_TO_A_CHUNK) {
      checkpoint();
      const polygons: number[][][] = [];
      const end = Math.min(corners.count, first + CORNERS_TO_A_CHUNK);
      for (let corner = first; corner < end; corner++) polygons.push(...surface.polygonsAt(corner));
      yield polygons;
    }
  }

  // The count comes first, and the surface may be too large to keep, so it is made twice.
  let triangles = 0;
  for (const polygons of batches()) triangles += trianglesIn(polygons);
  yield headerFor(triangles, "voxels");
  const placed = placingOf(corners, surface, size);
  for (const polygons of batches()) yield triangleBytes(polygons, placed);
}
