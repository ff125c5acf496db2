import { describe, expect, test } from "vitest";
import { asOffsets } from "../../src/sequences/offsets.ts";
import { aroundTable, readBits, twoSided } from "../../src/sequences/sequence.ts";
import { parseSource } from "../../src/sequences/source.ts";
import { BIT_WORDS, fold, join, reflect, slice } from "../../src/sequences/word.ts";

const spell = (word) => fold({ ofBit: String, ofParts: (parts) => parts.join("") })(word);
const countOnes = (word) => fold({ ofBit: BigInt, ofParts: (parts) => parts.reduce((a, b) => a + b, 0n) })(word);

const SOURCES = [
  ...["sqrt(2)", "2/phi", "pi", "-e", "1.001", "7/3", "0", "1", "1/1000", "1000*sqrt(3)"].map(
    (slope) => `floor:${slope}`,
  ),
  ...["21x13", "12x8", "144x89", "1x1", "2x1", "1e40x7"].map((table) => `billiard:${table}`),
  ...["thue-morse", "onemap:0110:5", "onemap:010:90", "onemap:01:0", "text:Fractaloom", "1", "0100110".repeat(9)],
];

describe("the grammar of a source", () => {
  test.each(SOURCES)("%s spells the bits that are read, over any range", (source) => {
    const sequence = parseSource(source);
    const { length } = sequence;
    const widths = length === undefined ? [] : [2n * length - 1n, 2n * length];
    for (const extended of [
      twoSided(sequence),
      asOffsets(twoSided(sequence)),
      ...widths.map((width) => aroundTable(sequence, width)),
    ]) {
      for (const from of [0n, 1n, 5n, -1n, -40n, -700n, 4090n, 10n ** 30n, -(10n ** 50n), 5n * 10n ** 39n - 9n]) {
        for (const count of [0, 1, 2, 3, 11, 64, 1000]) {
          expect(spell(extended.word(from, from + BigInt(count)))).toBe(readBits(extended, from, count).join(""));
        }
      }
    }
  });

  test.each(SOURCES)("%s takes few words for 10^100 bits, and they hold the right bits", (source) => {
    const sequence = twoSided(parseSource(source));
    const end = 10n ** 100n + 7n;
    const word = sequence.word(0n, end);
    let words = 0;
    fold({ ofBit: () => words++, ofParts: () => words++ })(word);
    expect(words).toBeLessThan(5000);
    expect(word.length).toBe(end);
    expect(Number(countOnes(word) % 2n)).toBe(sequence.parity(end));
    expect(spell(slice(word, end / 3n, end / 3n + 200n))).toBe(readBits(sequence, end / 3n, 200).join(""));
  });

  test("coins have none", () => {
    expect(twoSided(parseSource("random:1")).word).toBeUndefined();
  });

  test("words may be nested far deeper than the call stack", () => {
    let word = BIT_WORDS[0];
    for (let depth = 0; depth < 50_000; depth++) word = join([word, BIT_WORDS[1]]);
    expect(countOnes(word)).toBe(50_000n);
    expect(spell(slice(reflect(word), 49_998n, 50_001n))).toBe("001");
  });
});
