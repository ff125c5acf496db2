// Rules in the usual notation, as people paste them from books, encyclopedias and programs.

import { InputError, quote, refuse } from "../../errors.ts";

/** Characters of an axiom, or of all the rules. The longest that people write have a few thousand. */
export const MOST_CHARACTERS = 20_000;

/** Each letter that has a rule, with the word that replaces it. */
export type Rules = Map<string, string>;

export function requireShort(text: string): string {
  return text.length <= MOST_CHARACTERS ? text : refuse(`this may have ${MOST_CHARACTERS} characters. Shorten it.`);
}

/** Replaces the characters of typesetters by those of a keyboard. */
export const plainCharacters = (text: string): string =>
  text
    .normalize("NFC")
    .replace(/[\u200b-\u200f\ufeff]/g, "")
    .replace(/[\u2010-\u2013−]/g, "-")
    .replace(/(?<=\d ?)[◦º˚]/g, "°")
    .replace(/[！-～\u{1d400}-\u{1d7ff}]/gu, (character) => character.normalize("NFKC"))
    .replace(/[^\S\r\n]+/g, " ");

const ARROW = "(?:::?=|-+>|=+>|[=:→⇒⟶↦➝])";
const FIRST_ARROW = new RegExp(`^(.+?) ?${ARROW}(.*)$`, "u");
/** Books write the left and right edges of a curve as F with a subscript, which is pasted as `Fl`, `F_l` or `Fₗ`. */
export const EDGES = ["Fl", "Fr"];
const plainEdges = (text: string): string =>
  text
    .replace(/F(?:_([lr])|_\{([lr])\})/g, "F$1$2")
    .replaceAll("Fₗ", "Fl")
    .replaceAll("Fᵣ", "Fr");
const LETTER = "(?:F[lr]|[\\p{L}\\d])";
/** A comma or a blank separates two rules only where a letter and an arrow follow it. */
const BETWEEN_RULES = new RegExp(`(?:, ?| )(?=\\(?${LETTER} ?${ARROW})`, "u");
/** As in `rules: ...`, `p1: ...` and `2. ...`, where a rule follows. A bare `p:` must have a true arrow after it. */
export const LABEL = new RegExp(
  `^(?:(?:(?:production |rewriting |replacement )?rules?|productions?) ?\\d* ?[:=]|[pr] ?[\\d₀-₉]+ ?:|p ?:(?= ?${LETTER} ?(?:→|->))|\\d+[.)] |[•*] (?![<>]))(?= ?$|.+${ARROW})`,
  "iu",
);

/** Ends the message about anything that only the notation of "The Algorithmic Beauty of Plants" can read. */
export const NEEDS_ABOP = "That needs the dialect abop.";
export const needsAbop = (error: unknown): boolean => error instanceof InputError && error.message.endsWith(NEEDS_ABOP);

const ANGLE_AS_RULE = /^[δθ] ?[:=] ?[\d.]+$|\d ?°/;
const CHANCE = /\d?\.\d|\d ?%|\d ?\/ ?\d/;

