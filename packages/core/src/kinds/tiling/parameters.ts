import { level, point, rotation } from "../../declare/common.ts";
import type { Options } from "../../declare/kind.ts";
import { choice, custom, integer, numberBetween, optional, toggle } from "../../declare/parameter.ts";
import { strokeWidth } from "../../declare/picture.ts";
import { windowParameters } from "../../declare/window.ts";
import { InputError, quote, refuse } from "../../errors.ts";
import { parseExpression } from "../../exact/expression.ts";
import { approximate, type Real } from "../../exact/real.ts";
import { parseInteger } from "../../exact/typedNumbers.ts";
import { COLOURINGS } from "./colours.ts";
import { MONOTILES, monotileRule } from "./monotiles.ts";
import { SIMILAR } from "./named.ts";
import { similarRule } from "./similar.ts";
import type { Rule } from "./supertile.ts";

const MOST_LEVELS = 1000;
const MOST_OUTLINES = 8;
/** One of the hat's lengths may be this many times the other. */
const MOST_RATIO = 100;

const near = (value: Real): number => approximate(value, 64).toNumber();

function parseLengths(text: string): Real[] {
  const parts = text.split(/[,;:]/);
  const lengths = parts.length === 2 ? parts.map(parseExpression) : [];
  const [first, second] = lengths.map(near);
  const fits =
    first > 1e-6 && second > 1e-6 && first < 1e6 && first <= MOST_RATIO * second && second <= MOST_RATIO * first;
  return fits ? lengths : refuse(`give two lengths within a factor of ${MOST_RATIO}, like 1,sqrt(3).`);
}

function parseLevels(text: string): number[] {
  const levels = text
    .split(/[\s,]+/)
    .filter(Boolean)
    .map((each) => Number(parseInteger(each)));
  const fits = levels.length <= MOST_OUTLINES && levels.every((each) => each >= 0 && each <= MOST_LEVELS);
  if (!fits)
    refuse(`${quote(text)} is out of range. Give up to ${MOST_OUTLINES} levels from 0 to ${MOST_LEVELS}, like 2,3.`);
  return [...new Set(levels)].sort((first, second) => first - second);
}

/** A rule takes some milliseconds to check, and every band of a picture asks again. */
let last: Rule | undefined;

function ruleOfText(text: string): Rule {
  if (last?.key !== text) last = similarRule(text);
  return last;
}

const SYSTEMS = [...Object.keys(SIMILAR), ...Object.keys(MONOTILES)] as (
  | keyof typeof SIMILAR
  | keyof typeof MONOTILES
)[];

export const parameters = {
  system: choice("a named tiling", SYSTEMS),
  rules: optional(
    custom("your own tiles and their pieces; info shows those of a named tiling", undefined, ruleOfText, {
      type: "lines",
    }),
  ),
  lengths: {
    ...custom("the hat's two lengths of edge; sqrt(3),1 is the turtle", "1,sqrt(3)", parseLengths, {
      type: "text",
      suggestions: ["1,sqrt(3)", "1,1", "sqrt(3),1"],
    }),
    between: (from: Real[], to: Real[], share: number) =>
      from.map((each, at) => numberBetween(near(each), near(to[at]), share)).join(","),
  },
  curved: toggle("give the spectre curved edges"),
  level: level("draw one supertile of this level (the whole plane)", MOST_LEVELS, 8),
  colour: optional({ ...choice("what decides a tile's colour", [...COLOURINGS]), default: undefined }),
  supertile: integer("the level of the supertiles that are coloured", {
    min: 0,
    max: MOST_LEVELS,
    default: 2,
    usualMax: 6,
  }),
  outlines: optional(custom("outline the supertiles of these levels: 2,3", undefined, parseLevels)),
  highlight: point("outline the ancestors of the tile at this point, X,Y"),
  edges: { ...toggle("draw a line between tiles"), default: "true" },
  strokeWidth,
  origin: { ...windowParameters.origin, help: "the top-left corner of the window, X,Y, with Y downward" },
  cells: { ...windowParameters.cells, help: "the window in lengths of the shortest edge, WxH" },
  rotation,
};

export type TilingOptions = Options<typeof parameters>;

export function ruleOf({ system, rules, lengths, curved }: TilingOptions): Rule {
  if (curved && (rules || system !== "spectre"))
    throw new InputError("curved", "only the spectre has curved edges. Choose that system.");
  if (rules) return rules;
  if (system === "hat") return monotileRule(MONOTILES.hat, lengths);
  return system === "spectre" ? monotileRule(MONOTILES.spectre, parseLengths("1,1")) : ruleOfText(SIMILAR[system]);
}
