// Paints cubes from the back to the front, at two samples to a pixel each way. Equal cubes on a lattice need no depth
// buffer: one can hide another only if it is at least as near along all three axes, so the sum of those is an order.
import { mix } from "../colour/colour.ts";
import { type Facet, openFaces, projectionOf } from "../figure/faces.ts";
import type { VoxelsLayer } from "../figure/layers/voxels.ts";
import { intersect, type Rect, type Size, tiles } from "../geometry/rect.ts";
import { checkpoint } from "../interruption.ts";
import type { Band } from "./surface.ts";

/** The samples of a strip of this many pixels stay in the second-level cache. */
const STRIP_PIXELS = 1 << 16;

const CUBES_TO_A_CALL = 4096;

/** More than there can be voxels, so that an index and a nearness make one key. */
const INDICES = 2 ** 24;

/** Cubes with edges of at least this many pixels get darker rims, which keep apart the faces that lie in one plane. */
const SMALLEST_RIMMED_CUBE = 5;
const RIM_PIXELS = 0.4;
const NARROWEST_RIM = 0.02;
const RIM_DARKNESS = 0.3;

/** A face of less than this many samples is seen edge on. */
const EDGE_ON = 1e-9;

/** An edge is taken to rise by at least this many samples, so that it has a finite slope. */
const LEAST_RISE = 1e-9;

/** A layer as the kernel `drawCubes` takes it, which states the layouts. */
interface Cubes {
  /** From the back to the front. */
  cubes: Float64Array;
  faces: number[];
  shades: number[];
  /** The width of a rim, as a share of an edge. */
  rim: number;
  /** No part of a cube is this many pixels from its centre. */
  reach: number;
  /** The pixels that any cube may touch. */
  extent: Rect;
}

/** A parallelogram is where two slanting strips cross, each along one edge and as wide as the other edge makes it. */
function packFace({ corner, edges }: Facet): number[] {
  const [first, second] = edges.map(([x, y]) => ({ x: 2 * x, y: 2 * y }));
  const area = Math.abs(first.x * second.y - first.y * second.x);
  const middleX = 2 * corner[0] + (first.x + second.x) / 2;
  const middleY = 2 * corner[1] + (first.y + second.y) / 2;
  const halfHeight = area < EDGE_ON ? -1 : (Math.abs(first.y) + Math.abs(second.y)) / 2;
  const strips = [first, second].flatMap(({ x, y }) => {
    const rise = Math.abs(y) < LEAST_RISE ? LEAST_RISE : y;
    return [x / rise, area / Math.abs(rise) / 2];
  });
  return [middleX, middleY, halfHeight, ...strips];
}

function cubesOf(layer: VoxelsLayer, picture: Size): Cubes {
  const { project, facets, scale } = projectionOf(layer, picture);
  const voxels = layer.voxels();
  const open = openFaces(voxels);
  const seenFaces = facets.reduce((bits, { bit }) => bits | bit, 0);
  const [towardX, towardY, towardZ] = facets.map(({ bit }, axis) => (bit === 1 << axis ? 1 : -1));

  const keys = new Float64Array(open.length);
  let count = 0;
  for (let voxel = 0; voxel < open.length; voxel++) {
    if (!(open[voxel] & seenFaces)) continue;
    const nearness = towardX * voxels[4 * voxel] + towardY * voxels[4 * voxel + 1] + towardZ * voxels[4 * voxel + 2];
    keys[count++] = nearness * INDICES + voxel;
  }
  checkpoint();
  keys.subarray(0, count).sort();
  checkpoint();

  const cubes = new Float64Array(4 * count);
  let left = picture.width;
  let right = 0;
  for (let cube = 0; cube < count; cube++) {
    const voxel = keys[cube] - INDICES * Math.floor(keys[cube] / INDICES);
    const [x, y] = project(voxels[4 * voxel], voxels[4 * voxel + 1], voxels[4 * voxel + 2]);
    // Sample i has its middle at i + ½.
    cubes[4 * cube] = 2 * x - 0.5;
    cubes[4 * cube + 1] = 2 * y - 0.5;
    cubes[4 * cube + 2] = open[voxel] & seenFaces;
    cubes[4 * cube + 3] = voxels[4 * voxel + 3];
    left = Math.min(left, Math.floor(x - scale));
    right = Math.max(right, Math.ceil(x + scale));
  }

  return {
    cubes,
    faces: facets.flatMap((facet) => [facet.bit, ...packFace(facet)]),
    shades: layer.colours.flatMap((_, value) =>
      facets.flatMap(({ colours }) => [colours[value], mix(colours[value], 0xff000000, RIM_DARKNESS)]),
    ),
    rim: scale < SMALLEST_RIMMED_CUBE ? 0 : Math.max(RIM_PIXELS / scale, NARROWEST_RIM),
    reach: scale + 1,
    extent: { left, top: 0, width: Math.max(0, right - left), height: picture.height },
  };
}

const known = new WeakMap<VoxelsLayer, Cubes>();

export function paintVoxels(layer: VoxelsLayer, band: Band, picture: Size): void {
  const prepared = known.get(layer) ?? cubesOf(layer, picture);
  known.set(layer, prepared);
  const { cubes, rim, reach } = prepared;
  const { backend } = band;
  const area = intersect(prepared.extent, band);
  if (area.width === 0) return;
  const stripRows = Math.ceil(STRIP_PIXELS / area.width);
  const faces = backend.copy(Float64Array, prepared.faces);
  const shades = backend.copy(Uint32Array, prepared.shades);
  const batch = backend.scratch(Float64Array, 4 * CUBES_TO_A_CALL);
  const samples = backend.scratch(Uint32Array, 4 * area.width * stripRows).fill(0);

  for (const { left, top, width, height } of tiles(area, area.width, stripRows)) {
    const highest = 2 * (top - reach);
    const lowest = 2 * (top + height + reach);
    let isEmpty = true;
    for (let at = 0; at < cubes.length; ) {
      let filled = 0;
      for (; at < cubes.length && filled < batch.length; at += 4) {
        if (cubes[at + 1] < highest || cubes[at + 1] > lowest) continue;
        for (let field = 0; field < 4; field++) batch[filled++] = cubes[at + field];
      }
      backend.kernels.drawCubes(
        batch,
        filled / 4,
        faces,
        shades,
        rim,
        samples,
        2 * left,
        2 * top,
        2 * width,
        2 * height,
      );
      isEmpty &&= filled === 0;
    }
    const start = (top - band.top) * band.width + left - band.left;
    if (!isEmpty) backend.kernels.resolveSamples(samples, width, height, band.pixels, start, band.width);
  }
}
