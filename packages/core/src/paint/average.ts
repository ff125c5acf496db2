import type { CellsLayer } from "../figure/layers/cells.ts";
import { type Rect, tiles } from "../geometry/rect.ts";
import type { Band } from "./surface.ts";

/** The weights of a pixel add up to this along each axis. */
const UNIT = 4096;

/** A tile has at most this many pixels and this many cells a side, so that with its filter's reach it fits a window. */
const TILE = 4096;

/** Rows of cells that are read at a time, beyond those that one row of pixels needs. */
const ROWS_AHEAD = 128;

/** In cells. Keeps a filter that ends on a cell's edge from taking in the next cell through rounding. */
const SLACK = 1e-7;

/** In weights. Many lie exactly between two whole numbers, and this rounds them alike in every window. */
const TIE_BREAK = 1e-4;

/** For each pixel along one axis, `taps` weights for the cells from first + starts[pixel]. */
interface Filter {
  first: number;
  span: number;
  taps: number;
  starts: Int32Array;
  weights: Int32Array;
}

/** By width in pixels: the weight of a box, a tent or a bell (B-splines) from its middle to a distance. */
const INTEGRALS: Record<number, (distance: number) => number> = {
  1: (distance) => distance,
  2: (distance) => distance - (distance * distance) / 2,
  3: (distance) => {
    const rest = 1.5 - distance;
    return distance < 0.5 ? 0.75 * distance - (distance * distance * distance) / 3 : 0.5 - (rest * rest * rest) / 6;
  },
};

const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-9;

/**
 * A pixel averages the cells that it covers. Where several cells share a pixel without filling it evenly, that box
 * would beat against regular patterns, so a tent takes its place, and past two cells a bell.
 */
function filterWidth(pitch: number, shift: number): number {
  if (pitch <= 1 || (isWhole(pitch) && isWhole(shift * pitch))) return 1;
  return pitch < 2.001 ? 2 : 3;
}

/** For `pixels` pixels from `firstPixel`, where cell 0 starts at the pixel `shift` and is `scale` pixels wide. */
function makeFilter(firstPixel: number, pixels: number, scale: number, shift: number): Filter {
  const pitch = 1 / scale;
  const width = filterWidth(pitch, shift);
  const reach = (width * pitch) / 2;
  const integral = INTEGRALS[width];
  /** The filter's weight up to a place, in cells from its middle. */
  const weightBefore = (offset: number): number =>
    0.5 + Math.sign(offset) * integral(Math.min(Math.abs(offset) * scale, width / 2));
  const middleOf = (pixel: number): number => (firstPixel + pixel + 0.5 - shift) * pitch;
  const startOf = (pixel: number): number => Math.floor(middleOf(pixel) - reach + SLACK);
  const isAligned = isWhole(shift) && (scale >= 1 ? isWhole(scale) : width === 1);
  const taps = Math.ceil(2 * reach - SLACK) + (isAligned ? 0 : 1);
  const first = startOf(0);
  const starts = new Int32Array(pixels);
  const weights = new Int32Array(pixels * taps);
  for (let pixel = 0; pixel < pixels; pixel++) {
    starts[pixel] = startOf(pixel) - first;
    const offset = startOf(pixel) + 1 - middleOf(pixel);
    // Rounding the running total, and not each weight, makes them add up exactly.
    for (let tap = 0, given = 0; tap < taps; tap++) {
      const total = tap === taps - 1 ? UNIT : Math.round(UNIT * weightBefore(offset + tap) + TIE_BREAK);
      weights[pixel * taps + tap] = total - given;
      given = total;
    }
  }
  return { first, span: starts[pixels - 1] + taps, taps, starts, weights };
}

/** Every band of a picture has the same columns, so a layer keeps their filters, by a tile's left edge. */
const columnFilters = new WeakMap<CellsLayer, Map<number, Filter>>();

function columnFilter(layer: CellsLayer, { left, width }: Rect): Filter {
  const known = columnFilters.get(layer) ?? new Map<number, Filter>();
  columnFilters.set(layer, known);
  const kept = known.get(left);
  const filter = kept?.starts.length === width ? kept : makeFilter(left, width, layer.placement.xx, layer.placement.tx);
  known.set(left, filter);
  return filter;
}

/** Whether a row of pixels lies wholly within the same row of cells as the one above it. */
function repeatsRowAbove({ starts, weights, taps }: Filter, y: number): boolean {
  return y > 0 && starts[y] === starts[y - 1] && weights[y * taps] === UNIT && weights[(y - 1) * taps] === UNIT;
}

function averageTile(layer: CellsLayer, tile: Rect, band: Band, channels: Int32Array): void {
  const { backend, pixels } = band;
  const across = columnFilter(layer, tile);
  const down = makeFilter(tile.top, tile.height, layer.placement.yy, layer.placement.ty);
  const left = layer.x + BigInt(across.first);
  const top = layer.y + BigInt(down.first);
  const read = layer.lattice(left, top, across.span, down.span, backend);
  const starts = backend.copy(Int32Array, across.starts);
  const weights = backend.copy(Int32Array, across.weights);
  const heldRows = Math.min(down.span, down.taps + ROWS_AHEAD);
  const cells = backend.scratch(Int8Array, heldRows * across.span);
  const sums = backend.scratch(Int32Array, 4 * across.span);
  let firstHeld = -heldRows;
  for (let y = 0; y < tile.height; y++) {
    const to = (tile.top - band.top + y) * band.width + tile.left - band.left;
    if (repeatsRowAbove(down, y)) {
      pixels.copyWithin(to, to - band.width, to - band.width + tile.width);
      continue;
    }
    const start = down.starts[y];
    if (start + down.taps > firstHeld + heldRows) {
      firstHeld = start;
      read(firstHeld, Math.min(heldRows, down.span - firstHeld), cells);
    }
    for (let tap = 0; tap < down.taps; tap += 2) {
      // A last row without a partner is paired with itself, at no weight.
      const isPaired = tap + 1 < down.taps;
      const upper = (start - firstHeld + tap) * across.span;
      const lower = isPaired ? upper + across.span : upper;
      const upperWeight = down.weights[y * down.taps + tap];
      const lowerWeight = isPaired ? down.weights[y * down.taps + tap + 1] : 0;
      backend.kernels.blendRows(cells, upper, lower, across.span, channels, upperWeight, lowerWeight, tap, sums);
    }
    backend.kernels.resolveRow(sums, starts, weights, across.taps, tile.width, pixels.subarray(to));
  }
}

/** Paints upright square cells of any size through a separable filter. */
export function averageCells(layer: CellsLayer, band: Band, colours: Uint32Array): void {
  const side = Math.min(TILE, Math.max(1, Math.floor(TILE * layer.placement.xx)));
  const channels = band.backend.copy(
    Int32Array,
    new Uint8Array(colours.buffer, colours.byteOffset, colours.byteLength),
  );
  for (const tile of tiles(band, side)) band.backend.scope(() => averageTile(layer, tile, band, channels));
}
