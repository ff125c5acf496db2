import { findName, InputError, quote, refuse, suggest } from "../errors.ts";
import { along, alphaOf, type Colour, isLight, pack, parseColour } from "./colour.ts";

export interface Palette {
  background: Colour;
  /** For quantities, from the background's side to the strongest colour. */
  ramp: Colour[];
  /** For things that only differ. Strokes take the first, and highlights the second. */
  inks: Colour[];
  /** For bits 0 and 1. */
  bits: [Colour, Colour];
}

/** What a scene says about its colours. */
export interface Colouring {
  palette: Palette;
  background: Colour | undefined;
}

/** Background, ramp, inks. */
export const PALETTES = {
  ember: ["0e0b16", "35174f 862a70 d9455a f98e3c fed976 fffbe6", "ffc15e ff5d73 b57bff 4cc9f0 7ae2a0 d6488f"],
  lagoon: ["06121d", "123a5c 17688a 1fa2a6 6fd6b4 d6f5cf fbfff0", "7fe7d6 ffb454 ff7096 7ea8ff c9f27a c79bff"],
  meadow: ["0a130e", "17452f 2c7a42 6aae45 b9db5c f3f7b0", "b5e06c ffc857 4fc08d f2846b 7cc4f2 e6a8e8"],
  orchid: ["100c22", "2f2a78 6144b8 b052c9 f276b4 ffb9a8 fff1d6", "f78fc8 ffd479 8f9bff 62e0d0 ff8a70 c98bff"],
  indigo: ["14213d", "1f3a68 3d64a0 86a8d0 f4eedd", "f4eedd f2a541 e4572e 86b8e0 9bd1a5 c9a0dc"],
  paper: ["faf6ec", "efdcb8 e3a86b c85c44 7c2f4d 22223b", "22223b d1432f 1f7a8c e09f1f 5b8c3e 7d4e9e"],
  mono: ["ffffff", "ffffff 000000", "000000 8c8c8c 474747 bdbdbd"],
} as const;

export type PaletteName = keyof typeof PALETTES;

const fromHex = (list: string): Colour[] =>
  list.split(" ").map((hex) => pack([0, 2, 4].map((at) => Number.parseInt(hex.slice(at, at + 2), 16)).concat(255)));

const MOST_COLOURS = 100;
const LONGEST_LIST = 40 * MOST_COLOURS;

/** The long ramps of dark palettes end almost in white, which would glare in a field of cells. Bits stop this far along. */
const STRONG_BIT = 0.82;

function namedPalette(name: PaletteName): Palette {
  const [[background], ramp, inks] = PALETTES[name].map(fromHex);
  const weak = ramp[0];
  const strong = along(ramp, ramp.length > 4 && !isLight(background) ? STRONG_BIT : 1);
  // Bit 0 is always the darker.
  return { background, ramp, inks, bits: isLight(background) ? [strong, weak] : [weak, strong] };
}

export function parsePalette(text: string): Palette {
  const names = Object.keys(PALETTES) as PaletteName[];
  const name = findName(text, names);
  if (name) return namedPalette(name);
  const tooLong = `the list of colours is too long. Use up to ${MOST_COLOURS}.`;
  if (text.length > LONGEST_LIST) refuse(tooLong);
  // Commas, semicolons and spaces part the colours, except within brackets.
  const listed = text.match(/(?:[^,;\s(]|\([^)]*\)?)+/g) ?? [text];
  if (listed.length > MOST_COLOURS) refuse(tooLong);
  try {
    const inks = listed.map(parseColour);
    const [background] = fromHex(PALETTES[inks.some(isLight) ? "ember" : "mono"][0]);
    return { background, ramp: inks, inks, bits: [inks.length > 1 ? inks[0] : 0, inks[inks.length - 1]] };
  } catch (error) {
    if (listed.length > 1 || !(error instanceof InputError)) throw error;
    return refuse(`${quote(text)} is neither a palette nor a colour. ${suggest(text, names)}`);
  }
}

export const backgroundOf = ({ background, palette }: Colouring): Colour => background ?? palette.background;

export const ink = ({ inks }: Palette, index: number): Colour => inks[index % inks.length];

/** `count` colours that differ, taken between the inks when there are too few of those. */
export function distinctInks({ inks }: Palette, count: number): Colour[] {
  if (count <= inks.length) return inks.slice(0, count);
  return Array.from({ length: count }, (_, index) => along([...inks, inks[0]], index / count));
}

/** Black or white, whichever stands out from the background. */
export function contrastOf(options: Colouring): Colour {
  const background = backgroundOf(options);
  return isLight(alphaOf(background) < 128 ? options.palette.background : background) ? 0xff000000 : 0xffffffff;
}
