// Pictures in which a pixel's shade is a short sum of products, each of a number from its column and one from its row,
// or of a number from each of its two diagonals. The long arithmetic then grows with a picture's sides, not its area.
import { over } from "../../backend/js/picture/colour.ts";
import type { Colour } from "../../colour/colour.ts";
import type { RasterLayer } from "../../figure/layers/raster.ts";
import { type Size, tiles } from "../../geometry/rect.ts";

export interface Factors {
  /** Products in each sum. It is even, and each line of pixels has this many numbers in a row. */
  terms: number;
  across: Float64Array;
  down: Float64Array;
  /** Where the numbers of a pixel start, in lines. One pixel to the right is one line further in `across`. */
  linesOf(x: number, y: number): { across: number; down: number };
  /** One pixel down is one line further in `down`. If this is set, so is one to the right, and down is one back in `across`. */
  isDiagonal: boolean;
}

/** Room for two factors from each column of a picture, and two from each row. */
export function uprightFactors({ width, height }: Size): Factors {
  return {
    terms: 2,
    across: new Float64Array(2 * width),
    down: new Float64Array(2 * height),
    linesOf: (x, y) => ({ across: x, down: y }),
    isDiagonal: false,
  };
}

/** No two sums differ by more than this. */
export function variationOf({ terms, across, down }: Factors): number {
  const boundsOf = (numbers: Float64Array, term: number): { span: number; largest: number } => {
    let least = Infinity;
    let most = -Infinity;
    for (let at = term; at < numbers.length; at += terms) {
      least = Math.min(least, numbers[at]);
      most = Math.max(most, numbers[at]);
    }
    return { span: most - least, largest: Math.max(most, -least) };
  };
  let variation = 0;
  for (let term = 0; term < terms; term++) {
    const first = boundsOf(across, term);
    const second = boundsOf(down, term);
    variation += first.span * second.largest + second.span * first.largest;
  }
  return variation;
}

/** Many sums lie exactly between two shades. This sends them all one way, whatever their rounding errors. */
const TIE_BREAK = 2 ** -16;

/** Every row of a tile reads nearly the same factors. With this many to a row, they stay in the first-level cache. */
const FACTORS_TO_A_ROW = 1024;

/** Bounds the factors that are in the kernels' memory at once. */
const TILE_ROWS = 4096;

/** A pixel has the premultiplied colour shades[floor(offset + its sum)], or else the first or the last. */
export function productLayer(factors: () => Factors, offset: number, shades: Colour[]): RasterLayer {
  let last: { ground: Colour; shades: Colour[] } | undefined;
  return {
    type: "raster",
    draw(area, pixels, ground, backend) {
      const { terms, across, down, linesOf, isDiagonal } = factors();
      if (last?.ground !== ground) last = { ground, shades: shades.map((shade) => over(shade, ground)) };
      const table = backend.copy(Uint32Array, last.shades);
      for (const { left, top, width, height } of tiles(area, FACTORS_TO_A_ROW / terms, TILE_ROWS)) {
        backend.scope(() => {
          // Rows further down start no later in `across`, and no earlier in `down`.
          const firstAcross = linesOf(left, top + height - 1).across;
          const firstDown = linesOf(left, top).down;
          const held = (numbers: Float64Array, first: number): Float64Array =>
            backend.copy(Float64Array, numbers.subarray(first * terms, (first + width + height) * terms));
          backend.kernels.shadeProducts(
            held(across, firstAcross),
            held(down, firstDown),
            Number(isDiagonal),
            terms,
            offset + TIE_BREAK,
            table,
            table.length - 1,
            width,
            height,
            pixels.subarray((top - area.top) * area.width + left - area.left),
            area.width,
          );
        });
      }
    },
  };
}
