// From positions to counters. A kernel lists the addresses of the counters that it hits, and counts each hit a little
// later. The vector and the scalar units then work at once, and a counter that misses the cache holds up nothing.

/** Floats near 1.5 · 2^23 are whole numbers, so adding it rounds a position to the nearest pixel. */
export const ROUNDER: f32 = 12582912;

/** How far, in bytes of the list, the counting is behind the listing. */
export const LAG: usize = 128;

/**
 * The pixel nearest to `position`, or `limit` for any outside [0, limit). The sum has a small integer in its low bits,
 * and any other value (NaN too) comes out as a huge unsigned number.
 */
export function pixelOf(position: v128, rounder: v128, limit: v128): v128 {
  return i32x4.min_u(i32x4.sub(f32x4.add(position, rounder), rounder), limit);
}

function increment(address: usize): void {
  store<u32>(address, load<u32>(address) + 1);
}

/** Lists four hits LAG bytes after `at`, and counts the four that are at it. `stride` is the bytes in a row. */
export function plotFour(at: usize, column: v128, row: v128, stride: v128, counters: v128): void {
  // Addresses are read two at a time, since the loop is short of loads.
  const firstPair = load<u64>(at, 0);
  const lastPair = load<u64>(at, 8);
  v128.store(at, i32x4.add(i32x4.mul(row, stride), i32x4.add(i32x4.shl(column, 2), counters)), LAG);
  increment(firstPair as u32);
  increment((firstPair >> 32) as u32);
  increment(lastPair as u32);
  increment((lastPair >> 32) as u32);
}

/** Starts a list with hits on a counter that means nothing. */
export function padList(addresses: usize, spare: usize): void {
  for (let at: usize = 0; at < LAG; at += 16) v128.store(addresses + at, i32x4.splat(spare as i32));
}

export function countRest(from: usize, end: usize): void {
  for (; from < end; from += 4) increment(load<u32>(from));
}
