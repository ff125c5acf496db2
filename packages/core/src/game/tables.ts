// A game in the form that the kernels play.
//
// A piece needs points of one state, and a restricted game that is played forward is in that state only now and then.
// So the kernels play it by arrivals instead: a point of a state is a random arrival applied to a point of the state
// that it comes from. Only a few states are played (sources.ts), and for most rules just one, which is a game without
// states. Where there are several, each keeps a pool of points, and those of the others are used a few times over.
// Arrivals are then words of several moves, so many that a point seldom meets one twice.
import { seededRandom } from "../exact/hash.ts";
import type { StateTable, Tables } from "../figure/batch.ts";
import { type Affine, affine, compose, transposeOf } from "../geometry/affine.ts";
import { IDENTITY } from "./game.ts";
import { CHAINS, type Quad, quadsOf } from "./quads.ts";
import { modelsOf, sourcesOf } from "./sources.ts";
import type { GameInView, GameTree } from "./tree.ts";
import { extensionsOf, lettersOf, type Word } from "./words.ts";

export interface KernelSource {
  table: number;
  map: Affine;
  chance: number;
}

export interface KernelGame {
  tables: Tables;
  /** For each state of the game: the tables that make its points, and the maps that put those in their place. */
  sources: KernelSource[][];
}

/** An arrival between tables, in the kernels' coordinates. */
interface Step {
  /** The entries of its map that the kernel reads. */
  entries: number[];
  from: number;
  chance: number;
}

/** A pooled point is used about six times. So many words keep repeats rare. */
const WORDS_WITH_TWO_POOLS = 256;
const WORDS_WITH_MORE_POOLS = 400;
/** A rule may leave so little choice that no length gives that many. */
const LONGEST_WORD = 12;

/** The entries of a map that each kernel reads, in the order of its rows. */
const ENTRIES = {
  polygon: ["tx", "ty"],
  flat: ["xx", "xy", "tx", "yx", "yy", "ty"],
  solid: ["xx", "xy", "xz", "tx", "yx", "yy", "yz", "ty", "zx", "zy", "zz", "tz"],
} as const;

/** A slot is an even threshold out of 2^32, the pick below it, the pick from it on, and a gap. */
const SLOT_LENGTH = 4;

/** Tunstall's code: the likeliest word is made longer, again and again, which leaves them about equally likely. */
function evenWords(tree: GameTree, state: number, count: number): Word[] {
  const words = lettersOf(tree, state);
  while (words.length < count) {
    const likeliest = words.reduce((best, word) => (word.chance > best.chance ? word : best));
    if (likeliest.length >= LONGEST_WORD) break;
    words.splice(words.indexOf(likeliest), 1, ...extensionsOf(tree, likeliest));
  }
  return words;
}

/** Walker's alias table: each slot is filled by one row that falls short of it and one that has some to spare. */
function aliasSlots(quads: Quad<Step>[]): Int32Array {
  const pickOf = (row: number): number => row + (quads[row].choices[0].from << 16);
  const total = quads.reduce((sum, { chance }) => sum + chance, 0);
  const shares = quads.map(({ chance }) => (chance / total) * quads.length);
  const slots = new Int32Array(SLOT_LENGTH * quads.length);
  const fill = (slot: number, threshold: number, giver: number): void => {
    slots[SLOT_LENGTH * slot] = threshold;
    slots[SLOT_LENGTH * slot + 1] = pickOf(slot);
    slots[SLOT_LENGTH * slot + 2] = pickOf(giver);
  };
  const short: number[] = [];
  const spare: number[] = [];
  shares.forEach((share, row) => {
    fill(row, 0, row);
    (share < 1 ? short : spare).push(row);
  });
  while (short.length > 0 && spare.length > 0) {
    const slot = short.pop() as number;
    const giver = spare.pop() as number;
    fill(slot, 2 * Math.floor(shares[slot] * 2 ** 31), giver);
    shares[giver] -= 1 - shares[slot];
    (shares[giver] < 1 ? short : spare).push(giver);
  }
  return slots;
}

