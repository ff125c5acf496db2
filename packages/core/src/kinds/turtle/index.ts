import type { Curve } from "../../curve/curve.ts";
import { curveFacts } from "../../curve/facts.ts";
import { curveFigure, drawing, drawingSteps, pathParameters } from "../../curve/figure.ts";
import { coloursOfCurves } from "../../curve/style.ts";
import { turtleCurve } from "../../curve/turtle.ts";
import { smoothReal, source } from "../../declare/common.ts";
import { defineKind, type Options } from "../../declare/kind.ts";
import { custom, optional, type Parameter } from "../../declare/parameter.ts";
import { InputError, inField, quote, refuse } from "../../errors.ts";
import { parseExpression } from "../../exact/expression.ts";
import type { Real } from "../../exact/real.ts";
import { parseInteger } from "../../exact/typedNumbers.ts";
import { type Context, kept } from "../../figure/figure.ts";
import { twoSided } from "../../sequences/sequence.ts";

/** How many bits of an endless source are followed, unless the scene says. */
const ENDLESS_STEPS = 256_000n;

/** log10 of the most steps. A curve of so many has more detail than the deepest zoom can reach. */
const STEPS_EXPONENT = 500;
const MOST_STEPS = 10n ** BigInt(STEPS_EXPONENT);

const parseAngle = (text: string): Real => parseExpression(text.replace(/(°|deg)$/i, ""));

const angle = (help: string, fallback?: string): Parameter<Real> =>
  smoothReal(custom(help, fallback, parseAngle, { type: "slider", min: 0, max: 180, step: 1 }));

function parseSteps(text: string): bigint {
  const steps = parseInteger(text);
  if (steps >= 0n && steps <= MOST_STEPS) return steps;
  return refuse(`${quote(text)} is out of range. Choose from 0 to 1e${STEPS_EXPONENT}.`);
}

const parameters = {
  bits: source("the sequence", "billiard:514229x317811"),
  turn: angle("the change of heading in degrees", "120"),
  turnOnZero: optional(angle("the anticlockwise turn for a 0, if it differs")),
  turnOnOne: optional(angle("the clockwise turn for a 1, if it differs")),
  steps: optional(
    custom(
      `how many bits to follow, like 1e100 (all, or ${ENDLESS_STEPS} of an endless source)`,
      undefined,
      parseSteps,
      {
        type: "slider",
        min: 0,
        max: 1e7,
        step: 1,
        logarithmic: true,
        suggestions: ["1e9", "1e30", "1e100"],
      },
    ),
  ),
  overlay: optional(source("a second sequence, drawn over the first")),
  ...pathParameters,
};

export type TurtleOptions = Options<typeof parameters>;

const stepsOf = ({ steps, bits }: TurtleOptions): bigint => steps ?? bits.length ?? ENDLESS_STEPS;

/** The curve of the first sequence, or of the overlay, which is endless only as far as the first one goes. */
export function curveOfTurtle(options: TurtleOptions, { backend }: Context, bits = options.bits): Curve {
  const { turn, turnOnZero = turn, turnOnOne = turn } = options;
  const steps = options.steps ?? bits.length ?? stepsOf(options);
  if (steps > MOST_STEPS)
    throw new InputError(
      "steps",
      `the source has more than 1e${STEPS_EXPONENT} bits. Say how many to follow, like 1M.`,
    );
  return turtleCurve(twoSided(bits), steps, { onZero: turnOnZero, onOne: turnOnOne }, backend);
}

export const turtle = defineKind({
  name: "turtle",
  title: "Turtle curve",
  about:
    "Step forward, then turn right for a 1 and left for a 0. The boundary of a Fibonacci table folds into a fractal coastline. Change the angle by one degree, or lay a second sequence over the first.",
  palette: "lagoon",
  parameters,
  controls: {
    main: ["bits", "turn", "steps", "colouring", "palette"],
    idle: ({ turnOnZero, turnOnOne }) => ({ turn: Boolean(turnOnZero && turnOnOne) }),
    colours: (options) => coloursOfCurves(options, options.overlay ? 2 : 1),
  },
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
    "googol-steps": {
      title: "A googol of steps",
      scene: { bits: "floor:sqrt(2)", turn: 90, steps: "1e100", colouring: "distance", palette: "orchid" },
    },
  },

  figure: (options, context) =>
    inField("steps", () => {
      const sources = options.overlay ? [options.bits, options.overlay] : [options.bits];
      const curves = kept(context, "curves", () => sources.map((bits) => curveOfTurtle(options, context, bits)));
      return curveFigure(curves, options, context);
    }),

  info: (options, context) => inField("steps", () => curveFacts(curveOfTurtle(options, context))),

  animations: { drawing },
  steps: { drawing: (options) => drawingSteps({ segments: stepsOf(options) + 1n }) },
});
