// A routine is a run of turtle commands with balanced brackets, kept as a graph of shared parts. A word of 10^100
// commands is a few hundred routines. What a routine knows here needs no geometry, and follows from its parts.
import type { Command } from "./commands.ts";

/** Brackets are not commands here: they make a routine a branch. */
export type Action = Exclude<Command, { type: "save" | "restore" }>;

/** Fractint's colour indices wrap round at this. */
export const COLOUR_INDICES = 256;

/** The colour's index becomes `value`, or rises by it. */
export interface ColourChange {
  isSet: boolean;
  value: number;
}

export const SAME_COLOUR: ColourChange = { isSet: false, value: 0 };

export const changedColour = (index: number, { isSet, value }: ColourChange): number =>
  isSet ? value : (index + value) % COLOUR_INDICES;

export const joinColourChanges = (first: ColourChange, then: ColourChange): ColourChange =>
  then === SAME_COLOUR ? first : { isSet: first.isSet || then.isSet, value: changedColour(first.value, then) };

export interface Routine {
  /** Tells routines apart in keys. */
  readonly id: number;
  /** A routine is one action, or its parts in order. */
  readonly action: Action | undefined;
  readonly parts: readonly Routine[];
  /** The turtle's state is saved before a branch, and restored after it. */
  readonly isBranch: boolean;
  readonly actions: bigint;
  /** How many of the actions draw. */
  readonly segments: bigint;
  /** Whether it draws or moves along each heading. */
  readonly usesFirst: boolean;
  readonly usesSecond: boolean;
  /** What it leaves behind. */
  readonly mirrors: boolean;
  readonly colour: ColourChange;
  /** Whether any action in it changes the colour, or the length of a step. */
  readonly setsColours: boolean;
  readonly scales: boolean;
  /** Whether some colour in it is set outright, and so does not follow from the colour that it starts with. */
  readonly fixesColours: boolean;
  /** The most branches around any of its segments. */
  readonly deepest: number;
  /** Whether each segment starts where the last one ended, in the same colour and at the same depth. */
  readonly isUnbroken: boolean;
}

let nextId = 0;

function colourChangeOf(action: Action): ColourChange {
  const wrapped = (index: number): number => ((index % COLOUR_INDICES) + COLOUR_INDICES) % COLOUR_INDICES;
  if (action.type === "setColour") return { isSet: true, value: wrapped(action.index) };
  return action.type === "shiftColour" ? { isSet: false, value: wrapped(action.by) } : SAME_COLOUR;
}

export function routineOf(action: Action): Routine {
  const heading = action.type === "draw" || action.type === "move" ? action.heading : undefined;
  const colour = colourChangeOf(action);
  return {
    id: nextId++,
    action,
    parts: [],
    isBranch: false,
    actions: 1n,
    segments: action.type === "draw" ? 1n : 0n,
    usesFirst: heading === "first",
    usesSecond: heading === "second",
    mirrors: action.type === "mirror",
    colour,
    setsColours: colour !== SAME_COLOUR,
    fixesColours: colour.isSet,
    scales: action.type === "scale",
    deepest: 0,
    isUnbroken: action.type !== "move" && colour === SAME_COLOUR,
  };
}

function assemble(parts: readonly Routine[], isBranch: boolean): Routine {
  let actions = 0n;
  let segments = 0n;
  let mirrors = false;
  let colour = SAME_COLOUR;
  let deepest = 0;
  for (const part of parts) {
    actions += part.actions;
    segments += part.segments;
    mirrors = mirrors !== part.mirrors;
    colour = joinColourChanges(colour, part.colour);
    deepest = Math.max(deepest, part.deepest);
  }
  return {
    id: nextId++,
    action: undefined,
    parts,
    isBranch,
    actions,
    segments,
    usesFirst: parts.some((part) => part.usesFirst),
    usesSecond: parts.some((part) => part.usesSecond),
    mirrors: mirrors && !isBranch,
    colour: isBranch ? SAME_COLOUR : colour,
    setsColours: parts.some((part) => part.setsColours),
    fixesColours: parts.some((part) => part.fixesColours),
    scales: parts.some((part) => part.scales),
    deepest: isBranch ? deepest + 1 : deepest,
    isUnbroken: !isBranch && parts.every((part) => part.isUnbroken),
  };
}

export const NOTHING = assemble([], false);

/** One routine after another. */
export function chain(routines: readonly Routine[]): Routine {
  const parts = routines.filter((routine) => routine !== NOTHING);
  return parts.length > 1 ? assemble(parts, false) : (parts[0] ?? NOTHING);
}

/** The routines in brackets. A branch that draws nothing leaves no trace. */
export function branch(routines: readonly Routine[]): Routine {
  const parts = routines.filter((routine) => routine !== NOTHING);
  return parts.some((part) => part.segments > 0n) ? assemble(parts, true) : NOTHING;
}
