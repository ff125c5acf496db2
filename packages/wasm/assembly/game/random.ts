function rotate(word: v128): v128 {
  return v128.or(i32x4.shl(word, 11), i32x4.shr_u(word, 21));
}

/**
 * Eight interleaved xoshiro128+ generators, in two vectors, a and b, that hide each other's latency. `state` is 32 i32,
 * with word k of generator g at 8k + g. `words` takes `count` i32, rounded up to 8.
 */
export function fillRandom(state: usize, words: usize, count: i32): void {
  let a0 = v128.load(state, 0);
  let b0 = v128.load(state, 16);
  let a1 = v128.load(state, 32);
  let b1 = v128.load(state, 48);
  let a2 = v128.load(state, 64);
  let b2 = v128.load(state, 80);
  let a3 = v128.load(state, 96);
  let b3 = v128.load(state, 112);
  for (const end = words + (count << 2); words < end; words += 32) {
    v128.store(words, i32x4.add(a0, a3), 0);
    const aShifted = i32x4.shl(a1, 9);
    a2 = v128.xor(a2, a0);
    a3 = v128.xor(a3, a1);
    a1 = v128.xor(a1, a2);
    a0 = v128.xor(a0, a3);
    a2 = v128.xor(a2, aShifted);
    a3 = rotate(a3);
    v128.store(words, i32x4.add(b0, b3), 16);
    const bShifted = i32x4.shl(b1, 9);
    b2 = v128.xor(b2, b0);
    b3 = v128.xor(b3, b1);
    b1 = v128.xor(b1, b2);
    b0 = v128.xor(b0, b3);
    b2 = v128.xor(b2, bShifted);
    b3 = rotate(b3);
  }
  v128.store(state, a0, 0);
  v128.store(state, b0, 16);
  v128.store(state, a1, 32);
  v128.store(state, b1, 48);
  v128.store(state, a2, 64);
  v128.store(state, b2, 80);
  v128.store(state, a3, 96);
  v128.store(state, b3, 112);
}

/**
 * The alias method: the high half of word · slotCount chooses a slot, and the low half one of its two picks. A slot is
 * four i32: an unsigned threshold, the pick below it, the pick from it on, and a gap.
 */
export function pick(word: u32, slots: usize, slotCount: u32): u32 {
  const product = (word as u64) * (slotCount as u64);
  const slot = slots + ((product >> 32) as u32) * 16;
  return select<u32>(load<u32>(slot, 4), load<u32>(slot, 8), (product as u32) < load<u32>(slot));
}
