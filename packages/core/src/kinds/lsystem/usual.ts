// The usual notation: each character is a symbol, and letter case matters.

import type { Command, System } from "../../curve/commands.ts";
import { InputError, inField, quote } from "../../errors.ts";
import { Rational } from "../../exact/rational.ts";
import { fromRational, negate, type Real } from "../../exact/real.ts";
import { EDGES, parseRules, parseWord } from "./rules.ts";

/** A system as it is written. */
export interface Written {
  /** The first letter that has a rule, if it is left out. */
  axiom: string | undefined;
  rules: string;
  /** In degrees. */
  angle: Real;
  /** Further letters that draw. */
  draws: string[];
}

export const DRAW: Command = { type: "draw", heading: "first" };
export const HALF_TURN = fromRational(new Rational(180n));

/** The commands that both notations write alike. */
export const sharedCommands = (angle: Real): [string, Command][] => [
  ["F", DRAW],
  ["+", { type: "turn", heading: "first", degrees: angle }],
  ["-", { type: "turn", heading: "first", degrees: negate(angle) }],
  ["[", { type: "save" }],
  ["]", { type: "restore" }],
];

/** Signs that steer other turtles. To pass over them would draw another figure. */
const FOREIGN: [RegExp, string][] = [
  [/[&^$]/, "turns a turtle in 3D, and this one stays in the plane. Remove it."],
  [
    /[\\/@!<>]/,
    "means nothing in the usual notation. For Fractint's meaning, choose the dialect fractint; or remove it.",
  ],
  [/[()]/, "belongs to a parametric rule, and those are not drawn. Use plain letters."],
  [/%/, "cuts off a branch in some programs, and not here. Remove it."],
];

/** The signs of a system that have neither a rule nor a command, after refusing those that others give a meaning. */
function idleSigns({ axiom, rules, commands }: System): string[] {
  const symbols = new Set([axiom, ...rules.values()].flat());
  const idle = [...symbols].filter((sign) => !rules.has(sign) && !commands.has(sign) && !/[\p{L}\p{N}]/u.test(sign));
  for (const sign of idle) {
    const problem = FOREIGN.find(([signs]) => signs.test(sign))?.[1];
    if (problem) throw new InputError(axiom.includes(sign) ? "axiom" : "rules", `${quote(sign)} ${problem}`);
  }
  return idle;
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
    commands: new Map([
      ...sharedCommands(written.angle),
      ["G", DRAW],
      ["f", { type: "move", heading: "first" }],
      ["|", { type: "turnBack", degrees: HALF_TURN }],
      ...[...EDGES, ...written.draws].map((letter): [string, Command] => [letter, DRAW]),
    ]),
  };
  const idle = idleSigns(system);
  const notes = idle.length > 0 ? [`The turtle passes over ${quote(idle.join(" "))}.`] : [];
  return { system, notes: [...notes, ...notesOnUnused(system, written.draws)] };
}
