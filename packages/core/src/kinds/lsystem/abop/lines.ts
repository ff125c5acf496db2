// The lines of a system in the notation of "The Algorithmic Beauty of Plants", and the parts of a rule.
import { LABEL, plainCharacters } from "../rules.ts";

export interface Line {
  /** From 1. */
  number: number;
  text: string;
}

/** Books print these in place of the signs of a keyboard. */
const TYPESET: Record<string, string> = {
  "∧": "^",
  "’": "'",
  "′": "'",
  "∗": "*",
  "×": "*",
  "·": "*",
  "≤": "<=",
  "≥": ">=",
  "≠": "!=",
};

export const plainSigns = (text: string): string =>
  plainCharacters(text).replace(/[∧’′∗×·≤≥≠]/g, (sign) => TYPESET[sign]);

/** Two slashes also roll the turtle, so they start a comment only before prose. */
export const withoutComments = (text: string): string =>
  text
    .replace(/\/\*[\s\S]{0,2000}?\*\//g, (comment) => comment.replace(/[^\n]/g, ""))
    .replace(/(?:^| )#(?! ?define\b| ?ignore\b).*/gm, "")
    .replace(/(?:^| )\/\/ ?\p{L}\p{Ll}{2}[^[\]\n]*$|^\/\/ .*/gmu, "");

export const linesIn = (text: string): Line[] =>
  withoutComments(plainSigns(text))
    .split(/;|\r\n?|\n/)
    .map((line, at) => ({ number: at + 1, text: line.trim().replace(LABEL, "").trim() }))
    .filter((line) => line.text !== "");

export interface Parts {
  /** The letter with its context. */
  head: string;
  condition: string;
  successor: string;
  chance?: string;
}

const CHANCE = "(\\d*\\.?\\d+(?: ?%| ?/ ?\\d+)?)";
/** An arrow may carry its chance, as in -0.5-> . */
const ARROW = new RegExp(`(?<=[^ <>] ?)(?:-+\\(?${CHANCE}\\)?-+>|-+>|[→⇒⟶↦➝]|::=|==+>|=>(?= ))`);
/** A plain = is the arrow only where there is no other. It is the last one, since a condition may have some. */
const EQUALS = /:?=(?![\s\S]*=)|(?<=^\S ?):/;

/** Where a chance may stand in the head, and in the successor. A blank parts it from a letter's parameter. */
const IN_HEAD = [
  new RegExp(`^${CHANCE} ?: ?(?=\\S)`),
  new RegExp(`(?<=\\S) ?\\(${CHANCE}\\)$`),
  /(?<=[^<>=*/+-]) (0?\.\d+|\d+ ?%)$/,
];
const IN_SUCCESSOR = [
  / ?: ?([^:]+)$/,
  new RegExp(`^\\(${CHANCE}\\) ?`),
  /(?<=[\p{L}\])]) \((0?\.\d+|\d+ ?%|\d+\/\d+)\)$/u,
  /[ ,] ?(0?\.\d+|\d+ ?%)$/,
];

export function partsOf(line: string): Parts | undefined {
  const arrow = ARROW.exec(line) ?? EQUALS.exec(line);
  if (!arrow || arrow.index === 0) return undefined;
  let chance: string | undefined = arrow[1];
  function withoutChance(text: string, places: RegExp[]): string {
    const found = chance === undefined ? places.map((place) => place.exec(text)).find(Boolean) : undefined;
    chance ??= found?.[1];
    return found ? text.slice(0, found.index) + text.slice(found.index + found[0].length) : text;
  }
  const before = line.slice(0, arrow.index).trim();
  const hasCondition = /[^\d. ].*:/.test(before) && !IN_HEAD[0].test(before);
  const [head, ...condition] = (hasCondition ? before : withoutChance(before, IN_HEAD)).split(":");
  const successor = withoutChance(line.slice(arrow.index + arrow[0].length).trim(), IN_SUCCESSOR);
  return { head: head.trim(), condition: condition.join(":").trim(), successor, chance: chance?.replace(/%$/, "/100") };
}
