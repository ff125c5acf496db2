/** Eight interleaved xoshiro128+ generators. `state` holds word k of generator g at 8k + g; `count` is rounded up to 8. */
export function fillRandom(state: Int32Array, words: Int32Array, count: number): void {
  for (let lane = 0; lane < 8; lane++) {
    let s0 = state[lane];
    let s1 = state[lane + 8];
    let s2 = state[lane + 16];
    let s3 = state[lane + 24];
    for (let at = 0; at < count; at += 8) {
      words[at + lane] = s0 + s3;
      const shifted = s1 << 9;
      s2 ^= s0;
      s3 ^= s1;
      s1 ^= s2;
      s0 ^= s3;
      s2 ^= shifted;
      s3 = (s3 << 11) | (s3 >>> 21);
    }
    state[lane] = s0;
    state[lane + 8] = s1;
    state[lane + 16] = s2;
    state[lane + 24] = s3;
  }
}

/**
 * The alias method: the high half of word · slotCount chooses a slot, and the low half one of its two picks. A slot is
 * an unsigned threshold, the pick below it, the pick from it on, and a gap.
 */
export function pick(word: number, slots: Int32Array, slotCount: number): number {
  const slot = ((word >>> 0) * slotCount * 2 ** -32) << 2;
  // Thresholds are even, so halves compare as the whole numbers do, and their difference has a sign.
  const isBelow = ((Math.imul(word, slotCount) >>> 1) - (slots[slot] >>> 1)) >>> 31;
  return slots[slot + 2 - isBelow];
}
