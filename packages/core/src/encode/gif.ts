import { applyPalette, GIFEncoder, quantize } from "gifenc/dist/gifenc.esm.js";
import { concatenate } from "../bytes.ts";
import { alphaOf, type Colour } from "../colour/colour.ts";
import type { Size } from "../geometry/rect.ts";
import { checkpoint } from "../interruption.ts";
import type { Settings } from "../settings.ts";
import { sceneComment } from "./embedded.ts";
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

export interface GifFrame extends Size {
  index: number;
  /** Of all the frames. */
  count: number;
  background: Colour;
  timing: Timing;
  /** The first frame carries it. */
  scene: Settings;
}

/** The signature, and the description of the screen, whose last flags give the size of the palette that follows. */
const HEAD_BYTES = 13;
const PALETTE_FLAGS = 10;
const COMMENT = [0x21, 0xfe];
const LONGEST_BLOCK = 255;
const LOOPING_BYTES = 19;
const TRAILER = 0x3b;

function withComment(first: Uint8Array, text: string): Uint8Array[] {
  const end = HEAD_BYTES + 3 * 2 ** (1 + (first[PALETTE_FLAGS] & 7));
  const bytes = new TextEncoder().encode(text);
  const blocks: Uint8Array[] = [];
  for (let at = 0; at < bytes.length; at += LONGEST_BLOCK) {
    const block = bytes.subarray(at, at + LONGEST_BLOCK);
    blocks.push(Uint8Array.of(block.length), block);
  }
  // The block that makes it loop has to come straight after the palette.
  const afterLooping = end + LOOPING_BYTES;
  return [
    first.subarray(0, afterLooping),
    Uint8Array.from(COMMENT),
    ...blocks,
    Uint8Array.of(0),
    first.subarray(afterLooping),
  ];
}

/** One frame's part of a looping GIF. Each has a palette of its own, so they can be made apart and joined. */
export function gifFrame(rgba: Uint8ClampedArray, frame: GifFrame): Uint8Array<ArrayBuffer> {
  const { index, count, width, height, background, timing, scene } = frame;
  const transparent = alphaOf(background) < HALF_OPAQUE;
  const palette = quantize(rgba, transparent ? MOST_COLOURS - 1 : MOST_COLOURS);
  checkpoint();
  const indices = applyPalette(rgba, palette);
  const transparentIndex = transparent ? palette.push([0, 0, 0]) - 1 : 0;
  if (transparent) {
    const isInked = inkedPixels(rgba, frame, alphaOf(background));
    for (let at = 0; at < indices.length; at++) if (!isInked[at]) indices[at] = transparentIndex;
  }
  checkpoint();
  const [first, isLast] = [index === 0, index === count - 1];
  const encoder = GIFEncoder({ auto: false });
  if (first) encoder.writeHeader();
  encoder.writeFrame(indices, width, height, {
    first,
    palette,
    delay: delayOf(index, isLast, timing),
    transparent,
    transparentIndex,
  });
  const parts = first ? withComment(encoder.bytes(), sceneComment(scene)) : [encoder.bytes()];
  return concatenate(isLast ? [...parts, Uint8Array.of(TRAILER)] : parts) as Uint8Array<ArrayBuffer>;
}
