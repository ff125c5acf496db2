import type { Backend } from "../backend/backend.ts";
import { over } from "../backend/js/picture/colour.ts";
import { alphaOf, type Colour, premultiply, unpremultiply } from "../colour/colour.ts";
import type { Figure } from "../figure/figure.ts";
import type { CellsLayer } from "../figure/layers/cells.ts";
import type { RasterLayer } from "../figure/layers/raster.ts";
import type { Rect } from "../geometry/rect.ts";
import { intersect, tiles } from "../geometry/rect.ts";
import { cellColours, isCrisp, paintCells } from "./cells.ts";
import { paintHits } from "./hits.ts";
import { paintStrokes, strokeTints } from "./strokes.ts";
import type { Band } from "./surface.ts";
import { hitTints } from "./tone.ts";
import { paintVoxels } from "./voxels.ts";

const BAND_PIXELS = 1 << 18;

/** How a picture is cut into jobs. Voxels are all visited for each band, so they get fewer and taller ones. */
export function bandsOf({ width, height, layers }: Figure): Rect[] {
  const pixels = layers.some((layer) => layer.type === "voxels") ? 4 * BAND_PIXELS : BAND_PIXELS;
  return [...tiles({ left: 0, top: 0, width, height }, width, Math.max(16, Math.floor(pixels / width)))];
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
  for (let at = 0; at < pixels.length; at++) if (above[at] !== 0) pixels[at] = over(above[at], pixels[at]);
}

function clearOutside(clip: Rect, band: Band, background: Colour): void {
  const kept = intersect(clip, band);
  if (kept.width === band.width && kept.height === band.height) return;
  for (let y = 0; y < band.height; y++) {
    const start = y * band.width;
    const inside = band.top + y >= kept.top && band.top + y < kept.top + kept.height;
    band.pixels.fill(background, start, start + (inside ? kept.left : band.width));
    if (inside) band.pixels.fill(background, start + kept.left + kept.width, start + band.width);
  }
}

/** Paints rows of a figure as straight RGBA, in a scratch array of the caller's scope. */
export function paintBand(figure: Figure, background: Colour, rows: Rect, backend: Backend): Uint32Array {
  const pixels = backend.scratch(Uint32Array, rows.width * rows.height);
  const band: Band = { ...rows, pixels, backend };
  const ground = premultiply(background);
  const first = figure.layers[0]?.type;
  if (first !== "cells" && first !== "raster") pixels.fill(ground);
  figure.layers.forEach((layer, index) => {
    backend.scope(() => {
      if (layer.type === "strokes") paintStrokes(layer, band);
      else if (layer.type === "hits") paintHits(layer, band);
      else if (layer.type === "voxels") paintVoxels(layer, band, figure);
      else if (index === 0) cover(layer, band, figure, ground);
      else layOver(layer, band, figure);
    });
  });
  if (figure.clip) clearOutside(figure.clip, band, ground);
  if (alphaOf(background) < 255) for (let at = 0; at < pixels.length; at++) pixels[at] = unpremultiply(pixels[at]);
  return pixels;
}

/** Every colour that the figure can have, if it is known beforehand that there are at most 256. */
export function coloursOf({ layers }: Figure, background: Colour): Colour[] | undefined {
  let colours = [premultiply(background)];
  for (const layer of layers) {
    let tints: Iterable<Colour> | undefined;
    if (layer.type === "strokes") tints = strokeTints(layer);
    else if (layer.type === "hits") tints = hitTints(layer.style);
    else if (layer.type === "cells" && isCrisp(layer)) tints = cellColours(layer, 0);
    else if (layer.type === "raster") tints = layer.tints;
    if (!tints) return undefined;
    colours = [...new Set([0, ...tints].flatMap((tint) => colours.map((below) => over(tint, below))))];
    if (colours.length > 256) return undefined;
  }
  return [...new Set(colours.map(unpremultiply))];
}

/** Whether the figure is just cells on whole pixels. */
export const isPlain = ({ layers }: Figure): boolean =>
  layers.every((layer) => layer.type === "cells" && isCrisp(layer));
