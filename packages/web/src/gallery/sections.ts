// From the engine's kinds to the gallery's sections, and searching them.
import type { KindDescription, Preset } from "@fractaloom/core";
import { distance } from "fastest-levenshtein";
import { CLOSE_UPS, EVERYDAY_WORDS, FAMILIES, REPLACED } from "./families.ts";

export interface Exhibit extends Preset {
  /** The scene of its thumbnail. */
  preview: Preset["scene"];
  /** The text that a search looks through. */
  words: string;
}

export interface Section {
  title: string;
  /** The name of its family, if it is one. */
  family?: string;
  cover?: Exhibit;
  exhibits: Exhibit[];
}

/** In lower case, with no accents or punctuation, so that "levy" finds Lévy and "thue-morse" finds Thue–Morse. */
const folded = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\p{M}'’]/gu, "")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .toLowerCase();

export function exhibitsOf(kind: KindDescription, sectionTitle: string): Exhibit[] {
  const byDefault: Preset = { name: kind.name, title: kind.title, scene: { version: 1, kind: kind.name } };
  const presets = kind.presets.length > 0 ? kind.presets : [byDefault];
  return presets
    .filter(({ name }) => !REPLACED.has(name))
    .map((preset) => {
      const oldNames = [...REPLACED].filter(([, better]) => better === preset.name).map(([old]) => old);
      const everyday = Object.keys(EVERYDAY_WORDS).filter((word) => EVERYDAY_WORDS[word].includes(preset.name));
      return {
        ...preset,
        preview: { ...preset.scene, ...CLOSE_UPS.get(preset.name) },
        words: folded(
          [preset.title, preset.name, ...oldNames, ...everyday, kind.title, kind.name, sectionTitle].join(" "),
        ),
      };
    });
}

/** A section for each family, and then one for each kind that no family lists. */
export function sectionsOf(kinds: KindDescription[]): Section[] {
  const families = FAMILIES.map(({ name, title, kinds: members, cover }) => {
    const exhibits = members
      .flatMap((member) => kinds.filter((kind) => kind.name === member))
      .flatMap((kind) => exhibitsOf(kind, title));
    return { title, family: name, cover: exhibits.find((exhibit) => exhibit.name === cover), exhibits };
  });
  const others = kinds
    .filter(({ name }) => !FAMILIES.some((family) => family.kinds.includes(name)))
    .map((kind) => ({ title: kind.title, exhibits: exhibitsOf(kind, kind.title) }));
  return [...families, ...others].filter(({ exhibits }) => exhibits.length > 0);
}

/** Words of up to three letters are more often the start of a word than a plural. */
const singular = (word: string): string => word.replace(/(.{3})s$/, "$1");

/** Whether each word of the query is somewhere in the exhibit's words. */
export const matches = (exhibit: Exhibit, query: string): boolean =>
  folded(query)
    .split(" ")
    .every((word) => exhibit.words.includes(singular(word)));

/** A typed word may have one wrong letter, and one more for each so many that it has. */
const LETTERS_TO_A_SLIP = 8;
/** Shorter words are within a letter of too many others. */
const SHORTEST_CORRECTED = 4;

/** The edits that turn one word into another. Two neighbours that have changed places count as one. */
function slipsBetween(typed: string, known: string): number {
  const swapped = [...typed.slice(1)].map((next, at) => typed.slice(0, at) + next + typed[at] + typed.slice(at + 2));
  return Math.min(distance(typed, known), ...swapped.map((word) => 1 + distance(word, known)));
}

/** The known word that is nearest to a typed one, or that one itself if it is found or none is near. */
function respelt(typed: string, known: string[]): string {
  if (typed.length < SHORTEST_CORRECTED || known.some((word) => word.includes(singular(typed)))) return typed;
  const allowed = 1 + Math.floor(typed.length / LETTERS_TO_A_SLIP);
  const slips = known.map((word) =>
    Math.abs(word.length - typed.length) > allowed ? Infinity : slipsBetween(typed, word),
  );
  const fewest = Math.min(...slips);
  return fewest <= allowed ? known[slips.indexOf(fewest)] : typed;
}

/** The words as they are, unless they find nothing and would without one of them. The last is left out first. */
function withoutStrayWord(words: string[], exhibits: Exhibit[]): string[] {
  const finds = (tried: string[]): boolean => exhibits.some((exhibit) => matches(exhibit, tried.join(" ")));
  if (finds(words)) return words;
  const fewer = words.map((_, leftOut) => words.toSpliced(leftOut, 1));
  const isTelling = (tried: string[]): boolean => tried.join("").length >= SHORTEST_CORRECTED && finds(tried);
  return fewer.findLast(isTelling) ?? words;
}

/** The query with its misspellings mended. If it still finds nothing, one word is left out. */
export function corrected(query: string, exhibits: Exhibit[]): string {
  if (query === "") return query;
  const known = [...new Set(exhibits.flatMap(({ words }) => words.split(" ")))];
  const typed = folded(query).trim().split(" ");
  const mended = typed.map((word) => respelt(word, known));
  const best = withoutStrayWord(mended, exhibits).join(" ");
  return best === typed.join(" ") ? query : best;
}
