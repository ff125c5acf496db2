import { readWindow } from "../figure/cells.ts";
import type { CellsLayer } from "../figure/layers/cells.ts";
import { invert } from "../geometry/affine.ts";
import { cellsUnder, nearestHexagon } from "../geometry/cells.ts";
import { grow, tiles } from "../geometry/rect.ts";
import type { Band } from "./surface.ts";

/** Keeps samples off the cells' edges, where rounding would decide, and differently in another window. */
const NUDGE = 1e-4 * Math.SQRT2;

/** Eight points of a pixel, in sixteenths, no two of them in line along a row, a column or a diagonal. */
const SAMPLES_X = [1, 3, 5, 7, 9, 11, 13, 15].map((at) => at / 16);
const SAMPLES_Y = [7, 11, 15, 3, 1, 13, 9, 5].map((at) => at / 16);

/** Paints cells that are turned, sheared or hexagonal, by sampling. */
export function sampleCells(layer: CellsLayer, band: Band, colours: Uint32Array): void {
  const { backend, pixels } = band;
  const { hexagonal } = layer;
  const { xx: a, xy: b, yx: c, yy: d, tx: e, ty: f } = invert(layer.placement);
  const cellsAreLarge = Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d) < 1;
  for (const tile of tiles(band, 256)) {
    backend.scope(() => {
      const { left, top, width, height } = grow(cellsUnder(layer.placement, tile), 1);
      const cells = readWindow(layer.lattice, layer.x + BigInt(left), layer.y + BigInt(top), width, height, backend);
      const colourAt = (x: number, y: number): number => {
        const column = a * (x + NUDGE) + b * y + e - left;
        const row = c * (x + NUDGE) + d * y + f - top;
        if (!hexagonal) return colours[cells[(row | 0) * width + (column | 0)] & 255] | 0;
        const nearest = nearestHexagon(column, row);
        return colours[cells[nearest[1] * width + nearest[0]] & 255] | 0;
      };
      const corners = new Int32Array(cellsAreLarge ? (tile.width + 1) * (tile.height + 1) : 0);
      for (let at = 0, y = 0; at < corners.length; y++) {
        for (let x = 0; x <= tile.width; x++) corners[at++] = colourAt(tile.left + x, tile.top + y);
      }
      for (let y = 0; y < tile.height; y++) {
        for (let x = 0, to = (tile.top - band.top + y) * band.width + tile.left; x < tile.width; x++, to++) {
          if (cellsAreLarge) {
            const upper = y * (tile.width + 1) + x;
            const lower = upper + tile.width + 1;
            const colour = corners[upper];
            if (colour === corners[upper + 1] && colour === corners[lower] && colour === corners[lower + 1]) {
              pixels[to] = colour;
              continue;
            }
          }
          let even = 0x040004;
          let odd = 0x040004;
          for (let sample = 0; sample < 8; sample++) {
            const colour = colourAt(tile.left + x + SAMPLES_X[sample], tile.top + y + SAMPLES_Y[sample]);
            even += colour & 0xff00ff;
            odd += (colour >>> 8) & 0xff00ff;
          }
          pixels[to] = ((even >> 3) & 0xff00ff) | ((odd << 5) & 0xff00ff00);
        }
      }
    });
  }
}
