// The rows of a PNG, each after a filter byte of 0.

import { hoisted } from "../hoisted";

function indexOf(pixel: usize, multiplier: u32, indices: usize): u32 {
  return load<u8>(indices + ((load<u32>(pixel) * multiplier) >>> 16));
}

/** `depth` is a constant wherever this is inlined, so the shifts and the inner loop are too. */
function packRow(pixels: usize, bytes: i32, depth: i32, multiplier: u32, indices: usize, out: usize): void {
  for (const end = out + bytes; out < end; out++, pixels += 32 / depth) {
    let held = indexOf(pixels, multiplier, indices);
    if (depth < 8) held = (held << depth) | indexOf(pixels + 4, multiplier, indices);
    for (let at = 8; at < 32 / depth; at += 8) {
      held = (held << depth) | indexOf(pixels + at, multiplier, indices);
      held = (held << depth) | indexOf(pixels + at + 4, multiplier, indices);
    }
    store<u8>(out, held);
  }
}

/** Whether a row equals the one above, as most do where cells are several pixels high. */
function isRepeated(pixels: usize, width: i32): bool {
  for (let at = 0; at < width << 2; at += 16) {
    if (v128.any_true(v128.xor(v128.load(pixels + at), v128.load(pixels + at - (width << 2))))) return false;
  }
  return true;
}

/**
 * Packs each pixel's index, indices[(pixel · multiplier) >>> 16], in `depth` bits: 1, 2, 4 or 8, from the high end.
 *
 *     pixels   rows × width × u32, read up to 7 pixels past the end
 *     indices  65536 × u8
 *     out      rows × (1 + ⌈width · depth / 8⌉) × u8
 */
export function indexRows(
  pixels: usize,
  width: i32,
  rows: i32,
  depth: i32,
  multiplier: u32,
  indices: usize,
  out: usize,
): void {
  const bytes = (width * depth + 7) >> 3;
  for (let row = 0; row < rows; row++, pixels += width << 2, out += bytes + 1) {
    store<u8>(out, 0);
    if (row > 0 && isRepeated(pixels, width)) memory.copy(out + 1, out - bytes, bytes);
    else if (depth === 1) packRow(pixels, bytes, 1, multiplier, indices, out + 1);
    else if (depth === 2) packRow(pixels, bytes, 2, multiplier, indices, out + 1);
    else if (depth === 4) packRow(pixels, bytes, 4, multiplier, indices, out + 1);
    else packRow(pixels, bytes, 8, multiplier, indices, out + 1);
    // The last byte was filled up from past the end of the row.
    store<u8>(out + bytes, (load<u8>(out + bytes) as i32) & (255 << (8 * bytes - width * depth)));
  }
}

/**
 * Keeps `size` bytes of each pixel: 3, or 4 with alpha.
 *
 *     pixels  rows × width × u32
 *     out     rows × (1 + width · size) × u8, and up to 13 more bytes may be overwritten
 */
export function colourRows(pixels: usize, width: i32, rows: i32, size: i32, out: usize): void {
  const withoutAlpha = hoisted(i8x16(0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 0, 0, 0, 0));
  for (let row = 0; row < rows; row++, pixels += width << 2, out += size * width) {
    store<u8>(out++, 0);
    if (size === 4) memory.copy(out, pixels, width << 2);
    else
      for (let x = 0; x < width; x += 4)
        v128.store(out + 3 * x, i8x16.swizzle(v128.load(pixels + (x << 2)), withoutAlpha));
  }
}
