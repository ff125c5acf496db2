// Fractint's dialect: letter case does not matter, some symbols carry a number, and rules for one letter are joined.

import type { Command, System } from "../../curve/commands.ts";
import { inField, quote, refuse } from "../../errors.ts";
import { readDecimal } from "../../exact/decimal.ts";
import { Rational } from "../../exact/rational.ts";
import { approximate, divide, fromRational, multiply, negate, type Real, squareRoot } from "../../exact/real.ts";
import { plainCharacters, type Rules, refuseHead } from "./rules.ts";
import { DRAW, HALF_TURN, MOVE, sharedCommands, type Written } from "./usual.ts";

const ZERO = new Rational(0n);
const ONE = fromRational(new Rational(1n));
const COLOURS = 256n;

/** A command with its number, or any other character. */
const SYMBOL = /[@\\/][IQ]{0,2}[\d.]*|[C<>][\d.]*|./gsu;

/** Fractint folds only the letters of ASCII. */
export const foldWord = (text: string): string =>
  plainCharacters(text)
    .replace(/\s/g, "")
    .replace(/[a-z]+/g, (letters) => letters.toUpperCase());

export const symbolsOf = (word: string): string[] => word.match(SYMBOL) ?? [];

/** As C's `atof` reads it: up to a second point, and 0 if there are no digits. */
const plainNumber = (symbol: string): Rational =>
  readDecimal(/[\d.]+/.exec(symbol)?.[0].split(".", 2).join(".") ?? "") ?? ZERO;

/** The number of `@IQ3`: Q takes its root and I its inverse, in either order. Zero stays zero. */
function numberOf(symbol: string): Real {
  const plain = plainNumber(symbol);
  const value = fromRational(plain);
  if (plain.numerator === 0n) return value;
  const rooted = symbol.includes("Q") ? squareRoot(value) : value;
  return symbol.includes("I") ? divide(ONE, rooted) : rooted;
}

function numberedCommand(symbol: string): Command | undefined {
  const colour = (): number => Number(plainNumber(symbol).floor() % COLOURS);
  switch (symbol[0]) {
    case "@":
      return { type: "scale", factor: numberOf(symbol) };
    case "\\":
      return { type: "turn", heading: "second", degrees: numberOf(symbol) };
    case "/":
      return { type: "turn", heading: "second", degrees: negate(numberOf(symbol)) };
    case "C":
      return { type: "setColour", index: colour() };
    case "<":
      return { type: "shiftColour", by: colour() };
    case ">":
      return { type: "shiftColour", by: -colour() };
    default:
      return undefined;
  }
}

/** `|` turns clockwise by as many whole turns as fit in 180°, which falls short of it for `Angle 5`. */
function turnBack(angle: Real): Real {
  const { numerator, denominator } = approximate(angle, 128);
  if (numerator === 0n) return HALF_TURN;
  return multiply(angle, fromRational(new Rational((-180n * denominator) / (numerator < 0n ? -numerator : numerator))));
}

function parseRules(text: string): Rules {
  const rules: Rules = new Map();
  for (const rule of text.split(/[;\r\n]/).map(foldWord)) {
    if (rule === "") continue;
    const [, letter, word] =
      /^(.+?)(?:=|->|→|:)(.*)$/u.exec(rule) ?? refuse(`${quote(rule)} is no rule. Write it like F=F+F-F.`);
    if ([...letter].length !== 1) refuseHead(letter, rule);
    rules.set(letter, (rules.get(letter) ?? "") + word);
  }
  return rules;
}

export function fractintSystem(written: Written): System {
  const words = inField("rules", () => parseRules(written.rules));
  const [firstLetter = "F"] = words.keys();
  const axiom = symbolsOf(foldWord(written.axiom ?? firstLetter));
  const rules = new Map([...words].map(([letter, word]) => [letter, symbolsOf(word)]));
  const commands = new Map<string, Command>([
    ...sharedCommands(written),
    ["G", { type: "move", heading: "first" }],
    ["D", { type: "draw", heading: "second" }],
    ["M", { type: "move", heading: "second" }],
    ["!", { type: "mirror" }],
    ["|", { type: "turnBack", degrees: turnBack(written.angle) }],
  ]);
  for (const symbol of new Set([axiom, ...rules.values()].flat())) {
    const command = inField("rules", () => numberedCommand(symbol));
    if (!command) continue;
    commands.set(symbol, command);
    // A rule is for a character, whatever number follows it.
    const rule = rules.get(symbol[0]);
    if (rule) rules.set(symbol, rule);
  }
  for (const letter of written.draws) commands.set(foldWord(letter), DRAW);
  for (const letter of written.moves) commands.set(foldWord(letter), MOVE);
  return { axiom, rules, commands };
}
