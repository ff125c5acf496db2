// The point of a game's attractor that is nearest to a pixel.

import { type Nearest, nearestIn } from "../descent/nearest.ts";
import type { Branch, Shapes } from "../descent/piece.ts";
import type { Figure } from "../figure/figure.ts";
import { type Affine, convertAffine, planeDeterminant } from "../geometry/affine.ts";
import { sideOf } from "../geometry/box.ts";
import { once } from "../once.ts";
import type { Extent } from "./game.ts";
import { type Game, IDENTITY } from "./game.ts";
import { type Arrival, type GameInView, type GameTree, gameTree, isShown, toPixelsOf } from "./tree.ts";
import { boxAround } from "./vector.ts";
import { shrinkingTree } from "./words.ts";

/** Runs of turns that are rarer than this hold no place worth going to, and would only slow the search. */
const RARE = 0.01;

/** A box this many times as large as the points that the view is fitted to is of little use for steering. */
const LOOSE = 2;

/** The whole attractor of a game with states, as the union of their shapes. */
function statesOf(game: Game, { shares }: GameTree): Branch<number>[] {
  const fixedMap = (bits: number): Affine<bigint> => convertAffine(IDENTITY, (entry) => BigInt(entry) << BigInt(bits));
  return shares.flatMap((share, shape) =>
    share > 0 && isShown(game, shape) ? [{ shape, map: IDENTITY, fixedMap }] : [],
  );
}

function shapesOf(game: Game, extent: Extent, tree: GameTree): Shapes<number> {
  const shrinking = shrinkingTree(tree, RARE, 0) ?? tree;
  const states = statesOf(game, tree);
  // A box that allows for the rarest runs hides where the points are. Whatever box steers, the way ends at a true point.
  const usual = boxAround(extent.outline);
  const isLoose = !game.sets && sideOf(usual) > 0 && sideOf(extent.box) > LOOSE * sideOf(usual);
  return {
    boundsOf: isLoose ? () => usual : tree.boundsOf,
    branchesOf: (shape) => (shape === game.moves.length ? states : shrinking.branchesOf(shape)),
  };
}

/** Searches the part of the attractor whose words have only maps that `isAllowed`. Nothing is worked out until then. */
function nearestAmong({ game, extent, projection, view }: GameInView, isAllowed: (map: Affine) => boolean): Nearest {
  const search = once(() => {
    const whole = gameTree(game, extent.box);
    const branchesOf = (shape: number): Arrival[] => whole.branchesOf(shape).filter(({ map }) => isAllowed(map));
    const tree = { ...whole, branchesOf };
    return nearestIn(view, shapesOf(game, extent, tree), tree.root, toPixelsOf(view, projection));
  });
  return (x, y, closer) => search()(x, y, closer);
}

/** A game's `figure.nearest`. */
export const nearestOfGame = (seen: GameInView): Nearest => nearestAmong(seen, () => true);

/**
 * A game's `figure.diveTarget`. The copy under a flat map is a bare line, such as the stem of a fern, and a dive into it
 * shows nothing more. So the target is kept out of those, if the other maps make a fractal that is in view.
 */
export function diveTargetOfGame(seen: GameInView): Figure["nearest"] {
  const { game, view } = seen;
  const hasArea = (map: Affine): boolean => planeDeterminant(map) !== 0;
  const picked = game.moves[0].map(({ map }) => game.maps[map]);
  if (game.solid || game.sets || picked.every(hasArea) || picked.filter(hasArea).length < 2) return undefined;
  const nearest = nearestAmong(seen, hasArea);
  return (x, y, closer) => {
    const spot = nearest(x, y, closer);
    return spot.x >= 0 && spot.x <= view.width && spot.y >= 0 && spot.y <= view.height ? spot : undefined;
  };
}
