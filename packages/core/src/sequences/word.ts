// The grammar of a source. A word is one bit, or a few earlier words in a row, and words are shared, so 10^100 bits
// take a few thousand of them. Whatever follows for a word from its parts is then known for all of those bits.
// Words may be nested 10^4 deep, so nothing here recurses on their parts.
import { ceilDiv, mod } from "../exact/integers.ts";
import { checkpoint } from "../interruption.ts";

export interface Word {
  /** How many bits it spells. */
  readonly length: bigint;
  /** Two or more words in order, none of them empty. A single bit and the empty word have no parts. */
  readonly parts: readonly Word[];
  /** Set on the two words of a single bit. */
  readonly bit?: 0 | 1;
}

export const EMPTY_WORD: Word = { length: 0n, parts: [] };

/** The only words of length 1. */
export const BIT_WORDS: readonly [Word, Word] = [
  { length: 1n, parts: [], bit: 0 },
  { length: 1n, parts: [], bit: 1 },
];

export function join(words: readonly Word[]): Word {
  const parts = words.filter((word) => word !== EMPTY_WORD);
  if (parts.length < 2) return parts[0] ?? EMPTY_WORD;
  return { length: parts.reduce((sum, part) => sum + part.length, 0n), parts };
}

/** `count` copies of a value in a row, by doubling: O(log count) calls of `together`. */
export function power<Value>(value: Value, count: bigint, together: (values: Value[]) => Value): Value {
  if (count === 0n) return together([]);
  let copies = value;
  for (const digit of count.toString(2).slice(1)) {
    copies = together(digit === "1" ? [copies, copies, value] : [copies, copies]);
  }
  return copies;
}

export const repeat = (word: Word, count: bigint): Word => power(word, count, join);

/** How to work out something for a word from the same thing for its parts. */
export interface Summary<Value> {
  ofBit(bit: 0 | 1): Value;
  /** From the values of `word.parts`, in order. The empty word has none. */
  ofParts(values: Value[], word: Word): Value;
}

/** A summary of long numbers takes some microseconds a word. */
const WORDS_BETWEEN_CHECKPOINTS = 256;

/** A function that gives the summary of any word. It works out each word once, however often it is shared or asked for. */
export function fold<Value>(summary: Summary<Value>): (word: Word) => Value {
  const known = new Map<Word, Value>();
  return (root) => {
    const waiting = [root];
    while (waiting.length > 0) {
      const word = waiting[waiting.length - 1];
      if (known.has(word)) {
        waiting.pop();
        continue;
      }
      const unknown = word.parts.filter((part) => !known.has(part));
      if (unknown.length > 0) {
        waiting.push(...unknown);
        continue;
      }
      const values = word.parts.map((part) => known.get(part) as Value);
      known.set(word, word.bit === undefined ? summary.ofParts(values, word) : summary.ofBit(word.bit));
      if (known.size % WORDS_BETWEEN_CHECKPOINTS === 0) checkpoint();
    }
    return known.get(root) as Value;
  };
}

/** The word read backward, with every bit inverted. */
export function reflect(word: Word): Word {
  return fold<Word>({ ofBit: (bit) => BIT_WORDS[1 - bit], ofParts: (parts) => join(parts.reverse()) })(word);
}

/** The part that holds the bit at `index`: its place among the parts, and the index at which it starts. */
function partAt({ parts }: Word, index: bigint): { place: number; start: bigint } {
  let place = 0;
  let start = 0n;
  while (start + parts[place].length <= index) start += parts[place++].length;
  return { place, start };
}

/** The first `count` bits. They are the whole parts to the left of the way down to the cut. */
function head(word: Word, count: bigint): Word {
  const passed: Word[][] = [];
  while (count > 0n && count < word.length) {
    const { place, start } = partAt(word, count);
    passed.push(word.parts.slice(0, place));
    word = word.parts[place];
    count -= start;
  }
  return passed.reduceRight((rest, parts) => join([...parts, rest]), count > 0n ? word : EMPTY_WORD);
}

/** All but the first `count` bits, for a count below the word's length. */
function tail(word: Word, count: bigint): Word {
  const passed: Word[][] = [];
  while (count > 0n) {
    const { place, start } = partAt(word, count);
    passed.push(word.parts.slice(place + 1));
    word = word.parts[place];
    count -= start;
  }
  return passed.reduceRight((rest, parts) => join([rest, ...parts]), word);
}

/** The bits at from ≤ index < end. It makes at most two new words for each level of nesting. */
export function slice(word: Word, from: bigint, end: bigint): Word {
  return end > from ? head(tail(word, from), end - from) : EMPTY_WORD;
}

/** The bits at from ≤ index < end of a word that repeats for ever, both ways. */
export function sliceRepeating(period: Word, from: bigint, end: bigint): Word {
  const start = mod(from, period.length);
  const stop = start + end - from;
  return slice(repeat(period, ceilDiv(stop, period.length)), start, stop);
}

/** Runs of bits up to this long are shared wherever they are equal. */
const SHARED_RUN = 16;

/** Bits that follow no rule, as a balanced tree. */
export function wordOfBits(bits: Uint8Array): Word {
  // A run's key is its bits as a binary number, after a 1 that marks its length.
  const shared = new Map<number, Word>();
  function build(from: number, count: number): Word {
    if (count === 1) return BIT_WORDS[bits[from]];
    const half = 2 ** (31 - Math.clz32(count - 1));
    const halves = (): Word => join([build(from, half), build(from + half, count - half)]);
    if (count > SHARED_RUN) return halves();
    const key = bits.subarray(from, from + count).reduce((number, bit) => 2 * number + bit, 1);
    const word = shared.get(key) ?? halves();
    shared.set(key, word);
    return word;
  }
  return bits.length > 0 ? build(0, bits.length) : EMPTY_WORD;
}
