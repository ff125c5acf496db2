// The search for the nearest point ends because pieces shrink. A rotation that was added for symmetry does not shrink
// them, so a game that has one is searched by words that do: some turns, and then a map that contracts.

import type { Branch } from "../descent/descent.ts";
import { type Nearest, nearestIn, type Shapes } from "../descent/nearest.ts";
import type { Figure } from "../figure/figure.ts";
import { type Affine, convertAffine, planeDeterminant } from "../geometry/affine.ts";
import { sideOf } from "../geometry/box.ts";
import { once } from "../once.ts";
import type { Extent } from "./extent.ts";
import { type Game, IDENTITY } from "./game.ts";
import { LEAST_STRETCH_OF_A_TURN, stretchOf } from "./stretch.ts";
import { type Arrival, type GameInView, type GameTree, gameTree, toPixelsOf } from "./tree.ts";
import { boxAround } from "./vector.ts";
import { extensionsOf, lettersOf, type Word } from "./words.ts";

/** Enough for the symmetries of a polygon of 32 sides, or of a cube. */
const MOST_TURNS = 64;
/** Fewer turns are followed where there are many maps, so that the words stay this few. */
const MOST_WORDS = 2000;
/** Turns whose entries agree to one part in this many, and whose shifts do so against the `size` of the attractor, are taken for the same. */
const TURN_PRECISION = 100;

/** A box this many times as large as the points that the view is fitted to is of little use for steering. */
const LOOSE = 2;

/** Words that contract, the shortest first. Their copies lie in the shape, and cover it if its turns form a small group. */
function shrinkingWords(tree: GameTree, shape: number, size: number): Word[] {
  const keyOf = ({ map, shape: from }: Pick<Word, "map" | "shape">): string => {
    const entries = Object.values({ ...map, tx: map.tx / size, ty: map.ty / size, tz: map.tz / size });
    return [from, ...entries.map((entry) => Math.round(entry * TURN_PRECISION))].join();
  };
  const letters = lettersOf(tree, shape);
  const shrinks = (word: Word): boolean => stretchOf(word.map) < LEAST_STRETCH_OF_A_TURN;
  if (!letters.some(shrinks)) return letters;

  const words: Word[] = [];
  const turns = new Set([keyOf({ map: IDENTITY, shape })]);
  const queue = [...letters];
  for (const word of queue) {
    if (shrinks(word)) words.push(word);
    else if (turns.size < MOST_TURNS && queue.length < MOST_WORDS && !turns.has(keyOf(word))) {
      turns.add(keyOf(word));
      queue.push(...extensionsOf(tree, word));
    }
  }
  return words;
}

/** The whole attractor of a game with states, as the union of their shapes. */
function statesOf({ shares }: GameTree): Branch<number>[] {
  const fixedMap = (bits: number): Affine<bigint> => convertAffine(IDENTITY, (entry) => BigInt(entry) << BigInt(bits));
  return shares.flatMap((share, shape) => (share > 0 ? [{ shape, map: IDENTITY, fixedMap }] : []));
}

function shapesOf(game: Game, extent: Extent, tree: GameTree): Shapes<number> {
  const hasTurns = game.maps.some((map) => stretchOf(map) >= LEAST_STRETCH_OF_A_TURN);
  const findBranches = (shape: number): readonly Branch<number>[] => {
    if (shape === game.moves.length) return statesOf(tree);
    return hasTurns ? shrinkingWords(tree, shape, extent.spread || 1) : tree.branchesOf(shape);
  };
  const branches: (readonly Branch<number>[])[] = [];
  // A box that allows for the rarest runs hides where the points are. Whatever box steers, the way ends at a true point.
  const usual = boxAround(extent.outline);
  const isLoose = sideOf(usual) > 0 && sideOf(extent.box) > LOOSE * sideOf(usual);
  return {
    boundsOf: isLoose ? () => usual : tree.boundsOf,
    branchesOf: (shape) => (branches[shape] ??= findBranches(shape)),
  };
}

/** Searches the part of the attractor whose words have only maps that `isAllowed`. Nothing is worked out until then. */
function nearestAmong({ game, extent, projection, view }: GameInView, isAllowed: (map: Affine) => boolean): Nearest {
  const search = once(() => {
    const whole = gameTree(game, extent);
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
  if (game.solid || picked.every(hasArea) || picked.filter(hasArea).length < 2) return undefined;
  const nearest = nearestAmong(seen, hasArea);
  return (x, y, closer) => {
    const spot = nearest(x, y, closer);
    return spot.x >= 0 && spot.x <= view.width && spot.y >= 0 && spot.y <= view.height ? spot : undefined;
  };
}
