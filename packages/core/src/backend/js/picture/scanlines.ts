// The rows of a PNG, each after a filter byte of 0.

/**
 * Packs each pixel's index, indices[(pixel · multiplier) >>> 16], in `depth` bits: 1, 2, 4 or 8, from the high end.
 *
 *     pixels   rows × width × u32
 *     indices  65536 × u8
 *     out      rows × (1 + ⌈width · depth / 8⌉) × u8
 */
export function indexRows(
  pixels: Uint32Array,
  width: number,
  rows: number,
  depth: number,
  multiplier: number,
  indices: Uint8Array,
  out: Uint8Array,
): void {
  for (let from = 0, to = 0; from < width * rows; ) {
    out[to++] = 0;
    // A leading 1 marks how many bits are held.
    let held = 1;
    for (const end = from + width; from < end; from++) {
      held = (held << depth) | indices[Math.imul(pixels[from], multiplier) >>> 16];
      if (held < 256) continue;
      out[to++] = held;
      held = 1;
    }
    if (held > 1) out[to++] = held << (Math.clz32(held) - 23);
  }
}

/**
 * Keeps `size` bytes of each pixel: 3, or 4 with alpha.
 *
 *     pixels  rows × width × u32
 *     out     rows × (1 + width · size) × u8, and one more byte may be overwritten
 */
export function colourRows(pixels: Uint32Array, width: number, rows: number, size: number, out: Uint8Array): void {
  const memory = new DataView(out.buffer, out.byteOffset);
  for (let from = 0, to = 0; from < width * rows; ) {
    out[to++] = 0;
    // Without alpha, each pixel overwrites the last byte of the one before.
    for (const end = from + width; from < end; from++, to += size) memory.setUint32(to, pixels[from], true);
  }
}
