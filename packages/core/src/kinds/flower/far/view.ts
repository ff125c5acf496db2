import { type Colour, channelsOf, pack, premultiply } from "../../../colour/colour.ts";
import type { Size } from "../../../geometry/rect.ts";
import type { Reading } from "../../../numbers/readings.ts";
import type { System } from "../../../numbers/system.ts";
import type { Placing } from "../copies.ts";

/** What every method of drawing a far view is given. */
export interface FarView {
  system: System;
  placing: Placing;
  /** In one dimension, a single row. */
  picture: Size;
  reading: Reading;
  /** By the reading, or by multiplicity if `showsMultiplicity`. */
  colours: Colour[];
  showsMultiplicity: boolean;
  /** Set where the reading is the digit at this place. */
  digitPlace: number | undefined;
}

/** Premultiplied, from colours that are not. */
export function meanColour(colours: Colour[]): Colour {
  const channels = colours.map((colour) => channelsOf(premultiply(colour)));
  return pack([0, 1, 2, 3].map((at) => channels.reduce((sum, colour) => sum + colour[at], 0) / colours.length));
}
