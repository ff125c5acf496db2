// The parameters of the page and its colours, which every kind has, and of the pen.

import { parseColour } from "../colour/colour.ts";
import type { PaletteName } from "../colour/palettes.ts";
import { PALETTES, parsePalette } from "../colour/palettes.ts";
import { quote, refuse, requireName } from "../errors.ts";
import type { Length } from "../exact/length.ts";
import { parseLength, splitUnit } from "../exact/length.ts";
import { parseInteger, parseRational, splitSides } from "../exact/typedNumbers.ts";
import { requireDrawable } from "../figure/page.ts";
import type { Size } from "../geometry/rect.ts";
import { filmParameters } from "./film.ts";
import { custom, decimal, numberBetween, optional } from "./parameter.ts";

/** `800x600`, or `800` for a square. */
export function parseSides(text: string, read: (side: string) => number): Size {
  const [width, height] = (/[x×*]/i.test(text) ? splitSides(text) : [text, text]).map(read);
  return { width, height };
}

/** The short and the long side, in millimetres. */
const PAPERS: Record<string, [number, number]> = {
  a0: [841, 1189],
  a1: [594, 841],
  a2: [420, 594],
  a3: [297, 420],
  a4: [210, 297],
  a5: [148, 210],
  a6: [105, 148],
  letter: [215.9, 279.4],
  legal: [215.9, 355.6],
  tabloid: [279.4, 431.8],
};

/** In millimetres. */
const SMALLEST_PAPER = 1;
const LARGEST_PAPER = 20_000;

/** `300x200mm`, `8in x 10in` or `30cm x 200mm`. A side without a unit has the other's, or else millimetres. */
function parsePaperSides(text: string): Size {
  const sides = (/[x×*]/.test(text) ? splitSides(text) : [text, text]).map(splitUnit);
  const shared = sides.find((side) => side.millimetres)?.millimetres ?? 1;
  const [width, height] = sides.map((side) => parseRational(side.number).toNumber() * (side.millimetres ?? shared));
  const fits = Math.min(width, height) >= SMALLEST_PAPER && Math.max(width, height) <= LARGEST_PAPER;
  return fits ? { width, height } : refuse("paper measures from 1 mm to 20 m a side. Try a3, or 300x200mm.");
}

function parsePaper(typed: string): Size {
  const text = typed.trim().toLowerCase();
  if (/px$|pixels?$/.test(text)) refuse(`${quote(typed)} is in pixels. Give it as size, or use mm, cm or in.`);
  if (/^[\d.]/.test(text)) return parsePaperSides(text);
  const name = requireName(text.replace(/landscape$|portrait$/, ""), Object.keys(PAPERS), "paper");
  const [short, long] = PAPERS[name];
  return text.endsWith("landscape") ? { width: long, height: short } : { width: short, height: long };
}

function parseSize(typed: string): Size {
  const text = typed.trim().toLowerCase();
  if (splitUnit(text).millimetres || Object.hasOwn(PAPERS, text)) {
    refuse(`${quote(typed)} is a size in print, and this is in pixels. Give it as paper.`);
  }
  const lines = /^(\d{3,4})p$/.exec(text)?.[1];
  if (lines) refuse(`${quote(typed)} gives one side only. Write ${2 * Math.round((Number(lines) * 8) / 9)}x${lines}.`);
  return requireDrawable(parseSides(typed.replace(/(?<=\d) ?px/gi, ""), (side) => Number(parseInteger(side))));
}

function parseMargin(text: string): Length {
  if (/[a-z%"][\s,;x]+[\d.]/i.test(text)) refuse(`${quote(text)} is several lengths. Give one for all four sides.`);
  const margin = parseLength(text);
  return margin.amount >= 0 ? margin : refuse(`${quote(text)} is negative. Choose 0 or more, like 10mm.`);
}

/** By unit. The thinnest in print is below the hairline of 0.001 in that laser cutters take for a cut. */
const STROKE_RANGES = {
  px: { min: 0.05, max: 200 },
  mm: { min: 0.001, max: 100 },
  "%": { min: 0.001, max: 20 },
};

function parseStrokeWidth(text: string): Length {
  const width = parseLength(text);
  const { min, max } = STROKE_RANGES[width.unit];
  if (width.amount >= min && width.amount <= max) return width;
  const unit = width.unit === "px" ? "" : width.unit;
  return refuse(`${quote(text)} is out of range. Choose from ${min}${unit} to ${max}${unit}.`);
}

export function pictureParameters(palette: PaletteName) {
  return {
    palette: custom("a palette's name, or colours separated by commas", palette, parsePalette, {
      type: "palette",
      choices: Object.keys(PALETTES),
      swatches: Object.values(PALETTES).map(([background, , inks]) =>
        `${background} ${inks}`.split(" ").map((hex) => `#${hex}`),
      ),
    }),
    background: optional(custom("a CSS colour, or transparent", undefined, parseColour, { type: "colour" })),
    size: optional(custom("the picture in pixels, WxH", undefined, parseSize, { type: "sides" })),
    paper: optional(
      custom("the printed size: a0 to a6, letter, a3-landscape, 300x200mm", undefined, parsePaper, { type: "sides" }),
    ),
    dpi: optional(decimal("pixels per inch in print (300 with paper)", { min: 1, max: 9600 })),
    margin: optional(custom("the blank edge of the page: 10mm, 0.5in, 5%, or pixels", undefined, parseMargin)),
    ...filmParameters,
  };
}

export const strokeWidth = optional<Length>({
  ...custom("the width of strokes: pixels, 0.3mm, 1pt, or 0.2% of the picture", undefined, parseStrokeWidth, {
    type: "slider",
    min: STROKE_RANGES.px.min,
    max: 12,
    step: 0.05,
  }),
  between: (from, to, share) =>
    from.unit === to.unit ? numberBetween(from.amount, to.amount, share) + from.unit : undefined,
});
