// A game as its limit needs it: a tree whose every branch shrinks, with the centre of mass of each shape.
import { type Affine, affine, compose, transposeOf } from "../../geometry/affine.ts";
import { type Box, imageOf, sideOf, union } from "../../geometry/box.ts";
import { checkpoint } from "../../interruption.ts";
import type { Extent } from "../extent.ts";
import { apply, type Game, type Vector } from "../game.ts";
import { stretchOf } from "../stretch.ts";
import { type GameTree, gameTree } from "../tree.ts";
import { distance } from "../vector.ts";
import { extensionsOf, lettersOf, type Word } from "../words.ts";

/** A map that stretches more than this, such as a rotation with a rounded sine, is only used as the start of a word. */
const MOST_STRETCH = 0.99;
/** Words that have yet to shrink are left out once they have this share of the measure between them. */
const NEGLIGIBLE = 1e-5;
/** Past these, the maps that do not shrink are too many or too likely to be followed. */
const MOST_WORDS = 4000;
const LONGEST_WORD = 300;
/** Two words are one if their maps agree to this many bits below a pixel. */
const BITS_BELOW_A_PIXEL = 16;
/** Each round brings the moments closer by MOST_STRETCH or better. They are wanted to this share of the attractor's size. */
const SETTLED = 1e-13;
const MOST_ROUNDS = 3000;
/** Rounds in which a ball that holds the attractor is tightened to a box. */
const TIGHTENINGS = 12;
/** A measure that crowds into one spot is still cut as if it spread over this share of its box, for its faint parts. */
const LEAST_SPREAD = 1 / 16;
/** For an attractor that is a single point. */
const TINY = 1e-30;
/** What rounding may leave of a difference that is 0. */
const ROUNDING = 1e-12;

export interface System {
  root: number;
  /** For each shape, its parts. Their chances sum to 1. */
  words: Word[][];
  bounds: Box[];
  /** Whether some words were left out as negligible. */
  isTruncated: boolean;
  /** For each shape, the map from the coordinates of its clouds to its own, and back. */
  frames: Frame[];
  /** The length of a cloud's unit. */
  spread: number;
  /** Whether clouds have depth. */
  solid: boolean;
}

/** Clouds have their centre of mass at the origin, and a standard deviation of at most 1. */
export interface Frame {
  fromCloud: Affine;
  toCloud: Affine;
}

function addWord(words: Map<string, Word>, key: string, word: Word): void {
  const known = words.get(key);
  words.set(key, known ? { ...known, chance: known.chance + word.chance } : word);
}

const chanceOf = (words: Word[]): number => words.reduce((sum, word) => sum + word.chance, 0);

/**
 * Cuts a shape into words that end as soon as they shrink: some turns, say, and then a map that contracts. Words with
 * equal maps are merged, which keeps them few where the turns form a group.
 */
function shrinkingWords(tree: GameTree, letters: Word[], pixelBits: number): Word[] | undefined {
  const shrinks = (word: Word): boolean => stretchOf(word.map) <= MOST_STRETCH;
  if (letters.every(shrinks)) return letters;
  // Entries are worked out 32 bits finer than they are compared, and rounded, so that 1 and 0.999… agree.
  const keyOf = (word: Word): string => {
    const entries = Object.values(word.fixedMap(pixelBits + BITS_BELOW_A_PIXEL + 32));
    return [word.letter, word.shape, ...entries.map((entry) => (entry + (1n << 31n)) >> 32n)].join();
  };
  const ended = new Map<string, Word>();
  let open = letters;
  for (let length = 1; chanceOf(open) > NEGLIGIBLE; length++) {
    if (length > LONGEST_WORD || ended.size + open.length > MOST_WORDS) return undefined;
    checkpoint();
    const going = new Map<string, Word>();
    for (const word of open) addWord(shrinks(word) ? ended : going, keyOf(word), word);
    open = [...going.values()].flatMap((word) => extensionsOf(tree, word));
  }
  const total = chanceOf([...ended.values()]);
  return [...ended.values()].map((word) => ({ ...word, chance: word.chance / total }));
}

