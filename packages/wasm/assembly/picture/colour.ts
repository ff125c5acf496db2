import { hoisted } from "../hoisted";

/** One channel of the colours of the values −1 to 14, as a table for swizzling. */
function channelTable(colours: usize, channel: i32, spare: usize): v128 {
  for (let lane = 0; lane < 16; lane++)
    store<u8>(spare + lane, load<u8>(colours + (((lane - 1) & 255) << 2) + channel));
  return v128.load(spare);
}

const spare = memory.data(16);

/**
 * Looks each cell up in a table of colours.
 *
 *     cells    count × i8, read 16 at a time and so up to 15 bytes past the end
 *     colours  256 × u32, where the value −1 is entry 255
 *     out      count × u32
 */
export function colourCells(cells: usize, count: i32, colours: usize, out: usize): void {
  const reds = channelTable(colours, 0, spare);
  const greens = channelTable(colours, 1, spare);
  const blues = channelTable(colours, 2, spare);
  const alphas = channelTable(colours, 3, spare);
  const one = hoisted(i8x16.splat(1));
  const highNibble = hoisted(i8x16.splat(-16));
  for (let x = 0; x < count; x += 16, out += 64) {
    const index = i8x16.add(v128.load(cells + x), one);
    // A swizzle has sixteen entries, so larger values, and the last few cells, are looked up one by one.
    if (x + 16 > count || v128.any_true(v128.and(index, highNibble))) {
      for (let lane = 0, lanes = min(16, count - x); lane < lanes; lane++) {
        store<u32>(out + (lane << 2), load<u32>(colours + ((load<u8>(cells + x + lane) as usize) << 2)));
      }
      continue;
    }
    const red = i8x16.swizzle(reds, index);
    const green = i8x16.swizzle(greens, index);
    const blue = i8x16.swizzle(blues, index);
    const alpha = i8x16.swizzle(alphas, index);
    interleave(zipLow(red, green), zipLow(blue, alpha), out);
    interleave(zipHigh(red, green), zipHigh(blue, alpha), out + 32);
  }
}

function zipLow(first: v128, second: v128): v128 {
  return v128.shuffle<u8>(first, second, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
}

function zipHigh(first: v128, second: v128): v128 {
  return v128.shuffle<u8>(first, second, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
}

function interleave(first: v128, second: v128, out: usize): void {
  v128.store(out, v128.shuffle<u16>(first, second, 0, 8, 1, 9, 2, 10, 3, 11));
  v128.store(out, v128.shuffle<u16>(first, second, 4, 12, 5, 13, 6, 14, 7, 15), 16);
}
