import { quote, refuse, requireName } from "../errors.ts";
import { parseExpression } from "../exact/expression.ts";
import { parseTable } from "../exact/table.ts";
import { parseInteger } from "../exact/typedNumbers.ts";
import { boundary, realFloors } from "./floor.ts";
import { randomBits } from "./random.ts";
import { literal, readBits, type Sequence } from "./sequence.ts";
import { oneMap, thueMorse } from "./substitution.ts";

export const MOST_LEVELS = 1000;
const LONGEST_WORD = 64;
const LONGEST_SEED = 200;

/** Latin, Greek and Cyrillic, without accents. */
const VOWELS = "aeiouæøœıəαεηιουωаеиоуыэюяіє";

function readLiteral(text: string): Uint8Array {
  const digits = text.replace(/[\s,_]/g, "");
  const stray = /[^01]/u.exec(digits);
  if (stray) refuse(`bits are 0 and 1, but bit ${stray.index + 1} is ${quote(stray[0])}. Remove it.`);
  if (!digits) refuse("there are no bits. Give some, like 0100110, or a source, like floor:sqrt(2).");
  return new TextEncoder().encode(digits).map((code) => code & 1);
}

export function parseWord(text: string): number[] {
  const word = readLiteral(text);
  if (word.length < 2 || word.length > LONGEST_WORD) refuse(`a word has 2 to ${LONGEST_WORD} bits. Try 0110.`);
  return [...word];
}

function readLetters(words: string): Sequence {
  // Й is a consonant, although it decomposes into a vowel and an accent.
  const plain = words.normalize("NFC").toLowerCase().replaceAll("й", "j").normalize("NFKD");
  const letters = plain.replace(/[^\p{Lu}\p{Ll}\p{Lo}]/gu, "").toLowerCase();
  if (!letters || /[^\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}]/u.test(letters)) {
    refuse("text needs letters of the Latin, Greek or Cyrillic alphabet. Try text:Fractaloom.");
  }
  return literal(Uint8Array.from(letters, (letter) => Number(VOWELS.includes(letter))));
}

const SOURCES = {
  floor: (argument: string): Sequence => realFloors(parseExpression(argument)),
  billiard: (argument: string): Sequence => boundary(parseTable(argument)),
  "thue-morse": (argument: string): Sequence =>
    argument ? refuse("thue-morse takes no argument. Remove what follows it.") : thueMorse(),
  onemap(argument: string): Sequence {
    const parts = argument.split(":");
    if (parts.length !== 2) refuse("onemap needs a word and a level. Write them like onemap:0110:5.");
    const level = parseInteger(parts[1]);
    if (level < 0 || level > MOST_LEVELS) refuse(`the level is out of range. Choose from 0 to ${MOST_LEVELS}.`);
    return oneMap(parseWord(parts[0]), Number(level));
  },
  text: readLetters,
  random: (seed: string): Sequence =>
    seed && seed.length <= LONGEST_SEED
      ? randomBits(seed)
      : refuse(`random needs a seed of 1 to ${LONGEST_SEED} characters. Try random:1.`),
};

export function parseSource(source: string): Sequence {
  const text = source.trim();
  if (text.startsWith("@")) refuse("only the command line and its scene files read @file. Give the bits themselves.");
  if (!/^\p{L}/u.test(text)) return literal(readLiteral(text));
  const [head] = text.split(":", 1);
  const name = requireName(head.replace("–", "-"), Object.keys(SOURCES) as (keyof typeof SOURCES)[], "source");
  return SOURCES[name](text.slice(head.length + 1).trim());
}

const SHOWN_BITS = 1024;

/** The first bits as text, with a count of the rest. */
export function describeBits(sequence: Sequence): string {
  const count = Math.min(SHOWN_BITS, Number(sequence.length ?? SHOWN_BITS));
  const rest = sequence.length === BigInt(count) ? "" : `... (${sequence.length ?? "endless"} bits)`;
  return readBits(sequence, 0n, count).join("") + rest;
}
