import { colorsNamed, convertHslToRgb, modeHsl, modeRgb, parse, useMode as registerMode } from "culori/fn";
import { quote, refuse } from "../errors.ts";

/** Red, green, blue and alpha from the low byte up: the layout of ImageData. Not premultiplied unless said. */
export type Colour = number;

export const channelsOf = (colour: Colour): number[] => [
  colour & 255,
  (colour >> 8) & 255,
  (colour >> 16) & 255,
  colour >>> 24,
];

export const alphaOf = (colour: Colour): number => colour >>> 24;

/** Like #1a2b3c, without the alpha. */
export function hexOf(colour: Colour): string {
  const channels = channelsOf(colour).slice(0, 3);
  return `#${channels.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

/** The nearest of the colours that CSS has a word for. */
export function nearestName(colour: Colour): string {
  const [red, green, blue] = channelsOf(colour);
  const gap = (rgb: number): number =>
    ((rgb >> 16) - red) ** 2 + (((rgb >> 8) & 255) - green) ** 2 + ((rgb & 255) - blue) ** 2;
  return Object.entries(colorsNamed).reduce((best, entry) => (gap(entry[1]) < gap(best[1]) ? entry : best))[0];
}

/** Rounds each channel, from 0 to 255, to the nearest. */
export function pack([red, green, blue, alpha]: number[]): Colour {
  return ((red + 0.5) | ((green + 0.5) << 8) | ((blue + 0.5) << 16) | ((alpha + 0.5) << 24)) >>> 0;
}

/** Longer text is no colour, and is not worth parsing. */
const LONGEST_COLOUR = 100;

registerMode(modeRgb);
registerMode(modeHsl);

export function parseColour(typed: string): Colour {
  const text = typed.trim().toLowerCase();
  if (text === "none") return 0;
  let colour: ReturnType<typeof parse>;
  try {
    colour = text.length < LONGEST_COLOUR ? parse(text) : undefined;
  } catch {
    // The parser throws on some malformed functions, which are refused below like any other.
  }
  if (colour?.mode !== "rgb" && colour?.mode !== "hsl") {
    return refuse(`${quote(typed)} is not a colour. Write it like #1a2b3c, tomato or rgb(26 43 60).`);
  }
  const { r, g, b, alpha = 1 } = colour.mode === "hsl" ? convertHslToRgb(colour) : colour;
  return pack([r, g, b, alpha].map((channel) => 255 * Math.max(0, Math.min(1, channel || 0))));
}

/** Each channel goes `share` of the way from the first colour to the second. */
export function mix(first: Colour, second: Colour, share: number): Colour {
  let mixed = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    const from = (first >> shift) & 255;
    mixed |= (from + (((second >> shift) & 255) - from) * share + 0.5) << shift;
  }
  return mixed >>> 0;
}

/** The colour at a position from 0 to 1 along evenly spaced stops. */
export function along(stops: Colour[], position: number): Colour {
  const place = position * (stops.length - 1);
  const index = Math.floor(place);
  return mix(stops[index], stops[Math.min(index + 1, stops.length - 1)], place - index);
}

export const fade = (colour: Colour, opacity: number): Colour => mix(colour & 0xffffff, colour, opacity);

export function premultiply(colour: Colour): Colour {
  return mix(0, colour | 0xff000000, alphaOf(colour) / 255);
}

export function unpremultiply(colour: Colour): Colour {
  const alpha = colour >>> 24;
  if (alpha === 255 || alpha === 0) return colour;
  const gain = 255 / alpha;
  return pack([(colour & 255) * gain, ((colour >> 8) & 255) * gain, ((colour >> 16) & 255) * gain, alpha]);
}

/** The luma, out of 255, above which black stands out better than white. */
const LIGHT_LUMA = 140;

export const isLight = (colour: Colour): boolean => {
  const [red, green, blue] = channelsOf(colour);
  return 0.3 * red + 0.59 * green + 0.11 * blue > LIGHT_LUMA;
};
