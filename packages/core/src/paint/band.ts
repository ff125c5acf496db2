import type { Backend } from "../backend/backend.ts";
import { over } from "../backend/js/picture/colour.ts";
import { alphaOf, type Colour, premultiply, unpremultiply } from "../colour/colour.ts";
import { isCrisp } from "../figure/cellMethod.ts";
import type { Figure, Layer } from "../figure/figure.ts";
import type { CellsLayer } from "../figure/layers/cells.ts";
import type { RasterLayer } from "../figure/layers/raster.ts";
import { wholePixels } from "../figure/page.ts";
import type { Rect } from "../geometry/rect.ts";
import { intersect, tiles } from "../geometry/rect.ts";
import { cellColours, paintCells } from "./cells.ts";
import { paintHits } from "./hits.ts";
import { paintPolygons, polygonTints } from "./polygons.ts";
import { paintSolids } from "./solids.ts";
import { paintStrokes, strokeTints } from "./strokes.ts";
import type { Band } from "./surface.ts";
import { hitTints } from "./tone.ts";
import { paintVoxels } from "./voxels.ts";

/** A band of this many pixels stays in the second-level cache while its layers are painted. */
const BAND_PIXELS = 1 << 18;
/** Layers look a little past a band's edges, which would be most of the work in a band of fewer rows. */
const LEAST_ROWS = 16;
/** For a layer that wants tall bands: the rows that it gets, as far as they fit in TALL_BAND_PIXELS. */
const TALL_ROWS = 128;
const TALL_BAND_PIXELS = 1 << 20;

/** What a PNG's palette holds. */
const MOST_COLOURS = 256;

/** How a picture is cut into jobs. */
export function bandsOf({ width, height, layers }: Figure): Rect[] {
  const wantsTall = layers.some((layer) => layer.type === "raster" && layer.wantsTallBands);
  const usual = BAND_PIXELS / width;
  const tall = wantsTall ? Math.min(TALL_ROWS, TALL_BAND_PIXELS / width) : 0;
  return [...tiles({ left: 0, top: 0, width, height }, width, Math.floor(Math.max(LEAST_ROWS, usual, tall)))];
}

/** Paints a layer that replaces every pixel of a band. */
function cover(layer: CellsLayer | RasterLayer, band: Band, figure: Figure, ground: Colour): void {
  if (layer.type === "cells") paintCells(layer, band, figure, ground);
  else layer.draw(band, band.pixels, ground, band.backend);
}

function layOver(layer: CellsLayer | RasterLayer, band: Band, figure: Figure): void {
  const { backend, pixels } = band;
  const above = backend.scratch(Uint32Array, pixels.length);
  cover(layer, { ...band, pixels: above }, figure, 0);
  backend.kernels.layPixels(above, pixels.length, pixels);
}

/**
 * Moves the `kept` pixels of a band to their places among whole `rows`, which start at the same element, and fills the
 * rest. No pixel moves toward the start, so going from the last row up overwrites none that is still wanted.
 */
function placeInRows(band: Band, kept: Rect, rows: Rect, pixels: Uint32Array, ground: Colour): void {
  let filledFrom = pixels.length;
  for (let y = kept.top + kept.height - 1; y >= kept.top && kept.width > 0; y--) {
    const from = (y - band.top) * band.width + kept.left - band.left;
    const to = (y - rows.top) * rows.width + kept.left - rows.left;
    if (to !== from) pixels.copyWithin(to, from, from + kept.width);
    if (to + kept.width < filledFrom) pixels.fill(ground, to + kept.width, filledFrom);
    filledFrom = to;
  }
  pixels.fill(ground, 0, filledFrom);
}

/** Most pixels are clear or opaque, and are the same either way. */
function makeStraight(pixels: Uint32Array): void {
  for (let at = 0; at < pixels.length; at++) {
    const alpha = pixels[at] >>> 24;
    if (alpha > 0 && alpha < 255) pixels[at] = unpremultiply(pixels[at]);
  }
}

function paintLayers(figure: Figure, band: Band, ground: Colour): void {
  const first = figure.layers[0]?.type;
  if (first !== "cells" && first !== "raster") band.pixels.fill(ground);
  figure.layers.forEach((layer, index) => {
    band.backend.scope(() => {
      if (layer.type === "strokes") paintStrokes(layer, band);
      else if (layer.type === "polygons") paintPolygons(layer, band);
      else if (layer.type === "hits") paintHits(layer, band);
      else if (layer.type === "solids") paintSolids(layer, band);
      else if (layer.type === "voxels") paintVoxels(layer, band, figure);
      else if (index === 0) cover(layer, band, figure, ground);
      else layOver(layer, band, figure);
    });
  });
}

/** Paints rows of a figure as straight RGBA, in a scratch array of the caller's scope. */
export function paintBand(figure: Figure, background: Colour, rows: Rect, backend: Backend): Uint32Array {
  const pixels = backend.scratch(Uint32Array, rows.width * rows.height);
  const ground = premultiply(background);
  const kept = figure.clip ? intersect(wholePixels(figure.clip), rows) : rows;
  // Hits are counted and painted in whole rows. Other layers are spared what the clip would hide.
  const area = figure.layers.some((layer) => layer.type === "hits" || (layer.type === "raster" && layer.needsWholeRows))
    ? rows
    : kept;
  const band: Band = { ...area, pixels: pixels.subarray(0, area.width * area.height), backend };
  if (band.pixels.length > 0) paintLayers(figure, band, ground);
  if (figure.clip) placeInRows(band, kept, rows, pixels, ground);
  if (alphaOf(background) < 255) makeStraight(pixels);
  return pixels;
}

/** The premultiplied colours that a layer can lay down, if they are few and known beforehand. */
function tintsOf(layer: Layer): Iterable<Colour> | undefined {
  if (layer.type === "strokes") return strokeTints(layer);
  if (layer.type === "polygons") return polygonTints(layer);
  if (layer.type === "hits") return hitTints(layer.style);
  if (layer.type === "raster") return layer.tints;
  return layer.type === "cells" && isCrisp(layer) ? cellColours(layer, 0) : undefined;
}

/** Every colour that the figure can have, if it is known beforehand that they fit a palette. */
export function coloursOf({ layers }: Figure, background: Colour): Colour[] | undefined {
  let colours = [premultiply(background)];
  for (const layer of layers) {
    const tints = tintsOf(layer);
    if (!tints) return undefined;
    colours = [...new Set([0, ...tints].flatMap((tint) => colours.map((below) => over(tint, below))))];
    if (colours.length > MOST_COLOURS) return undefined;
  }
  return [...new Set(colours.map(unpremultiply))];
}

/** Whether the figure is just cells on whole pixels. */
export const isPlain = ({ layers }: Figure): boolean =>
  layers.every((layer) => layer.type === "cells" && isCrisp(layer));
