// What the kinds `chaos` and `ifs` share: their parameters, and the way from a game to a figure.

import { fade } from "../colour/colour.ts";
import { contrastOf, distinctInks, ink } from "../colour/palettes.ts";
import { zoomParameters } from "../declare/common.ts";
import type { Options } from "../declare/kind.ts";
import { choice, decimal, integer, longCount, optional, type Parameter } from "../declare/parameter.ts";
import { InputError } from "../errors.ts";
import { Rational } from "../exact/rational.ts";
import type { Figure, Layer } from "../figure/figure.ts";
import { HitCounts, requireHoldable } from "../figure/hitCounts.ts";
import type { HitStyle, HitsLayer } from "../figure/layers/hits.ts";
import { PlaneView } from "../figure/planeView.ts";
import { dot, polyline, strokes } from "../figure/strokes.ts";
import { flatBox } from "../geometry/box.ts";
import { limits } from "../limits.ts";
import { once } from "../once.ts";
import type { Settings } from "../settings.ts";
import { planRounds } from "./batches.ts";
import { measureExtent } from "./extent.ts";
import { type Game, playPlainly } from "./game.ts";
import { descend } from "./pieces.ts";
import { tablesOf } from "./tables.ts";

type Colouring = "vertex" | "density" | "single" | "random";

export function gameParameters(colouring: Colouring) {
  return {
    points: optional(
      integer("how many points to plot (10 a pixel)", { min: 1, max: limits.points, logarithmic: true }),
    ),
    colour: choice(
      "what decides a point's colour",
      ["vertex", "density", "single", "random"],
      colouring,
    ) as Parameter<Colouring>,
    gamma: decimal("brightens faint regions when above 1", { min: 0.1, max: 10, default: 1.3, usualMax: 4 }),
    dotSize: optional(decimal("the diameter of a point in pixels", { min: 1, max: 32, usualMax: 8 })),
    opacity: decimal("the opacity of the points", { min: 0, max: 1, default: 1 }),
    seed: longCount("the seed of the random picks", 0n, "1"),
    jumps: optional(
      integer("show one game after this many jumps, with its trail", { min: 0, max: 1e6, logarithmic: true }),
    ),
    ...zoomParameters,
  };
}

type GameOptions = Options<ReturnType<typeof gameParameters>>;

const FLAT = [
  [1, 0, 0],
  [0, 1, 0],
];
const TRAIL = 6;

const NOTES = {
  exact: [],
  thinned: [
    "The copies overlap too much to follow them all at this zoom, so the density is estimated from a sample of them.",
  ],
  cut: [
    "This view is past the reach of a system whose copies overlap, so few points or none may land in it. Zoom out, or part the copies.",
  ],
};

function styleOf(
  { colour, palette, gamma, opacity, dotSize }: GameOptions,
  maps: number,
  pixelsEach: number,
): HitStyle {
  const colours = {
    vertex: distinctInks(palette, maps),
    density: palette.ramp,
    single: [ink(palette, 0)],
    random: palette.inks,
  };
  const by = colour === "density" ? "density" : colour === "random" ? "pixel" : "label";
  const ownSize = Math.min(8, 0.7 * Math.sqrt(Math.sqrt(pixelsEach)));
  return { by, colours: colours[colour], gamma, opacity, dotSize: dotSize ?? (ownSize < 1.3 ? 1 : ownSize) };
}

/** `marks` are points of the attractor's space to draw as markers, one for each map. */
export function gameFigure(game: Game, options: GameOptions, marks: number[][], projection = FLAT): Figure {
  const extent = measureExtent(game);
  const flatten = (point: number[]): number[] =>
    projection.map((row) => row[0] * point[0] + row[1] * point[1] + row[2] * point[2]);
  const bounds = [Infinity, Infinity, -Infinity, -Infinity];
  projection.forEach(([x, y, z], axis) => {
    for (let at = 0; at < extent.outline.length; at++) {
      const point = extent.outline[at];
      const value = x * point[0] + y * point[1] + z * point[2];
      if (value < bounds[axis]) bounds[axis] = value;
      if (value > bounds[axis + 2]) bounds[axis + 2] = value;
    }
  });
  const view = new PlaneView(options, flatBox({ minX: bounds[0], minY: bounds[1], maxX: bounds[2], maxY: bounds[3] }));
  const { width, height } = view;
  requireHoldable(view);
  const points = options.jumps ?? options.points ?? 10 * width * height;
  if (view.scale.toNumber() > 1e280)
    throw new InputError("zoom", "this is too deep for so small an attractor. Zoom out.");
  const [[zeroX, zeroY], scale] = [view.pixelOf([new Rational(0n), new Rational(0n)]), view.scale.toNumber()];
  const pixelOf = (point: number[]): number[] =>
    flatten(point).map((part, axis) => (axis ? zeroY - part * scale : zeroX + part * scale));
  const style = styleOf(options, game.maps.length, (width * height) / Math.max(1, points));
  const layers: Layer[] = [];
  const [contrast, unit] = [contrastOf(options), Math.max(1, Math.min(width, height) / 700)];

  if (options.jumps === undefined) {
    const descent = once(() => descend(game, extent, projection, view, points));
    const where = [...view.centre, view.scale].map(({ top, bottom }) => `${top}/${bottom}`);
    const played: HitsLayer["game"] = {
      key: [game.key, projection, where, width, height, points, options.seed].join(" "),
      points,
      rounds: () =>
        planRounds(descent().pieces, tablesOf(game, extent), extent.mean, { width, height }, points, `${options.seed}`),
      notes: () => NOTES[descent().accuracy],
    };
    layers.push({ type: "hits", style, game: played });
  } else {
    const counts = new HitCounts(width, height, points);
    const trail: number[][] = [];
    playPlainly(game, `${options.seed}`, points, (point, map) => {
      const [x, y] = pixelOf(point);
      if (trail.push([x, y]) > 1) counts.addHits(x, y, map, 1);
      if (trail.length > TRAIL) trail.shift();
    });
    layers.push(
      { type: "hits", style, counts },
      strokes(fade(contrast, 0.55), 1.5 * unit, (pen) => polyline(pen, trail)),
      dot(contrast, 9 * unit, trail.slice(-1)),
    );
  }
  const inks = distinctInks(options.palette, game.maps.length);
  if (marks.length > 0) layers.push(dot(contrast, 16 * unit, marks.map(pixelOf)));
  layers.push(...marks.map((mark, index) => dot(inks[index], 12 * unit, [pixelOf(mark)])));
  return view.figure(layers);
}

/** One jump a frame at first, then ever faster. */
export const jumpByJump = (_: unknown, time: number): Settings => ({
  jumps: Math.round(Math.max(60 * time, 1e5 ** (1.3 * time - 0.3))),
});
