// The parameters that the kinds `chaos` and `ifs` share.
import { level, zoomParameters } from "../declare/common.ts";
import type { Options } from "../declare/kind.ts";
import { choice, counted, decimal, integer, longCount, optional, type Parameter } from "../declare/parameter.ts";
import { strokeWidth } from "../declare/picture.ts";
import type { Play } from "../declare/play.ts";
import { InputError, quote, refuse } from "../errors.ts";
import { limits } from "../limits.ts";

type Colouring = "vertex" | "density" | "single" | "random";

const INFINITE = "infinite";

/** Enough for copies of half the size to show at the deepest zoom. */
export const MOST_LEVELS = 1000;
const USUAL_LEVELS = 8;

export const MOST_DOT_SIZE = 32;
const MOST_JUMPS = 1e6;

/** A count, or Infinity for the limit. */
function pointCount(): Parameter<number> {
  const count = integer("how many points to plot (10 a pixel), or infinite for the game's limit", {
    min: 1,
    max: limits.points,
    logarithmic: true,
  });
  function parse(text: string): number {
    if (/^\s*(inf|infinite|infinity|∞)\s*$/i.test(text)) return Infinity;
    try {
      return count.parse(text);
    } catch (error) {
      if (!(error instanceof InputError) || /\d/.test(text)) throw error;
      return refuse(`${quote(text)} is not a count. Write it like 1e7, or ${INFINITE}.`);
    }
  }
  const control = count.control.type === "slider" ? { ...count.control, suggestions: [INFINITE] } : count.control;
  return counted({ ...count, control, parse });
}

export function gameParameters(colouring: Colouring) {
  return {
    points: optional(pointCount()),
    colour: choice<Colouring>("what decides a point's colour", ["vertex", "density", "single", "random"], colouring),
    gamma: decimal("brightens faint regions when above 1", { min: 0.1, max: 10, default: 1.3, usualMax: 4 }),
    dotSize: optional(decimal("the diameter of a point in pixels", { min: 1, max: MOST_DOT_SIZE, usualMax: 8 })),
    opacity: decimal("the opacity of the points", { min: 0, max: 1, default: 1 }),
    seed: longCount("the seed of the random picks", 0n, "1"),
    jumps: optional(
      counted(
        integer("show one game after this many jumps, with its trail", { min: 0, max: MOST_JUMPS, logarithmic: true }),
      ),
    ),
    level: level("draw this stage of the construction, in place of points", MOST_LEVELS, USUAL_LEVELS),
    copies: choice("how the copies of a stage are drawn", ["filled", "outlined"]),
    outlines: level("lay the outlines of this stage's copies over the picture", MOST_LEVELS, USUAL_LEVELS),
    strokeWidth,
    ...zoomParameters,
  };
}

export type GameOptions = Options<ReturnType<typeof gameParameters>>;

export const BESIDE_ITS_LIMIT: Play = { way: "limit", key: "points", value: INFINITE };

/** Jumps and a stage each take the place of the points, and a limit leaves nothing to chance. */
export function idleInGame({ points, jumps, level: stage, outlines }: GameOptions): Record<string, boolean> {
  const isStage = stage !== undefined && jumps === undefined;
  return {
    points: stage !== undefined || jumps !== undefined,
    gamma: isStage,
    dotSize: isStage,
    seed: isStage || (points === Infinity && jumps === undefined),
    copies: stage === undefined,
    strokeWidth: stage === undefined && outlines === undefined,
  };
}
