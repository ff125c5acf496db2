// From a scene to what grows: curves in the plane, which the descent draws exactly, or a garden of plants.
import type { Command, System } from "../../curve/commands.ts";
import type { Curve } from "../../curve/curve.ts";
import { LSystem } from "../../curve/lsystem.ts";
import { InputError, inField, quote } from "../../errors.ts";
import { Rational } from "../../exact/rational.ts";
import { add, fromRational, type Real } from "../../exact/real.ts";
import { Garden } from "./abop/garden.ts";
import { type Grammar, parseGrammar, symbolsReached } from "./abop/grammar.ts";
import { isSign } from "./abop/turtle.ts";
import { fractintSystem } from "./dialect.ts";
import { goodLevel } from "./level.ts";
import { type Given, nearOf } from "./parameters.ts";
import { EDGES, needsAbop } from "./rules.ts";
import { commandsOf, symbolsInUse, usualSystem } from "./usual.ts";

/** What a bare ! multiplies the width by, unless the scene has a taper. */
const NARROWING = 0.7;

/** Turns both headings before the axiom, by symbols that no word can hold. */
function headed(system: System, degrees: Real): System {
  if (degrees.rational?.numerator === 0n) return system;
  const turns = (["first", "second"] as const).map((heading): [string, Command] => [
    `${heading} heading`,
    { type: "turn", heading, degrees },
  ]);
  const axiom = [...turns.map(([symbol]) => symbol), ...system.axiom];
  return { ...system, axiom, commands: new Map([...system.commands, ...turns]) };
}

/** A scene's system, at its own level or at a good one. It has `curveAt` or `garden`. */
export interface Grown {
  level: number;
  /** The symbols that the axiom leads to. */
  used: Set<string>;
  curveAt?(level: number): Curve;
  garden?: Garden;
  notes: string[];
}

const isLetter = (symbol: string): boolean => /^[\p{L}\p{N}]/u.test(symbol);

/** Slips that draw a picture all the same. */
function notesOnSlips(
  used: Set<string>,
  turns: boolean,
  hasRule: (symbol: string) => boolean,
  acts: (symbol: string) => boolean,
): string[] {
  const otherCase = (letter: string): string =>
    letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();
  const twin = [...used].find((letter) => !hasRule(letter) && !acts(letter) && hasRule(otherCase(letter)));
  return [
    ...(turns ? [] : ["This system never turns, so it draws a straight line. + and - turn."]),
    ...(twin ? [`${quote(twin)} has no rule, though ${quote(otherCase(twin))} has one. Letter case matters.`] : []),
  ];
}

const notesOnDrawing = (letters: string[]): string[] =>
  letters.length > 0
    ? [`No letter would draw, so the rewritten ones do: ${letters.join(" ")}. Choose others with draws.`]
    : [];

function grownCurves(given: System, options: Given, heading: Real, notes: string[]): Grown {
  const used = symbolsInUse(given);
  const types = new Set([...used].map((symbol) => given.commands.get(symbol)?.type));
  const standIns = types.has("draw")
    ? []
    : [...given.rules.keys()].filter((letter) => used.has(letter) && isLetter(letter) && !given.commands.has(letter));
  const commands = new Map([
    ...given.commands,
    ...standIns.map((letter): [string, Command] => [letter, { type: "draw", heading: "first" }]),
  ]);
  const curves = new LSystem(headed({ ...given, commands }, heading));
  const curveAt = (depth: number): Curve => inField(depth === 0 ? "axiom" : "rules", () => curves.curve(depth));
  const slips = notesOnSlips(
    used,
    types.has("turn") || types.has("turnBack"),
    (symbol) => given.rules.has(symbol),
    (symbol) => commands.has(symbol),
  );
  const level = options.level ?? goodLevel(curveAt, given.rules.size > 0);
  return { used, level, curveAt, notes: [...notes, ...notesOnDrawing(standIns), ...slips] };
}

function systemOf({ axiom, rules, symbols }: Grammar, options: Given): System {
  const spelled = (word: Grammar["axiom"]): string[] => word.map(({ symbol }) => symbols[symbol]);
  return {
    axiom: spelled(axiom),
    rules: new Map(rules.flatMap((own, symbol) => (own ? [[symbols[symbol], spelled(own[0].successor)]] : []))),
    commands: new Map([...commandsOf(options, () => false), ["'", { type: "shiftColour", by: 1 }]]),
  };
}

/** Every view of a plant asks for it again. */
let last: { key: string; garden: Garden } | undefined;

function grownPlants(options: Given): Grown {
  const { angle, angleRight = angle, seed, tropism, susceptibility, taper = NARROWING } = options;
  const grammar = parseGrammar(options.axiom, options.rules);
  const used = symbolsReached(grammar);
  const hasRule = (symbol: string): boolean => Boolean(grammar.rules[grammar.symbols.indexOf(symbol)]);
  const idle = [...used].filter((symbol) => !isLetter(symbol) && !isSign(symbol) && !hasRule(symbol));
  const notes = [...grammar.notes, ...(idle.length > 0 ? [`The turtle passes over ${quote(idle.join(" "))}.`] : [])];
  // The book's turtle starts upward, and the usual one to the right.
  const fromRight =
    options.dialect === "abop" ? add(options.heading, fromRational(new Rational(90n))) : options.heading;
  const isCurve = grammar.isPlain && !tropism && ![..."&^\\/$!{}%"].some((sign) => used.has(sign));
  if (isCurve) return grownCurves(systemOf(grammar, options), options, fromRight, notes);

  const moves = new Set(["f", ...options.moves].filter((letter) => !options.draws.includes(letter)));
  const named = ["F", "G", ...EDGES, ...options.draws];
  const standIns = [...named, "}"].some((letter) => used.has(letter))
    ? []
    : [...used].filter((letter) => isLetter(letter) && hasRule(letter) && !moves.has(letter));
  const draws = new Set([...named, ...standIns]);
  const habits = {
    angle: nearOf(angle),
    rightAngle: nearOf(angleRight),
    heading: nearOf(fromRight) - 90,
    lengthFactor: nearOf(options.lengthFactor),
    narrowing: taper,
    widthUnit: 1,
    tropism: tropism?.map((part) => part * susceptibility),
  };
  const key = JSON.stringify([
    options.axiom,
    options.rules,
    habits,
    angle.key,
    angleRight.key,
    [...draws],
    [...moves],
    String(seed),
  ]);
  if (last?.key !== key)
    last = { key, garden: new Garden(grammar, { ...habits, draws, moves }, { angle, rightAngle: angleRight }, seed) };
  const { garden } = last;
  const turns = Boolean(tropism) || [..."+-&^|"].some((sign) => used.has(sign));
  const slips = notesOnSlips(used, turns, hasRule, (symbol) => draws.has(symbol) || moves.has(symbol));
  return {
    used,
    garden,
    level: options.level ?? garden.usualLevel,
    notes: [...notes, ...notesOnDrawing(standIns), ...slips],
  };
}

/** Rules that the usual notation cannot read, and the book's can, are read in that. */
export function grow(options: Given): Grown {
  if (options.dialect === "fractint") return grownCurves(fractintSystem(options), options, options.heading, []);
  if (options.dialect === "abop" || options.tropism) return grownPlants(options);
  let usual: ReturnType<typeof usualSystem>;
  try {
    usual = usualSystem(options);
  } catch (error) {
    if (error instanceof InputError && needsAbop(error)) return grownPlants(options);
    throw error;
  }
  return grownCurves(usual.system, options, options.heading, usual.notes);
}
