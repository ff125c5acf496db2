// Paints faces at two samples to a pixel each way. Each sample keeps the nearest face that covers it.
import { premultiply } from "../colour/colour.ts";
import type { Face, SolidsLayer } from "../figure/layers/solids.ts";
import { normalOf } from "../geometry/space.ts";
import type { Band } from "./surface.ts";

/** The sample in column i of the row lies at `depth` + i·`slope`. */
function fillRun(
  samples: Uint32Array,
  depths: Float64Array,
  { rowStart, first, count }: { rowStart: number; first: number; count: number },
  depth: number,
  slope: number,
  ink: number,
): void {
  const [start, end] = [rowStart | 0, (first + count) | 0];
  for (let column = first | 0; column < end; column++) {
    const here = depth + slope * column;
    if (here <= depths[start + column]) continue;
    depths[start + column] = here;
    samples[start + column] = ink;
  }
}

export function paintSolids(layer: SolidsLayer, band: Band): void {
  const { backend } = band;
  const [left, top, width, height] = [band.left, band.top, band.width, band.height].map((pixels) => 2 * pixels);
  const samples = backend.scratch(Uint32Array, width * height).fill(0);
  const depths = new Float64Array(width * height).fill(-Infinity);

  // Sample i has its middle at the pixel coordinate (i + ½) / 2.
  const firstAfter = (coordinate: number): number => Math.ceil(2 * coordinate - 0.5);
  function fill({ corners, colour }: Face): void {
    const [normalX, normalY, normalZ] = normalOf(corners);
    const [[x0, y0, depth0]] = corners;
    const ink = premultiply(colour);
    const heights = corners.map(([, y]) => y);
    const endRow = Math.min(top + height, firstAfter(Math.max(...heights)));
    for (let row = Math.max(top, firstAfter(Math.min(...heights))); row < endRow; row++) {
      const y = (row + 0.5) / 2;
      let [least, most] = [Infinity, -Infinity];
      for (let to = 0, from = corners.length - 1; to < corners.length; from = to++) {
        if (heights[from] > y === heights[to] > y) continue;
        const x =
          corners[from][0] +
          ((y - heights[from]) * (corners[to][0] - corners[from][0])) / (heights[to] - heights[from]);
        least = Math.min(least, x);
        most = Math.max(most, x);
      }
      const firstColumn = Math.max(left, firstAfter(least));
      const count = Math.min(left + width, firstAfter(most)) - firstColumn;
      if (!(count > 0)) continue;
      const depth = depth0 - (normalX * ((left + 0.5) / 2 - x0) + normalY * (y - y0)) / normalZ;
      const run = { rowStart: (row - top) * width, first: firstColumn - left, count };
      fillRun(samples, depths, run, depth, -normalX / normalZ / 2, ink);
    }
  }
  layer.faces(band, fill);
  backend.kernels.resolveSamples(samples, band.width, band.height, band.pixels, 0, band.width);
}
