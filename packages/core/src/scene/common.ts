// The parameters that several kinds share.
import { quote, refuse, requireName } from "../errors.ts";
import type { Rational } from "../exact/rational.ts";
import { parseInteger, parseRational, splitCoordinates, splitSides } from "../exact/typedNumbers.ts";
import { limits } from "../limits.ts";
import { parseColour } from "../paint/colour.ts";
import { PALETTES, type PaletteName, parsePalette } from "../paint/palettes.ts";
import type { Sequence } from "../sequences/sequence.ts";
import { parseSource } from "../sequences/source.ts";
import { custom, decimal, integer, optional, type Parameter, type Values } from "./parameter.ts";

export interface Size {
  width: number;
  height: number;
}

export function requireDrawable(size: Size): Size {
  const { width, height } = size;
  if (width < 1 || height < 1) refuse("a picture needs at least one pixel each way. Try 1024x1024.");
  if (width > limits.side || height > limits.side || width * height > limits.pixels) {
    refuse(
      `the limit is ${limits.side} pixels a side and ${limits.pixels} in all. Render smaller windows and join them.`,
    );
  }
  return size;
}

/** `800x600`, or `800` for a square. */
function parseSides(text: string, read: (side: string) => number): Size {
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

export type PictureValues = Values<ReturnType<typeof pictureParameters>>;

export type Point = [Rational, Rational];

export const point = (help: string): Parameter<Point | undefined> =>
  optional(custom(help, undefined, (text) => splitCoordinates(text, 2).map(parseRational) as Point));

/** Whole coordinates of any length, in any dimension. */
export const cell = (help: string, dimension?: number): Parameter<bigint[] | undefined> =>
  optional(custom(help, undefined, (text) => splitCoordinates(text, dimension).map(parseInteger)));

function parseExtent(text: string): number {
  const extent = parseRational(text).toNumber();
  if (extent >= 0.01 && extent <= 1.001 * 10 ** limits.zoomExponent) return extent;
  return refuse(`${quote(text)} is out of range. Choose from 1 to 1e${limits.zoomExponent} cells a side.`);
}

export const windowParameters = {
  origin: point("the top-left cell of the window, X,Y"),
  cells: optional(
    custom("the window in cells, WxH", undefined, (text) => parseSides(text, parseExtent), { type: "sides" }),
  ),
};

function parseZoom(text: string): Rational {
  const zoom = parseRational(text);
  if (zoom.toNumber() >= 1e-3 && zoom.toNumber() <= 1.001 * 10 ** limits.zoomExponent) return zoom;
  return refuse(`${quote(text)} is out of range. Choose from 0.001 to 1e${limits.zoomExponent}.`);
}

export const zoomParameters = {
  center: point("the point in the middle of the picture, X,Y"),
  zoom: custom("the magnification; 1 fits the whole", "1", parseZoom),
};

export const strokeWidth = optional(decimal("the width of strokes in pixels", { min: 0.05, max: 200, usualMax: 12 }));

export const level = (help: string, max: number, usualMax: number): Parameter<number | undefined> =>
  optional(integer(help, { min: 0, max, usualMax }));

const SOURCES = [
  "floor:sqrt(2)",
  "floor:2/phi",
  "floor:pi",
  "billiard:144x89",
  "thue-morse",
  "text:Fractaloom",
  "random:1",
];

export const source = (help: string, fallback?: string): Parameter<Sequence> =>
  custom(help, fallback, parseSource, { type: "bits", suggestions: SOURCES });

function parseDirection(text: string): [number, number] {
  const [azimuth, elevation] = splitCoordinates(text, 2).map((angle) => parseRational(angle).toNumber());
  const fits = Math.abs(azimuth) <= 3600 && Math.abs(elevation) <= 90;
  return fits
    ? [azimuth, elevation]
    : refuse("the elevation runs from -90 to 90 degrees, and the azimuth from -3600 to 3600. Try 30,20.");
}

export const direction = (fallback: string): Parameter<[number, number]> =>
  custom("where a 3D picture is seen from: azimuth,elevation in degrees", fallback, parseDirection);
