import { parityOf } from "../exact/integers.ts";
import type { Sequence } from "./sequence.ts";
import { BIT_WORDS, fold, join, type Word } from "./word.ts";

/** A word with its bits at odd indices inverted: if it starts at an even index, and if it starts at an odd one. */
function withOddBitsInverted(word: Word): Word[] {
  return fold<Word[]>({
    ofBit: (bit) => [BIT_WORDS[bit], BIT_WORDS[1 - bit]],
    ofParts: (parts) =>
      [0, 1].map((startParity) => {
        const chosen: Word[] = [];
        let parity = startParity;
        for (const part of parts) {
          chosen.push(part[parity]);
          parity ^= parityOf(part[parity].length);
        }
        return join(chosen);
      }),
  })(word);
}

/**
 * The sequence t whose stitches are those of s taken as offsets. Line n starts with a stitch when n + t(n) is odd, so
 * t(n) = s(n) + n mod 2.
 */
export function asOffsets(bits: Sequence): Sequence {
  const { word } = bits;
  return {
    read(from, out) {
      bits.read(from, out);
      for (let at = 1 - parityOf(from); at < out.length; at += 2) out[at] ^= 1;
    },
    parity: (end) => bits.parity(end) ^ parityOf(end >> 1n),
    word: word && ((from, end) => withOddBitsInverted(word(from, end))[parityOf(from)]),
  };
}
