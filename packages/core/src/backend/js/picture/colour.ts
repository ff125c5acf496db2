/**
 * Looks each cell up in a table of colours.
 *
 *     cells    count × i8
 *     colours  256 × u32, where the value −1 is entry 255
 *     out      count × u32
 */
export function colourCells(cells: Int8Array, count: number, colours: Uint32Array, out: Uint32Array): void {
  for (let x = 0; x < count; x++) out[x] = colours[cells[x] & 255];
}

/**
 * Lays tints[coverage] over each pixel. Colours are premultiplied.
 *
 *     coverage  count × u8
 *     tints     256 × u32, of which the first is clear
 *     pixels    count × u32, changed in place
 */
export function inkOver(coverage: Uint8Array, count: number, tints: Uint32Array, pixels: Uint32Array): void {
  for (let x = 0; x < count; x++) if (coverage[x] !== 0) pixels[x] = over(tints[coverage[x]], pixels[x]);
}

/** One premultiplied colour over another, two channels at a time. (t + (t >> 8)) >> 8 with t = product + 128 divides by 255. */
export function over(above: number, below: number): number {
  const kept = 255 - (above >>> 24);
  const even = Math.imul(below & 0xff00ff, kept) + 0x800080;
  const odd = Math.imul((below >>> 8) & 0xff00ff, kept) + 0x800080;
  const evenKept = ((even + ((even >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff;
  const oddKept = (odd + ((odd >>> 8) & 0xff00ff)) & 0xff00ff00;
  return ((evenKept | oddKept) + above) >>> 0;
}
