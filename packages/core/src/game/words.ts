// A word is a few arrivals in a row, taken as one.
import { merged } from "../descent/twins.ts";
import { type Affine, compose, composeFixed } from "../geometry/affine.ts";
import { checkpoint } from "../interruption.ts";
import { shrinks } from "./stretch.ts";
import type { Arrival, GameTree } from "./tree.ts";

/** An arrival of several moves. Its `letter` is that of the last move in time, which is the outermost map. */
export interface Word extends Arrival {
  length: number;
}

/** The longest game has 10^12 points, so it never meets what is rarer than this. */
export const NEVER = 1e-13;

/** Past these, the maps that do not shrink are too many or too likely to be followed. */
const MOST_WORDS = 8000;
const LONGEST_WORD = 1000;
/** Two words are one if their maps agree to this many bits below a pixel. They are worked out to twice as many. */
const BITS_BELOW_A_PIXEL = 24;

function extended(word: Word, earlier: Arrival): Word {
  // Many words begin alike, so a long one would work out its beginning again and again.
  let known: { bits: number; map: Affine<bigint> } | undefined;
  return {
    shape: earlier.shape,
    letter: word.letter,
    length: word.length + 1,
    chance: word.chance * earlier.chance,
    map: compose(word.map, earlier.map),
    fixedMap(bits) {
      if (known?.bits !== bits)
        known = { bits, map: composeFixed(word.fixedMap(bits), earlier.fixedMap(bits), BigInt(bits)) };
      return known.map;
    },
  };
}

/** The arrivals of a shape, as words of one move. */
export const lettersOf = (tree: GameTree, shape: number): Word[] =>
  tree.branchesOf(shape).map((arrival) => ({ ...arrival, length: 1 }));

/** The words, each one move longer, into which a word falls. Between them they have its measure. */
export const extensionsOf = (tree: GameTree, word: Word): Word[] =>
  tree.branchesOf(word.shape).map((earlier) => extended(word, earlier));

const chanceOf = (words: Word[]): number => words.reduce((sum, word) => sum + word.chance, 0);

/** Words with equal maps are merged, which keeps them few where the turns form a group. */
function distinct(words: Word[], pixelBits: number): Word[] {
  const spare = BigInt(BITS_BELOW_A_PIXEL);
  const keyOf = (word: Word): string => {
    const entries = Object.values(word.fixedMap(pixelBits + 2 * BITS_BELOW_A_PIXEL));
    // Rounding to the nearest makes 1 and 0.999… agree.
    const rounded = entries.map((entry) => ((entry + (1n << (spare - 1n))) >> spare).toString(32));
    return [word.letter, word.shape, ...rounded].join();
  };
  return merged(words, keyOf, (first, twin) => ({ ...first, chance: first.chance + twin.chance }));
}

function shrinkingWords(tree: GameTree, shape: number, negligible: number, pixelBits: number): Word[] | undefined {
  const ended: Word[] = [];
  let open = lettersOf(tree, shape);
  for (let length = 1; chanceOf(open) > negligible; length++) {
    if (length > LONGEST_WORD || ended.length + open.length > MOST_WORDS) return undefined;
    checkpoint();
    const going: Word[] = [];
    for (const word of distinct(open, pixelBits)) (shrinks(word.map) ? ended : going).push(word);
    open = going.flatMap((word) => extensionsOf(tree, word));
  }
  const total = chanceOf(ended);
  return distinct(ended, pixelBits).map((word) => ({ ...word, chance: word.chance / total }));
}

/**
 * A descent ends because pieces shrink, and a rotation that was added for symmetry does not shrink them. This is the
 * same tree cut into words that end as soon as they do: some turns, and then a map that contracts. Words that have yet
 * to shrink are left out once their share of the measure is `negligible`. There is no tree if the words are too many.
 * `pixelBits` is log2 of the pixels to a unit.
 */
export function shrinkingTree(tree: GameTree, negligible: number, pixelBits: number): GameTree | undefined {
  if (tree.branchesOf(tree.root).every(({ map }) => shrinks(map))) return tree;
  const words: Word[][] = [];
  for (let shape = 0; shape <= tree.root; shape++) {
    const ofShape = shrinkingWords(tree, shape, negligible, pixelBits);
    if (!ofShape) return undefined;
    words.push(ofShape);
  }
  return { ...tree, branchesOf: (shape) => words[shape] };
}
