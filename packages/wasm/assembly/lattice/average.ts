import { hoisted } from "../hoisted";

/** The weighted sum of the channels of two cells. Each lane holds both cells' bytes, so one product serves. */
function weighed(upper: usize, lower: usize, channels: usize, weights: v128): v128 {
  const above = v128.load(channels + ((load<u8>(upper) as usize) << 4));
  const below = v128.load(channels + ((load<u8>(lower) as usize) << 4));
  return i32x4.dot_i16x8_s(v128.or(above, i32x4.shl(below, 16)), weights);
}

/**
 * The vertical half of a filter, two rows at a time: weighs `count` cells from `upper` and as many from `lower`. The
 * results are added to `sums` if `adds` is set, and otherwise replace them.
 *
 *     cells     bytes
 *     channels  4 × i32 for each of the 256 values: red, green, blue and alpha
 *     sums      4 × i32 for each of `count` columns
 */
export function blendRows(
  cells: usize,
  upper: i32,
  lower: i32,
  count: i32,
  channels: usize,
  upperWeight: i32,
  lowerWeight: i32,
  adds: i32,
  sums: usize,
): void {
  const weights = hoisted(i32x4.splat(upperWeight | (lowerWeight << 16)));
  const toLower = lower - upper;
  const end = cells + upper + count;
  if (adds) {
    for (let cell = cells + upper; cell < end; cell++, sums += 16)
      v128.store(sums, i32x4.add(v128.load(sums), weighed(cell, cell + toLower, channels, weights)));
    return;
  }
  for (let cell = cells + upper; cell < end; cell++, sums += 16)
    v128.store(sums, weighed(cell, cell + toLower, channels, weights));
}

/** The channels of one pixel, as four i32. */
function filtered(sums: usize, start: i32, weights: usize, taps: i32, half: v128): v128 {
  const column = sums + (start << 4);
  let total = i32x4.add(half, i32x4.mul(v128.load(column), v128.load32_splat(weights)));
  if (taps > 1) total = i32x4.add(total, i32x4.mul(v128.load(column, 16), v128.load32_splat(weights, 4)));
  for (let tap = 2; tap < taps; tap++)
    total = i32x4.add(total, i32x4.mul(v128.load(column + (tap << 4)), v128.load32_splat(weights + (tap << 2))));
  return i32x4.shr_u(total, 24);
}

function packed(first: v128, second: v128, third: v128, fourth: v128): v128 {
  return i8x16.narrow_i16x8_u(i16x8.narrow_i32x4_s(first, second), i16x8.narrow_i32x4_s(third, fourth));
}

/** Whether the sums are the same in all columns from `first` to `last`, which are addresses. */
function areEqual(first: usize, last: usize): bool {
  const sum = v128.load(first);
  let column = last;
  while (column > first && !v128.any_true(v128.xor(sum, v128.load(column)))) column -= 16;
  return column === first;
}

/** Where `taps` is a constant, inlining leaves no loop over them. */
function resolvePixels(sums: usize, starts: usize, weights: usize, taps: i32, count: i32, out: usize): void {
  const half = hoisted(i32x4.splat(1 << 23));
  const end = out + (count << 2);
  while (out + 64 <= end) {
    // Sixteen pixels that weigh equal columns have the colour of the first, whatever their weights.
    if (areEqual(sums + (load<i32>(starts) << 4), sums + ((load<i32>(starts, 60) + taps - 1) << 4))) {
      const words = filtered(sums, load<i32>(starts), weights, taps, half);
      const four = packed(words, words, words, words);
      v128.store(out, four, 0);
      v128.store(out, four, 16);
      v128.store(out, four, 32);
      v128.store(out, four, 48);
      out += 64;
      starts += 64;
      weights += taps << 6;
      continue;
    }
    for (const stop = out + 64; out < stop; out += 16, starts += 16, weights += taps << 4) {
      const first = filtered(sums, load<i32>(starts), weights, taps, half);
      const second = filtered(sums, load<i32>(starts, 4), weights + 4 * taps, taps, half);
      const third = filtered(sums, load<i32>(starts, 8), weights + 8 * taps, taps, half);
      const fourth = filtered(sums, load<i32>(starts, 12), weights + 12 * taps, taps, half);
      v128.store(out, packed(first, second, third, fourth));
    }
  }
  for (; out < end; out += 4, starts += 4, weights += taps << 2) {
    const words = filtered(sums, load<i32>(starts), weights, taps, half);
    v128.store32_lane(out, packed(words, words, words, words), 0);
  }
}

/**
 * The horizontal half: pixel x weighs `taps` columns of `sums` from starts[x]. `starts` has a rising i32 for each pixel,
 * `weights` has `taps` of them, and `out` a u32. Each half's weights add up to 2^12, so a sum's top byte is its channel.
 */
export function resolveRow(sums: usize, starts: usize, weights: usize, taps: i32, count: i32, out: usize): void {
  if (taps === 1) resolvePixels(sums, starts, weights, 1, count, out);
  else if (taps === 2) resolvePixels(sums, starts, weights, 2, count, out);
  else resolvePixels(sums, starts, weights, taps, count, out);
}
