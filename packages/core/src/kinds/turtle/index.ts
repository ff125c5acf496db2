import { Curve } from "../../curve/curve.ts";
import { curveFacts, curveFigure, curveParameters, drawing } from "../../curve/figure.ts";
import { source } from "../../declare/common.ts";
import { defineKind, type Options } from "../../declare/kind.ts";
import { custom, integer, optional, type Parameter } from "../../declare/parameter.ts";
import { InputError } from "../../errors.ts";
import { parseExpression } from "../../exact/expression.ts";
import type { Rational } from "../../exact/rational.ts";
import { approximate, asRational } from "../../exact/real.ts";
import type { Context } from "../../figure/figure.ts";
import { limits } from "../../limits.ts";
import { type Sequence, twoSided } from "../../sequences/sequence.ts";

const ENDLESS_STEPS = 256_000;

function parseAngle(text: string): Rational {
  const angle = parseExpression(text.replace(/(°|deg)$/i, ""));
  return asRational(angle) ?? approximate(angle, 64);
}

const angle = (help: string, fallback?: string): Parameter<Rational> =>
  custom(help, fallback, parseAngle, { type: "slider", min: 0, max: 180, step: 1 });

const parameters = {
  bits: source("the sequence", "billiard:514229x317811"),
  turn: angle("the change of heading in degrees", "120"),
  turnOnZero: optional(angle("the anticlockwise turn for a 0, if it differs")),
  turnOnOne: optional(angle("the clockwise turn for a 1, if it differs")),
  steps: optional(
    integer(`how many bits to follow (all, or ${ENDLESS_STEPS} of an endless source)`, {
      min: 0,
      max: limits.turtleSteps,
      usualMax: 1e7,
      logarithmic: true,
    }),
  ),
  overlay: optional(source("a second sequence, drawn over the first")),
  ...curveParameters,
};

function curveOf(
  bits: Sequence,
  { steps, turn, turnOnZero = turn, turnOnOne = turn }: Options<typeof parameters>,
  context: Context,
  endless = ENDLESS_STEPS,
): Curve {
  const count = steps ?? Number(bits.length ?? endless);
  if (count > limits.turtleSteps) {
    throw new InputError(
      "steps",
      `the source has more than ${limits.turtleSteps} bits. Say how many to follow, like 1M.`,
    );
  }
  return new Curve(twoSided(bits), count, [turnOnZero, turnOnOne], context);
}

export const turtle = defineKind({
  name: "turtle",
  title: "Turtle curve",
  about:
    "Step forward, then turn right for a 1 and left for a 0. The boundary of a Fibonacci table folds into a fractal coastline. Change the angle by one degree, or lay a second sequence over the first.",
  palette: "lagoon",
  parameters,
  plays: [
    { way: "flip", key: "bits" },
    { way: "flip", key: "overlay" },
  ],
  presets: {
    "fibonacci-curve": { title: "Fibonacci curve", scene: { bits: "billiard:514229x317811", turn: 120 } },
    "pell-curve": { title: "Pell curve", scene: { bits: "billiard:470832x195025", turn: 120, palette: "orchid" } },
    "fibonacci-word": {
      title: "Fibonacci word fractal",
      scene: { bits: "billiard:317811x75025", turn: 90, palette: "ember" },
    },
    "root-two-curve": {
      title: "Root-two curve",
      scene: { bits: "floor:sqrt(2)", turn: 90, steps: 256000, palette: "meadow" },
    },
  },

  figure(options, context) {
    const first = curveOf(options.bits, options, context);
    const second = options.overlay ? [curveOf(options.overlay, options, context, first.steps)] : [];
    return curveFigure([first, ...second], options, context);
  },

  info: (options, context) => curveFacts(curveOf(options.bits, options, context)),

  animations: { drawing },
});
