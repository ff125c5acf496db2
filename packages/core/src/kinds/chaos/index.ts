import { defineKind } from "../../declare/kind.ts";
import { custom, integer, optional, toggle } from "../../declare/parameter.ts";
import { findName, inField, quote, refuse, requireName } from "../../errors.ts";
import { parseExpression } from "../../exact/expression.ts";
import { approximate, type Real } from "../../exact/real.ts";
import { parseInteger, parseRational } from "../../exact/typedNumbers.ts";
import { gameFigure, gameParameters, jumpByJump } from "../../game/figure.ts";
import { fixedRatio, kissingRatio, type Polygon, polygonGame, RESTRICTIONS } from "./polygon.ts";

function parseRatio(text: string): Real | undefined {
  if (findName(text, ["kissing", "auto"])) return undefined;
  const ratio = parseExpression(text);
  const value = approximate(ratio, 64).toNumber();
  return value > 1e-9 && value < 2 - 1e-9
    ? ratio
    : refuse(`${quote(text)} never settles. Choose a ratio between 0 and 2.`);
}

function parseOffsets(text: string): number[] {
  const offsets = text
    .split(/[\s,]+/)
    .filter(Boolean)
    .map((offset) => Number(parseInteger(offset)));
  const fits = offsets.length <= 200 && offsets.every((offset) => Math.abs(offset) <= 200);
  return fits ? offsets : refuse("offsets count places around the polygon, from -200 to 200. Write them like 0,2.");
}

const parseRestriction = (text: string): Polygon["restriction"] =>
  requireName(text.replace(/neighbor/i, "neighbour").replace(/.in.a.row$/i, ""), RESTRICTIONS, "restriction");

export const chaos = defineKind({
  name: "chaos",
  title: "Chaos game",
  about:
    "A point jumps part of the way toward a random corner, again and again, and order appears. Try other polygons at their kissing ratio, forbid repeats on a square, or zoom in: the picture never fades.",
  palette: "ember",
  parameters: {
    vertices: integer("the corners of the polygon", { min: 2, max: 60, default: 3, usualMax: 12 }),
    ratio: custom("the share of the way to jump: 0.5, 2/3, 1/phi, or kissing", "kissing", parseRatio, {
      type: "slider",
      min: 0.2,
      max: 1.8,
      step: 0.005,
      suggestions: ["kissing"],
    }),
    restriction: custom("which picks are ruled out", "none", parseRestriction, {
      type: "choice",
      choices: [...RESTRICTIONS],
    }),
    forbid: optional(custom("offsets from the last pick to rule out, clockwise: 0,2", undefined, parseOffsets)),
    centreTarget: toggle("add the centre as a target"),
    midpoints: toggle("add the midpoints of the edges as targets"),
    rotate: custom("degrees to turn about the target on each jump", "0", parseRational, {
      type: "slider",
      min: -180,
      max: 180,
      step: 1,
    }),
    markers: toggle("mark the targets"),
    ...gameParameters("vertex"),
  },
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
  },

  figure(options) {
    const game = polygonGame(options);
    return inField("ratio", () => gameFigure(game, options, options.markers ? game.starts : []));
  },

  info(options) {
    const { moves, maps } = polygonGame(options);
    const [ratio, kissing] = [fixedRatio(options, 80), kissingRatio(options.vertices, 80)].map(
      (value) => Number(value) / 2 ** 80,
    );
    const isPlain = moves.length === 1 && maps.length === options.vertices && options.rotate.top === 0n;
    // Past 1 the copies are turned by half a turn. A polygon with an even number of sides is its own half turn.
    const gap = (ratio > 1 ? 2 - ratio : ratio) - kissing;
    const isKnown = isPlain && (ratio <= 1 || options.vertices % 2 === 0);
    const copies = Math.abs(gap) < 5e-7 ? "touch" : gap > 0 ? "dust" : "overlap";
    const dimension = Math.log(growthOf(moves)) / -Math.log(Math.abs(1 - ratio));
    return {
      ratio: ratio.toFixed(6),
      "kissing ratio": kissing.toFixed(6),
      ...(isKnown && { copies }),
      dimension:
        isKnown && copies !== "overlap" ? dimension.toFixed(6) : `at most ${Math.min(2, dimension).toFixed(6)}`,
    };
  },

  animations: { jumps: (options, time) => ({ ...jumpByJump(options, time), markers: true }) },
});

/** How many times more games there are with each further jump. */
function growthOf(moves: { next: number }[][]): number {
  let [games, growth] = [moves.map(() => 1), 1];
  for (let round = 0; round < 200; round++) {
    const longer = moves.map((options, state) => options.reduce((sum, { next }) => sum + games[next], games[state]));
    growth = Math.max(...longer);
    games = longer.map((count) => count / growth);
  }
  return growth - 1;
}
