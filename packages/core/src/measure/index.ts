// The facts that take a search. They are kept apart from the kinds, so that drawing never loads their code.
import type { Curve } from "../curve/curve.ts";
import { InputError } from "../errors.ts";
import type { Facts } from "../facts.ts";
import type { Context } from "../figure/figure.ts";
import type { Game } from "../game/game.ts";
import { showing } from "../game/sets.ts";
import { type Polygon, polygonGame } from "../kinds/chaos/polygon.ts";
import { type ContourOptions, contourCurve } from "../kinds/contour/index.ts";
import { type FlowerOptions, flowerSystem } from "../kinds/flower/parameters.ts";
import { grow } from "../kinds/lsystem/grow.ts";
import type { Given } from "../kinds/lsystem/parameters.ts";
import { type OrthotopeOptions, orthotopeSystem } from "../kinds/orthotope/index.ts";
import { curveOfTurtle, type TurtleOptions } from "../kinds/turtle/index.ts";
import { fittedDimension, innerShape, limitDimension } from "./curves.ts";
import { type Dimension, dimensionFacts } from "./dimension.ts";
import { gameMeasures } from "./games.ts";
import { systemMeasures } from "./tiles.ts";

export { findTable } from "../sequences/findTable.ts";
export { searchTiles } from "./search.ts";

/** A level at which even a curve that grows by √2 has long settled, and the log10 of as many steps of a turtle. */
const LATE_LEVEL = 144;
const LATE_STEPS = 90n;
/** Steps that follow no rule are walked, which takes a hundredth of a second for this many. */
const MOST_WALKED = 1_000_000n;

/** Rules that are too long for a late level are judged by the level that is drawn. */
function ofLevels(curveAt: (level: number) => Curve, level: number): Dimension {
  try {
    return limitDimension(curveAt(LATE_LEVEL), () => curveAt(LATE_LEVEL / 2));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return fittedDimension(curveAt(level >> 1), curveAt(level));
  }
}

/** Bits that end, or follow no rule, have no limit to prove anything of. */
function ofTurtle(options: TurtleOptions, context: Context): Dimension {
  const after = (steps: bigint | undefined): Curve => curveOfTurtle({ ...options, steps }, context);
  const { length, word } = options.bits;
  if (length === undefined && word) {
    const late = after(10n ** LATE_STEPS);
    return limitDimension(late, () => after(10n ** (LATE_STEPS / 2n)), innerShape(late));
  }
  const steps = options.steps ?? length;
  const drawn = after(!word && steps && steps > MOST_WALKED ? MOST_WALKED : options.steps);
  const digits = String(drawn.segments).length;
  return fittedDimension(after(10n ** BigInt(Math.floor(digits / 2))), drawn);
}

const BY_KIND: Record<string, ((options: never, context: Context) => Facts) | undefined> = {
  chaos: (polygon: Polygon) => gameMeasures(polygonGame(polygon)),
  ifs: ({ maps, set }: { maps: Game; set?: string[] }) => gameMeasures(showing(maps, set)),
  flower: (options: FlowerOptions) => systemMeasures(flowerSystem(options)),
  orthotope: (options: OrthotopeOptions) => systemMeasures(orthotopeSystem(options)),
  turtle: (options: TurtleOptions, context) => dimensionFacts(ofTurtle(options, context)),
  contour: (options: ContourOptions, context) =>
    dimensionFacts(ofLevels((level) => contourCurve({ ...options, level }, context), options.level)),
  lsystem(options: Given) {
    const { curveAt, level, used } = grow(options);
    if (!curveAt || curveAt(level).segments === 0n) return {};
    // A turtle that steps along two headings has a shape for each angle between them: too many at a late level.
    const hasTwoHeadings =
      options.dialect === "fractint" && ["FG", "DM"].every((steps) => [...steps].some((step) => used.has(step)));
    return dimensionFacts(
      hasTwoHeadings ? fittedDimension(curveAt(level >> 1), curveAt(level)) : ofLevels(curveAt, level),
    );
  },
  // Its m copies of 1/m lie side by side.
  onemap: () => dimensionFacts({ value: 1, standing: "exact" }),
};

/** `options` are the values of that kind's parameters. */
export const measuresOf = (kind: string, options: object, context: Context): Facts =>
  BY_KIND[kind]?.(options as never, context) ?? {};
