import { applyPalette, GIFEncoder, quantize } from "gifenc/dist/gifenc.esm.js";
import type { Size } from "../geometry/rect.ts";

const FRAME_MILLISECONDS = 70;

/** Encodes a looping GIF a frame at a time. Each frame has a palette of its own. */
export function gifWriter(
  { width, height }: Size,
  opaque: boolean,
): (rgba: Uint8ClampedArray, isLast: boolean) => Uint8Array {
  const encoder = GIFEncoder();
  const format = opaque ? "rgb565" : "rgba4444";
  return (rgba, isLast) => {
    const palette = quantize(rgba, 256, { format, oneBitAlpha: !opaque });
    const clear = palette.findIndex((colour) => colour[3] === 0);
    const options = {
      palette,
      delay: FRAME_MILLISECONDS,
      transparent: clear >= 0,
      transparentIndex: Math.max(0, clear),
    };
    encoder.writeFrame(applyPalette(rgba, palette, format), width, height, options);
    if (isLast) encoder.finish();
    const bytes = encoder.bytes();
    encoder.stream.reset();
    return bytes;
  };
}
