// The descent of a played game: what a piece carries, and which pieces can be dropped.
import { Descent, type Piece } from "../descent/descent.ts";
import { gapAcross } from "../descent/gap.ts";
import { type Affine, compose } from "../geometry/affine.ts";
import { type Box, boxOfRect, meet } from "../geometry/box.ts";
import { labelAfter, NO_LABEL } from "./labels.ts";
import { LEAST_STRETCH_OF_A_TURN, longestRun, stretchOf } from "./stretch.ts";
import { type Arrival, type GameInView, type GameTree, toPixelsOf } from "./tree.ts";

export interface Tag {
  /** The piece's part of the measure. Only the ratios of weights matter, and `normalise` rescales them. */
  weight: number;
  /** The map whose colour it has: see labels.ts. */
  readonly label: number;
  /** The last letter of its word, which is the index of a map. */
  readonly letter: number;
  /** How many of its last letters are turns: maps that do not shrink. */
  readonly turns: number;
}

export type GamePiece = Piece<number, Tag>;

/** A weight never rounds to 0, since the lightest piece may turn out to be the only one in view. */
const LEAST_WEIGHT = 1e-300;

/** A piece in long numbers takes about as long to make as this many in doubles. */
const COST_OF_A_LONG_PIECE = 5;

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
export class Cutter {
  /** The picture, in pixels. */
  readonly window: Box;
  private readonly descent: Descent<number, Tag, Arrival>;
  private readonly isTurn: boolean[];
  private readonly mostTurns: number;

  constructor(
    readonly seen: GameInView,
    readonly tree: GameTree,
  ) {
    const { game, view, projection } = seen;
    this.window = boxOfRect({ left: 0, top: 0, width: view.width, height: view.height });
    this.isTurn = game.maps.map((map) => stretchOf(map) >= LEAST_STRETCH_OF_A_TURN);
    this.mostTurns = longestRun(game, (map) => this.isTurn[map]);
    const tagOf = ({ tag }: GamePiece, arrival: Arrival, map: Affine): Tag => this.tagOf(tag, arrival, map);
    this.descent = new Descent({ ...tree, tagOf }, toPixelsOf(view, projection));
  }

  /** The work done so far, counted in pieces made in doubles. */
  get work(): number {
    return this.descent.work.pieces + COST_OF_A_LONG_PIECE * this.descent.work.longPieces;
  }

  /** False where every map is a turn, so that no amount of cutting makes pieces much smaller. */
  get canShrink(): boolean {
    return this.isTurn.includes(false);
  }

  /** The first pieces, wherever they lie: a copy for each map, with its share of the measure as its weight. */
  copies(): GamePiece[] {
    const { descent, tree, seen } = this;
    const whole = descent.root(tree.root, { weight: 1, label: NO_LABEL, letter: 0, turns: 0 });
    const states = [...tree.shares.keys()].filter((state) => tree.shares[state] > 0);
    const letterOf = (state: number): number => tree.branchesOf(state)[0].letter;
    const isOneCopy = (state: number): boolean =>
      tree.branchesOf(state).every(({ letter }) => letter === letterOf(state));
    if (!states.every(isOneCopy)) return descent.open(whole);
    // Where a state tells the last map, it is such a copy already. Opening it would give a piece for every move.
    return states.map((state) => {
      const letter = letterOf(state);
      const label = labelAfter(NO_LABEL, letter, compose(whole.map, seen.game.maps[letter]), seen);
      return descent.root(state, { weight: tree.shares[state], label, letter, turns: 0 });
    });
  }

  copiesInView(): GamePiece[] {
    return this.copies().filter((copy) => meet(copy.box, this.window));
  }

  /**
   * The children that may meet the view. A turn leaves a piece as large as it was, so a run of turns would go on for
   * ever. It ends at a length that no game ever plays.
   */
  open(piece: GamePiece): GamePiece[] {
    const { tree, window } = this;
    const mayMeet = (child: GamePiece): boolean =>
      child.tag.turns <= this.mostTurns && gapAcross(child, tree.boundsOf(child.shape), window) === 0;
    return this.descent.open(piece, window).filter(mayMeet);
  }

  private tagOf(parent: Tag, { letter, chance }: Arrival, map: Affine): Tag {
    return {
      weight: Math.max(LEAST_WEIGHT, parent.weight * chance),
      label: labelAfter(parent.label, letter, map, this.seen),
      letter,
      turns: this.isTurn[letter] ? parent.turns + 1 : 0,
    };
  }
}
