// The search for the nearest point ends because pieces shrink. A rotation that was added for symmetry does not shrink
// them, so a game that has one is searched by words that do: some turns, and then a map that contracts.
import { type Nearest, nearestIn, type Shapes } from "../descent/nearest.ts";
import { sideOf } from "../geometry/box.ts";
import { once } from "../once.ts";
import { LEAST_STRETCH_OF_A_TURN, stretchOf } from "./stretch.ts";
import { type GameInView, type GameTree, gameTree, toPixelsOf } from "./tree.ts";
import { extensionsOf, lettersOf, type Word } from "./words.ts";

/** Enough for the symmetries of a polygon of 32 sides, or of a cube. */
const MOST_TURNS = 64;
/** Fewer turns are followed where there are many maps, so that the words stay this few. */
const MOST_WORDS = 2000;
/** Turns whose entries agree to one part in this many are taken for the same. */
const TURN_PRECISION = 100;

/** Words that contract, the shortest first. Their copies lie in the shape, and cover it if its turns form a small group. */
function shrinkingWords(tree: GameTree, shape: number): Word[] {
  const size = sideOf(tree.boundsOf(shape)) || 1;
  const keyOf = ({ map, shape: from }: Pick<Word, "map" | "shape">): string => {
    const entries = Object.values({ ...map, tx: map.tx / size, ty: map.ty / size, tz: map.tz / size });
    return [from, ...entries.map((entry) => Math.round(entry * TURN_PRECISION))].join();
  };
  const letters = lettersOf(tree, shape);
  const shrinks = (word: Word): boolean => stretchOf(word.map) < LEAST_STRETCH_OF_A_TURN;
  if (!letters.some(shrinks)) return letters;

  const words: Word[] = [];
  const turns = new Set<string>();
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

/** A game's `figure.nearest`. Nothing is worked out until it is called. */
export function nearestOfGame({ game, extent, projection, view }: GameInView): Nearest {
  const search = once(() => {
    const tree = gameTree(game, extent);
    const words: Word[][] = [];
    const shapes: Shapes<number> = {
      boundsOf: tree.boundsOf,
      branchesOf: (shape) => (words[shape] ??= shrinkingWords(tree, shape)),
    };
    return nearestIn(view, shapes, tree.root, toPixelsOf(view, projection));
  });
  return (x, y, closer) => search()(x, y, closer);
}
