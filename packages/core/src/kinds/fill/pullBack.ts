// The animation that pulls back from 100 cells to 10^30, at an even rate, holding the window's top-left corner still.
import type { Step } from "../../declare/kind.ts";
import type { Size } from "../../geometry/rect.ts";
import type { Settings } from "../../settings.ts";

/** Powers of ten. */
const NEAREST = 2;
const FARTHEST = 30;

/** The window at a time from 0 to 1, in the shape of the picture. */
export function pulledBack({ width, height }: Size, time: number): Settings {
  const longest = 10 ** (NEAREST + (FARTHEST - NEAREST) * time);
  const sides = [width, height].map((side) => +((longest * side) / Math.max(width, height)).toPrecision(7));
  return { cells: sides.join("x") };
}

export const pullBackSteps = (): Step[] =>
  Array.from({ length: FARTHEST - NEAREST + 1 }, (_, step) => ({
    time: step / (FARTHEST - NEAREST),
    name: `10^${NEAREST + step} cells`,
  }));
