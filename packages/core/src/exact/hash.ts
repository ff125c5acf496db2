// Saved scenes depend on these exact values through `random:SEED`. They must never change.

/** Stirs a word into a 32-bit hash, so that every bit of either affects every bit of the result. */
export function stir(hash: number, word: number): number {
  let mixed = (Math.imul(hash, 0x2c1b3c6d) + word + 0x9e3779b9) | 0;
  mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}

export function hashText(text: string, hash = 0): number {
  for (let at = 0; at < text.length; at++) hash = stir(hash, text.charCodeAt(at));
  return hash;
}

/** Numbers in [0, 1), for everything that is decided outside the kernels. */
export function seededRandom(seed: string): () => number {
  const firstKey = hashText(seed, 1);
  const secondKey = hashText(seed, 2);
  let count = 0;
  const word = (): number => stir(secondKey, stir(firstKey, count++)) >>> 0;
  return () => ((word() >>> 11) * 2 ** 32 + word()) / 2 ** 53;
}
