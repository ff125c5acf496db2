// Paints faces at two samples to a pixel each way. Each sample keeps the nearest face that covers it.
import type { Backend } from "../backend/backend.ts";
import { premultiply } from "../colour/colour.ts";
import type { SolidsLayer } from "../figure/layers/solids.ts";
import { HEAD, INK, MarkList } from "../figure/markList.ts";
import type { Box } from "../geometry/box.ts";
import { type Rect, tiles } from "../geometry/rect.ts";
import type { Band } from "./surface.ts";

/** A pixel takes 48 bytes of scratch memory. A tile of this side stays near the cache, and cuts few faces in two. */
const TILE = 256;

/**
 * Faces are moved by this little, in pixels. Round coordinates would put an edge just on a row or a column of samples,
 * and the two copies that share it, each rounding in its own way, could both miss those.
 */
const NUDGE = { x: 0.00037, y: 0.00061 };

/** From the picture's pixels to samples that count from the tile's left edge. */
function toSamples(faces: Float64Array, left: number): void {
  for (let face = 0; face < faces.length; face += HEAD + faces[face]) {
    faces[face + INK] = premultiply(faces[face + INK]) >>> 0;
    for (let at = face + HEAD; at < face + HEAD + faces[face]; at += 3) {
      faces[at] = 2 * (faces[at] + NUDGE.x - left);
      faces[at + 1] = 2 * (faces[at + 1] + NUDGE.y);
    }
  }
}

/** The first of `count` samples whose middle is past a place, which is given in pixels. */
const sampleAt = (place: number, count: number): number => Math.max(0, Math.min(count, Math.ceil(2 * place - 0.5)));

/** Leaves the nearest face's colour in each of a tile's `samples`, which were 0. Says whether there was any face. */
function fillTile(layer: SolidsLayer, tile: Rect, samples: Uint32Array, backend: Backend): boolean {
  const { fillFaces, areAllNearer } = backend.kernels;
  const [top, width, height] = [tile.top, tile.width, tile.height].map((pixels) => 2 * pixels);
  const depths = backend.scratch(Float64Array, width * height);
  const sides = backend.scratch(Int32Array, 2 * height);
  let hasFaces = false;
  const list = new MarkList((marks) =>
    backend.scope(() => {
      if (!hasFaces) depths.fill(-Infinity);
      hasFaces = true;
      const faces = backend.copy(Float64Array, marks);
      toSamples(faces, tile.left);
      fillFaces(faces, faces.length, samples, depths, sides, top, width, height);
    }),
  );
  function isHidden({ minX, maxX, minY, maxY, maxZ }: Box): boolean {
    list.flush();
    const column = sampleAt(minX + NUDGE.x - tile.left, width);
    const row = sampleAt(minY + NUDGE.y - tile.top, height);
    const columns = sampleAt(maxX + NUDGE.x - tile.left, width) - column;
    const rows = sampleAt(maxY + NUDGE.y - tile.top, height) - row;
    return hasFaces && areAllNearer(depths, row * width + column, columns, rows, width, maxZ) === 1;
  }
  layer.faces(tile, list, isHidden);
  list.flush();
  return hasFaces;
}

export function paintSolids(layer: SolidsLayer, band: Band): void {
  const { backend, pixels, width } = band;
  // Resolving the samples of one tile clears them for the next.
  const samples = backend.scratch(Uint32Array, 4 * TILE * TILE).fill(0);
  const means = backend.scratch(Uint32Array, pixels.length).fill(0);
  for (const tile of tiles(band, TILE)) {
    if (!backend.scope(() => fillTile(layer, tile, samples, backend))) continue;
    const start = (tile.top - band.top) * width + tile.left - band.left;
    backend.kernels.resolveSamples(samples, tile.width, tile.height, means, start, width);
  }
  backend.kernels.layPixels(means, means.length, pixels);
}
