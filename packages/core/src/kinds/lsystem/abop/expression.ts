// The arithmetic of parameters and conditions. It is parsed into small functions, and no text is ever run.
import { stir } from "../../../exact/hash.ts";
import { sineOfDegrees } from "../../../geometry/turning.ts";
import { limits } from "../../../limits.ts";
import type { Cursor } from "./cursor.ts";

/** `values[frame]` is the hash of the letter that is rewritten, and its parameters follow. Truth is 1 or 0. */
type Compute = (values: Float64Array, frame: number) => number;

/** A function, or else the parameter at a place above 0, or else a constant. Most are not functions, and so cost no call. */
export interface Expression {
  compute: Compute | undefined;
  place: number;
  constant: number;
}

export function evaluated({ compute, place, constant }: Expression, values: Float64Array, frame: number): number {
  if (compute !== undefined) return compute(values, frame);
  return place > 0 ? values[frame + place] : constant;
}

const computed = (compute: Compute): Expression => ({ compute, place: 0, constant: Number.NaN });

export interface Scope {
  /** In the order of their places after the hash. */
  parameters: string[];
  constants: Map<string, number>;
  /** Counts the calls of `ran` in a whole system, so that each draws for itself. */
  luck: { draws: number };
}

type Binary = (left: Expression, right: Expression) => Compute;

/** From the loosest to the tightest. */
const LEVELS: [RegExp, Record<string, Binary>][] = [
  [
    /^\|\|?/,
    {
      "|": (left, right) => (values, frame) =>
        Number(evaluated(left, values, frame) !== 0 || evaluated(right, values, frame) !== 0),
    },
  ],
  [
    /^&&?/,
    {
      "&": (left, right) => (values, frame) =>
        Number(evaluated(left, values, frame) !== 0 && evaluated(right, values, frame) !== 0),
    },
  ],
  [
    /^(?:[<>!=]=|[<>=])/,
    {
      "<": (left, right) => (values, frame) => Number(evaluated(left, values, frame) < evaluated(right, values, frame)),
      ">": (left, right) => (values, frame) => Number(evaluated(left, values, frame) > evaluated(right, values, frame)),
      "<=": (left, right) => (values, frame) =>
        Number(evaluated(left, values, frame) <= evaluated(right, values, frame)),
      ">=": (left, right) => (values, frame) =>
        Number(evaluated(left, values, frame) >= evaluated(right, values, frame)),
      "=": (left, right) => (values, frame) =>
        Number(evaluated(left, values, frame) === evaluated(right, values, frame)),
      "!=": (left, right) => (values, frame) =>
        Number(evaluated(left, values, frame) !== evaluated(right, values, frame)),
    },
  ],
  [
    /^[+-]/,
    {
      "+": (left, right) => (values, frame) => evaluated(left, values, frame) + evaluated(right, values, frame),
      "-": (left, right) => (values, frame) => evaluated(left, values, frame) - evaluated(right, values, frame),
    },
  ],
  [
    /^[*/%]/,
    {
      "*": (left, right) => (values, frame) => evaluated(left, values, frame) * evaluated(right, values, frame),
      "/": (left, right) => (values, frame) => evaluated(left, values, frame) / evaluated(right, values, frame),
      "%": (left, right) => (values, frame) => evaluated(left, values, frame) % evaluated(right, values, frame),
    },
  ],
];

/** Angles are in degrees. */
const FUNCTIONS = new Map<string, (first: number, second: number) => number>([
  ["sin", sineOfDegrees],
  ["cos", (degrees) => sineOfDegrees(degrees + 90)],
  ["tan", (degrees) => sineOfDegrees(degrees) / sineOfDegrees(degrees + 90)],
  ["atan", (slope) => (Math.atan(slope) * 180) / Math.PI],
  ...(["sqrt", "abs", "floor", "ceil", "trunc", "sign", "exp", "log", "min", "max"] as const).map(
    (name): [string, (first: number, second: number) => number] => [name, Math[name]],
  ),
]);

