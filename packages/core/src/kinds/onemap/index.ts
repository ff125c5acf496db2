import { ink } from "../../colour/palettes.ts";
import { level, zoomParameters } from "../../declare/common.ts";
import { defineKind, type Options } from "../../declare/kind.ts";
import { choice, custom, decimal, optional } from "../../declare/parameter.ts";
import { InputError } from "../../errors.ts";
import { Rational } from "../../exact/rational.ts";
import type { Figure } from "../../figure/figure.ts";
import { requireHoldable } from "../../figure/hitCounts.ts";
import type { HitStyle } from "../../figure/layers/hits.ts";
import { PlaneView } from "../../figure/planeView.ts";
import { arrow, strokes } from "../../figure/strokes.ts";
import { flatBox } from "../../geometry/box.ts";
import { readBits } from "../../sequences/sequence.ts";
import { describeBits, MOST_LEVELS, parseWord } from "../../sequences/source.ts";
import { oneMap } from "../../sequences/substitution.ts";
import type { Settings } from "../../settings.ts";
import { countPoints, levelFor, tallest } from "./points.ts";

const WORDS = ["0110", "01", "010", "101", "1110", "01010", "00110"];
const PALETTES = ["ember", "lagoon", "orchid", "meadow"];

const parameters = {
  word: custom("the word that replaces each 1", WORDS[0], parseWord, { type: "bits", suggestions: WORDS }),
  level: level("how many times it is applied (as deep as the view needs)", MOST_LEVELS, 12),
  style: choice("points at their heights, or levels 1 to 4 as arrows", ["points", "arrows"]),
  dotSize: optional(decimal("the diameter of a point in pixels", { min: 1, max: 32, usualMax: 12 })),
  ...zoomParameters,
};

type OneMapOptions = Options<typeof parameters>;

/** A row for each level, each bit under its parent: 0 points up and 1 down. */
function arrowFigure(options: OneMapOptions): Figure {
  const { word, level: rows = word.length > 3 ? 3 : 4 } = options;
  if (rows < 1 || rows > 4 || word.length ** rows > 2 ** 16) {
    throw new InputError(
      "level",
      "arrows show levels 1 to 4, and up to 65536 bits. Choose a lower level, or the style points.",
    );
  }
  const view = new PlaneView(options, flatBox({ minX: 0, maxX: 1, minY: -0.15 * rows, maxY: 0 }), 2);
  const pixelOf = (x: number, y: number): number[] => view.pixelOf([Rational.of(x), Rational.of(y)]);
  const layers = [];
  for (let row = 1; row <= rows; row++) {
    const bits = readBits(oneMap(word, row), 0n, word.length ** row);
    const [[left, top], [right, bottom]] = [pixelOf(0, 0.135 - 0.15 * row), pixelOf(1, 0.015 - 0.15 * row)];
    const gap = (right - left) / bits.length;
    for (const drawn of [0, 1]) {
      layers.push(
        strokes(ink(options.palette, drawn), Math.max(0.8, Math.min(gap / 7, (bottom - top) / 18, 100)), (pen) => {
          bits.forEach((bit, index) => {
            const x = left + (index + 0.5) * gap;
            if (bit === drawn)
              arrow(pen, [x, bit ? top : bottom], [x, bit ? bottom : top], Math.min(0.7 * gap, (bottom - top) / 3));
          });
        }),
      );
    }
  }
  return view.figure(layers);
}

/** Zooms in on a point whose digits repeat, until the picture is the one that it started from. */
function selfSimilarZoom({ word }: OneMapOptions, time: number): Settings {
  const digits = word.length > 2 ? [1, 1] : [0, 1];
  const base = BigInt(word.length);
  let [x, y, bit] = [0n, 0n, 1];
  for (let depth = 0; depth < 80; depth++) {
    bit = Number(word[digits[depth % 2]] === bit);
    [x, y] = [x * base + BigInt(digits[depth % 2]), y * base + BigInt(bit)];
  }
  const period = word[digits[0]] === word[digits[1]] ? 2 : 4;
  const center = [x, y].map((top) => new Rational(top, base ** 80n).toDecimal(20)).join(",");
  return { center, zoom: (4 * word.length ** (period * time)).toPrecision(7), level: "auto", style: "points" };
}

export const onemap = defineKind({
  name: "onemap",
  title: "One-map fractal",
  about:
    "Replace every 1 by a word and every 0 by its opposite, and let each 1 rise a little. The word 0110 draws the Thue–Morse sequence. Click the word's bits to flip them, then zoom as far as you like.",
  palette: "ember",
  parameters,
  plays: [{ way: "flip", key: "word" }],
  presets: {
    ...Object.fromEntries(
      WORDS.map((word, index) => [
        `onemap-${word}`,
        { title: `One map, ${word}`, scene: { word, palette: PALETTES[index % 4] } },
      ]),
    ),
    "onemap-arrows": { title: "Thue–Morse as arrows", scene: { style: "arrows" } },
  },

  figure(options) {
    if (options.style === "arrows") return arrowFigure(options);
    const { word, palette } = options;
    const view = new PlaneView(options, flatBox({ minX: 0, maxX: 1, minY: 0, maxY: tallest(word) }), 2);
    requireHoldable(view);
    const depth = options.level ?? levelFor(word, view, 1 / 4);
    const gap = view.scale.toNumber() / word.length ** depth;
    const unit = Math.min(2.5, Math.max(0.85, view.width / 1024));
    const dotSize = options.dotSize ?? Math.max(2.8 * unit, Math.min(12 * unit, 0.9 * gap));
    const colours = gap >= 2 ? [ink(palette, 0), ink(palette, 1)] : [ink(palette, 0)];
    const style: HitStyle = { by: "label", colours, gamma: 3, opacity: 1, dotSize };
    return view.figure([{ type: "hits", style, counts: countPoints(word, depth, view) }]);
  },

  info: ({ word, level: depth = 4 }) => ({
    [`level ${depth}`]: describeBits(oneMap(word, depth)),
    height: tallest(word).toFixed(6),
  }),

  animations: { zoom: selfSimilarZoom },
});
