// @module-tag release

import { expect, test } from "vitest";
import { listKinds, presets, wasm } from "../../../core/test/harness.ts";
import { CLOSE_UPS, EVERYDAY_WORDS, FAMILIES, REPLACED } from "../../src/gallery/families.ts";
import { corrected, matches, sectionsOf } from "../../src/gallery/sections.ts";
import { asThumbnail } from "../../src/worker/page.ts";
import { inkShare } from "../ink.ts";

const exhibits = sectionsOf(listKinds()).flatMap((section) => section.exhibits);
test("every thumbnail shows something", async () => {
  for (const { name, preview } of exhibits) {
    const picture = await wasm.render(asThumbnail(preview, { width: 64, height: 64 }));
    expect.soft(inkShare(picture), name).toBeGreaterThan(0.03);
  }
});

test.each([
  ["sierpinsky", "sierpinski"],
  ["Mandela", "mandala"],
  ["fren", "fern"],
  ["fibonaci tabel", "fibonacci table"],
  ["Lévy", "Lévy"],
  ["ferns", "ferns"],
  ["hilb", "hilb"],
  ["golden ratio", "golden"],
  ["cantor", "cantor"],
  ["zebra", "zebra"],
])("a search for %j looks for %j", (typed, sought) => expect(corrected(typed, exhibits)).toBe(sought));

test("everyday words lead to presets that the gallery has", () => {
  const shown = presets.map(({ name }) => name).filter((name) => !REPLACED.has(name));
  expect(shown).toEqual(expect.arrayContaining(Object.values(EVERYDAY_WORDS).flat()));
});

const kinds = listKinds();
test("the gallery has every preset, or one that replaces it", () => {
  const sections = sectionsOf(kinds);
  const shown = sections.flatMap(({ exhibits }) => exhibits.map(({ name }) => name));
  const all = kinds.flatMap(({ presets }) => presets.map(({ name }) => name));
  expect([...shown, ...REPLACED.keys()].sort()).toEqual(all.sort());
  expect(shown).toEqual(expect.arrayContaining([...REPLACED.values(), ...CLOSE_UPS.keys()]));
  expect(sections.flatMap(({ cover }) => cover?.name ?? [])).toEqual(FAMILIES.map(({ cover }) => cover));
});

test("a kind that no family lists gets a section of its own, with or without presets", () => {
  const preset = { name: "pascal-3", title: "Thirds", scene: { version: 1, kind: "pascal", modulus: 3 } };
  const pascal = { name: "pascal", title: "Pascal's triangle", presets: [preset] };
  const section = sectionsOf([...kinds, pascal]).at(-1);
  expect(section).toMatchObject({ title: "Pascal's triangle", exhibits: [preset] });
  expect(matches(section.exhibits[0], "PASCALS thirds")).toBe(true);
  expect(sectionsOf([{ ...pascal, presets: [] }])).toMatchObject([{ exhibits: [{ scene: { kind: "pascal" } }] }]);
});
