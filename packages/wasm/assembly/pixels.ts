/**
 * floor(position), or `limit` for anything outside [0, limit). Adding 1.5 · 2^23 leaves a small integer in the low
 * bits of a float, and any other value (NaN too) comes out as a huge unsigned number.
 */
export function pixelOf(position: v128, magic: v128, limit: v128): v128 {
  return i32x4.min_u(i32x4.sub(f32x4.add(f32x4.floor(position), magic), magic), limit);
}

export const MAGIC: f32 = 12582912;

export function increment(address: usize): void {
  store<u32>(address, load<u32>(address) + 1);
}

/** Counts one hit at each of `count` counter addresses. */
export function scatter(addresses: usize, count: i32): void {
  const end = addresses + (count << 2);
  for (; addresses + 16 <= end; addresses += 16) {
    increment(load<u32>(addresses, 0));
    increment(load<u32>(addresses, 4));
    increment(load<u32>(addresses, 8));
    increment(load<u32>(addresses, 12));
  }
  for (; addresses < end; addresses += 4) increment(load<u32>(addresses));
}
