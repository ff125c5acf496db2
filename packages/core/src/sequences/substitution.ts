import { bitLength, parityOf } from "../exact/integers.ts";
import { once } from "../once.ts";
import { type Finite, readBits, type Sequence } from "./sequence.ts";
import { BIT_WORDS, join, slice, type Word } from "./word.ts";

/** Expansions up to this long are kept written out. */
const LEAF = 4096;

/** What bit 0 and bit 1 become in one round. */
type Images = readonly [number[], number[]];

/** The words that bit 0 and bit 1 become in `level` rounds. */
function expansions(images: Images, level: number): readonly Word[] {
  let words: readonly Word[] = BIT_WORDS;
  for (let round = 0; round < level; round++) words = images.map((image) => join(image.map((bit) => words[bit])));
  return words;
}

/** The word `start` after `level` rounds of replacing each bit b by images[b]. */
export function substitution(images: Images, start: number[], level: number): Finite {
  // By depth and then by bit: the length of its expansion, the parity of its ones, and while it is short, its bits.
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

  const whole = once(() => {
    const words = expansions(images, level);
    return join(start.map((bit) => words[bit]));
  });
  return {
    length: lengthOf(start, level),
    word: (from, end) => slice(whole(), from, end),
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

const THUE_MORSE: Images = [
  [0, 1],
  [1, 0],
];

/** Every aligned block of 2^BLOCK_BITS bits is the first such block, or its inverse. */
const BLOCK_BITS = 12;

export function thueMorse(): Sequence {
  const block = readBits(substitution(THUE_MORSE, [0], BLOCK_BITS), 0n, 1 << BLOCK_BITS);
  return {
    word(from, end) {
      // A range no longer than 2^level lies within two of the aligned blocks of that length.
      const level = BigInt(bitLength(end - from + 1n));
      const words = expansions(THUE_MORSE, Number(level));
      const first = from >> level;
      const blocks = join([words[onesParity(first)], words[onesParity(first + 1n)]]);
      return slice(blocks, from - (first << level), end - (first << level));
    },
    read(from, out) {
      for (let at = 0; at < out.length; ) {
        const index = from + BigInt(at);
        const flip = onesParity(index >> BigInt(BLOCK_BITS));
        const first = Number(BigInt.asUintN(BLOCK_BITS, index));
        for (let low = first; low < block.length && at < out.length; low++) out[at++] = block[low] ^ flip;
      }
    },
    // Each pair of bits holds exactly one 1.
    parity: (end) => parityOf(end >> 1n) ^ (parityOf(end) && onesParity(end - 1n)),
  };
}
