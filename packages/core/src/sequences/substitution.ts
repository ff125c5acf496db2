import { parityOf } from "../exact/integers.ts";
import { type Finite, readBits, type Sequence } from "./sequence.ts";

/** Expansions up to this long are kept written out. */
const LEAF = 4096;

/** The word `start` after `level` rounds of replacing each bit b by images[b]. */
export function substitution(images: readonly [number[], number[]], start: number[], level: number): Finite {
  const lengths = [[1n, 1n]];
  const parities = [[0, 1]];
  const leaves = [[Uint8Array.of(0), Uint8Array.of(1)]];
  const lengthOf = (word: number[], depth: number): bigint => word.reduce((sum, bit) => sum + lengths[depth][bit], 0n);
  for (let depth = 0; depth < level; depth++) {
    lengths.push(images.map((image) => lengthOf(image, depth)));
    parities.push(images.map((image) => image.reduce((parity, bit) => parity ^ parities[depth][bit], 0)));
    if (lengths[depth + 1].every((length) => length <= LEAF) && leaves[depth]) {
      leaves.push(images.map((image) => Uint8Array.from(image.flatMap((bit) => [...leaves[depth][bit]]))));
    }
  }

  /** Writes the expansion of `word` from index `skip` to out[at...], and returns where it got to. */
  function expand(word: number[], depth: number, skip: bigint, out: Uint8Array, at: number): number {
    for (const bit of word) {
      if (at === out.length) break;
      if (skip >= lengths[depth][bit]) {
        skip -= lengths[depth][bit];
        continue;
      }
      if (leaves[depth]) {
        const part = leaves[depth][bit].subarray(Number(skip), Number(skip) + out.length - at);
        out.set(part, at);
        at += part.length;
      } else at = expand(images[bit], depth - 1, skip, out, at);
      skip = 0n;
    }
    return at;
  }

  return {
    length: lengthOf(start, level),
    read: (from, out) => void expand(start, level, from, out, 0),
    parity(end) {
      let parity = 0;
      for (let word = start, depth = level; end > 0n; depth--) {
        for (const bit of word) {
          if (end < lengths[depth][bit]) {
            word = images[bit];
            break;
          }
          end -= lengths[depth][bit];
          parity ^= parities[depth][bit];
        }
      }
      return parity;
    },
  };
}

/** Level 0 is the bit 1; each level replaces 1 by the word and 0 by its complement. */
export function oneMap(word: number[], level: number): Finite {
  return substitution([word.map((bit) => 1 - bit), word], [1], level);
}

const onesParity = (index: bigint): number => index.toString(2).replaceAll("0", "").length & 1;

export function thueMorse(): Sequence {
  const block = readBits(
    substitution(
      [
        [0, 1],
        [1, 0],
      ],
      [0],
      12,
    ),
    0n,
    4096,
  );
  return {
    read(from, out) {
      for (let at = 0; at < out.length; ) {
        const index = from + BigInt(at);
        const flip = onesParity(index >> 12n);
        for (let low = Number(index & 4095n); low < 4096 && at < out.length; low++) out[at++] = block[low] ^ flip;
      }
    },
    // Each pair of bits holds exactly one 1.
    parity: (end) => parityOf(end >> 1n) ^ (parityOf(end) && onesParity(end - 1n)),
  };
}
