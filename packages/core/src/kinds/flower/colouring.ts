import { type Colour, mix } from "../../colour/colour.ts";
import { contrastOf, distinctInks } from "../../colour/palettes.ts";
import { digitAt, leadingDigit, levelsModulo, type Reading } from "../../numbers/readings.ts";
import type { System } from "../../numbers/system.ts";
import type { FlowerOptions } from "./parameters.ts";

/** Asks how many numerals a cell has, less one. The last of the colours stands for that many or more. */
export const MULTIPLICITY = "multiplicity";
export const MULTIPLICITY_COLOURS = 6;

/** What a picture asks about each cell. */
export type Question = Reading | typeof MULTIPLICITY;

export interface Colouring {
  question: Question;
  /** By the answer. */
  colours: Colour[];
}

/** The patched cubeflower has this many more digits at place 1. */
const PATCHES = 2;

export function colouringOf(system: System, options: FlowerOptions): Colouring {
  const { colour, palette } = options;
  if (colour === "level") return { question: levelsModulo(palette.inks.length), colours: palette.inks };
  if (colour === "overlap") return { question: MULTIPLICITY, colours: distinctInks(palette, MULTIPLICITY_COLOURS) };
  const inks = distinctInks(palette, system.digits.length - 1 + (options.patched ? PATCHES : 0));
  const paleForZero = mix(inks[0], contrastOf(options), 0.8);
  return { question: colour === "petal" ? leadingDigit : digitAt(options.place), colours: [paleForZero, ...inks] };
}
