// From pieces to jobs. Neighbouring pieces of one colour form a group, whose counters are few enough to stay in the
// cache. Nothing here knows the number of threads, so the picture cannot depend on it.

import { randomBinomial } from "d3-random";
import { seededRandom } from "../exact/hash.ts";
import { type Batch, MATRIX_LENGTH } from "../figure/batch.ts";
import { type Affine, compose } from "../geometry/affine.ts";
import { type Box, sideOf, union } from "../geometry/box.ts";
import { intersect, type Rect, type Size, tiles } from "../geometry/rect.ts";
import { colourOf, type GamePiece, weightOf } from "./cutter.ts";
import type { KernelGame } from "./tables.ts";

/** Bounds the time until a render notices that it was cancelled, and keeps a batch's counters from wrapping. */
const MOST_POINTS = 2 ** 24;
/** A batch of fewer counters has fewer points, down to this, so that no thread is left with a long one at the end. */
const FEWEST_POINTS = 2 ** 22;
/** With so many, merging a batch's counters costs little beside playing it. */
const POINTS_TO_A_COUNTER = 32;
/** A quarter of the kernels' memory. */
const MOST_COUNTERS = 2 ** 22;

/** Pieces are grouped by the tile that their middle is in. Its side, in pixels, is this or a larger power of two. */
const SMALLEST_TILE = 256;

/** A round has at least this many points, and this many to a pixel, so that merging its counters costs little. */
const FIRST_ROUND = 2 ** 24;
const POINTS_TO_A_PIXEL = 16;
/** Rounds grow by this factor, up to a size that still lets a long game show its progress. */
const GROWTH = 8;
const LARGEST_ROUND = 2 ** 32;

/**
 * The kernels round to the nearest whole number, and a pixel's middle is half past one. Stopping just short of a half
 * puts a point that is exactly on an edge in the pixel after it.
 */
const TO_MIDDLE = 0.5 - 2 ** -14;

interface Group {
  members: GamePiece[];
  weight: number;
  area: Rect;
}

/** Some points of one table, and the map that they go through. */
interface Run {
  table: number;
  toPixels: Affine;
  count: number;
}

/** The pixels of the picture under a box, with one to spare all round for the rounding of floats. */
function areaUnder(box: Box, picture: Size): Rect {
  const left = Math.max(0, Math.floor(box.minX) - 1);
  const top = Math.max(0, Math.floor(box.minY) - 1);
  const wide = { left, top, width: Math.ceil(box.maxX) + 1 - left, height: Math.ceil(box.maxY) + 1 - top };
  return intersect(wide, { left: 0, top: 0, ...picture });
}

function groupsOf(pieces: GamePiece[], picture: Size): Group[] {
  const byTile = new Map<string, GamePiece[]>();
  for (const piece of pieces) {
    const { box } = piece;
    let tile = SMALLEST_TILE;
    while (tile < Math.min(sideOf(box), Math.max(picture.width, picture.height))) tile *= 2;
    const tileAt = (middle: number, side: number): number => Math.floor(Math.max(0, Math.min(side - 1, middle)) / tile);
    const column = tileAt((box.minX + box.maxX) / 2, picture.width);
    const row = tileAt((box.minY + box.maxY) / 2, picture.height);
    const key = `${colourOf(piece)} ${tile} ${column} ${row}`;
    const members = byTile.get(key);
    if (members) members.push(piece);
    else byTile.set(key, [piece]);
  }
  return [...byTile.values()].map((members) => ({
    members,
    weight: weightOf(members),
    area: areaUnder(members.map(({ box }) => box).reduce(union), picture),
  }));
}

/** The matrices of a batch: from the kernels' points to the pixels of `area`. */
function matricesOf(runs: Run[], area: Rect): Float32Array {
  const matrices = new Float32Array(MATRIX_LENGTH * runs.length);
  runs.forEach(({ toPixels }, index) => {
    const { xx, xy, xz, tx, yx, yy, yz, ty } = toPixels;
    matrices.set(
      [xx, xy, xz, tx - area.left - TO_MIDDLE, yx, yy, yz, ty - area.top - TO_MIDDLE],
      MATRIX_LENGTH * index,
    );
  });
  return matrices;
}

/** The points in each round. Rounds grow, so that a first picture comes early. A short game is played in one. */
function* roundSizes(points: number, picture: Size): Generator<number> {
  let size = Math.max(FIRST_ROUND, POINTS_TO_A_PIXEL * picture.width * picture.height);
  let rest = points;
  while (rest > 0) {
    const isFirstOfASmallPicture = size < 2 * FIRST_ROUND;
    const isShort = isFirstOfASmallPicture && rest < GROWTH * size;
    const total = isShort ? rest : Math.min(rest, size);
    yield total;
    rest -= total;
    size = Math.min(GROWTH * size, LARGEST_ROUND);
  }
}

/** Rounds of batches. Each round is a fair sample of the whole picture. */
export function* planRounds(
  pieces: GamePiece[],
  kernelGame: KernelGame,
  picture: Size,
  points: number,
  seed: string,
): Generator<Iterable<Batch>> {
  const { tables, sources } = kernelGame;
  const groups = groupsOf(pieces, picture);
  const groupWeights = groups.map(({ weight }) => weight);
  const binomial = randomBinomial.source(seededRandom(seed));
  let serial = 0;

  /** Shares points out exactly as picking by weight for each one would: a multinomial draw, as a run of binomial ones. */
  function share(total: number, weights: number[]): number[] {
    let pointsLeft = total;
    let weightLeft = weights.reduce((sum, weight) => sum + weight, 0);
    return weights.map((weight, index) => {
      const takesAll = pointsLeft === 0 || index === weights.length - 1 || weight >= weightLeft;
      const count = takesAll ? pointsLeft : binomial(pointsLeft, weight / weightLeft)();
      pointsLeft -= count;
      weightLeft -= weight;
      return count;
    });
  }

  /** Shares the points of a piece among the sources of its state. */
  function runsOf({ map, shape }: GamePiece, total: number): Run[] {
    if (total === 0) return [];
    const chances = sources[shape].map(({ chance }) => chance);
    return share(total, chances).flatMap((count, index) => {
      const source = sources[shape][index];
      return count > 0 ? [{ table: source.table, toPixels: compose(map, source.map), count }] : [];
    });
  }

  function* batchesOf({ members, area }: Group, total: number): Generator<Batch> {
    const shares = share(
      total,
      members.map(({ tag }) => tag.weight),
    );
    const runs = members.flatMap((piece, index) => runsOf(piece, shares[index]));
    const common = {
      tables,
      seed: `${seed} ${serial++}`,
      label: colourOf(members[0]),
      states: runs.map(({ table }) => table),
      counts: runs.map(({ count }) => count),
    };
    // An area too large for the counters is played once for each part, with the same points.
    for (const part of tiles(area, area.width, Math.floor(MOST_COUNTERS / area.width))) {
      yield { ...common, area: part, matrices: matricesOf(runs, part) };
    }
  }

  function* round(total: number): Generator<Batch> {
    for (const [index, count] of share(total, groupWeights).entries()) {
      const { width, height } = groups[index].area;
      if (width === 0) continue;
      const most = Math.min(MOST_POINTS, Math.max(FEWEST_POINTS, POINTS_TO_A_COUNTER * width * height));
      for (let rest = count; rest > 0; rest -= most) yield* batchesOf(groups[index], Math.min(rest, most));
    }
  }

  if (groups.length === 0) return;
  for (const total of roundSizes(points, picture)) yield round(total);
}
