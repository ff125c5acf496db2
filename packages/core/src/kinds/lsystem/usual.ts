// The usual notation: each character is a symbol, and letter case matters.

import type { Command, System } from "../../curve/commands.ts";
import { InputError, inField, quote } from "../../errors.ts";
import { Rational } from "../../exact/rational.ts";
import { divide, fromRational, negate, type Real } from "../../exact/real.ts";
import { EDGES, NEEDS_ABOP, parseRules, parseWord } from "./rules.ts";

/** A system as it is written. */
export interface Written {
  /** The first letter that has a rule, if it is left out. */
  axiom: string | undefined;
  rules: string;
  /** In degrees. */
  angle: Real;
  angleRight: Real | undefined;
  lengthFactor: Real;
  /** Further letters that draw, and that move without drawing. */
  draws: string[];
  moves: string[];
}

export const DRAW: Command = { type: "draw", heading: "first" };
export const MOVE: Command = { type: "move", heading: "first" };
export const HALF_TURN = fromRational(new Rational(180n));

/** The commands that both notations write alike. */
export const sharedCommands = ({ angle, angleRight = angle }: Written): [string, Command][] => [
  ["F", DRAW],
  ["+", { type: "turn", heading: "first", degrees: angle }],
  ["-", { type: "turn", heading: "first", degrees: negate(angleRight) }],
  ["[", { type: "save" }],
  ["]", { type: "restore" }],
];

/** Signs that steer other turtles. To pass over them would draw another figure. */
const FOREIGN: [RegExp, string][] = [
  [
    /@|[\\/<>](?=[\d.])/,
    "means nothing in the usual notation. For Fractint's meaning, choose the dialect fractint; or remove it.",
  ],
  [/[&^$\\/∧]/, `turns the turtle in space. ${NEEDS_ABOP}`],
  [/%/, `cuts off a branch. ${NEEDS_ABOP}`],
  [/!/, "narrows the line in the dialect abop, and swaps left and right in the dialect fractint. Choose one of those."],
];

/** The signs of a system that have neither a rule nor a command, after refusing those that others give a meaning. */
function idleSigns({ axiom, rules, commands }: System): string[] {
  const words = [axiom, ...rules.values()];
  for (const [signs, problem] of FOREIGN) {
    for (const word of words) {
      const sign = signs.exec(
        word.map((symbol) => (rules.has(symbol) && !/\d/.test(symbol) ? "F" : symbol)).join(""),
      )?.[0];
      if (sign) throw new InputError(word === axiom ? "axiom" : "rules", `${quote(sign)} ${problem}`);
    }
  }
  return [...new Set(words.flat())].filter(
    (sign) => !rules.has(sign) && !commands.has(sign) && !/[\p{L}\p{N}]/u.test(sign),
  );
}

/** A > or < that `hasRule` is a letter like any other. */
export function commandsOf(written: Written, hasRule: (sign: string) => boolean): [string, Command][] {
  const scalings: [string, Command][] = [
    [">", { type: "scale", factor: written.lengthFactor }],
    ["<", { type: "scale", factor: divide(fromRational(new Rational(1n)), written.lengthFactor) }],
  ];
  return [
    ...sharedCommands(written),
    ...scalings.filter(([sign]) => !hasRule(sign)),
    ["G", DRAW],
    ["f", MOVE],
    ["|", { type: "turnBack", degrees: HALF_TURN }],
    ...[...EDGES, ...written.draws].map((letter): [string, Command] => [letter, DRAW]),
    ...written.moves.map((letter): [string, Command] => [letter, MOVE]),
  ];
}

/** The symbols that the axiom leads to, at any level. */
export function symbolsInUse({ axiom, rules }: System): Set<string> {
  const used = new Set(axiom);
  for (const symbol of used) for (const next of rules.get(symbol) ?? []) used.add(next);
  return used;
}

/** What the user wrote, and the picture owes nothing to. It is mostly a slip, such as x for X. */
function notesOnUnused(system: System, draws: string[]): string[] {
  const used = symbolsInUse(system);
  const unused = [...new Set([...system.rules.keys(), ...draws])].filter((letter) => !used.has(letter));
  return unused.length > 0 ? [`The axiom never leads to ${quote(unused.join(" "))}.`] : [];
}

export function usualSystem(written: Written): { system: System; notes: string[] } {
  const rules = inField("rules", () => parseRules(written.rules));
  const [firstLetter = "F"] = rules.keys();
  const axiom = inField("axiom", () => parseWord(written.axiom ?? firstLetter));
  const hasEdges = EDGES.some((edge) => rules.has(edge));
  const symbolsOf = (word: string): string[] => word.match(hasEdges ? /F[lr]|./gsu : /./gsu) ?? [];
  const system: System = {
    axiom: symbolsOf(axiom),
    rules: new Map([...rules].map(([letter, word]) => [letter, symbolsOf(word)])),
    commands: new Map(commandsOf(written, (sign) => rules.has(sign))),
  };
  const idle = idleSigns(system);
  const notes = idle.length > 0 ? [`The turtle passes over ${quote(idle.join(" "))}.`] : [];
  return { system, notes: [...notes, ...notesOnUnused(system, [...written.draws, ...written.moves])] };
}
