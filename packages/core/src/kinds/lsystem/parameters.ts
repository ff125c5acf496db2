import { curveParameters } from "../../curve/figure.ts";
import { direction, level, smoothReal } from "../../declare/common.ts";
import type { Options } from "../../declare/kind.ts";
import { choice, custom, decimal, longCount, numberBetween, optional } from "../../declare/parameter.ts";
import { quote, refuse } from "../../errors.ts";
import { parseExpression } from "../../exact/expression.ts";
import { approximate, type Real } from "../../exact/real.ts";
import { parseRational } from "../../exact/typedNumbers.ts";
import { requireShort } from "./rules.ts";

const HIGHEST_LEVEL = 1000;
const WIDEST_ANGLE = 3600;

export const nearOf = (value: Real): number => approximate(value, 64).toNumber();

function parseAngle(text: string): Real {
  const angle = parseExpression(text.trim().replace(/(?:°|º|deg|degrees?)$/i, ""));
  if (Math.abs(nearOf(angle)) <= WIDEST_ANGLE) return angle;
  return refuse(`${quote(text)} is out of range. Choose from -${WIDEST_ANGLE} to ${WIDEST_ANGLE} degrees.`);
}

function parseLetters(text: string): string[] {
  const letters = [...new Set(requireShort(text).normalize("NFC").replace(/[\s,]/g, ""))];
  const sign = letters.find((letter) => !/[\p{L}\p{N}]/u.test(letter));
  return sign ? refuse(`${quote(sign)} is not a letter. Name letters or digits, like AB.`) : letters;
}

function parseFactor(text: string): Real {
  const factor = parseExpression(text);
  return nearOf(factor) >= 1e-3 && nearOf(factor) <= 1e3
    ? factor
    : refuse(`${quote(text)} is out of range. Choose from 0.001 to 1000.`);
}

function parseTropism(text: string): number[] {
  const parts = text
    .replace(/[()[\]]/g, "")
    .trim()
    .split(/[\s,]+/)
    .map((part) => parseRational(part).toNumber());
  const fits = (parts.length === 2 || parts.length === 3) && parts.every((part) => Math.abs(part) <= 100);
  return fits
    ? [...parts, 0].slice(0, 3)
    : refuse(`${quote(text)} is no direction. Write X,Y,Z within ±100, like 0,-1,0.`);
}

export const parameters = {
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
  angleRight: optional(
    smoothReal(
      custom("how far - turns, if that differs", undefined, parseAngle, {
        type: "slider",
        min: 0,
        max: 180,
        step: 0.5,
      }),
    ),
  ),
  level: level("how many times the letters are rewritten", HIGHEST_LEVEL, 16),
  draws: custom("further letters that draw a step, like AB", "", parseLetters),
  moves: custom("letters that move a step without drawing", "", parseLetters),
  lengthFactor: smoothReal(custom("what > multiplies the step by, and < divides it by", "1.5", parseFactor)),
  seed: longCount("the seed of the rules' chances", 0n, "1"),
  tropism: optional({
    ...custom("a direction that branches bend toward: 0,-1,0 is down", undefined, parseTropism),
    between: (from: number[], to: number[], share: number) =>
      from.map((part, axis) => numberBetween(part, to[axis], share)).join(","),
  }),
  susceptibility: decimal("how readily branches bend", { min: -10, max: 10, default: 0.2, usualMax: 1 }),
  direction: direction("0,0"),
  heading: smoothReal(
    custom("where the turtle heads at first, in degrees; 90 is up, but in abop 0", "0", parseAngle, {
      type: "slider",
      min: 0,
      max: 360,
      step: 5,
    }),
  ),
  dialect: choice("the notation of the axiom and rules", ["usual", "fractint", "abop"]),
  ...curveParameters,
};

export type Given = Options<typeof parameters>;