/** Refuses the kinds of rule that would otherwise be misread, given what stands before a rule's arrow. */
export function refuseHead(head: string, rule: string): never {
  const shown = quote(rule);
  if (/[<>]/.test(head)) refuse(`${shown} looks at a letter's context. ${NEEDS_ABOP}`);
  if (/\( ?\p{L}/u.test(head)) refuse(`${shown} has parameters. ${NEEDS_ABOP}`);
  if (CHANCE.test(head)) refuse(`${shown} has a chance. ${NEEDS_ABOP}`);
  if (head.includes("(")) refuse(`${shown} has parameters. ${NEEDS_ABOP}`);
  if (/^(axiom|start|angle)\b/i.test(head))
    refuse(`${shown} is no rule. Give the axiom and the angle by their own keys.`);
  if (/^\p{Ll}{3,}$/u.test(head) && /[→>]/.test(rule)) refuse(`${shown} rewrites a word. ${NEEDS_ABOP}`);
  return refuse(`${shown} rewrites ${quote(head)}, and a rule rewrites one letter. Write it like F=F+F-F.`);
}

/** A word without its blanks. */
export function parseWord(typed: string, context = typed): string {
  const word = plainEdges(plainCharacters(typed)).trim();
  const shown = quote(context);
  const endsInChance = /(?: \(|[:, ] ?)(?:0?\.\d+|\d+ ?%|\d+\/\d+)\)?$|^\(?0?\.\d+\)?|:\s?\d+$/.test(word);
  if (endsInChance) refuse(`${shown} has a chance. ${NEEDS_ABOP}`);
  if (/\([^)]*\d/.test(word)) refuse(`${shown} has parameters. ${NEEDS_ABOP}`);
  if (word.includes("—")) refuse(`${shown} has a long dash, which may be one minus sign or two. Write - or --.`);
  if (/[=:→]|->/.test(word)) refuse(`${shown} has an arrow too many. Put ";" between rules.`);
  return /^[ελ]$/.test(word) ? "" : word.replace(/\s/g, "");
}

/** Takes off what an encyclopedia or a program puts around a rule. */
const unwrapped = (rule: string): string =>
  rule
    .trim()
    .replace(/[,.]$/, "")
    .replace(/^\((.*)\)$/, "$1")
    .trim();

function splitRules(text: string): string[] {
  const plain = plainEdges(plainCharacters(text))
    .replace(/(?:^| )(?:#(?!ignore)|\/\/ ).*/gm, "")
    .replace(/["“”`]|'(?= ?[:,}]|$)|(?<=^|[ {:,])'/gm, "")
    .trim()
    .replace(/^(?:\w+ ?= ?)?\{([\s\S]*)\}$/, "$1");
  return plain
    .split(/[;\r\n]/)
    .map((line) => line.trim().replace(LABEL, "").trim())
    .flatMap((line) => (/^[^=:→]*(?:<| >)/.test(line) ? [line] : splitLine(line)))
    .map(unwrapped)
    .filter(Boolean);
}

/** Rules that share a line. What comes before the first arrow stays with it. */
function splitLine(line: string): string[] {
  const rules: string[] = [];
  for (const part of line.split(BETWEEN_RULES)) {
    if (rules.length === 1 && !FIRST_ARROW.test(rules[0])) rules[0] += ` ${part}`;
    else rules.push(part);
  }
  return rules;
}

/** Whether a line has a letter and an arrow. */
export const hasArrow = (line: string): boolean => FIRST_ARROW.test(line);

/** Rules between semicolons or lines, each a letter, an arrow and a word. */
export function parseRules(text: string): Rules {
  const rules: Rules = new Map();
  if (/(?:^|[;\n]) *# ?define /.test(text) && /\(/.test(text)) refuse(`these rules have constants. ${NEEDS_ABOP}`);
  for (const rule of splitRules(text)) {
    if (rule.startsWith("#ignore")) refuseHead("<", rule);
    const match = FIRST_ARROW.exec(rule) ?? refuse(`${quote(rule)} is no rule. Write it like F=F+F-F.`);
    const letter = match[1].trim();
    if ([...letter].length !== 1 && !EDGES.includes(letter)) refuseHead(letter, rule);
    if (ANGLE_AS_RULE.test(rule)) refuseHead("angle", rule);
    // In F=>F< the > is no part of the arrow, but the partner of the <.
    const isPartner = rule.endsWith(`=>${match[2]}`) && match[2].split("<").length > match[2].split(">").length;
    const word = parseWord(isPartner ? `>${match[2]}` : match[2], rule);
    if (rules.has(letter) && rules.get(letter) !== word) refuse(`${quote(letter)} has two rules. ${NEEDS_ABOP}`);
    rules.set(letter, word);
  }
  return rules;
}
