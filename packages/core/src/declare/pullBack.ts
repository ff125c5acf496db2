// The animation that pulls back from a lattice at an even rate.
import type { Size } from "../geometry/rect.ts";
import type { Settings } from "../settings.ts";
import type { Step } from "./kind.ts";

/** The cells across at the start and at the end, as powers of ten. */
export type Range = [number, number];

export const ENDLESS: Range = [2, 30];

/** The window at a time from 0 to 1, in the shape of the picture. */
export function pulledBack({ width, height }: Size, time: number, [nearest, farthest] = ENDLESS): Settings {
  const longest = 10 ** (nearest + (farthest - nearest) * time);
  const sides = [width, height].map((side) => +((longest * side) / Math.max(width, height)).toPrecision(7));
  return { cells: sides.join("x") };
}

export const pullBackSteps = ([nearest, farthest] = ENDLESS): Step[] =>
  Array.from({ length: farthest - nearest + 1 }, (_, step) => ({
    time: step / (farthest - nearest),
    name: `10^${nearest + step} cells`,
  }));
