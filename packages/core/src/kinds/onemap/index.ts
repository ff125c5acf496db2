import { defineKind, type Step } from "../../declare/kind.ts";
import { Rational } from "../../exact/rational.ts";
import { describeBits } from "../../sequences/source.ts";
import { oneMap } from "../../sequences/substitution.ts";
import type { Settings } from "../../settings.ts";
import { arrowsFigure } from "./arrows.ts";
import { type OneMapOptions, parameters, WORDS } from "./parameters.ts";
import { pointsFigure } from "./points.ts";
import { squaresFigure } from "./squares.ts";
import { childBit, tallest } from "./tree.ts";

const PALETTES = ["ember", "lagoon", "orchid", "meadow"];

const FIGURES = { points: pointsFigure, arrows: arrowsFigure, squares: squaresFigure };

/** The zoom's centre is worked out to this many levels, and written to this many decimals. Both are far finer than it needs. */
const CENTRE_LEVELS = 80;
const CENTRE_DECIMALS = 20;

/** The zoom starts close enough that the ends of the figure are out of sight. */
const FIRST_ZOOM = 4;

/** The zoom follows these two children in turn. After `period` levels both they and the bit are as they were. */
function zoomPath(word: number[]): { children: number[]; period: number } {
  const children = word.length > 2 ? [1, 1] : [0, 1];
  return { children, period: word[children[0]] === word[children[1]] ? 2 : 4 };
}

/** Zooms in on a point whose digits repeat, until the picture is the one that it started from. */
function selfSimilarZoom({ word, style, sides }: OneMapOptions, time: number): Settings {
  const { children, period } = zoomPath(word);
  const base = BigInt(word.length);
  let x = 0n;
  let y = 0n;
  let bit = 1;
  for (let level = 0; level < CENTRE_LEVELS; level++) {
    const child = children[level % 2];
    bit = childBit(word[child], bit);
    x = x * base + BigInt(child);
    y = y * base + BigInt(bit);
  }
  const unit = base ** BigInt(CENTRE_LEVELS);
  return {
    center: [x, y].map((part) => new Rational(part, unit).toDecimal(CENTRE_DECIMALS)).join(","),
    zoom: (FIRST_ZOOM * word.length ** (period * time)).toPrecision(7),
    level: "auto",
    style: style === "squares" ? style : "points",
    ...(sides !== undefined && { sides: 1 }),
  };
}

function zoomSteps({ word }: OneMapOptions): Step[] {
  const { period } = zoomPath(word);
  return Array.from({ length: period + 1 }, (_, levels) => ({
    time: levels / period,
    name: levels === 0 ? "The start" : `${levels} ${levels === 1 ? "level" : "levels"} deeper`,
  }));
}

export const onemap = defineKind({
  name: "onemap",
  title: "One-map fractal",
  about:
    "Replace every 1 by a word and every 0 by its opposite, and let each 1 rise a little. The word 0110 draws the Thue–Morse sequence. Click the word's bits to flip them, then zoom as far as you like.",
  palette: "ember",
  parameters,
  controls: {
    main: ["word", "style", "sides", "level", "palette"],
    idle: ({ style }) => ({
      sides: style !== "squares",
      root: style !== "arrows",
      boxes: style !== "points",
      dotSize: style !== "points",
    }),
    colours: ({ style, palette }) => (style === "squares" ? palette.inks : palette.inks.slice(0, 2)),
  },
  plays: [{ way: "flip", key: "word" }],
  presets: {
    ...Object.fromEntries(
      WORDS.map((word, index) => [
        `onemap-${word}`,
        { title: `One map, ${word}`, scene: { word, palette: PALETTES[index % PALETTES.length] } },
      ]),
    ),
    "onemap-arrows": { title: "Thue–Morse as arrows", scene: { style: "arrows" } },
    "onemap-skyline": { title: "Skyline of 01", scene: { word: "01", style: "squares", palette: "paper" } },
    "onemap-whirl": { title: "Whirl of 01", scene: { word: "01", style: "squares", sides: 12, palette: "lagoon" } },
    "onemap-star": { title: "Star of 10", scene: { word: "10", style: "squares", sides: 8 } },
    "onemap-snowflake": {
      title: "Snowflake of 010",
      scene: { word: "010", style: "squares", sides: 6, palette: "indigo" },
    },
    "onemap-rose": { title: "Rose of 101", scene: { word: "101", style: "squares", sides: 5, palette: "orchid" } },
    "onemap-mandala": { title: "Thue–Morse mandala", scene: { style: "squares", sides: 8, palette: "meadow" } },
  },

  figure: (options) => FIGURES[options.style](options),

  info: ({ word, level = 4 }) => ({
    [`level ${level}`]: describeBits(oneMap(word, level)),
    height: { type: "decimal", value: tallest(word), places: 6 },
  }),

  endless: ({ style }) => ({ level: "auto", boxes: "auto", ...(style === "arrows" && { style: "points" }) }),
  cycles: ["zoom"],
  animations: { zoom: selfSimilarZoom },
  steps: { zoom: zoomSteps },
});