/** A box that holds the attractor of words that all shrink: that of a ball which each maps into itself, tightened. */
function boundsOfWords(words: Word[], centre: Vector, solid: boolean): Box {
  const radii = words.map(({ map }) => distance(apply(map, centre), centre) / (1 - stretchOf(map)));
  const radius = radii.reduce((most, own) => Math.max(most, own), 0);
  const depth = solid ? radius : 0;
  const { x, y, z } = centre;
  let box: Box = {
    minX: x - radius,
    maxX: x + radius,
    minY: y - radius,
    maxY: y + radius,
    minZ: z - depth,
    maxZ: z + depth,
  };
  for (let round = 0; round < TIGHTENINGS; round++) {
    const images = words.map(({ map }) => imageOf(box, map)).reduce(union);
    if (sideOf(images) < sideOf(box)) box = images;
  }
  return box;
}

/** The centre of mass of a shape is the mean of those of its parts. */
function meansOf(words: Word[][], start: Vector, size: number): Vector[] {
  let means = words.map(() => start);
  for (let round = 0, change = Infinity; change > SETTLED * size && round < MOST_ROUNDS; round++) {
    const next = words.map((parts, shape) => {
      const mean = { ...means[shape] };
      for (const { map, shape: from, chance } of parts) {
        const image = apply(map, means[from]);
        mean.x += chance * (image.x - means[shape].x);
        mean.y += chance * (image.y - means[shape].y);
        mean.z += chance * (image.z - means[shape].z);
      }
      return mean;
    });
    change = Math.max(...next.map((mean, shape) => distance(mean, means[shape])));
    means = next;
    checkpoint();
  }
  return means;
}

/**
 * A bound on the standard deviation of any shape but a root of its own. A shape's variance is that of its parts'
 * centres, plus the mean of their own variances, each at most stretch² times the greatest.
 */
function spreadOf(words: Word[][], means: Vector[]): number {
  const variances = words.map((parts, shape) => {
    let between = 0;
    let kept = 0;
    for (const { map, shape: from, chance } of parts) {
      const gap = distance(apply(map, means[from]), means[shape]);
      const stretch = stretchOf(map);
      between += chance * gap * gap;
      kept += chance * stretch * stretch;
    }
    return between / (1 - kept);
  });
  return Math.sqrt(Math.max(...variances));
}

/** Whether every map keeps lines of sight as lines of sight. Depth then never shows, and clouds can do without it. */
function hidesDepth(game: Game, projection: Affine): boolean {
  const flattening = compose(transposeOf(projection), projection);
  return game.maps.every((map) => {
    const seen = compose(projection, map);
    const flattened = Object.values(compose(seen, flattening));
    return Object.values(seen).every((entry, at) => Math.abs(entry - flattened[at]) < ROUNDING);
  });
}

/** `axes` has orthonormal rows: the cloud's axes in the attractor's space. */
function frameOf({ x, y, z }: Vector, spread: number, axes: Affine): Frame {
  const scaling = (factor: number): Affine => affine({ xx: factor, yy: factor, zz: factor });
  return {
    fromCloud: { ...compose(transposeOf(axes), scaling(spread)), tx: x, ty: y, tz: z },
    toCloud: compose(compose(scaling(1 / spread), axes), { ...scaling(1), tx: -x, ty: -y, tz: -z }),
  };
}

/** `pixelBits` is log2 of the pixels to a unit. There is no system if too many words fail to shrink. */
export function systemOf(game: Game, extent: Extent, projection: Affine, pixelBits: number): System | undefined {
  const tree = gameTree(game, extent);
  const words: Word[][] = [];
  let isTruncated = false;
  for (let shape = 0; shape <= tree.root; shape++) {
    const letters = lettersOf(tree, shape);
    const parts = shrinkingWords(tree, letters, pixelBits);
    if (!parts) return undefined;
    words.push(parts);
    isTruncated ||= parts !== letters;
  }
  const box = extent.hasStrays ? boundsOfWords(words.flat(), extent.mean, game.solid) : tree.boundsOf(tree.root);
  const bounds = words.map((_, shape) => (extent.hasStrays ? box : tree.boundsOf(shape)));
  const size = Math.max(sideOf(box), box.maxZ - box.minZ, TINY);
  const means = meansOf(words, extent.mean, size);
  const spread = Math.max(spreadOf(words.slice(0, game.moves.length), means), LEAST_SPREAD * size);
  const solid = game.solid && !hidesDepth(game, projection);
  const axes = solid ? affine({ xx: 1, yy: 1, zz: 1 }) : projection;
  const frames = means.map((mean) => frameOf(mean, spread, axes));
  return { root: tree.root, words, bounds, isTruncated, frames, spread, solid };
}
