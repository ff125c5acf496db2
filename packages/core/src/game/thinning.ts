// Where copies overlap, the pieces over a view grow in number with every level, and a deep view has too many to list.
// A fair sample of them is followed instead, as in a particle filter: all the pieces are cut to one size, some are kept
// at random and given the weight of the rest, and the size is halved.
import { sampleLeaves, sharesIn } from "../descent/sample.ts";
import { merged, placeOf } from "../descent/twins.ts";
import { sideOf } from "../geometry/box.ts";
import { type Cutter, type GamePiece, normalise } from "./cutter.ts";

/** Pieces whose weights sum to 1. */
export interface Selection {
  pieces: GamePiece[];
  /** Their share of the whole measure. */
  measure: number;
  /** Whether they are a random sample of too many. */
  isThinned: boolean;
}

/** About a second of the descent. */
const MOST_WORK = 1_000_000;

/** The sample is as large as the work allows, within these bounds. Fewer pieces would be no picture of the measure. */
const SAMPLE_SIZE = { least: 40, most: 6000 };

/** Pieces of about the view's size that stand for all that meet it. They are larger if the work runs out. */
export function sampleOf(cutter: Cutter): Selection {
  const { window, seen } = cutter;
  const workLimit = cutter.work + MOST_WORK;
  const keyOf = (piece: GamePiece): string =>
    `${piece.shape} ${piece.tag.label} ${placeOf(piece, sideOf(seen.extent.box))}`;
  const join = (first: GamePiece, twin: GamePiece): GamePiece => {
    first.tag.weight += twin.tag.weight;
    return first;
  };

  let pieces = cutter.copiesInView();
  let measure = normalise(pieces);
  let isThinned = false;
  /** The work of halving one piece. It is measured as the descent goes. */
  let workOfAPiece = cutter.shapes.branchesOf(cutter.shapes.root).length;
  while (cutter.work < workLimit) {
    const largest = pieces.reduce((most, { box }) => Math.max(most, sideOf(box)), 0);
    if (largest <= sideOf(window)) break;
    // The work that is left is shared evenly among the halvings that are left, and one more to be safe.
    const halvings = 1 + Math.ceil(Math.log2(largest / sideOf(window)));
    const affordable = Math.round((workLimit - cutter.work) / halvings / workOfAPiece);
    const workBefore = cutter.work;
    const sample = sampleLeaves(cutter, pieces, window, {
      isLeaf: ({ box }) => sideOf(box) <= largest / 2 || cutter.work >= workLimit,
      // The measure in view if a piece filled its box evenly. The two factors keep that within the range of a double.
      importance({ box, tag }) {
        const [across, down] = sharesIn(window, box);
        return tag.weight * (across * largest) * (down * largest);
      },
      size: Math.max(SAMPLE_SIZE.least, Math.min(SAMPLE_SIZE.most, affordable)),
      seed: String(largest),
    });
    workOfAPiece = (cutter.work - workBefore) / pieces.length;

    for (const { piece, times } of sample.leaves) piece.tag.weight *= times;
    pieces = merged(
      sample.leaves.map(({ piece }) => piece),
      keyOf,
      join,
    );
    measure *= normalise(pieces);
    isThinned ||= sample.isThinned;
  }
  return { pieces, measure, isThinned };
}
