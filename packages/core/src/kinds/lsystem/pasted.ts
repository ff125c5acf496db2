// Whole L-systems in a file or a paste: Fractint's entries, or an axiom, rules and an angle as books list them.

import { refuse } from "../../errors.ts";
import type { Settings } from "../../settings.ts";
import type { Entry } from "../fractintFile.ts";
import { lsystemEntries } from "./fractint.ts";
import { parseRules, parseWord, plainCharacters, requireShort } from "./rules.ts";

const AXIOM = /^(?:axiom|start|ω)(?: ?[:=] ?| )(.+)$/i;
const ANGLE = /^(?:angle|δ)( ?[:=] ?| )(.+)$/i;
const LEVEL = /^(?:level|iterations|order|n) ?[:=] ?(\d+)$/i;
const ALPHABET = /^(?:variables|constants|alphabet) ?:/i;

/** Fractint's `Angle n` runs up to this. */
const MOST_TURNS = 50;

function readListing(text: string): ReturnType<Entry["read"]> {
  const scene: Settings = { kind: "lsystem" };
  const rules: string[] = [];
  const lines = plainCharacters(requireShort(text)).split(/[;\r\n]/);
  for (const line of lines.map((whole) => whole.trim())) {
    const axiom = AXIOM.exec(line);
    const angle = ANGLE.exec(line);
    const level = LEVEL.exec(line);
    if (axiom) scene.axiom = parseWord(axiom[1]);
    else if (angle) scene.angle = degreesIn(angle[1], angle[2]);
    else if (level) scene.level = Number(level[1]);
    else if (!ALPHABET.test(line)) rules.push(line);
  }
  scene.rules = [...parseRules(rules.join("\n"))].map(([letter, word]) => `${letter}=${word}`).join("; ");
  return { scene, notes: scene.angle === undefined ? ["No angle is given, so it is 90 degrees."] : [] };
}

function degreesIn(separator: string, angle: string): string {
  if (separator !== " " || !/^\d+$/.test(angle) || Number(angle) > MOST_TURNS) return angle;
  return refuse(
    `"Angle ${angle}" may mean ${angle} degrees, or 360/${angle} as in Fractint. Write "angle: ${angle}" for the one, or put the lines in "name { }" for the other.`,
  );
}

/** The entries of an .l file, or one without a name for a listing. Nothing if the text has no L-system. */
export function entriesOfSystems(text: string): Entry[] | undefined {
  if (!/axiom|angle|start|ω/i.test(text)) return undefined;
  const entries = lsystemEntries(text);
  if (entries.length > 0) return entries;
  const isListing = /^[ \t]*(?:axiom\b|(?:start|ω)[ \t\u00a0]*[:=])/im.test(text);
  return isListing ? [{ name: "", read: () => readListing(text) }] : undefined;
}
