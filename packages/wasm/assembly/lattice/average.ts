import { hoisted } from "../hoisted";

/** The four bytes of a colour, as four i32. */
function channels(colour: usize): v128 {
  return i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(v128.load32_zero(colour)));
}

/**
 * The vertical half of a filter: adds weight · colour of `count` cells from `start` to `sums`. `cells` are bytes,
 * `colours` is 256 u32 by value, and `sums` has four i32 for each cell: red, green, blue and alpha.
 */
export function blendRow(cells: usize, start: i32, count: i32, colours: usize, weight: i32, sums: usize): void {
  const weights = hoisted(i32x4.splat(weight));
  cells += start;
  for (const end = cells + count; cells < end; cells++, sums += 16) {
    const colour = channels(colours + ((load<u8>(cells) as usize) << 2));
    v128.store(sums, i32x4.add(v128.load(sums), i32x4.mul(colour, weights)));
  }
}

/**
 * The horizontal half: pixel x weighs `taps` columns of `sums` from starts[x]. `starts` has an i32 for each pixel,
 * `weights` has `taps` of them, and `out` a u32. Each half's weights add up to 2^12, so a sum's top byte is its channel.
 */
export function resolveRow(sums: usize, starts: usize, weights: usize, taps: i32, count: i32, out: usize): void {
  const half = hoisted(i32x4.splat(1 << 23));
  for (let x = 0; x < count; x++) {
    let total = half;
    let column = sums + (load<i32>(starts + (x << 2)) << 4);
    for (let tap = 0; tap < taps; tap++, column += 16, weights += 4) {
      total = i32x4.add(total, i32x4.mul(v128.load(column), v128.load32_splat(weights)));
    }
    const words = i32x4.shr_u(total, 24);
    const halves = i16x8.narrow_i32x4_u(words, words);
    v128.store32_lane(out + (x << 2), i8x16.narrow_i16x8_u(halves, halves), 0);
  }
}
