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

/** One premultiplied colour over another, two channels at a time. (t + (t >> 8)) >> 8 with t = product + 128 divides by 255. */
export function over(above: number, below: number): number {
  const kept = 255 - (above >>> 24);
  const even = Math.imul(below & 0xff00ff, kept) + 0x800080;
  const odd = Math.imul((below >>> 8) & 0xff00ff, kept) + 0x800080;
  const evenKept = ((even + ((even >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff;
  const oddKept = (odd + ((odd >>> 8) & 0xff00ff)) & 0xff00ff00;
  return ((evenKept | oddKept) + above) >>> 0;
}

/** A premultiplied colour times coverage / 255. Laying black over it scales it so, but for the alpha of the black. */
export function covering(colour: number, coverage: number): number {
  const black = (255 - coverage) << 24;
  return (over(black, colour) - black) >>> 0;
}
