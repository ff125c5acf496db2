// A routine is a run of turtle commands with balanced brackets, kept as a graph of shared parts. A word of 10^100
// commands is a few hundred routines. What a routine knows here needs no geometry, and follows from its parts.
import {
  COLOUR_INDICES,
  type ColourChange,
  colourChangeOf,
  FIRST_INDEX,
  joinColourChanges,
  SAME_COLOUR,
} from "./colours.ts";
import type { Command } from "./commands.ts";

/** Brackets are not commands here: they make a routine a branch. */
export type Action = Exclude<Command, { type: "save" | "restore" }>;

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
  /** The most branches around any of its segments. */
  readonly deepest: number;
  /** Whether each segment starts where the last one ended, in the same colour and at the same depth. */
  readonly isUnbroken: boolean;
}

let nextId = 0;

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

/** The colour indices that a routine draws with, in order. Each part is visited once for each index that it starts with. */
export function indicesIn(whole: Routine): number[] {
  const used = new Set<number>();
  const visited = new Set<number>();
  const waiting = [{ routine: whole, index: FIRST_INDEX }];
  for (let next = waiting.pop(); next && used.size < COLOUR_INDICES - 1; next = waiting.pop()) {
    let { routine, index } = next;
    const key = routine.id * COLOUR_INDICES + index;
    if (routine.segments === 0n || visited.has(key)) continue;
    visited.add(key);
    if (!routine.setsColours) used.add(index);
    for (const part of routine.setsColours ? routine.parts : []) {
      waiting.push({ routine: part, index });
      index = part.colour[index];
    }
  }
  return [...used].sort((first, second) => first - second);
}
