// Convex solids as a binary STL.
import { InputError } from "../../errors.ts";
import { between, dot, middleOf, minus, normalOf, type Point3, type Solid } from "../../geometry/space.ts";
import { headerFor, type ModelOptions, stlChunks, triangleBytes } from "./file.ts";
import { shellOf } from "./shell.ts";
import { unionOf } from "./union.ts";

/** Solids grow about their middles by these factors, so that those which touch overlap: by a hair, or enough to hold. */
const GROWTH = { apart: 1.00731, joined: 1.2513 };
const MOST_FACES = 70_000;
/** Solids with more faces than this are nearly round, and cut each other into slivers. */
const MOST_MERGED_FACES = 32;
/** A face that is as near as this to the middle of its solid is parted from it by rounding alone. */
const FLAT = 1e-12;
const TRIANGLES_TO_A_CHUNK = 8192;
/** In edges of a cube. */
const ON_THE_LATTICE = 1e-4;

/** Equal upright cubes on one lattice, as in Menger's sponge, have a far simpler surface as voxels. */
function asVoxels(solids: Solid[]): Int32Array | undefined {
  const [origin, next] = solids[0][0];
  const edge = Math.max(...minus(next, origin).map(Math.abs));
  const voxels = new Map<string, number[]>();
  for (const solid of solids) {
    const corners = solid.flat().map((point) => minus(point, origin).map((part) => part / edge));
    const least = [0, 1, 2].map((axis) => Math.round(Math.min(...corners.map((corner) => corner[axis]))));
    const isOnCube = (corner: Point3): boolean =>
      minus(corner, least).every((part) => Math.abs(Math.abs(part - 0.5) - 0.5) < ON_THE_LATTICE);
    if (solid.length !== 6 || corners.length !== 24 || !corners.every(isOnCube)) return undefined;
    voxels.set(least.join(), [...least, 0]);
  }
  return Int32Array.from([...voxels.values()].flat());
}

/** A fan from the middle, since corners may lie in a straight line. */
function trianglesOf(polygon: Point3[]): Point3[][] {
  const middle = middleOf(polygon);
  return polygon.length === 3
    ? [polygon]
    : polygon.map((corner, at) => [middle, corner, polygon[(at + 1) % polygon.length]]);
}

function hasVolume(solid: Solid): boolean {
  const middle = middleOf(solid.flat());
  return solid.every((face) => dot(normalOf(face), minus(face[0], middle)) > FLAT);
}

export function* solidChunks(
  given: Solid[],
  options: ModelOptions,
  onNote?: (note: string) => void,
): Generator<Uint8Array> {
  const solids = given.filter(hasVolume);
  if (solids.length === 0)
    throw new InputError("format", "these copies are flat, so there is nothing to print. Choose other maps.");
  if (solids.length < given.length)
    onNote?.("some copies are flat or mere lines. They have no volume, and are left out.");
  const voxels = asVoxels(solids);
  if (voxels) return yield* stlChunks(voxels, options, onNote);
  if (solids.flat().length > MOST_FACES)
    throw new InputError("level", `a model of such solids may have ${MOST_FACES} faces. Choose a lower level.`);
  const { size, isJoined } = options;
  const grown = solids.map((solid) => {
    const middle = middleOf([...new Set(solid.flat())]);
    return solid.map((face) => face.map((point) => between(middle, point, isJoined ? GROWTH.joined : GROWTH.apart)));
  });
  const union = solids.every(({ length }) => length <= MOST_MERGED_FACES) ? unionOf(grown) : undefined;
  const polygons = union?.polygons ?? grown.flatMap(shellOf);
  const parts = union?.parts ?? 0;
  if (!union?.polygons)
    onNote?.("these copies are written as closed shells of their own. A slicer joins those that overlap.");
  if (parts > 1) onNote?.(`the model is in ${parts} loose parts, which do not touch.`);
  if (union && !isJoined && parts < solids.length)
    onNote?.("copies that meet only at an edge or a corner hold by a hair, and break in print. Add join.");

  const points = polygons.flat();
  const [least, most] = [Math.min, Math.max].map((end) =>
    [0, 1, 2].map((axis) => points.reduce((value, point) => end(value, point[axis]), points[0][axis])),
  );
  // Without a size, a copy is about a millimetre wide, as a voxel is.
  const scale =
    size === undefined
      ? 1 / Math.max(...minus(solids[0][0][0], solids[0][0][1]).map(Math.abs))
      : size / Math.max(...minus(most, least));
  const triangles = polygons.flatMap(trianglesOf);
  yield headerFor(triangles.length, "solids");
  for (let at = 0; at < triangles.length; at += TRIANGLES_TO_A_CHUNK)
    yield triangleBytes(
      triangles.slice(at, at + TRIANGLES_TO_A_CHUNK),
      (coordinate, axis) => (coordinate - least[axis]) * scale,
    );
}
