import type { Command, System } from "../../curve/commands.ts";
import type { Curve } from "../../curve/curve.ts";
import { endlessCurve } from "../../curve/endless.ts";
import { curveFacts } from "../../curve/facts.ts";
import { curveFigure, curveParameters, drawing, drawingSteps } from "../../curve/figure.ts";
import { LSystem } from "../../curve/lsystem.ts";
import { coloursOfCurves } from "../../curve/style.ts";
import { level, smoothReal } from "../../declare/common.ts";
import { defineKind, type Options, type Step } from "../../declare/kind.ts";
import { choice, custom, optional } from "../../declare/parameter.ts";
import { InputError, inField, quote, refuse } from "../../errors.ts";
import { parseExpression } from "../../exact/expression.ts";
import { approximate, type Real } from "../../exact/real.ts";
import { fractintSystem } from "./dialect.ts";
import { goodLevel } from "./level.ts";
import { PRESETS } from "./presets.ts";
import { requireShort } from "./rules.ts";
import { symbolsInUse, usualSystem } from "./usual.ts";

const HIGHEST_LEVEL = 1000;
const WIDEST_ANGLE = 3600;

const degreesOf = (angle: Real): number => approximate(angle, 64).toNumber();

function parseAngle(text: string): Real {
  const angle = parseExpression(text.trim().replace(/(?:°|º|deg|degrees?)$/i, ""));
  if (Math.abs(degreesOf(angle)) <= WIDEST_ANGLE) return angle;
  return refuse(`${quote(text)} is out of range. Choose from -${WIDEST_ANGLE} to ${WIDEST_ANGLE} degrees.`);
}

function parseLetters(text: string): string[] {
  const letters = [...new Set(requireShort(text).normalize("NFC").replace(/[\s,]/g, ""))];
  const sign = letters.find((letter) => !/[\p{L}\p{N}]/u.test(letter));
  return sign ? refuse(`${quote(sign)} is not a letter. Name letters or digits, like AB.`) : letters;
}

const parameters = {
  axiom: optional(custom("the first word; the letter of the first rule, unless given", undefined, requireShort)),
  rules: custom("the rules, between semicolons or lines, like F=F+F--F+F", "F=F+F-F-F+F", requireShort, {
    type: "lines",
  }),
  angle: smoothReal(
    custom("how far + and - turn, in degrees; any expression", "90", parseAngle, {
      type: "slider",
      min: 0,
      max: 180,
      step: 0.5,
    }),
  ),
  level: level("how many times the letters are rewritten", HIGHEST_LEVEL, 16),
  draws: custom("further letters that draw a step, like AB", "", parseLetters),
  heading: smoothReal(
    custom("where the turtle heads at first, in degrees; 90 is up", "0", parseAngle, {
      type: "slider",
      min: 0,
      max: 360,
      step: 5,
    }),
  ),
  dialect: choice("the notation of the axiom and rules", ["usual", "fractint"]),
  ...curveParameters,
};

export type Given = Options<typeof parameters>;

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

/** A scene's system, at its own level or at a good one. */
interface Grown {
  system: System;
  level: number;
  curveAt(level: number): Curve;
  notes: string[];
}

export function grow(options: Given): Grown {
  const { system, notes } =
    options.dialect === "fractint" ? { system: fractintSystem(options), notes: [] } : usualSystem(options);
  const curves = new LSystem(headed(system, options.heading));
  const curveAt = (depth: number): Curve => inField(depth === 0 ? "axiom" : "rules", () => curves.curve(depth));
  return { system, level: options.level ?? goodLevel(curveAt, system.rules.size > 0), curveAt, notes };
}

/** Why a system draws nothing, and the remedy. */
function whyBlank({ system, level }: Grown): string {
  const used = [...symbolsInUse(system)];
  if (used.some((symbol) => system.commands.get(symbol)?.type === "draw"))
    return `the system draws nothing at level ${level}. Choose another level, or name more letters with draws.`;
  const letters = used.filter((symbol) => /^[\p{L}\p{N}]$/u.test(symbol)).sort();
  const naming = letters.length > 0 ? `, or set draws to those of ${quote(letters.join(""))} that draw a step` : "";
  return `the system draws nothing, since its axiom leads to no F. Use F${naming}.`;
}

