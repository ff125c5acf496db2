// The descent of a played game, and what its pieces carry.
import { Descent } from "../descent/descent.ts";
import type { Piece } from "../descent/piece.ts";
import { type Affine, compose } from "../geometry/affine.ts";
import { type Box, boxOfRect, meet } from "../geometry/box.ts";
import { labelAfter, labelOfMap, NO_LABEL } from "./labels.ts";
import { type Arrival, type GameInView, type GameTree, toPixelsOf } from "./tree.ts";

export interface Tag {
  /** The piece's part of the measure. Only the ratios of weights matter, and `normalise` rescales them. */
  weight: number;
  /** The map whose colour it has: see labels.ts. */
  readonly label: number;
  /** The label of the last letter of its word. */
  readonly letter: number;
}

export type GamePiece = Piece<number, Tag>;

/** A weight never rounds to 0, since the lightest piece may turn out to be the only one in view. */
const LEAST_WEIGHT = 1e-300;

/** The map whose colour a piece has. One that is still larger than the view makes do with its last letter. */
export const colourOf = ({ tag }: GamePiece): number => (tag.label === NO_LABEL ? tag.letter : tag.label);

export const weightOf = (pieces: readonly GamePiece[]): number => pieces.reduce((sum, { tag }) => sum + tag.weight, 0);

/** Makes the weights sum to 1, and returns what they summed to. A deep view's measure is too small for a double. */
export function normalise(pieces: readonly GamePiece[]): number {
  const total = weightOf(pieces);
  for (const { tag } of pieces) tag.weight /= total;
  return total;
}

/** Cuts the pieces of one game in one view. */
export class Cutter extends Descent<number, Tag, Arrival> {
  /** The picture, in pixels. */
  readonly window: Box;

  constructor(
    readonly seen: GameInView,
    readonly shapes: GameTree,
  ) {
    const { view, projection } = seen;
    const tagOf = ({ tag }: GamePiece, { letter, chance }: Arrival, map: Affine): Tag => ({
      weight: Math.max(LEAST_WEIGHT, tag.weight * chance),
      label: labelAfter(tag.label, letter, map, seen),
      letter: labelOfMap(seen.game, letter),
    });
    super({ ...shapes, tagOf }, toPixelsOf(view, projection));
    this.window = boxOfRect({ left: 0, top: 0, width: view.width, height: view.height });
  }

  /** The first pieces, wherever they lie: a copy for each map, with its share of the measure as its weight. */
  copies(): GamePiece[] {
    const { shapes: tree, seen } = this;
    const whole = this.root(tree.root, { weight: 1, label: NO_LABEL, letter: 0 });
    const states = [...tree.shares.keys()].filter((state) => tree.shares[state] > 0);
    const letterOf = (state: number): number => tree.branchesOf(state)[0].letter;
    const isOneCopy = (state: number): boolean =>
      tree.branchesOf(state).every(({ letter }) => letter === letterOf(state));
    if (seen.game.sets || !states.every(isOneCopy)) return this.open(whole);
    // Where a state tells the last map, it is such a copy already. Opening it would give a piece for every move.
    return states.map((state) => {
      const letter = letterOf(state);
      const label = labelAfter(NO_LABEL, letter, compose(whole.map, seen.game.maps[letter]), seen);
      return this.root(state, { weight: tree.shares[state], label, letter });
    });
  }

  copiesInView(): GamePiece[] {
    return this.copies().filter((copy) => meet(copy.box, this.window));
  }
}
