import { applyPalette, GIFEncoder, quantize } from "gifenc/dist/gifenc.esm.js";
import { alphaOf, type Colour } from "../colour/colour.ts";
import type { Size } from "../geometry/rect.ts";
import { checkpoint } from "../interruption.ts";
import type { Timing } from "./options.ts";

const MOST_COLOURS = 256;
const HALF_OPAQUE = 128;

/**
 * A frame's delay in milliseconds. A GIF counts in hundredths of a second, so it is the moments at which frames end that
 * are rounded: at 30 a second the delays go 30, 40, 30, and the film keeps its length.
 */
function delayOf(index: number, isLast: boolean, { fps, holdSeconds }: Timing): number {
  const start = Math.round((100 * index) / fps);
  const end = Math.round((100 * (index + 1)) / fps + (isLast ? 100 * holdSeconds : 0));
  return 10 * (end - start);
}

/**
 * Which pixels to keep, where each is either opaque or clear. A pixel stays if it has at least half as much ink as the
 * strongest beside it. A solid line so keeps its width, and a faint one, which a fixed threshold would lose, survives.
 */
function inkedPixels(rgba: Uint8ClampedArray, { width, height }: Size, groundAlpha: number): Uint8Array {
  const isInked = new Uint8Array(width * height);
  const inkAt = (x: number, y: number): number => rgba[4 * (y * width + x) + 3] - groundAlpha;
  function strongestNear(x: number, y: number): number {
    let strongest = 0;
    for (let row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++) {
      for (let column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++) {
        strongest = Math.max(strongest, inkAt(column, row));
      }
    }
    return strongest;
  }
  for (let y = 0; y < height; y++) {
    checkpoint();
    for (let x = 0; x < width; x++) {
      const ink = inkAt(x, y);
      if (ink >= HALF_OPAQUE || (ink > 0 && 2 * ink >= strongestNear(x, y))) isInked[y * width + x] = 1;
    }
  }
  return isInked;
}

/** Encodes a looping GIF a frame at a time. Each frame has a palette of its own. */
export function gifWriter(
  size: Size,
  background: Colour,
  timing: Timing,
): (rgba: Uint8ClampedArray, isLast: boolean) => Uint8Array {
  const encoder = GIFEncoder();
  const transparent = alphaOf(background) < HALF_OPAQUE;
  let frames = 0;
  return (rgba, isLast) => {
    const palette = quantize(rgba, transparent ? MOST_COLOURS - 1 : MOST_COLOURS);
    checkpoint();
    const indices = applyPalette(rgba, palette);
    const transparentIndex = transparent ? palette.push([0, 0, 0]) - 1 : 0;
    if (transparent) {
      const isInked = inkedPixels(rgba, size, alphaOf(background));
      for (let at = 0; at < indices.length; at++) if (!isInked[at]) indices[at] = transparentIndex;
    }
    checkpoint();
    const delay = delayOf(frames++, isLast, timing);
    encoder.writeFrame(indices, size.width, size.height, { palette, delay, transparent, transparentIndex });
    if (isLast) encoder.finish();
    const bytes = encoder.bytes();
    encoder.stream.reset();
    return bytes;
  };
}
