// Whole L-systems in a file or a paste: Fractint's entries, or an axiom, rules and an angle as books list them.

import { refuse } from "../../errors.ts";
import type { Settings } from "../../settings.ts";
import type { Entry } from "../notation.ts";
import { lsystemEntries } from "./fractint.ts";
import { hasArrow, parseRules, parseWord, plainCharacters, requireShort } from "./rules.ts";

const AXIOM = /^(?:axiom|start|initiator|ω)(?: ?[:=] ?| )(.+)$/i;
const ANGLE = /^(?:angle|δ|θ)( ?[:=] ?| )(.+)$/i;
const LEVEL = /^(?:level|iterations|generations|depth|order|n) ?[:=] ?(\d+)$/i;
const DRAWS = /^draws ?[:=] ?(.+)$/i;
/** A title or a sentence, which must not pass for an axiom. */
const PROSE = /\p{Ll}{3}/u;
const ALPHABET = /^(?:variables|constants|alphabet) ?:/i;

/** Statements may share a line, as in `n=5, δ=25.7°`. A rule ends there only where a name or a number shows that none follows. */
const BETWEEN_STATEMENTS =
  /[;\r\n]|(?:, ?| )(?=(?:axiom|start|angle|level|iterations|draws|[ωδθ]) ?[:=]|n ?= ?\d+(?:[ ,]|$))|(?<=^n ?= ?\d{1,4}|\d°)(?:, ?| )|, ?(?=rules? ?[:=])/imu;

/** A text with an axiom by name, or with an angle as books give it and an arrow. */
const isListing = (text: string): boolean =>
  /^[ \t]*(?:axiom\b|(?:start|initiator|ω)[ \t\u00a0]*[:=])/im.test(text) ||
  (/(?:[δθ]|\bangle)\s{0,3}[:=]\s{0,3}\d/i.test(text) && /→|->/.test(text));

/** Fractint's `Angle n` runs up to this. */
const MOST_TURNS = 50;

function readListing(text: string): ReturnType<Entry["read"]> {
  const scene: Settings = { kind: "lsystem" };
  const rules: string[] = [];
  const state = (key: string, value: string | number): void => {
    if ((scene[key] ?? value) !== value) refuse(`the ${key} is given twice. Keep one system in a listing.`);
    scene[key] = value;
  };
  for (const statement of plainCharacters(requireShort(text)).split(BETWEEN_STATEMENTS)) {
    const line = statement
      .replace(/(?:^| )(?:#(?!ignore)|\/\/ ).*/, "")
      .trim()
      .replace(/,$/, "");
    if (line === "" || ALPHABET.test(line)) continue;
    const axiom = AXIOM.exec(line);
    const angle = ANGLE.exec(line);
    const level = LEVEL.exec(line);
    const draws = DRAWS.exec(line);
    // Books put the axiom above the rules, with no label.
    const isBareAxiom = scene.axiom === undefined && rules.length === 0 && !hasArrow(line) && !PROSE.test(line);
    if (axiom) state("axiom", parseWord(unquoted(axiom[1])));
    else if (angle) state("angle", degreesIn(angle[1], angle[2]));
    else if (level) state("level", Number(level[1]));
    else if (draws) state("draws", draws[1]);
    else if (isBareAxiom) state("axiom", parseWord(line));
    else rules.push(line);
  }
  scene.rules = [...parseRules(rules.join("\n"))].map(([letter, word]) => `${letter}=${word}`).join("; ");
  return { scene, notes: scene.angle === undefined ? ["No angle is given, so it is 90 degrees."] : [] };
}

const unquoted = (word: string): string => word.replace(/^["'“](.*)["'”]$/, "$1");

function degreesIn(separator: string, angle: string): string {
  if (separator !== " " || !/^\d+$/.test(angle) || Number(angle) > MOST_TURNS) return angle;
  return refuse(
    `"Angle ${angle}" may mean ${angle} degrees, or 360/${angle} as in Fractint. Write "angle: ${angle}" for the one, or put the lines in "name { }" for the other.`,
  );
}

/** The entries of an .l file, or one without a name for a listing. Nothing if the text has no L-system. */
export function entriesOfSystems(text: string): Entry[] | undefined {
  if (!/axiom|angle|start|initiator|[ωδθ]/i.test(text)) return undefined;
  const entries = lsystemEntries(text);
  if (entries.length > 0) return entries;
  return isListing(text) ? [{ name: "", read: () => readListing(text) }] : undefined;
}
