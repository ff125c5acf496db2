// The parameters of the page and its colours, which every kind has, and of the pen.

import { parseColour } from "../colour/colour.ts";
import type { PaletteName } from "../colour/palettes.ts";
import { PALETTES, parsePalette } from "../colour/palettes.ts";
import { refuse, requireName } from "../errors.ts";
import { parseInteger, parseRational, splitSides } from "../exact/typedNumbers.ts";
import { requireDrawable } from "../figure/page.ts";
import type { Size } from "../geometry/rect.ts";
import { custom, decimal, optional } from "./parameter.ts";

/** `800x600`, or `800` for a square. */
export function parseSides(text: string, read: (side: string) => number): Size {
  const [width, height] = (/[x×*]/i.test(text) ? splitSides(text) : [text, text]).map(read);
  return { width, height };
}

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
const MILLIMETRES: Record<string, number> = { mm: 1, cm: 10, in: 25.4 };

function parsePaper(typed: string): Size {
  const text = typed.trim().toLowerCase();
  if (/^[\d.]/.test(text)) {
    const units = new Set(text.match(/mm|cm|in/g) ?? ["mm"]);
    const [unit] = units;
    const size = parseSides(text.replaceAll(unit, ""), (side) => parseRational(side).toNumber() * MILLIMETRES[unit]);
    const fits = Math.min(size.width, size.height) >= 1 && Math.max(size.width, size.height) <= 20_000;
    return fits ? size : refuse("paper measures from 1 mm to 20 m a side. Try a3, or 300x200mm.");
  }
  const name = requireName(text.replace(/landscape$|portrait$/, ""), Object.keys(PAPERS), "paper");
  const [short, long] = PAPERS[name];
  return text.endsWith("landscape") ? { width: long, height: short } : { width: short, height: long };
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
    size: optional(
      custom(
        "the picture in pixels, WxH",
        undefined,
        (text) => requireDrawable(parseSides(text, (side) => Number(parseInteger(side)))),
        { type: "sides" },
      ),
    ),
    paper: optional(
      custom("the printed size: a0 to a6, letter, a3-landscape, 300x200mm", undefined, parsePaper, { type: "sides" }),
    ),
    dpi: optional(decimal("pixels per inch in print (300 with paper)", { min: 1, max: 9600 })),
  };
}

export const strokeWidth = optional(decimal("the width of strokes in pixels", { min: 0.05, max: 200, usualMax: 12 }));
