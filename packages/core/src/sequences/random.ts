import { hashText, stir } from "../exact/hash.ts";
import type { Sequence } from "./sequence.ts";

/** Coins are tossed in pages of 2^20, each with a key of its own. */
const PAGE_BITS = 20n;
const PAGE = 1 << 20;

/** s(k) = coin(k) XOR coin(k + 1). That is a fair coin too, and its parity over any range needs only the two ends. */
export function randomBits(seed: string): Sequence {
  const seedHash = hashText(`${seed}:`);
  const keyOf = (index: bigint): number => hashText(String(index >> PAGE_BITS), seedHash);
  /** The 32 coins that hold the one at `offset` in a page. */
  const wordOf = (key: number, offset: number): number => stir(stir(key, offset >> 5), key);
  const offsetOf = (index: bigint): number => Number(index & BigInt(PAGE - 1));
  const coin = (index: bigint): number => (wordOf(keyOf(index), offsetOf(index)) >>> offsetOf(index)) & 1;
  const firstCoin = coin(0n);
  return {
    read(from, out) {
      let previous = coin(from);
      for (let at = 0; at < out.length; ) {
        const index = from + BigInt(at + 1);
        const key = keyOf(index);
        for (let offset = offsetOf(index), word = wordOf(key, offset); offset < PAGE && at < out.length; offset++) {
          if ((offset & 31) === 0) word = wordOf(key, offset);
          const next = (word >>> offset) & 1;
          out[at++] = previous ^ next;
          previous = next;
        }
      }
    },
    parity: (end) => firstCoin ^ coin(end),
  };
}
