import { over } from "../backend/js/picture/colour.ts";
import { type Colour, premultiply } from "../colour/colour.ts";
import { cellMethod } from "../figure/cellMethod.ts";
import { type CellsLayer, LARGEST_WINDOW } from "../figure/layers/cells.ts";
import { wholePixels } from "../figure/page.ts";
import type { Size } from "../geometry/rect.ts";
import { intersect, tiles } from "../geometry/rect.ts";
import { averageCells } from "./average.ts";
import { estimateCells } from "./estimate.ts";
import { sampleCells } from "./sheared.ts";
import type { Band } from "./surface.ts";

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
      const x = layer.x + BigInt(left - layer.placement.tx);
      const y = layer.y + BigInt(top - layer.placement.ty);
      const cells = backend.scratch(Int8Array, width * height);
      layer.lattice(x, y, width, height, backend)(0, height, cells);
      // A tile as wide as the band is one run of pixels. Otherwise each of its rows is.
      const run = width === band.width ? width * height : width;
      for (let at = 0; at < width * height; at += run) {
        const to = (top - band.top + at / width) * band.width + left - band.left;
        backend.kernels.colourCells(cells.subarray(at), run, colours, band.pixels.subarray(to));
      }
    });
  }
}

function fillEvenly({ extent, evenColour = 0 }: CellsLayer, band: Band, ground: Colour): void {
  const { left, top, width, height } = intersect(extent ? wholePixels(extent) : band, band);
  const colour = over(premultiply(evenColour), ground);
  band.pixels.fill(ground);
  for (let row = 0; row < height; row++) {
    const start = (top - band.top + row) * band.width + left - band.left;
    band.pixels.fill(colour, start, start + width);
  }
}

/** Replaces every pixel of the band. */
export function paintCells(layer: CellsLayer, band: Band, picture: Size, ground: Colour): void {
  const colours = band.backend.copy(Uint32Array, cellColours(layer, ground));
  const method = cellMethod(layer, picture);
  if (method === "copy") copyCells(layer, band, colours);
  else if (method === "average") averageCells(layer, band, colours);
  else if (method === "supersample") sampleCells(layer, band, colours);
  else if (method === "even") fillEvenly(layer, band, ground);
  else estimateCells(layer, band, colours);
}
