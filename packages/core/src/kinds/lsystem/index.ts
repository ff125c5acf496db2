import { endlessCurve } from "../../curve/endless.ts";
import { curveFacts } from "../../curve/facts.ts";
import { curveFigure, drawing, drawingSteps, LONGEST_ASPECT } from "../../curve/figure.ts";
import { coloursOfCurves } from "../../curve/style.ts";
import { defineKind, type Step } from "../../declare/kind.ts";
import { InputError, inField } from "../../errors.ts";
import type { Real } from "../../exact/real.ts";
import { type Context, type Figure, kept } from "../../figure/figure.ts";
import { PlaneView } from "../../figure/planeView.ts";
import { projectionFrom } from "../../figure/projection.ts";
import { type Box, sideOf } from "../../geometry/box.ts";
import { plantFigure } from "./abop/figure.ts";
import { type Grown, grow } from "./grow.ts";
import { type Given, nearOf, parameters } from "./parameters.ts";
import { PLANTS } from "./plants.ts";
import { PRESETS } from "./presets.ts";

const segmentsAt = ({ curveAt, garden }: Grown, level: number): bigint =>
  curveAt?.(level).segments ?? BigInt(Math.round(garden?.sizeAt(level).segments ?? 0));

const isInSpace = ({ garden, used }: Grown, { tropism }: Given): boolean =>
  Boolean(garden && ([..."&^\\/$"].some((sign) => used.has(sign)) || tropism?.[2]));

const projectionOf = (grown: Grown, options: Given): ReturnType<typeof projectionFrom> =>
  projectionFrom(isInSpace(grown, options) ? options.direction : [0, 0]);

function figureOf(grown: Grown, options: Given, context: Context): Figure {
  const { level, garden, curveAt, used } = grown;
  const curve = kept(context, "curve", () => curveAt?.(level));
  if (curve && curve.segments > 0n) return inField("level", () => curveFigure([curve], options, context));
  const projection = projectionOf(grown, options);
  const plant = garden?.plantAt(level, projection, options.zoom.toNumber());
  const traits = { narrows: used.has("!"), isInSpace: isInSpace(grown, options) };
  if (plant) return plantFigure(plant, projection, options, traits, context);
  throw new InputError(
    "rules",
    `the system draws nothing at level ${level}. Choose another level, use F, or name more letters with draws.`,
  );
}

function idleIn(options: Given): Record<string, boolean> {
  const grown = grow(options);
  const { used, garden } = grown;
  return {
    taper: !used.has("[") && !(garden && used.has("!")),
    direction: !isInSpace(grown, options),
    seed: !garden || garden.grammar.isPlain,
    susceptibility: !options.tropism,
    lengthFactor: options.dialect === "fractint" || !(used.has(">") || used.has("<")),
  };
}

const notesOnAngle = (angle: Real): string[] =>
  angle.atoms.includes("pi") && Math.abs(nearOf(angle)) <= Math.PI
    ? [`The angle is in degrees, so it is ${+nearOf(angle).toFixed(3)}°. For radians, write 180 in place of pi.`]
    : [];

/** An animation of growth has no more steps than this, however high the level. */
const MOST_STAGES = 200;

/** The levels that growth passes through: those that draw something. */
function stagesOf(options: Given): number[] {
  const grown = grow(options);
  const last = grown.level;
  const count = Math.min(last + 1, MOST_STAGES);
  const levels = Array.from({ length: count }, (_, stage) => Math.round((stage * last) / Math.max(1, count - 1)));
  return levels.filter((depth) => depth === last || segmentsAt(grown, depth) > 0n);
}

/** A plant whose last level adds less than this to its size has about stopped growing. */
const FULL_GROWN = 1.25;

/** The view of a full-grown plant, as keys for an earlier level. One that grows without end is fitted level by level. */
function viewOfGrown(options: Given, level: number): Record<string, string> {
  const grown = grow(options);
  if (!grown.garden || level >= grown.level) return {};
  const boundsAt = (depth: number): Box | undefined => grown.garden?.boundsAt(depth, projectionOf(grown, options));
  const [last, before] = [boundsAt(grown.level), boundsAt(grown.level - 1)];
  const young = last && before && sideOf(last) < FULL_GROWN * sideOf(before) ? boundsAt(level) : undefined;
  if (!last || !young) return {};
  const { camera, width, height } = new PlaneView(options, last, LONGEST_ASPECT);
  return new PlaneView({ ...options, size: { width, height } }, young).keysFor(camera);
}

/** Whole multiples of this many degrees are the steps of the angle's animation. */
const ANGLE_STEP = 5;

function angleSteps({ angle }: Given): Step[] {
  const degrees = nearOf(angle);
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
    idle: idleIn,
    colours: (options) =>
      coloursOfCurves(grow(options).garden ? { ...options, colouring: options.colouring ?? "index" } : options),
  },
  presets: { ...PRESETS, ...PLANTS },

  figure(options, context) {
    const grown = kept(context, "grown", () => grow(options));
    const figure = figureOf(grown, options, context);
    return { ...figure, notes: [...grown.notes, ...notesOnAngle(options.angle), ...(figure.notes ?? [])] };
  },

  info(options) {
    const grown = grow(options);
    const { level, curveAt, garden } = grown;
    return {
      level,
      ...(curveAt
        ? inField("level", () => curveFacts(curveAt(level)))
        : garden?.factsAt(level, projectionOf(grown, options))),
    };
  },

  endless(options) {
    const { level, curveAt } = grow(options);
    return curveAt && endlessCurve(level, curveAt);
  },
  chosen: (options) => ({ level: grow(options).level }),
  animations: {
    drawing,
    growth(options, time) {
      const stages = stagesOf(options);
      const level = stages[Math.min(stages.length - 1, Math.floor(time * stages.length))];
      return { level, ...viewOfGrown(options, level) };
    },
    // The level is pinned, or it would be chosen afresh for each angle.
    angle: (options, time) => ({
      level: grow(options).level,
      ...(time < 1 && { angle: +(time * nearOf(options.angle)).toFixed(4) }),
    }),
  },
  steps: {
    drawing(options) {
      const grown = grow(options);
      return drawingSteps({ segments: segmentsAt(grown, grown.level) });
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
