import type { Colouring } from "../colour/palettes.ts";
import { inField, refuse } from "../errors.ts";
import type { Size } from "../geometry/rect.ts";
import { limits } from "../limits.ts";

/** The values that every kind has. */
export interface PictureValues extends Colouring {
  size: Size | undefined;
  /** In millimetres. */
  paper: Size | undefined;
  dpi: number | undefined;
}

const DEFAULT_DPI = 300;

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

/** The width of strokes in pixels, if the scene gives one. */
export function strokePixels(
  { strokeWidth }: PictureValues & { strokeWidth: number | undefined },
  _picture: Size,
): number | undefined {
  return strokeWidth;
}

/** The size that the scene asks for, in pixels or as paper. */
export function requestedSize({ size, paper, dpi = DEFAULT_DPI }: PictureValues): Size | undefined {
  if (size || !paper) return size;
  const pixels = (millimetres: number): number => Math.round((millimetres / 25.4) * dpi);
  return inField("dpi", () => requireDrawable({ width: pixels(paper.width), height: pixels(paper.height) }));
}

/** The resolution in print, if the scene has one. */
export function printedDpi({ paper, dpi }: PictureValues, { width, height }: Size): number | undefined {
  return dpi ?? (paper && 25.4 * Math.max(width / paper.width, height / paper.height));
}
