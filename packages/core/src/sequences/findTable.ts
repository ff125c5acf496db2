// From bits to the billiard table whose boundary starts with them.
import { gcd, modInverse } from "../exact/integers.ts";
import type { Table } from "../exact/table.ts";

/** Products of two indices then stay exact in doubles. */
export const MOST_TABLE_BITS = 2 ** 20;

type Fraction = { above: number; below: number };

/** The slopes α, from `low` up to but without `high`, for which the bits are floor(k·α) mod 2. */
function slopesOf(bits: Uint8Array): { low: Fraction; high: Fraction } | undefined {
  if (bits[0] !== 0) return undefined;
  let low = { above: 0, below: 1 };
  let high = { above: 2, below: 1 };
  let floor = 0;
  for (let index = 1; index < bits.length; index++) {
    // The second bit is floor(α). Each floor grows by that or by one more, and its parity says which.
    floor += bits[1];
    floor += (floor & 1) ^ bits[index];
    if (floor * low.below > low.above * index) low = { above: floor, below: index };
    if ((floor + 1) * high.below < high.above * index) high = { above: floor + 1, below: index };
    if (low.above * high.below >= high.above * low.below) return undefined;
  }
  return { low, high };
}

/**
 * The narrowest table M × N, and of those the lowest. Its slope is 2u/M with u = N⁻¹ mod M. The ends of the interval are
 * neighbours in a Farey sequence, so one is found before M is a few times the number of bits.
 */
export function findTable(bits: Uint8Array): Table | undefined {
  const slopes = slopesOf(bits);
  if (!slopes) return undefined;
  const { low, high } = slopes;
  if (bits.length === 1) return { width: 1n, height: 1n };
  for (let width = 2 * bits.length - 1; ; width++) {
    const heights: bigint[] = [];
    for (let u = Math.ceil((low.above * width) / (2 * low.below)); 2 * u * high.below < high.above * width; u++) {
      if (gcd(BigInt(u), BigInt(width)) === 1n) heights.push(modInverse(BigInt(u), BigInt(width)));
    }
    if (heights.length > 0) return { width: BigInt(width), height: BigInt(Math.min(...heights.map(Number))) };
  }
}
