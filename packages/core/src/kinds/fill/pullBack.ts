// The animation that pulls back from 100 cells to 10^30, at an even rate, holding the window's top-left corner still.
import type { Step } from "../../declare/kind.ts";
import type { Context } from "../../figure/figure.ts";
import { LatticeView, type WindowValues } from "../../figure/latticeView.ts";
import type { Size } from "../../geometry/rect.ts";
import { type Sequence, twoSided } from "../../sequences/sequence.ts";
import type { Settings } from "../../settings.ts";
import { fillLayer } from "./layer.ts";
import { FLAT_NOTE } from "./means.ts";

/** The cells across at the start and at the end, as powers of ten. */
export type Range = [number, number];

const ENDLESS: Range = [2, 30];
/** A pattern that repeats has blended into one colour soon after its cells are smaller than pixels. */
const SHORT: Range = [1, 3];

/** A small picture from this far tells whether there is anything to see from afar. */
const TRIAL = { cells: { width: 1e9, height: 1e9 }, size: { width: 32, height: 32 }, margin: undefined };

/** How far it is worth pulling back from the regions of two sequences. */
export function rangeOf(
  options: WindowValues & { bits: Sequence; rowBits: Sequence | undefined },
  context: Context,
): Range {
  const walks = { columns: twoSided(options.bits), rows: twoSided(options.rowBits ?? options.bits) };
  const view = new LatticeView({ ...options, ...TRIAL }, TRIAL.cells);
  const { notes } = fillLayer(walks, view, { colours: options.palette.bits, contrast: undefined }, context);
  return notes.includes(FLAT_NOTE) ? SHORT : ENDLESS;
}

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
