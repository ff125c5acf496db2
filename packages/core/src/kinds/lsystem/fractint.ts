// The entries of a Fractint .l file.

import { InputError, quote, refuse } from "../../errors.ts";
import { type Block, blocksOf, requireClosed, withDistinctNames } from "../fractintFile.ts";
import type { Entry } from "../notation.ts";
import { foldWord } from "./dialect.ts";
import { refuseHead, requireShort } from "./rules.ts";

const AXIOM = /^axiom[\s=:]*(.*)$/i;
const ANGLE = /^angle(?![a-z])[\s=:]*(.*)$/i;
/** Fractint takes a blank for the "=", and a letter alone for an empty rule. */
const RULE = /^([^\s=])(?:\s*(?:->|→)|[\s=]+|$)(.*)$/u;

/** A word of an entry, and the line that it starts on. */
interface Word {
  text: string;
  line: number;
}

interface Statements {
  axiom?: Word;
  /** How many turns make a full one. */
  turns?: number;
  rules: Map<string, Word>;
  notes: string[];
}

/** Runs `read`, and puts a line's number before its complaint. */
function onLine(line: number, read: () => void): void {
  try {
    read();
  } catch (error) {
    throw error instanceof InputError ? new InputError("", `line ${line}: ${error.problem}`) : error;
  }
}

function readAngle(text: string, found: Statements): void {
  const match = /^\+?(\d{1,9})(\.\d*)?(?!\d)([^=]*)$/.exec(text);
  if (!match) refuse(`${quote(text)} is no angle. Give the number of turns in a circle, like Angle 6.`);
  const [, whole, decimals = ""] = match;
  found.turns = Number(whole);
  if (/[1-9]/.test(decimals)) found.notes.push(`Angle ${whole}${decimals} was read as Angle ${whole}, as in Fractint.`);
}

function readStatement(text: string, line: number, found: Statements): void {
  const angle = ANGLE.exec(text);
  if (angle) readAngle(angle[1], found);
  else readWord(text, line, found);
}

/** An axiom or a rule. */
function readWord(text: string, line: number, found: Statements): void {
  const axiom = AXIOM.exec(text);
  const [, letter, typed] = axiom ? ["", "", axiom[1]] : (RULE.exec(text) ?? refuseStatement(text));
  const hasContextOrParameters = /^\S\s+[<>(].*(?:=|→|\s->\s)/.test(text);
  if (hasContextOrParameters) refuseStatement(text);
  if (/\S\s+\S/.test(typed)) found.notes.push(`The blanks in line ${line} were closed up. Put ";" before a comment.`);
  const word = { text: foldWord(typed), line };
  const earlier = found.rules.get(foldWord(letter));
  if (axiom) found.axiom = word;
  else if (earlier) earlier.text += word.text;
  else found.rules.set(foldWord(letter), word);
}

function refuseStatement(text: string): never {
  const [head, word] = text.split(/=|->|→/, 2);
  if (word !== undefined) refuseHead(head.trim(), text);
  return refuse(`${quote(text)} is no angle, axiom or rule. Correct it, or put ";" before a comment.`);
}

/** The axiom, and the rules that it leads to. */
function wordsInUse(axiom: Word, rules: Map<string, Word>): Word[] {
  const used = new Set([axiom]);
  for (const { text } of used) {
    for (const letter of new Set(text)) {
      const rule = rules.get(letter);
      if (rule) used.add(rule);
    }
  }
  return [...used];
}

/** Fractint pairs brackets within a word. It stops reading one at a `]` that closes nothing. */
function balance(word: Word, notes: string[]): void {
  let depth = 0;
  for (const { 0: bracket, index } of word.text.matchAll(/[[\]]/g)) {
    depth += bracket === "[" ? 1 : -1;
    if (depth >= 0) continue;
    word.text = word.text.slice(0, index);
    notes.push(`The brackets of line ${word.line} are unbalanced. As in Fractint, its word ends at the spare "]".`);
    return;
  }
  if (depth > 0) refuse(`line ${word.line}: the brackets are unbalanced, since a "[" is never closed. Add its "]".`);
}

function readEntry(block: Block, isLast: boolean): ReturnType<Entry["read"]> {
  const found: Statements = { rules: new Map(), notes: [] };
  // Fractint lets the end of the file close an entry.
  if (!isLast) requireClosed(block);
  if (!block.isClosed) found.notes.push(`The entry at line ${block.line} is never closed, so it may be cut short.`);
  for (const { number, text } of block.body) onLine(number, () => readStatement(requireShort(text), number, found));
  const { axiom, turns, rules, notes } = found;
  if (!axiom?.text) refuse(`line ${axiom?.line ?? block.line}: the entry has no axiom. Add a line like Axiom F.`);
  const words = wordsInUse(axiom, rules);
  for (const word of words) balance(word, notes);
  if (!turns && words.some(({ text }) => /[-+|]/.test(text)))
    refuse(`line ${block.line}: the entry turns, and has no angle. Add a line like Angle 6.`);
  const scene = {
    kind: "lsystem",
    dialect: "fractint",
    axiom: axiom.text,
    rules: [...rules].map(([letter, { text }]) => `${letter}=${text}`).join("; "),
    angle: degreesOf(turns || 4),
  };
  return { scene, notes };
}

const degreesOf = (turns: number): string => (36_000 % turns === 0 ? String(360 / turns) : `360/${turns}`);

const isStatement = (text: string): boolean => /^(?:angle[\s=]*\d|axiom[\s=]+\S|\S\s*=)/i.test(text);

/** Prose may speak of an axiom too, but with more than one word after it. */
const hasAngleOrAxiom = ({ body }: Block): boolean =>
  body.some(({ text }) => /^angle[\s=:]*\d|^axiom[\s=:]+\S+$/i.test(text));

/** A named block that starts as an entry does is a broken one, and no prose. */
function isEntry(block: Block): boolean {
  if (block.name.toLowerCase() === "comment") return false;
  return (
    hasAngleOrAxiom(block) || (block.name !== "" && /^(?:\S=|axiom$|angle\s+\S+$)/i.test(block.body[0]?.text ?? ""))
  );
}

export function lsystemEntries(text: string): Entry[] {
  const blocks = blocksOf(text, isStatement);
  const entries = blocks.filter(isEntry).map((block) => ({
    name: block.name || `entry at line ${block.line}`,
    read: () => readEntry(block, block === blocks[blocks.length - 1]),
  }));
  return withDistinctNames(entries);
}
