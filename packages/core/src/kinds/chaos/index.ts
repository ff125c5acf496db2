import { smoothReal } from "../../declare/common.ts";
import { defineKind } from "../../declare/kind.ts";
import { custom, integer, optional, type Parameter, smooth, toggle } from "../../declare/parameter.ts";
import { findName, inField, quote, refuse, requireName } from "../../errors.ts";
import { parseExpression } from "../../exact/expression.ts";
import type { Rational } from "../../exact/rational.ts";
import { approximate, type Real } from "../../exact/real.ts";
import { parseInteger, parseRational } from "../../exact/typedNumbers.ts";
import { chosenInGame, endlessGame, growthAt, growthSteps, jumpSteps, jumpsAt } from "../../game/animations.ts";
import { gameFigure } from "../../game/figure.ts";
import type { Vector } from "../../game/game.ts";
import { BESIDE_ITS_LIMIT, gameParameters, idleInGame } from "../../game/parameters.ts";
import type { Hull } from "../../game/stage/hull.ts";
import { coloursOfGame } from "../../game/style.ts";
import { factsOf } from "./facts.ts";
import { fixedCorners, fixedRatio, type Polygon, polygonGame, RESTRICTIONS } from "./polygon.ts";

/** A ratio this near to 0 or 2 moves a point too little to tell. */
const LEAST_PULL = 1e-9;
/** More than the places on the rim of any polygon. */
const MOST_OFFSET = 200;
/** Corners are rounded to doubles, so their box needs this much room to hold the exact ones. */
const CORNER_ROUNDING = 2 ** -44;

function parseRatio(text: string): Real | undefined {
  if (findName(text, ["kissing", "auto"])) return undefined;
  const ratio = parseExpression(text);
  const value = approximate(ratio, 64).toNumber();
  return value > LEAST_PULL && value < 2 - LEAST_PULL
    ? ratio
    : refuse(`${quote(text)} never settles. Choose a ratio between 0 and 2.`);
}

function parseOffsets(text: string): number[] {
  const offsets = text
    .split(/[\s,]+/)
    .filter(Boolean)
    .map((offset) => Number(parseInteger(offset)));
  const fits = offsets.length <= MOST_OFFSET && offsets.every((offset) => Math.abs(offset) <= MOST_OFFSET);
  return fits
    ? offsets
    : refuse(`offsets count places around the polygon, from -${MOST_OFFSET} to ${MOST_OFFSET}. Write them like 0,2.`);
}

const parseRestriction = (text: string): Polygon["restriction"] =>
  requireName(text.replace(/neighbor/i, "neighbour").replace(/.in.a.row$/i, ""), RESTRICTIONS, "restriction");

/** The corners come first among the targets. */
function hullOfPolygon(polygon: Polygon, targets: Vector[]): Hull {
  return {
    corners: targets.slice(0, polygon.vertices),
    fixedCorners: (bits) => fixedCorners(polygon, bits).map((corner) => ({ ...corner, z: 0n })),
    overhang: CORNER_ROUNDING,
  };
}

const angle = (help: string): Parameter<Rational> =>
  smooth(custom(help, "0", parseRational, { type: "slider", min: -180, max: 180, step: 1 }), (degrees) =>
    degrees.toNumber(),
  );

const UPRIGHT_SQUARE = { vertices: 4, turn: 45 };

