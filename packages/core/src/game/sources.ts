// Which states of a game have to be played. The points of the others are images of theirs.
//
// Symmetry makes most states turned copies of a few models. And a state such as "the last pick was a repeat" is a
// passage: the game enters it by one move only, and may then stay by one other. Its points are those of the state before
// it, sent through the move in and then k times through the move that stays, which has the chance (1 − q) q^k.
import { type Affine, compose } from "../geometry/affine.ts";
import { type Game, IDENTITY } from "./game.ts";
import type { Arrival, GameTree } from "./tree.ts";

/** With this chance, a point of some state is the image under `map` of a point of the state `model`. */
export interface Source {
  model: number;
  map: Affine;
  chance: number;
}

interface Passage {
  entry: Arrival;
  stay: Arrival | undefined;
}

/** The kernels pick by a word of 32 bits, so a longer stay than one of this chance would never be picked. */
const LEAST_CHANCE = 2 ** -32;
/** A state that is stayed in with a greater chance would have too many sources. */
const MOST_CHANCE_TO_STAY = 0.51;

function passageOf(tree: GameTree, state: number): Passage | undefined {
  const arrivals = tree.branchesOf(state);
  const entries = arrivals.filter(({ shape }) => shape !== state);
  const stays = arrivals.filter(({ shape }) => shape === state);
  if (entries.length !== 1 || stays.length > 1 || stays[0]?.chance > MOST_CHANCE_TO_STAY) return undefined;
  return { entry: entries[0], stay: stays[0] };
}

/** The sources of a passage, given the one source of the state before it. */
function throughPassage({ entry, stay }: Passage, before: Source): Source[] {
  const { model } = before;
  const sources: Source[] = [];
  let map = compose(entry.map, before.map);
  let rest = 1;
  while (stay && rest * stay.chance >= LEAST_CHANCE) {
    sources.push({ model, map, chance: rest * entry.chance });
    map = compose(stay.map, map);
    rest *= stay.chance;
  }
  return [...sources, { model, map, chance: rest }];
}

/** The states that are played, given the sources of every state. */
export const modelsOf = (sources: Source[][]): number[] => [...new Set(sources.flat().map(({ model }) => model))];

/** For each state, sources whose chances sum to 1. A state that the game leaves for good has none. */
export function sourcesOf(game: Game, tree: GameTree): Source[][] {
  const likenessOf = (state: number): Source => ({
    ...(game.likenessOf?.(state) ?? { model: state, map: IDENTITY }),
    chance: 1,
  });
  const passages = game.moves.map((_, state) => passageOf(tree, state));
  const sourcesSkipping = (isSkipped: (passage: Passage) => boolean): Source[][] =>
    passages.map((passage, state) => {
      if (tree.shares[state] === 0) return [];
      // The state before a passage has to be played itself.
      if (!passage || passages[passage.entry.shape] || !isSkipped(passage)) return [likenessOf(state)];
      return throughPassage(passage, likenessOf(passage.entry.shape));
    });

  const fewest = sourcesSkipping(() => true);
  // Several models are played by hundreds of long words, and the stays would multiply those.
  return modelsOf(fewest).length === 1 ? fewest : sourcesSkipping(({ stay }) => stay === undefined);
}
