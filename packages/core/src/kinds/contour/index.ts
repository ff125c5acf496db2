import type { Curve } from "../../curve/curve.ts";
import { endlessCurve } from "../../curve/endless.ts";
import { curveFacts } from "../../curve/facts.ts";
import { curveFigure, drawing, drawingSteps, pathParameters } from "../../curve/figure.ts";
import { coloursOfCurves } from "../../curve/style.ts";
import { turtleCurve } from "../../curve/turtle.ts";
import { defineKind, type Options } from "../../declare/kind.ts";
import { levelAtTime, levelSteps } from "../../declare/levels.ts";
import { custom, integer } from "../../declare/parameter.ts";
import { findName, inField, quote, refuse } from "../../errors.ts";
import { Rational } from "../../exact/rational.ts";
import { fromRational } from "../../exact/real.ts";
import { type Context, kept } from "../../figure/figure.ts";
import type { Finite } from "../../sequences/sequence.ts";
import { substitution } from "../../sequences/substitution.ts";

const MOST_LEVELS = 1000;

const RIGHT_ANGLE = fromRational(new Rational(90n));

const NAMED = { wallflower: "R=LLR,L=RLR", flake: "R=RLR,L=RLL" };

/** The images of L and of R, with R as the bit 1. */
function parseRules(typed: string): [number[], number[]] {
  const name = findName(typed, Object.keys(NAMED) as (keyof typeof NAMED)[]);
  const text = (name ? NAMED[name] : typed.slice(0, 500))
    .toUpperCase()
    .replace(/\s*(->|→|=>|=|:)\s*/g, "=")
    .trim();
  const match = /^([LR])=([LR]{1,100})[\s,;]+([LR])=([LR]{1,100})$/.exec(text);
  if (!match || match[1] === match[3])
    refuse(`${quote(typed)} is no pair of rules. Use wallflower, flake, or the form R=RLR,L=RLL.`);
  const images = [match[2], match[4]].map((word) => [...word].map((letter) => Number(letter === "R")));
  return match[1] === "L" ? [images[0], images[1]] : [images[1], images[0]];
}

const parameters = {
  rules: custom("wallflower, flake, or your own, like R=RLR,L=RLL", "wallflower", parseRules, {
    type: "text",
    suggestions: [...Object.keys(NAMED), "R=RLRRL,L=RLLRL"],
  }),
  level: integer("how many times the letters are rewritten", { min: 0, max: MOST_LEVELS, default: 5, usualMax: 10 }),
  ...pathParameters,
};

export type ContourOptions = Options<typeof parameters>;

const lettersOf = ({ rules, level }: ContourOptions): Finite => substitution(rules, [1, 1, 1, 1], level);

export function contourCurve(options: ContourOptions, { backend }: Context): Curve {
  const letters = lettersOf(options);
  // The last letter's turn has no step after it.
  return turtleCurve(letters, letters.length - 1n, { onZero: RIGHT_ANGLE, onOne: RIGHT_ANGLE }, backend);
}

export const contour = defineKind({
  name: "contour",
  title: "Contour",
  about:
    "Start with four right turns and rewrite every turn as three. The outline that grows is exactly the edge of a number system's flower. Raise the level, or invent rules of your own.",
  palette: "ember",
  parameters,
  controls: { main: ["rules", "level", "colouring", "palette"], colours: coloursOfCurves },
  presets: {
    "wallflower-outline": { title: "Wallflower outline", scene: { rules: "wallflower", level: 5 } },
    "koch-island": { title: "Quadratic Koch island", scene: { rules: "flake", level: 5, palette: "lagoon" } },
    "endless-coast": {
      title: "Coast of level 210",
      scene: { rules: "flake", level: 210, colouring: "distance", palette: "lagoon" },
    },
  },
  figure: (options, context) =>
    inField("level", () =>
      curveFigure([kept(context, "curve", () => contourCurve(options, context))], options, context),
    ),
  info: (options, context) => inField("level", () => curveFacts(contourCurve(options, context))),
  endless: (options, context) => endlessCurve(options.level, (level) => contourCurve({ ...options, level }, context)),
  animations: { drawing, growth: ({ level }, time) => ({ level: levelAtTime(time, level).level }) },
  steps: {
    drawing: (options) => drawingSteps({ segments: lettersOf(options).length }),
    growth: ({ level }) => levelSteps(level),
  },
});
