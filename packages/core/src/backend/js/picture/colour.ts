/** Looks each cell up in 256 colours, where the value −1 is entry 255. */
export function colourCells(cells: Int8Array, count: number, colours: Uint32Array, out: Uint32Array): void {
  for (let x = 0; x < count; x++) out[x] = colours[cells[x] & 255];
}

/** Lays tints[coverage] over each pixel. Colours are premultiplied, and tints[0] is clear. */
export function inkOver(coverage: Uint8Array, count: number, tints: Uint32Array, pixels: Uint32Array): void {
  for (let x = 0; x < count; x++) if (coverage[x] !== 0) pixels[x] = over(tints[coverage[x]], pixels[x]);
}

/** Lays each pixel's own hue, which is not premultiplied, over it as strongly as it is covered. */
export function huesOver(
  coverage: Uint8Array,
  count: number,
  hues: Uint32Array,
  opacity: number,
  pixels: Uint32Array,
): void {
  for (let x = 0; x < count; x++) {
    if (coverage[x] === 0) continue;
    const alpha = (coverage[x] * (hues[x] >>> 24) * (opacity / 255) + 0.5) | 0;
    // Laying black of the complementary opacity over the hue scales it by alpha.
    pixels[x] = over((over((255 - alpha) << 24, hues[x]) & 0xffffff) | (alpha << 24), pixels[x]);
  }
}

/** One premultiplied colour over another, two channels at a time. */
export function over(above: number, below: number): number {
  const kept = 255 - (above >>> 24);
  const even = Math.imul(below & 0xff00ff, kept) + 0x800080;
  const odd = Math.imul((below >>> 8) & 0xff00ff, kept) + 0x800080;
  const evenKept = ((even + ((even >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff;
  const oddKept = (odd + ((odd >>> 8) & 0xff00ff)) & 0xff00ff00;
  return ((evenKept | oddKept) + above) >>> 0;
}
