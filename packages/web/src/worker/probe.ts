// Judges a scene by a small picture of it.
import type { Engine, Picture, SavedScene } from "@fractaloom/core";
import { type Size, sizeText } from "./page.ts";

/** The longer side of a probe, in pixels: a few milliseconds' work, and enough to find an edge. */
const PROBE_SIDE = 192;
/** Neighbouring pixels that differ by this much of 255, in some channel, make an edge that the eye sees. */
const VISIBLE_STEP = 12;

/** Pixels along the sides that do not count: a window's rounding may leave a line there that is not the figure's. */
const RIM = 2;

/** The edges of a picture. `sums` is their summed-area table, with a first row and column of zeros. */
export class Edges {
  readonly width: number;
  readonly height: number;
  private readonly sums: Uint32Array;

  constructor({ width, height, data }: Picture) {
    this.width = width;
    this.height = height;
    this.sums = new Uint32Array((width + 1) * (height + 1));
    const differ = (first: number, second: number): boolean => {
      for (let channel = 0; channel < 4; channel++) {
        if (Math.abs(data[4 * first + channel] - data[4 * second + channel]) >= VISIBLE_STEP) return true;
      }
      return false;
    };
    for (let y = 0; y < height; y++) {
      let inRow = 0;
      for (let x = 0; x < width; x++) {
        const pixel = y * width + x;
        const isInside = Math.min(x, y, width - 1 - x, height - 1 - y) >= RIM;
        if (isInside && (differ(pixel, pixel - 1) || differ(pixel, pixel - width))) inRow++;
        this.sums[(y + 1) * (width + 1) + x + 1] = this.sums[y * (width + 1) + x + 1] + inRow;
      }
    }
  }

  get total(): number {
    return this.sums[this.sums.length - 1];
  }

  /** The number of edge pixels within `reach` of a pixel, across and down. */
  around(x: number, y: number, reach: number): number {
    const left = Math.max(0, x - reach);
    const right = Math.min(this.width, x + reach + 1);
    const top = Math.max(0, y - reach) * (this.width + 1);
    const bottom = Math.min(this.height, y + reach + 1) * (this.width + 1);
    return this.sums[bottom + right] - this.sums[bottom + left] - this.sums[top + right] + this.sums[top + left];
  }
}

export function probe(engine: Engine, scene: SavedScene, stage: Size, signal?: AbortSignal): Promise<Picture> {
  const shrink = Math.min(1, PROBE_SIDE / Math.max(stage.width, stage.height));
  const size = { width: Math.ceil(stage.width * shrink), height: Math.ceil(stage.height * shrink) };
  return engine.render({ ...scene, size: sizeText(size), points: undefined, strokeWidth: undefined }, { signal });
}