function drawnCurve(grown: Grown): Curve {
  const curve = grown.curveAt(grown.level);
  if (curve.segments > 0n) return curve;
  throw new InputError("rules", whyBlank(grown));
}

const notesOnAngle = (angle: Real): string[] =>
  angle.atoms.includes("pi") && Math.abs(degreesOf(angle)) <= Math.PI
    ? [`The angle is in degrees, so it is ${+degreesOf(angle).toFixed(3)}°. For radians, write 180 in place of pi.`]
    : [];

/** An animation of growth has no more steps than this, however high the level. */
const MOST_STAGES = 200;

/** The levels that growth passes through: those that draw something. */
function stagesOf(options: Given): number[] {
  const { level: last, curveAt } = grow(options);
  const count = Math.min(last + 1, MOST_STAGES);
  const levels = Array.from({ length: count }, (_, stage) => Math.round((stage * last) / Math.max(1, count - 1)));
  return levels.filter((depth) => depth === last || curveAt(depth).segments > 0n);
}

/** Whole multiples of this many degrees are the steps of the angle's animation. */
const ANGLE_STEP = 5;

function angleSteps({ angle }: Given): Step[] {
  const degrees = degreesOf(angle);
  const size = Math.abs(degrees) > 360 ? 6 * ANGLE_STEP : ANGLE_STEP;
  const before = Array.from(
    { length: Math.ceil(Math.abs(degrees) / size) },
    (_, step) => Math.sign(degrees) * step * size,
  );
  return [
    ...before.map((turn) => ({ time: Math.abs(turn / degrees), name: `${turn}°` })),
    { time: 1, name: `${+degrees.toFixed(3)}°` },
  ];
}

export const lsystem = defineKind({
  name: "lsystem",
  title: "L-system",
  about:
    "Rewrite every letter by its rule, again and again, and let a turtle read the word: F draws, + and - turn, and brackets make a branch. Change a rule or the angle, raise the level and zoom in, or drop a Fractint .l file here.",
  palette: "lagoon",
  parameters,
  controls: {
    main: ["rules", "angle", "level", "colouring", "palette"],
    idle: ({ axiom, rules }) => ({ taper: !`${axiom}${rules}`.includes("[") }),
    colours: coloursOfCurves,
  },
  presets: PRESETS,

  figure(options, context) {
    const grown = grow(options);
    const curve = drawnCurve(grown);
    const figure = inField("level", () => curveFigure([curve], options, context));
    return { ...figure, notes: [...grown.notes, ...notesOnAngle(options.angle), ...(figure.notes ?? [])] };
  },

  info(options) {
    const grown = grow(options);
    const curve = options.level === undefined ? drawnCurve(grown) : grown.curveAt(grown.level);
    return { level: grown.level, ...inField("level", () => curveFacts(curve)) };
  },

  endless(options) {
    const { level: own, curveAt } = grow(options);
    return endlessCurve(own, curveAt);
  },
  chosen: (options) => ({ level: grow(options).level }),
  animations: {
    drawing,
    growth(options, time) {
      const stages = stagesOf(options);
      return { level: stages[Math.min(stages.length - 1, Math.floor(time * stages.length))] };
    },
    // The level is pinned, or it would be chosen afresh for each angle.
    angle: (options, time) => ({
      level: grow(options).level,
      ...(time < 1 && { angle: +(time * degreesOf(options.angle)).toFixed(4) }),
    }),
  },
  steps: {
    drawing(options) {
      const { level: last, curveAt } = grow(options);
      return drawingSteps(curveAt(last));
    },
    growth(options) {
      const stages = stagesOf(options);
      return stages.map((depth, at) => ({
        time: stages.length > 1 ? at / (stages.length - 1) : 1,
        name: `Level ${depth}`,
      }));
    },
    angle: angleSteps,
  },
});
