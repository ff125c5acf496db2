// How far the animation `pull-back` goes.
import { ENDLESS, type Range } from "../../declare/pullBack.ts";
import type { Context } from "../../figure/figure.ts";
import { LatticeView, type WindowValues } from "../../figure/latticeView.ts";
import { type Sequence, twoSided } from "../../sequences/sequence.ts";
import { fillLayer } from "./layer.ts";
import { FLAT_NOTE } from "./means.ts";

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
