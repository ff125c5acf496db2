import { readWindow } from "../figure/cells.ts";
import type { CellsLayer } from "../figure/layers/cells.ts";
import { type Affine, affine, invert, place } from "../geometry/affine.ts";
import { boxOfRect, imageOf } from "../geometry/box.ts";
import { cellsUnder } from "../geometry/cells.ts";
import { grow, type Rect, tiles } from "../geometry/rect.ts";
import type { Band } from "./surface.ts";

/** In pixels. Keeps samples off the cells' edges, where rounding would decide, and differently in another window. */
const NUDGE = 1e-4 * Math.SQRT2;

/** Each tile reads one window of cells, so tiles are as large as this many cells a side allow, within these pixels. */
const CELLS_ALONG_A_TILE = 1024;
const SMALLEST_TILE = 256;
const LARGEST_TILE = 4096;

/** Large cells are first looked at in blocks of this many pixels a side, since most blocks lie within one colour. */
const BLOCK = 16;

/** In cells. A hexagon reaches a sixth of a cell beyond its parallelogram, and the rest is for rounding. */
const OVERHANG = 1 / 4;

/** The cells under a tile, in rows of `columns`. */
interface Window {
  cells: Int8Array;
  columns: number;
  /** From the picture's pixels to these columns and rows. */
  fromPixels: Affine;
}

/** The value that all the cells under some pixels have, if they have one. */
function commonValue({ cells, columns, fromPixels }: Window, pixels: Rect): number | undefined {
  const { minX, maxX, minY, maxY } = imageOf(boxOfRect(pixels), fromPixels);
  const firstColumn = Math.floor(minX - OVERHANG);
  const firstRow = Math.floor(minY - OVERHANG);
  const value = cells[firstRow * columns + firstColumn];
  for (let row = firstRow; row <= maxY + OVERHANG; row++) {
    for (let column = firstColumn; column <= maxX + OVERHANG; column++)
      if (cells[row * columns + column] !== value) return undefined;
  }
  return value;
}

/** Cuts a tile into runs of blocks that have the same common value, or that all have none. */
function eachRun(window: Window, tile: Rect, visit: (run: Rect, value: number | undefined) => void): void {
  for (const { left, top, width, height } of tiles(tile, tile.width, BLOCK)) {
    const right = left + width;
    const valueAt = (x: number): number | undefined =>
      commonValue(window, { left: x, top, width: Math.min(BLOCK, right - x), height });
    for (let start = left, end = left; start < right; start = end) {
      const value = valueAt(start);
      do end = Math.min(right, end + BLOCK);
      while (end < right && valueAt(end) === value);
      visit({ left: start, top, width: end - start, height }, value);
    }
  }
}

/** Paints cells that are turned, sheared or hexagonal, by sampling. */
export function sampleCells(layer: CellsLayer, band: Band, colours: Uint32Array): void {
  const { backend, pixels } = band;
  const back = invert(layer.placement);
  const cellsToAPixel = Math.abs(back.xx) + Math.abs(back.xy) + Math.abs(back.yx) + Math.abs(back.yy);
  // A cell that is larger than a pixel cannot hide between the pixel's corners.
  const cellsAreLarge = cellsToAPixel < 1;
  const tileSide = Math.max(SMALLEST_TILE, Math.min(LARGEST_TILE, Math.floor(CELLS_ALONG_A_TILE / cellsToAPixel)));
  const corners = backend.scratch(Uint32Array, 2 * (tileSide + 1));
  const startOf = ({ left, top }: Rect): number => (top - band.top) * band.width + left - band.left;

  function sample({ cells, columns, fromPixels }: Window, area: Rect): void {
    const [column, row] = place(fromPixels, area.left + NUDGE, area.top);
    backend.kernels.sampleTile(
      cells,
      columns,
      Number(Boolean(layer.hexagonal)),
      colours,
      back.xx,
      back.xy,
      column,
      back.yx,
      back.yy,
      row,
      Number(cellsAreLarge),
      corners,
      area.width,
      area.height,
      pixels,
      startOf(area),
      band.width,
    );
  }

  function fill(area: Rect, value: number): void {
    for (let row = 0, at = startOf(area); row < area.height; row++, at += band.width)
      pixels.fill(colours[value & 255], at, at + area.width);
  }

  for (const tile of tiles(band, tileSide)) {
    backend.scope(() => {
      const { left, top, width, height } = grow(cellsUnder(layer.placement, tile), 1);
      const cells = readWindow(layer.lattice, layer.x + BigInt(left), layer.y + BigInt(top), width, height, backend);
      const window = { cells, columns: width, fromPixels: affine({ ...back, tx: back.tx - left, ty: back.ty - top }) };
      if (!cellsAreLarge) sample(window, tile);
      else eachRun(window, tile, (run, value) => (value === undefined ? sample(window, run) : fill(run, value)));
    });
  }
}
