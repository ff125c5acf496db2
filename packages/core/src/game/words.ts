// A word is a few arrivals in a row, taken as one.
import { compose, composeFixed } from "../geometry/affine.ts";
import type { Arrival, GameTree } from "./tree.ts";

/** An arrival of several moves. Its `letter` is that of the last move in time, which is the outermost map. */
export interface Word extends Arrival {
  length: number;
}

function extended(word: Word, earlier: Arrival): Word {
  return {
    shape: earlier.shape,
    letter: word.letter,
    length: word.length + 1,
    chance: word.chance * earlier.chance,
    map: compose(word.map, earlier.map),
    fixedMap: (bits) => composeFixed(word.fixedMap(bits), earlier.fixedMap(bits), BigInt(bits)),
  };
}

/** The arrivals of a shape, as words of one move. */
export const lettersOf = (tree: GameTree, shape: number): Word[] =>
  tree.branchesOf(shape).map((arrival) => ({ ...arrival, length: 1 }));

/** The words, each one move longer, into which a word falls. Between them they have its measure. */
export const extensionsOf = (tree: GameTree, word: Word): Word[] =>
  tree.branchesOf(word.shape).map((earlier) => extended(word, earlier));
