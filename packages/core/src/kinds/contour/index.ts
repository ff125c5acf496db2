import { Curve } from "../../curve/curve.ts";
import { curveFacts, curveFigure, curveParameters, drawing } from "../../curve/figure.ts";
import { defineKind, type Options } from "../../declare/kind.ts";
import { custom, integer } from "../../declare/parameter.ts";
import { findName, InputError, quote, refuse } from "../../errors.ts";
import { Rational } from "../../exact/rational.ts";
import type { Context } from "../../figure/figure.ts";
import { limits } from "../../limits.ts";
import { substitution } from "../../sequences/substitution.ts";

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
  level: integer("how many times the letters are rewritten", { min: 0, max: 64, default: 5, usualMax: 10 }),
  ...curveParameters,
};

function curveOf({ rules, level }: Options<typeof parameters>, context: Context): Curve {
  const letters = substitution(rules, [1, 1, 1, 1], level);
  if (letters.length > limits.turtleSteps) {
    throw new InputError("level", `that makes more than ${limits.turtleSteps} edges. Choose a lower level.`);
  }
  // The last letter's turn has no step after it.
  return new Curve(letters, Number(letters.length) - 1, [new Rational(90n), new Rational(90n)], context);
}

export const contour = defineKind({
  name: "contour",
  title: "Contour",
  about:
    "Start with four right turns and rewrite every turn as three. The outline that grows is exactly the edge of a number system's flower. Raise the level, or invent rules of your own.",
  palette: "ember",
  parameters,
  presets: {
    "wallflower-outline": { title: "Wallflower outline", scene: { rules: "wallflower", level: 5 } },
    "koch-island": { title: "Quadratic Koch island", scene: { rules: "flake", level: 5, palette: "lagoon" } },
  },
  figure: (options, context) => curveFigure([curveOf(options, context)], options, context),
  info: (options, context) => curveFacts(curveOf(options, context)),
  animations: { drawing, growth: ({ level }, time) => ({ level: Math.min(level, Math.floor(time * (level + 1))) }) },
});
