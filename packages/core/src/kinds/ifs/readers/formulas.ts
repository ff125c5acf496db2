// Maps as formulas: `f1(x,y) = (0.5x - 0.2y + 1, 0.5y)`, or `x' = 0.5x + 1, y' = y/2`, each perhaps with a weight.
import { InputError, quote, refuse } from "../../../errors.ts";
import { parseExpression } from "../../../exact/expression.ts";
import { approximate } from "../../../exact/real.ts";
import { parseRational } from "../../../exact/typedNumbers.ts";
import { linesOf } from "../../notation.ts";
import { fromAugmented, isNumber, type Line, numberIn, type Sheet, valueIn } from "../table/cells.ts";
import { fromLatex } from "./markup.ts";
import { holdsMap, words } from "./text.ts";

/** A side of a formula, in a text without blanks. It may have parentheses two deep. */
const SIDE = String.raw`((?:[^(),;=]|\((?:[^()]|\([^()]*\))*\))+?)`;
const PAIR = new RegExp(String.raw`\(x,y(?:,z)?\)(?::?=|->|→|↦)\(${SIDE},${SIDE}(?:,${SIDE})?\)`, "g");
/** The new x, as x', x_{n+1} or xnew, with all that follows until a comma, the line's end, the new y or a weight. */
const NEXT = String.raw`(?:['′]|_?[{(]?n\+1[})]?|_?new|_?next)=`;
const END = String.raw`(?=[,;\n]|$|(?:and)?y${NEXT}|\(?(?:p|prob\w*|with\w*)[=:\d.])`;
const EQUATIONS = new RegExp(String.raw`x${NEXT}([^,;=\n]+?)${END}[,;\n]*(?:and)?y${NEXT}([^,;=\n]+?)${END}`, "g");

/** A formula is short, and a longer line would be slow to search. */
const LONGEST_LINE = 2000;

/** Roots that cancel leave a number that is this near to a short decimal, as no other typed number is. */
const CANCELLED = 1e-40;
const SHORT_DECIMAL = 9;

/** A number as a decimal or a fraction if it is one, and else as it was worked out. */
function written(expression: string): string {
  const real = parseExpression(expression);
  const value = real.rational;
  if (!value) {
    const near = approximate(real, 200);
    const short = near.toDecimal(SHORT_DECIMAL);
    return Math.abs(near.minus(parseRational(short)).toNumber()) < CANCELLED ? short : expression;
  }
  const places = value.denominator.toString(2).length;
  return 10n ** BigInt(places) % value.denominator === 0n
    ? value.toDecimal(places)
    : `${value.numerator}/${value.denominator}`;
}

/** The factors of x, y and perhaps z, then the constant. They follow from the values at the origin and the unit points. */
function coefficientsOf(side: string, axes: string[], number: number): string[] {
  const at = (point: number[]): string =>
    `(${side.replace(/(?<=[\d)])(?=[xyz])/g, "*").replace(/([xyz])(?:_?n|_\{n\})?/g, (_, axis) => `(${point[axes.indexOf(axis)]})`)})`;
  try {
    const origin = at(axes.map(() => 0));
    const units = axes.map((axis) => at(axes.map((other) => Number(other === axis))));
    const coefficients = [...units.map((unit) => `${unit}-${origin}`), origin].map(written);
    const far = [7, 11, 13, 1].toSpliced(axes.length, 3 - axes.length);
    const ifAffine = coefficients.map((factor, axis) => `(${factor})*${far[axis]}`).join("+");
    if (Math.abs(valueIn(`${at(far)}-(${ifAffine})`)) < Number.EPSILON) return coefficients;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return refuse(
    `line ${number}: ${quote(side)} is not a sum of multiples of x and y and a number. Write it like 0.5x - y/3 + 1.`,
  );
}

const NAMED_WEIGHT = /(?:p_?\d*=|probability[=:]?)([\d./]*\d%?)/g;

/** The start of a definition, or a term that follows a pair. */
const UNREAD = /\((?:x,y(?:,z)?|z)\)(?::?=|->|→|↦)|\0[-+*/·]/;

/** A map that is not read, or not whole, must not go missing. */
function requireAllRead(text: string, formulas: RegExpExecArray[]): void {
  const unread = formulas.reduce((rest, [whole]) => rest.replace(whole, whole.replace(/[^\n]+/g, "\0")), text);
  const lines = unread.split("\n");
  // A line in letters, as `f(x,y) = (ax + by + e, ...)`, only explains the others.
  const at = lines.findIndex((line) => UNREAD.test(line) && !/[a-d][*·]?[xy]/.test(line));
  if (at >= 0) refuse(`line ${at + 1}: this formula cannot be read whole. Write it like f(x,y) = (x/2 + 1, y/2).`);
}

export function readFormulas(source: string): Sheet | undefined {
  const lines = linesOf(
    fromLatex(source)
      .toLowerCase()
      .replace(/\\(?:left|right)|\\[,;]/g, ""),
  );
  // A formula above a table only says what its letters stand for.
  const hasTable = lines.some((line) => holdsMap(line) && !/x.*y|y.*x|=.*[xy]/.test(line.text.slice(0, LONGEST_LINE)));
  if (hasTable || lines.some(({ text }) => text.length > LONGEST_LINE)) return undefined;
  const text = lines.map((line) => line.text.replace(/\s|#.*/g, "").replace(/\\mapsto|\\to/g, "→")).join("\n");
  const pairs = [...text.matchAll(PAIR)];
  const formulas = (pairs.length > 0 ? pairs : [...text.matchAll(EQUATIONS)]).filter(
    ([whole]) => !/[a-d][*·]?[xy]/.test(whole.replace(/and|next/g, "")),
  );
  if (formulas.length === 0) return undefined;
  requireAllRead(text, formulas);
  const named = [...text.matchAll(NAMED_WEIGHT)].map(([, weight]) => weight).filter(isNumber);
  const rows = formulas.map((formula, at): Line => {
    const number = text.slice(0, formula.index).split("\n").length;
    const sides = formula.slice(1).filter((side) => side !== undefined);
    const axes = ["x", "y", "z"].slice(0, sides.length);
    const after = text.slice(formula.index + formula[0].length, formulas[at + 1]?.index);
    // What stands before the next formula on its line is that one's name.
    const rest = after.replace(formulas[at + 1] ? /[^\n;]*$/ : /$/, "");
    const [following] = words(rest.replace(/p_?\d*=|[^\d./%]/g, " ")).filter(
      (word) => isNumber(word) && (/[=./%]/.test(rest) || !rest.includes("\n")),
    );
    const weight = named.length === formulas.length ? named[at] : following;
    const cells = fromAugmented(sides.map((side) => coefficientsOf(side, axes, number)));
    return { number, cells: weight ? [...cells, numberIn(weight) as string] : cells };
  });
  return { lines: rows, isDelimited: true };
}
