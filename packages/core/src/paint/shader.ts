// Paints hits, whether a game counted them or its limit weighed them, one tile after another.
import type { Colour } from "../colour/colour.ts";
import { stir } from "../exact/hash.ts";
import type { HitStyle } from "../figure/layers/hits.ts";
import type { Rect } from "../geometry/rect.ts";
import type { Band } from "./surface.ts";
import { STEPS, type Tone } from "./tone.ts";

/** Where the tone alone decides the colour, shades have no hue. */
const NO_HUE = 0xff000000;

/** How many pixels a dot reaches past its middle one. */
export const reachOf = (diameter: number): number => Math.ceil(diameter / 2 - 0.5);

/** The pixels of a dot, as `stampDots` takes them. */
function dotShape(diameter: number): number[] {
  const reach = reachOf(diameter);
  const shape: number[] = [];
  for (let down = -reach; down <= reach; down++) {
    for (let right = -reach; right <= reach; right++) {
      const share = Math.min(1, diameter / 2 + 0.5 - Math.sqrt(right * right + down * down));
      if (share > 0) shape.push(right, down, Math.round(256 * share));
    }
  }
  return shape;
}

/** Gives each shade of a tile one of `colours`, by a hash of its place. */
function colourAtRandom(shades: Uint32Array, tile: Rect, colours: Colour[]): void {
  for (let at = 0; at < tile.width * tile.height; at++) {
    if (shades[at] === 0) continue;
    const hash = stir(stir(0, tile.left + (at % tile.width)), tile.top + Math.floor(at / tile.width));
    const colour = colours[(hash >>> 1) % colours.length];
    const strength = ((shades[at] >>> 24) * ((colour >>> 24) + 1)) >> 8;
    shades[at] = (strength << 24) | (colour & 0xffffff);
  }
}

/** Dots wider than a pixel are gathered here first. Where they overlap the strongest shows, so their size does not change the tone. */
interface Canvas {
  shades: Uint32Array;
  /** The band's, with a margin of `reach` on either side. */
  width: number;
  dot: Int32Array;
}

/** Its arrays are scratch memory of the caller's scope. */
export class Shader {
  /** The rows whose hits can show in the band. */
  readonly rows: Rect;
  private readonly reach: number;
  private readonly canvas: Canvas | undefined;
  private readonly levels: Uint8Array;
  private readonly tints: Uint32Array | undefined;
  private readonly shades: Uint32Array;
  private readonly totals: Float32Array;
  private readonly sums: Float32Array;

  /** No tile has more than `tilePixels` pixels. */
  constructor(
    private readonly band: Band,
    pictureHeight: number,
    private readonly style: HitStyle,
    private readonly tone: Tone,
    tilePixels: number,
  ) {
    const { backend } = band;
    this.reach = reachOf(style.dotSize);
    const top = Math.max(0, band.top - this.reach);
    const bottom = Math.min(pictureHeight, band.top + band.height + this.reach);
    this.rows = { left: 0, top, width: band.width, height: bottom - top };
    this.levels = backend.copy(Uint8Array, tone.levels);
    this.tints = tone.tints && backend.copy(Uint32Array, tone.tints);
    this.shades = backend.scratch(Uint32Array, tilePixels);
    this.totals = backend.scratch(Float32Array, tilePixels).fill(0);
    this.sums = backend.scratch(Float32Array, 4 * tilePixels).fill(0);
    if (this.reach > 0) {
      const width = band.width + 2 * this.reach;
      const shades = backend.scratch(Uint32Array, width * band.height).fill(0);
      this.canvas = { shades, width, dot: backend.copy(Int32Array, dotShape(style.dotSize)) };
    }
  }

  /**
   * Paints a tile of `rows`. Its width is a multiple of 4, and may run past the picture. `hitsOf` gives a label's hits
   * there as a scratch array, which it may use again for the next.
   */
  paint(tile: Rect, labels: number[], hitsOf: (label: number) => Float32Array): void {
    const { band, canvas, shades } = this;
    this.shade(tile.width * tile.height, labels, hitsOf);
    if (this.style.by === "pixel" && !this.tints) colourAtRandom(shades, tile, this.style.colours);
    const columns = Math.min(tile.width, band.width - tile.left);
    const top = tile.top - band.top;
    if (!canvas) {
      this.lay(shades, tile.width, { left: tile.left, top, width: columns, height: tile.height });
      return;
    }
    const { dot } = canvas;
    const left = tile.left + this.reach;
    band.backend.kernels.stampDots(
      shades,
      tile.width,
      columns,
      tile.height,
      dot,
      dot.length / 3,
      left,
      top,
      canvas.shades,
      canvas.width,
      band.height,
    );
  }

  /** Call it after the last tile. */
  finish(): void {
    const { band, canvas } = this;
    if (!canvas) return;
    this.lay(canvas.shades.subarray(this.reach), canvas.width, {
      left: 0,
      top: 0,
      width: band.width,
      height: band.height,
    });
  }

  private shade(count: number, labels: number[], hitsOf: (label: number) => Float32Array): void {
    const { style, levels, totals, sums, shades } = this;
    const { kernels } = this.band.backend;
    const perHit = (STEPS * STEPS) / this.tone.bright;
    const hasOwnHues = style.by === "label" && !this.tints;
    const colourOf = (label: number): number => (hasOwnHues ? style.colours[label % style.colours.length] : NO_HUE) | 0;
    if (labels.length === 1) {
      kernels.shadeHits(hitsOf(labels[0]), count, colourOf(labels[0]), perHit, levels, STEPS, shades);
      return;
    }
    // Rounded sums depend on their order.
    for (const label of labels.toSorted((first, second) => first - second)) {
      kernels.addLabel(hitsOf(label), count, colourOf(label), totals, sums);
    }
    kernels.shadeTotals(totals, sums, count, perHit, levels, STEPS, shades);
  }

  /** Lays shades, whose rows are `stride` apart, over an area that is counted from the band's corner. */
  private lay(shades: Uint32Array, stride: number, { left, top, width, height }: Rect): void {
    const { band, tints } = this;
    const { kernels } = band.backend;
    const pixels = band.pixels.subarray(top * band.width + left);
    if (tints) kernels.tintShades(shades, stride, width, height, tints, pixels, band.width);
    else kernels.blendShades(shades, stride, width, height, Math.round(255 * this.style.opacity), pixels, band.width);
  }
}