export const NAME = /^[\p{L}_][\p{L}\p{N}_]*/u;

function parseCall(cursor: Cursor, scope: Scope, name: string, depth: number): Compute {
  const count = name === "min" || name === "max" ? 2 : 1;
  const given = parseArguments(cursor, scope, depth);
  if (given.length !== count) cursor.fail(`${name} takes ${count === 1 ? "one number" : "two numbers"}.`);
  const [first, second = first] = given;
  const apply = FUNCTIONS.get(name);
  if (apply && count === 1) return (values, frame) => apply(evaluated(first, values, frame), 0);
  if (apply) return (values, frame) => apply(evaluated(first, values, frame), evaluated(second, values, frame));
  const draw = -2 - scope.luck.draws++;
  return (values, frame) => (evaluated(first, values, frame) * (stir(values[frame], draw) >>> 0)) / 2 ** 32;
}

function parseAtom(cursor: Cursor, scope: Scope, depth: number): Expression {
  if (cursor.take(/^\(/)) {
    const inner = parseExpression(cursor, scope, depth + 1);
    return cursor.take(/^\)/) ? inner : cursor.fail('a ")" is missing.');
  }
  const digits = cursor.take(/^(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/i);
  if (digits) cursor.take(/^°/);
  const name = digits ? "" : (NAME.exec(cursor.rest)?.[0] ?? cursor.fail("a number or a name should come here."));
  const place = 1 + scope.parameters.indexOf(name);
  const constant = digits ? Number(digits) : (scope.constants.get(name) ?? (name === "pi" ? Math.PI : undefined));
  const isCall = (FUNCTIONS.has(name) || name === "ran") && /^ ?\(/.test(cursor.rest.slice(name.length));
  if (place === 0 && constant === undefined && !isCall)
    cursor.fail(`${name} is no parameter of this rule. Correct it, or add "#define ${name} 1".`);
  if (name) cursor.take(NAME);
  if (isCall) return computed(parseCall(cursor, scope, name, depth + 1));
  return { compute: undefined, place, constant: constant ?? Number.NaN };
}

function parseFactor(cursor: Cursor, scope: Scope, depth: number): Expression {
  if (depth > limits.nesting) cursor.fail("this is nested too deeply.");
  const sign = cursor.take(/^[-+!]/);
  if (sign) {
    const inner = parseFactor(cursor, scope, depth + 1);
    if (sign === "!") return computed((values, frame) => Number(evaluated(inner, values, frame) === 0));
    return sign === "-" ? computed((values, frame) => -evaluated(inner, values, frame)) : inner;
  }
  const base = parseAtom(cursor, scope, depth);
  if (!cursor.take(/^(?:\^|\*\*)/)) return base;
  const exponent = parseFactor(cursor, scope, depth + 1);
  return computed((values, frame) => evaluated(base, values, frame) ** evaluated(exponent, values, frame));
}

export function parseExpression(cursor: Cursor, scope: Scope, depth = 0, level = 0): Expression {
  if (level === LEVELS.length) return parseFactor(cursor, scope, depth);
  const [pattern, operators] = LEVELS[level];
  let left = parseExpression(cursor, scope, depth, level + 1);
  for (let sign = cursor.take(pattern), count = 0; sign; sign = cursor.take(pattern)) {
    if (++count > limits.nesting) cursor.fail("this expression is too long.");
    const right = parseExpression(cursor, scope, depth, level + 1);
    left = computed((operators[sign] ?? operators[sign[0]])(left, right));
  }
  return left;
}

/** From the opening parenthesis to the closing one. */
export function parseArguments(cursor: Cursor, scope: Scope, depth = 0): Expression[] {
  cursor.take(/^\(/);
  const list: Expression[] = [];
  do list.push(parseExpression(cursor, scope, depth));
  while (cursor.take(/^,/));
  return cursor.take(/^\)/) ? list : cursor.fail('a "," or a ")" should come here.');
}