function stateTable(steps: Step[], stateCount: number, random: () => number): StateTable {
  // The four chains of a row read neighbouring points of one pool.
  const pools = new Set(steps.map(({ from }) => from));
  const quads = [...pools].flatMap((pool) =>
    quadsOf(
      steps.filter(({ from }) => from === pool),
      random,
    ),
  );
  const rowLength = CHAINS * steps[0].entries.length;
  const rows = new Float32Array(quads.length * rowLength);
  for (let row = 0; row < quads.length; row++) {
    for (let chain = 0; chain < CHAINS; chain++) {
      const { entries } = quads[row].choices[chain];
      for (let entry = 0; entry < entries.length; entry++)
        rows[row * rowLength + CHAINS * entry + chain] = entries[entry];
    }
  }
  const drawsOn = new Array<number>(stateCount).fill(0);
  for (const { from, chance } of steps) drawsOn[from] += chance;
  return { rows, rowCount: quads.length, slots: aliasSlots(quads), drawsOn };
}

/** The factor by which some words scale, if they are equally likely and do nothing else but shift. */
function commonScale(words: Word[]): number | undefined {
  const keep = words[0].map.xx;
  const isLikeFirst = ({ map, chance }: Word): boolean =>
    chance === words[0].chance && map.xx === keep && map.yy === keep && map.xy === 0 && map.yx === 0;
  return words.every(isLikeFirst) ? keep : undefined;
}

const onlyScales = ({ xx, xy, xz, yx, yy, yz, zx, zy, zz }: Affine): boolean =>
  xx === yy && yy === zz && [xy, xz, yx, yz, zx, zy].every((entry) => entry === 0);

/** The coordinates in which the kernels play, and whether they need three. */
function kernelFrameOf({ game, extent, projection }: GameInView): {
  toKernel: Affine;
  fromKernel: Affine;
  solid: boolean;
} {
  // Floats are finest near 0, so the kernels play about the mean.
  const { x, y, z } = extent.mean;
  const fromMean = affine({ ...IDENTITY, tx: x, ty: y, tz: z });
  const toMean = affine({ ...IDENTITY, tx: -x, ty: -y, tz: -z });
  if (!game.solid || !game.maps.every(onlyScales)) return { toKernel: toMean, fromKernel: fromMean, solid: game.solid };
  // Maps that only scale and shift do the same to their shadows, so the shadow is a flat game. The rows of the
  // projection are orthonormal, so its transpose finds a point that has a given shadow.
  const transpose = transposeOf(projection);
  return { toKernel: compose(projection, toMean), fromKernel: compose(fromMean, transpose), solid: false };
}

export function kernelGameOf(seen: GameInView, tree: GameTree): KernelGame {
  const { game, extent } = seen;
  const { toKernel, fromKernel, solid } = kernelFrameOf(seen);
  const stateSources = sourcesOf(game, tree);
  const models = modelsOf(stateSources);
  const sources = stateSources.map((ofState) =>
    ofState.map(({ model, map, chance }) => ({ table: models.indexOf(model), map: compose(map, fromKernel), chance })),
  );

  const wordCount = models.length > 2 ? WORDS_WITH_MORE_POOLS : WORDS_WITH_TWO_POOLS;
  const words = models.map((model) => (models.length > 1 ? evenWords(tree, model, wordCount) : lettersOf(tree, model)));
  // The polygon's kernel takes no map to pixels that turns.
  const isPolygon = !solid && game.moves.length === 1 && seen.view.toPixels.xy.numerator === 0n;
  const keep = isPolygon ? commonScale(words[0]) : undefined;
  const flatFields = keep === undefined ? ENTRIES.flat : ENTRIES.polygon;
  const fields = solid ? ENTRIES.solid : flatFields;
  const stepsOf = (word: Word): Step[] =>
    sources[word.shape].map((source) => {
      const map = compose(toKernel, compose(word.map, source.map));
      return { entries: fields.map((field) => map[field]), from: source.table, chance: word.chance * source.chance };
    });
  const shortestWord = Math.min(...words.flat().map(({ length }) => length));
  const random = seededRandom("quads");
  const states = words.map((ofModel) => stateTable(ofModel.flatMap(stepsOf), models.length, random));
  return { tables: { solid, keep, states, burnIn: Math.ceil(extent.burnIn / shortestWord) }, sources };
}