export const chaos = defineKind({
  name: "chaos",
  title: "Chaos game",
  about:
    "A point jumps part of the way toward a random corner, again and again, and order appears. Try other polygons at their kissing ratio, forbid repeats on a square, or zoom in: the picture never fades.",
  palette: "ember",
  parameters: {
    vertices: integer("the corners of the polygon", { min: 2, max: 60, default: 3, usualMax: 12 }),
    ratio: smoothReal(
      custom("the share of the way to jump: 0.5, 2/3, 1/phi, or kissing", "kissing", parseRatio, {
        type: "slider",
        min: 0.2,
        max: 1.8,
        step: 0.005,
        suggestions: ["kissing"],
      }),
    ),
    restriction: custom("which picks are ruled out", "none", parseRestriction, {
      type: "choice",
      choices: [...RESTRICTIONS],
    }),
    forbid: optional(custom("offsets from the last pick to rule out, clockwise: 0,2", undefined, parseOffsets)),
    centreTarget: toggle("add the centre as a target"),
    midpoints: toggle("add the midpoints of the edges as targets"),
    rotate: angle("degrees to turn about the target on each jump"),
    turn: angle("degrees to turn the whole polygon: 45 sets a square upright"),
    markers: toggle("mark the targets"),
    ...gameParameters("vertex"),
  },
  controls: {
    main: ["vertices", "ratio", "restriction", "colour", "palette"],
    idle: idleInGame,
    colours: (options) => coloursOfGame(options, polygonGame(options).maps.length),
  },
  plays: [BESIDE_ITS_LIMIT],
  presets: {
    sierpinski: { title: "Sierpinski triangle", scene: { vertices: 3 } },
    "pentagon-gasket": { title: "Pentagonal gasket", scene: { vertices: 5 } },
    "hexagon-gasket": { title: "Hexagonal gasket", scene: { vertices: 6, palette: "lagoon" } },
    "octagon-gasket": { title: "Octagonal gasket", scene: { vertices: 8, palette: "orchid" } },
    "dodecagon-gasket": { title: "Dodecagonal gasket", scene: { vertices: 12 } },
    carpet: { title: "Sierpinski carpet", scene: { vertices: 4, ratio: "2/3", midpoints: true, palette: "lagoon" } },
    "square-no-repeat": { title: "Square, no repeat", scene: { vertices: 4, restriction: "no-repeat" } },
    "square-no-opposite": { title: "Square, no opposite", scene: { vertices: 4, forbid: "2", palette: "orchid" } },
    "square-no-next": { title: "Square, never the next", scene: { vertices: 4, forbid: "1", palette: "meadow" } },
    "square-after-repeat": {
      title: "Square, no neighbour after a repeat",
      scene: { vertices: 4, restriction: "no-neighbour-after-repeat", palette: "lagoon" },
    },
    starflower: {
      title: "Starflower",
      scene: { vertices: 5, ratio: "1/2", restriction: "no-neighbour-after-repeat", colour: "density" },
    },
    "upright-carpet": {
      title: "Sierpinski carpet, upright",
      scene: { ...UPRIGHT_SQUARE, ratio: "2/3", midpoints: true, palette: "lagoon" },
    },
    "upright-no-repeat": { title: "Upright square, no repeat", scene: { ...UPRIGHT_SQUARE, restriction: "no-repeat" } },
    "upright-no-opposite": {
      title: "Upright square, no opposite",
      scene: { ...UPRIGHT_SQUARE, forbid: "2", palette: "orchid" },
    },
    "upright-no-next": {
      title: "Upright square, never the next",
      scene: { ...UPRIGHT_SQUARE, forbid: "1", palette: "meadow" },
    },
    "upright-after-repeat": {
      title: "Upright square, no neighbour after a repeat",
      scene: { ...UPRIGHT_SQUARE, restriction: "no-neighbour-after-repeat", palette: "lagoon" },
    },
    "overlap-limit": {
      title: "Overlapping copies, at the limit",
      scene: {
        vertices: 7,
        ratio: "0.6",
        forbid: "1,-1",
        centreTarget: true,
        points: "infinite",
        colour: "density",
        gamma: 0.9,
        palette: "orchid",
      },
    },
    "triangle-stage": { title: "Sierpinski triangle, level 4", scene: { level: 4 } },
    "pentagon-stage": {
      title: "Pentagons, level 3 in outline",
      scene: { vertices: 5, level: 3, copies: "outlined", palette: "paper" },
    },
  },

  figure(options, context) {
    const game = polygonGame(options);
    // A game that leaves its polygon has stages of its attractor's hull.
    const hull = game.hull && hullOfPolygon(options, game.starts);
    return inField("ratio", () => gameFigure(game, options, { hull, hasMarkers: options.markers }, context));
  },

  info: factsOf,

  endless: () => ({ ...endlessGame(), markers: false }),
  chosen: (options) => ({
    ...chosenInGame(options),
    ...(!options.ratio && { ratio: String(Number(fixedRatio(options, 60)) / 2 ** 60) }),
  }),
  animations: {
    jumps: (_, time) => ({ ...jumpsAt(time), markers: true }),
    growth: (options, time) => growthAt(polygonGame(options), options, time),
  },
  steps: { jumps: jumpSteps, growth: (options) => growthSteps(polygonGame(options), options) },
});
