export const MAGIC: f32 = 12582912;

/**
 * floor(position), or `limit` for anything outside [0, limit). Adding 1.5 · 2^23 leaves a small integer in the low
 * bits of a float, and any other value (NaN too) comes out as a huge unsigned number.
 */
export function pixelOf(position: v128, magic: v128, limit: v128): v128 {
  return i32x4.min_u(i32x4.sub(f32x4.add(f32x4.floor(position), magic), magic), limit);
}

export function addressOf(column: v128, row: v128, stride: v128, first: v128): v128 {
  return i32x4.add(i32x4.add(i32x4.mul(row, stride), first), i32x4.shl(column, 2));
}

/**
 * Kernels list the addresses of counters, and count each hit this many bytes of the list later. The vector and the
 * scalar units then work at once, and a counter that misses the cache holds up nothing.
 */
export const LAG: usize = 128;

function increment(address: usize): void {
  store<u32>(address, load<u32>(address) + 1);
}

export function countFour(addresses: usize): void {
  increment(load<u32>(addresses, 0));
  increment(load<u32>(addresses, 4));
  increment(load<u32>(addresses, 8));
  increment(load<u32>(addresses, 12));
}

/** Starts a list with hits on a counter that means nothing. */
export function padList(addresses: usize, spare: usize): void {
  for (let at: usize = 0; at < LAG; at += 16) v128.store(addresses + at, i32x4.splat(spare as i32));
}

export function countRest(from: usize, end: usize): void {
  for (; from < end; from += 4) increment(load<u32>(from));
}
