// Judges a scene by a small picture of it.
import type { CallOptions, Engine, Picture, SavedScene } from "@fractaloom/core";
import { type Size, sizeText } from "./page.ts";

/** The longer side of a probe, in pixels: a few milliseconds' work, and enough to find an edge. */
const PROBE_SIDE = 192;
/** Neighbouring pixels that differ by this much of 255, in some channel, make an edge that the eye sees. */
const VISIBLE_STEP = 12;
/** And by this much, a bold one, which neither a gradient nor a faint tint has. */
export const BOLD_STEP = 32;

/** Pixels along the sides that do not count: a window's rounding may leave a line there that is not the figure's. */
const RIM = 2;
/** Edges within this share of the shorter side from a side may well go on beyond it. */
const NEAR_A_SIDE = 0.1;

/** The edges of a picture. `sums` is their summed-area table, with a first row and column of zeros. */
export class Edges {
  readonly width: number;
  readonly height: number;
  private readonly sums: Uint32Array;

  constructor({ width, height, data }: Picture, step = VISIBLE_STEP) {
    this.width = width;
    this.height = height;
    this.sums = new Uint32Array((width + 1) * (height + 1));
    const differ = (first: number, second: number): boolean => {
      for (let channel = 0; channel < 4; channel++) {
        if (Math.abs(data[4 * first + channel] - data[4 * second + channel]) >= step) return true;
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

  /** Whether there are any near a side, as there are unless the figure is wholly in view. */
  get reachSides(): boolean {
    const inset = Math.ceil(NEAR_A_SIDE * Math.min(this.width, this.height));
    return this.within(inset, inset, this.width - inset, this.height - inset) < this.total;
  }

  /** The number of edge pixels within `reach` of a pixel, across and down. */
  around(x: number, y: number, reach: number): number {
    const right = Math.min(this.width, x + reach + 1);
    const bottom = Math.min(this.height, y + reach + 1);
    return this.within(Math.max(0, x - reach), Math.max(0, y - reach), right, bottom);
  }

  private within(left: number, top: number, right: number, bottom: number): number {
    const upper = top * (this.width + 1);
    const lower = bottom * (this.width + 1);
    return this.sums[lower + right] - this.sums[lower + left] - this.sums[upper + right] + this.sums[upper + left];
  }
}

/** The standard deviation, in the channel that varies most, of the means of 2×2 pixels. Those cancel a moiré. */
export function contrastOf({ width, height, data }: Picture): number {
  const deviations = [0, 1, 2].map((channel) => {
    const at = (x: number, y: number): number => data[4 * (y * width + x) + channel];
    let count = 0;
    let sum = 0;
    let squares = 0;
    for (let y = RIM; y + 1 < height - RIM; y += 2) {
      for (let x = RIM; x + 1 < width - RIM; x += 2) {
        const mean = (at(x, y) + at(x + 1, y) + at(x, y + 1) + at(x + 1, y + 1)) / 4;
        count++;
        sum += mean;
        squares += mean * mean;
      }
    }
    return Math.sqrt(Math.max(0, squares / count - (sum / count) ** 2));
  });
  return Math.max(...deviations);
}

export function probe(
  engine: Engine,
  scene: SavedScene,
  stage: Size,
  { side = PROBE_SIDE, ...options }: CallOptions & { side?: number } = {},
): Promise<Picture> {
  const shrink = Math.min(1, side / Math.max(stage.width, stage.height));
  const size = { width: Math.ceil(stage.width * shrink), height: Math.ceil(stage.height * shrink) };
  return engine.render({ ...scene, size: sizeText(size), points: undefined, strokeWidth: undefined }, options);
}
