// A turtle's colour is an index, as in Fractint. It can be set, raised and lowered, and 0 is the background.
import type { Command } from "./commands.ts";

/** Indices wrap round at this. */
export const COLOUR_INDICES = 256;

export const FIRST_INDEX = 15;

/** For each index, the one that follows. */
export type ColourChange = Readonly<Uint8Array>;

export const SAME_COLOUR: ColourChange = Uint8Array.from({ length: COLOUR_INDICES }, (_, index) => index);

export function joinColourChanges(first: ColourChange, then: ColourChange): ColourChange {
  if (then === SAME_COLOUR) return first;
  return first === SAME_COLOUR ? then : first.map((index) => then[index]);
}

/** A step that would land on the background goes one further. Bytes wrap round by themselves. */
export function colourChangeOf(command: Command): ColourChange {
  if (command.type === "setColour") return SAME_COLOUR.map(() => command.index);
  if (command.type !== "shiftColour") return SAME_COLOUR;
  const past = command.by < 0 ? -1 : 1;
  return SAME_COLOUR.map((index) => (index + command.by) % COLOUR_INDICES || past);
}
