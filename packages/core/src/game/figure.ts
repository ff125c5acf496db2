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
import type { HitStyle } from "../figure/layers/hits.ts";
import { PlaneView } from "../figure/planeView.ts";
import { dot, polyline, strokes } from "../figure/strokes.ts";
import { limits } from "../limits.ts";
import type { Settings } from "../settings.ts";
import { fittedBounds, measureExtent } from "./extent.ts";
import { apply, type Game, playPlainly, type Vector } from "./game.ts";
import { playedGame } from "./played.ts";
import { FLAT } from "./tree.ts";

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

const TRAIL = 6;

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
export function gameFigure(game: Game, options: GameOptions, marks: Vector[], projection = FLAT): Figure {
  const extent = measureExtent(game);
  const view = new PlaneView(options, fittedBounds(extent, projection));
  const { width, height } = view;
  requireHoldable(view);
  const points = options.jumps ?? options.points ?? 10 * width * height;
  if (view.scale.toNumber() > 1e280)
    throw new InputError("zoom", "this is too deep for so small an attractor. Zoom out.");
  const [[zeroX, zeroY], scale] = [view.pixelOf([new Rational(0n), new Rational(0n)]), view.scale.toNumber()];
  const pixelOf = (point: Vector): number[] => {
    const { x, y } = apply(projection, point);
    return [zeroX + x * scale, zeroY - y * scale];
  };
  const style = styleOf(options, game.maps.length, (width * height) / Math.max(1, points));
  const layers: Layer[] = [];
  const [contrast, unit] = [contrastOf(options), Math.max(1, Math.min(width, height) / 700)];

  if (options.jumps === undefined) {
    const played = playedGame({ game, extent, projection, view }, points, `${options.seed}`);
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
