import { over } from "../backend/js/picture/colour.ts";
import { type Colour, premultiply } from "../colour/colour.ts";
import { type CellsLayer, LARGEST_WINDOW } from "../figure/layers/cells.ts";
import type { Size } from "../geometry/rect.ts";
import { tiles } from "../geometry/rect.ts";
import { averageCells } from "./average.ts";
import { estimateCells } from "./estimate.ts";
import { sampleCells } from "./sheared.ts";
import type { Band } from "./surface.ts";

/** Every cell is averaged while there are this few to a pixel, or this few in all. Past both, patches are. */
const CELLS_TO_A_PIXEL = 16;
const CELLS_IN_ALL = 2 ** 28;

const isUpright = ({ placement: { xx, xy, yx, yy }, hexagonal }: CellsLayer): boolean =>
  xy === 0 && yx === 0 && xx === yy && xx > 0 && !hexagonal;

/** Whether every pixel lies within one cell. */
export const isCrisp = (layer: CellsLayer): boolean =>
  isUpright(layer) && Object.values(layer.placement).every(Number.isInteger);

/** The 256 premultiplied colours that kernels look values up in, already laid over `ground`. */
export function cellColours({ colours }: CellsLayer, ground: Colour): Uint32Array {
  const table = new Uint32Array(256).fill(ground);
  table.set(colours.map((colour) => over(premultiply(colour), ground)));
  return table;
}

function copyCells(layer: CellsLayer, band: Band, colours: Uint32Array): void {
  const { backend } = band;
  for (const { left, top, width, height } of tiles(band, LARGEST_WINDOW)) {
    backend.scope(() => {
      const [x, y] = [layer.x + BigInt(left - layer.placement.tx), layer.y + BigInt(top - layer.placement.ty)];
      const cells = backend.scratch(Int8Array, width * height);
      layer.lattice(x, y, width, height, backend)(0, height, cells);
      const run = width === band.width ? width * height : width;
      for (let at = 0; at < width * height; at += run) {
        const to = (top - band.top + at / width) * band.width + left;
        backend.kernels.colourCells(cells.subarray(at), run, colours, band.pixels.subarray(to));
      }
    });
  }
}

/** Replaces every pixel of the band. */
export function paintCells(layer: CellsLayer, band: Band, picture: Size, ground: Colour): void {
  const colours = band.backend.copy(Uint32Array, cellColours(layer, ground));
  const { xx: a, xy: b, yx: c, yy: d } = layer.placement;
  const toAPixel = 1 / Math.abs(a * d - b * c);
  const inAll = layer.isCostly ? CELLS_IN_ALL / 64 : CELLS_IN_ALL;
  const affordable = Math.min(2 ** 20, Math.max(CELLS_TO_A_PIXEL, inAll / (picture.width * picture.height)));
  if (isCrisp(layer) && a === 1) copyCells(layer, band, colours);
  else if (isUpright(layer) && toAPixel <= affordable) averageCells(layer, band, colours);
  else if (!isUpright(layer) && Math.max(Math.abs(a) + Math.abs(b), Math.abs(c) + Math.abs(d)) * toAPixel <= 12)
    sampleCells(layer, band, colours);
  else estimateCells(layer, band, picture, colours);
}
