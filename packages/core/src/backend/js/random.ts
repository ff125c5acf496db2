/** Four interleaved xoshiro128+ generators. `state` holds word k of generator g at 4k + g; `count` is rounded up to 4. */
export function fillRandom(state: Int32Array, words: Int32Array, count: number): void {
  for (let lane = 0; lane < 4; lane++) {
    let s0 = state[lane];
    let s1 = state[lane + 4];
    let s2 = state[lane + 8];
    let s3 = state[lane + 12];
    for (let at = 0; at < count; at += 4) {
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
    state[lane + 4] = s1;
    state[lane + 8] = s2;
    state[lane + 12] = s3;
  }
}
