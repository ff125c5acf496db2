// From shades to pixels. `shades` is `rows` rows, `stride` apart, of which the first `columns` count.
import { over } from "../picture/colour.ts";

/**
 * Stamps each shade as a dot on `canvas`, where the stronger of two shades stays. `dot` has three numbers for each of
 * its pixels: how far right and down it is, and its share of the strength, out of 256. The first shade is at (left,
 * top) of the canvas. Dots are cut at its top and bottom, and must fit between its sides.
 */
export function stampDots(
  shades: Uint32Array,
  stride: number,
  columns: number,
  rows: number,
  dot: Int32Array,
  parts: number,
  left: number,
  top: number,
  canvas: Uint32Array,
  width: number,
  height: number,
): void {
  for (let y = 0; y < rows; y++) {
    for (let x = 0; x < columns; x++) {
      const shade = shades[y * stride + x];
      if (shade === 0) continue;
      for (let part = 0; part < 3 * parts; part += 3) {
        const row = top + y + dot[part + 1];
        if (row < 0 || row >= height) continue;
        const covered = (((((shade >>> 24) * dot[part + 2]) >> 8) << 24) | (shade & 0xffffff)) >>> 0;
        const spot = row * width + left + x + dot[part];
        if (covered > canvas[spot]) canvas[spot] = covered;
      }
    }
  }
}

/** Lays tints[strength] over each of `pixels`, whose rows are `width` apart. Tints are premultiplied, and the first is clear. */
export function tintShades(
  shades: Uint32Array,
  stride: number,
  columns: number,
  rows: number,
  tints: Uint32Array,
  pixels: Uint32Array,
  width: number,
): void {
  for (let y = 0; y < rows; y++) {
    for (let x = 0; x < columns; x++) {
      const strength = shades[y * stride + x] >>> 24;
      if (strength > 0) pixels[y * width + x] = over(tints[strength], pixels[y * width + x]);
    }
  }
}

/** Lays each shade's own hue over its pixel, with an alpha of strength · opacity / 255. */
export function blendShades(
  shades: Uint32Array,
  stride: number,
  columns: number,
  rows: number,
  opacity: number,
  pixels: Uint32Array,
  width: number,
): void {
  for (let y = 0; y < rows; y++) {
    for (let x = 0; x < columns; x++) {
      const shade = shades[y * stride + x];
      if (shade === 0) continue;
      const alpha = Math.round(((shade >>> 24) * opacity) / 255);
      // Laying black of the complementary opacity over the hue scales it by alpha.
      const premultiplied = (over((255 - alpha) << 24, shade) & 0xffffff) | (alpha << 24);
      pixels[y * width + x] = over(premultiplied, pixels[y * width + x]);
    }
  }
}

/** Lays each of `above` over the same place of `pixels`. Both are `count` premultiplied colours. */
export function layPixels(above: Uint32Array, count: number, pixels: Uint32Array): void {
  for (let at = 0; at < count; at++) if (above[at] !== 0) pixels[at] = over(above[at], pixels[at]);
}
