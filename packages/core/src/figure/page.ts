import { inField } from "../errors.ts";
import { type PictureValues, requireDrawable, type Size } from "../scene/common.ts";

const DEFAULT_DPI = 300;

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
