import { type Colour, mix } from "../../colour/colour.ts";
import { contrastOf, distinctInks } from "../../colour/palettes.ts";
import { digitAt, leadingDigit, levelsModulo, type Reading } from "../../numbers/readings.ts";
import type { System } from "../../numbers/system.ts";
import type { FlowerOptions } from "./parameters.ts";

export interface Colouring {
  reading: Reading | "multiplicity";
  colours: Colour[];
}

export function colouringOf(system: System, options: FlowerOptions): Colouring {
  const { colour, palette } = options;
  if (colour === "level") return { reading: levelsModulo(palette.inks.length), colours: palette.inks };
  if (colour === "overlap") return { reading: "multiplicity", colours: distinctInks(palette, 6) };
  const inks = distinctInks(palette, system.digits.length - 1 + (options.patched ? 2 : 0));
  return {
    reading: colour === "petal" ? leadingDigit : digitAt(options.place),
    colours: [mix(inks[0], contrastOf(options), 0.8), ...inks],
  };
}
