// The page that a figure is drawn on: its size in pixels and in print, its margin, and lengths measured on it.

import type { Colouring } from "../colour/palettes.ts";
import { InputError, inField, refuse } from "../errors.ts";
import type { Length } from "../exact/length.ts";
import { MILLIMETRES_PER_INCH } from "../exact/length.ts";
import type { Rect, Size } from "../geometry/rect.ts";
import { grow } from "../geometry/rect.ts";
import { limits } from "../limits.ts";

/** The values that every kind has. */
export interface PictureValues extends Colouring {
  size: Size | undefined;
  /** In millimetres. */
  paper: Size | undefined;
  dpi: number | undefined;
  margin: Length | undefined;
  stops: string[] | undefined;
  seconds: number | undefined;
  bounce: boolean;
  film: string | undefined;
  fade: { share: number; link: string } | undefined;
}

const DEFAULT_DPI = 300;

/** What CSS, and so every reader of SVG, takes a pixel to be when a file gives no printed size. */
const SCREEN_DPI = 96;

/** A lattice on paper keeps this share of the shorter side clear, unless it has a margin. Saved views depend on it. */
const USUAL_PAPER_MARGIN = 0.04;

/** In pixels. A stroke is painted in every band that it reaches, so its cost grows with the square of its width. */
const WIDEST_STROKE = 2000;

export function requireDrawable(size: Size): Size {
  const { width, height } = size;
  if (width < 1 || height < 1) refuse("a picture needs at least one pixel each way. Try 1024x1024.");
  if (width > limits.side || height > limits.side || width * height > limits.pixels) {
    refuse(
      `the limit is ${limits.side} pixels a side and ${limits.pixels} in all. Render smaller windows and join them.`,
    );
  }
  return size;
}

/** The paper in pixels, not rounded. */
function paperPixels(paper: Size, dpi = DEFAULT_DPI): Size {
  return {
    width: (paper.width / MILLIMETRES_PER_INCH) * dpi,
    height: (paper.height / MILLIMETRES_PER_INCH) * dpi,
  };
}

/** The size that the scene asks for, in pixels or as paper. */
export function requestedSize({ size, paper, dpi }: PictureValues): Size | undefined {
  if (size || !paper) return size;
  const { width, height } = paperPixels(paper, dpi);
  return inField("dpi", () => requireDrawable({ width: Math.round(width), height: Math.round(height) }));
}

/**
 * The page in pixels. Paper is seldom a whole number of them, so it may differ from the picture by half a pixel each
 * way. Measuring on the paper itself keeps millimetres exact. A picture with a size of its own is its own page.
 */
export function pageOf({ paper, dpi }: PictureValues, { width, height }: Size): Rect {
  const exact = paper && paperPixels(paper, dpi);
  const isPaper = exact && Math.round(exact.width) === width && Math.round(exact.height) === height;
  return { left: 0, top: 0, ...(isPaper ? exact : { width, height }) };
}

/** The resolution at which the page just fits the paper. */
function dpiOnPaper(paper: Size, page: Size): number {
  return MILLIMETRES_PER_INCH * Math.max(page.width / paper.width, page.height / paper.height);
}

/** The resolution in print, if the scene has one. */
export function printedDpi(options: PictureValues, picture: Size): number | undefined {
  return options.dpi ?? (options.paper && dpiOnPaper(options.paper, pageOf(options, picture)));
}

/** The page in millimetres, if the scene has a size in print. */
export function printedSize({ paper, dpi }: PictureValues, { width, height }: Size): Size | undefined {
  if (paper || !dpi) return paper;
  return { width: (width * MILLIMETRES_PER_INCH) / dpi, height: (height * MILLIMETRES_PER_INCH) / dpi };
}

export function lengthInPixels({ amount, unit }: Length, options: PictureValues, picture: Size): number {
  if (unit === "px") return amount;
  const page = pageOf(options, picture);
  if (unit === "%") return (amount / 100) * Math.min(page.width, page.height);
  const dpi = options.paper ? dpiOnPaper(options.paper, page) : (options.dpi ?? SCREEN_DPI);
  return (amount / MILLIMETRES_PER_INCH) * dpi;
}

/** The width of strokes in pixels, if the scene gives one. */
export function strokePixels(
  options: PictureValues & { strokeWidth: Length | undefined },
  picture: Size,
): number | undefined {
  if (!options.strokeWidth) return undefined;
  const pixels = lengthInPixels(options.strokeWidth, options, picture);
  if (pixels <= WIDEST_STROKE) return pixels;
  throw new InputError(
    "strokeWidth",
    `that is ${Math.round(pixels)} pixels in this picture, and the limit is ${WIDEST_STROKE}. Choose a thinner stroke.`,
  );
}

/** What the scene's margin leaves of the page, if it gives one. The edges may fall between pixels. */
export function areaInsideMargin(options: PictureValues, picture: Size): Rect | undefined {
  if (!options.margin) return undefined;
  const area = grow(pageOf(options, picture), -lengthInPixels(options.margin, options, picture));
  if (Math.min(area.width, area.height) >= 1) return area;
  throw new InputError("margin", "it leaves no room for the picture. Choose less than half of the shorter side.");
}

/** The pixels whose centres lie in `area`, and at least one unless it is empty. */
export function wholePixels(area: Rect): Rect {
  const left = Math.round(area.left);
  const top = Math.round(area.top);
  return {
    left,
    top,
    width: Math.max(Math.sign(area.width), Math.round(area.left + area.width) - left),
    height: Math.max(Math.sign(area.height), Math.round(area.top + area.height) - top),
  };
}

/** Undoes the rounding error that would put a whole number of pixels just off the grid, and blur every cell. */
function settled(pixels: number): number {
  const whole = Math.round(pixels);
  return Math.abs(pixels - whole) < 1e-9 ? whole : pixels;
}

/**
 * Centres a window of a lattice in a picture, as large as fits. `extent` is its size in cell widths, with `border` of
 * them left blank on each side. `ownScale` is the scale of a picture that was sized to suit the window.
 * Returns the pixels along a cell, and the window without its border, whose edges may fall between pixels.
 */
export function fitWindow(
  options: PictureValues,
  picture: Size,
  extent: Size,
  border: number,
  ownScale: number,
): { scale: number; window: Rect } {
  const inside = areaInsideMargin(options, picture);
  const page = pageOf(options, picture);
  const usualMargin = options.paper ? USUAL_PAPER_MARGIN * Math.min(page.width, page.height) : 0;
  const room = inside ?? grow(page, -usualMargin);
  const fitted = Math.min(room.width / extent.width, room.height / extent.height);
  let scale = options.size || options.paper ? fitted : ownScale;
  if (inside) scale = fitted < 1 ? fitted : settled(fitted);

  // A margin is a measurement, and is kept exactly. Without one the window starts on a pixel, for crisp cells.
  const sheet = inside ? page : picture;
  const snap = inside ? settled : Math.round;
  const inset = (side: number, cells: number): number => Math.max(0, snap((side - cells * scale) / 2 + border * scale));
  const window = {
    left: inset(sheet.width, extent.width),
    top: inset(sheet.height, extent.height),
    width: (extent.width - 2 * border) * scale,
    height: (extent.height - 2 * border) * scale,
  };
  return { scale, window };
}
