// What belongs to one file and not to its picture, and so is not kept in the scene.

import { inField, quote, refuse } from "../errors.ts";
import { type Length, parseLength } from "../exact/length.ts";
import { parseRational } from "../exact/typedNumbers.ts";

export type Format = "png" | "svg" | "grid" | "gif" | "stl" | "json" | "csv";

export const FORMATS: Format[] = ["png", "svg", "grid", "gif", "stl", "json", "csv"];

/** A number may also be given as the text of its flag. A format ignores the options of the others. */
export interface FileOptions {
  /** `png` by default. */
  format?: Format;
  /** For `gif`: the animation (the kind's first by default) and its number of frames (60). */
  animation?: string;
  frames?: number;
  /** The further stops of a flight. These three become the scene's keys `stops`, `seconds` and `bounce`. */
  to?: object | readonly object[];
  seconds?: number | string;
  bounce?: boolean;
  /** Frames a second: 30, and up to 240. In a `gif`, from 0.1 to 50, and by default a frame lasts 0.07 s. */
  fps?: number | string;
  /** For `gif`: the seconds for which the last frame stays on, beyond its own time. Up to 600, and 0 by default. */
  hold?: number | string;
  /** For `svg`: every edge once, as a hairline, and no fill or background. */
  outline?: boolean;
  /** For `svg`: turns `outline` on, with lines this wide: in millimetres, or with a unit, like "0.001in". */
  outlineWidth?: number | string;
  /** For `stl`: the longest side in millimetres, or with a unit, like "3in". By default a cube is 1 mm. */
  modelSize?: number | string;
  /** For `stl`: thickens the cubes, so that those which meet only at an edge or a corner hold together. */
  join?: boolean;
}

/** A GIF counts hundredths of a second, in 16 bits, and browsers slow down any frame of fewer than two. */
const FPS = { min: 0.1, max: 50, usual: 100 / 7 };
const HOLD_SECONDS = { min: 0, max: 600 };
const MODEL_MILLIMETRES = { min: 1, max: 10_000 };
const OUTLINE_MILLIMETRES = { min: 0.001, max: 10 };

function inRange(value: number, typed: string, { min, max }: { min: number; max: number }, unit: string): number {
  if (value >= min && value <= max) return value;
  return refuse(`${quote(typed)} is out of range. Choose from ${min} to ${max} ${unit}.`);
}

const FILM_FPS = { min: 0.1, max: 240, usual: 30 };

/** Frames a second, for any film but a GIF. */
export function rateOf({ fps }: FileOptions): number {
  const rate = String(fps ?? FILM_FPS.usual);
  return inField("fps", () => inRange(parseRational(rate).toNumber(), rate, FILM_FPS, "frames a second"));
}

export interface Timing {
  fps: number;
  holdSeconds: number;
}

export function timingOf({ fps, hold }: FileOptions): Timing {
  const rate = String(fps ?? FPS.usual);
  const seconds = String(hold ?? 0).replace(/(?<=\d) ?s$/i, "");
  return {
    fps: inField("fps", () => inRange(parseRational(rate).toNumber(), rate, FPS, "frames a second")),
    holdSeconds: inField("hold", () => inRange(parseRational(seconds).toNumber(), seconds, HOLD_SECONDS, "seconds")),
  };
}

function millimetresOf(field: string, given: unknown, range: { min: number; max: number }): number | undefined {
  if (given === undefined || given === null) return undefined;
  const typed = String(given);
  return inField(field, () => {
    const { amount, unit } = parseLength(typed, "mm");
    if (unit !== "mm") refuse(`${quote(typed)} is not a size in print. Write it with mm, cm, in or pt.`);
    return inRange(amount, typed, range, "mm");
  });
}

/** The longest side of a model in millimetres, if one is asked for. */
export const modelSizeOf = ({ modelSize }: FileOptions): number | undefined =>
  millimetresOf("modelSize", modelSize, MODEL_MILLIMETRES);

export interface Outline {
  width?: Length;
}

/** The outline style, if it is asked for. */
export function outlineOf({ outline, outlineWidth }: FileOptions): Outline | undefined {
  const amount = millimetresOf("outlineWidth", outlineWidth, OUTLINE_MILLIMETRES);
  if (amount !== undefined) return { width: { amount, unit: "mm" } };
  return outline ? {} : undefined;
}
