import { readWindow } from "../figure/cells.ts";
import type { CellsLayer } from "../figure/layers/cells.ts";
import { invert } from "../geometry/affine.ts";
import { cellsUnder } from "../geometry/cells.ts";
import { grow, tiles } from "../geometry/rect.ts";
import type { Band } from "./surface.ts";

/** In pixels. Keeps samples off the cells' edges, where rounding would decide, and differently in another window. */
const NUDGE = 1e-4 * Math.SQRT2;

/** Each tile reads one window of cells, so tiles are as large as this many cells a side allow, within these pixels. */
const CELLS_ALONG_A_TILE = 1024;
const SMALLEST_TILE = 256;
const LARGEST_TILE = 4096;

/** Paints cells that are turned, sheared or hexagonal, by sampling. */
export function sampleCells(layer: CellsLayer, band: Band, colours: Uint32Array): void {
  const { backend, pixels } = band;
  const { xx, xy, tx, yx, yy, ty } = invert(layer.placement);
  const cellsToAPixel = Math.abs(xx) + Math.abs(xy) + Math.abs(yx) + Math.abs(yy);
  // A cell that is larger than a pixel cannot hide between the pixel's corners.
  const cellsAreLarge = cellsToAPixel < 1;
  const tileSide = Math.max(SMALLEST_TILE, Math.min(LARGEST_TILE, Math.floor(CELLS_ALONG_A_TILE / cellsToAPixel)));
  const corners = backend.scratch(Uint32Array, 2 * (tileSide + 1));
  for (const tile of tiles(band, tileSide)) {
    backend.scope(() => {
      const { left, top, width, height } = grow(cellsUnder(layer.placement, tile), 1);
      const cells = readWindow(layer.lattice, layer.x + BigInt(left), layer.y + BigInt(top), width, height, backend);
      const x = tile.left + NUDGE;
      backend.kernels.sampleTile(
        cells,
        width,
        Number(Boolean(layer.hexagonal)),
        colours,
        xx,
        xy,
        xx * x + xy * tile.top + tx - left,
        yx,
        yy,
        yx * x + yy * tile.top + ty - top,
        Number(cellsAreLarge),
        corners,
        tile.width,
        tile.height,
        pixels,
        (tile.top - band.top) * band.width + tile.left,
        band.width,
      );
    });
  }
}
