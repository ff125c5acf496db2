// What a turtle can be told to do. It starts at the origin with y upward, both of its headings along x, and steps of
// length 1.
import type { Real } from "../exact/real.ts";

/** Fractint's turtle has a second heading, with steps and turns of its own. Every other turtle uses only the first. */
export type Heading = "first" | "second";

export type Command =
  /** One step along a heading. */
  | { type: "draw" | "move"; heading: Heading }
  /** Anticlockwise, or clockwise while the turtle is mirrored. */
  | { type: "turn"; heading: Heading; degrees: Real }
  /** Turns the first heading anticlockwise, mirrored or not. Half a turn, unless the notation's angles cannot make one. */
  | { type: "turnBack"; degrees: Real }
  /** Swaps the sense of every later `turn`. */
  | { type: "mirror" }
  /** Multiplies the length of a step. The factor may be negative, or zero. */
  | { type: "scale"; factor: Real }
  | { type: "setColour"; index: number }
  | { type: "shiftColour"; by: number }
  /** The whole state: position, headings, mirroring, step and colour. */
  | { type: "save" }
  | { type: "restore" };

/** An L-system. A symbol is any text, such as `F` or `@IQ3`, and may have a rule, a command, both or neither. */
export interface System {
  axiom: readonly string[];
  /** At each level, every symbol that has a rule is replaced. */
  rules: ReadonlyMap<string, readonly string[]>;
  /** What the symbols of the last word mean. The turtle passes over the others. Brackets need balance only there. */
  commands: ReadonlyMap<string, Command>;
}
