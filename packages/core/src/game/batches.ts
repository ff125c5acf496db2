import { randomBinomial } from "d3-random";
import type { Batch, Tables } from "../figure/batch.ts";
import type { Rect, Size } from "../geometry/rect.ts";
import { intersect, tiles } from "../geometry/rect.ts";
import { seededRandom, type Vector } from "./game.ts";
import { type Piece, sideOf } from "./pieces.ts";

/** Bounds the time until a render notices that it was cancelled, and keeps a batch's counters from wrapping. */
const MOST_POINTS = 2 ** 24;
const MOST_COUNTERS = 2 ** 22;

interface Group {
  members: Piece[];
  weight: number;
  area: Rect;
}

function groupPieces(pieces: Piece[], picture: Size, smallestTile: number): Group[] {
  const byTile = new Map<string, Piece[]>();
  for (const piece of pieces) {
    const [left, top, right, bottom] = piece.box;
    let tile = smallestTile;
    while (tile < Math.min(sideOf(piece), Math.max(picture.width, picture.height))) tile *= 2;
    const tileOf = (middle: number, side: number): number => Math.floor(Math.max(0, Math.min(side - 1, middle)) / tile);
    const key = [
      piece.label,
      tile,
      tileOf((left + right) / 2, picture.width),
      tileOf((top + bottom) / 2, picture.height),
    ].join();
    const members = byTile.get(key);
    if (members) members.push(piece);
    else byTile.set(key, [piece]);
  }
  return [...byTile.values()].map((members) => {
    const edge = (side: number, pick: (first: number, second: number) => number): number =>
      members.reduce((best, { box }) => pick(best, box[side]), members[0].box[side]);
    const [left, top] = [0, 1].map((side) => Math.max(0, Math.floor(edge(side, Math.min)) - 1));
    const [right, bottom] = [2, 3].map((side) => Math.ceil(edge(side, Math.max)) + 1);
    const area = intersect({ left, top, width: right - left, height: bottom - top }, { left: 0, top: 0, ...picture });
    return { members, area, weight: members.reduce((sum, piece) => sum + piece.weight, 0) };
  });
}

/**
 * Shares points among pieces exactly as picking one for each point would: by a multinomial draw. Nothing here knows
 * the number of threads, so the picture cannot depend on it.
 */
export function* planRounds(
  pieces: Piece[],
  tables: Tables,
  mean: Vector,
  picture: Size,
  points: number,
  seed: string,
): Generator<Iterable<Batch>> {
  const hasStates = tables.slots.length > 4 * tables.slotCount;
  const groups = groupPieces(pieces, picture, hasStates ? 512 : 256);
  const binomial = randomBinomial.source(seededRandom(seed));
  let serial = 0;

  function share(total: number, among: { weight: number }[]): number[] {
    let rest = among.reduce((sum, { weight }) => sum + weight, 0);
    return among.map(({ weight }, index) => {
      const count =
        total === 0 || index === among.length - 1 || weight >= rest ? total : binomial(total, weight / rest)();
      total -= count;
      rest -= weight;
      return count;
    });
  }

  function* batchesOf({ members, area }: Group, total: number): Generator<Batch> {
    const all = share(total, members);
    const [played, counts] = [members.filter((_, index) => all[index] > 0), all.filter((count) => count > 0)];
    const common = { tables, seed: `${seed} ${serial++}`, label: Math.max(0, members[0].label), counts };
    // An area too large for the counters is played once for each part, with the same points.
    for (const part of tiles(area, area.width, Math.floor(MOST_COUNTERS / area.width))) {
      const rows = played.flatMap(({ matrix }) =>
        [part.left, part.top].flatMap((edge, row) => {
          const [x, y, z, shift] = matrix.slice(4 * row);
          return [x, y, z, shift + x * mean.x + y * mean.y + z * mean.z - edge];
        }),
      );
      yield { ...common, area: part, matrices: Float32Array.from(rows), states: played.map((piece) => piece.state) };
    }
  }

  function* round(total: number): Generator<Batch> {
    for (const [index, count] of share(total, groups).entries()) {
      for (let rest = count; rest > 0 && groups[index].area.width > 0; rest -= MOST_POINTS) {
        yield* batchesOf(groups[index], Math.min(rest, MOST_POINTS));
      }
    }
  }

  // Rounds grow, so that a first picture comes early and the cost of merging counters stays small.
  let size = Math.max(2 ** 24, 16 * picture.width * picture.height);
  for (let rest = groups.length > 0 ? points : 0; rest > 0; size = Math.min(8 * size, 2 ** 32)) {
    const total = rest < 8 * size && size < 2 ** 25 ? rest : Math.min(rest, size);
    yield round(total);
    rest -= total;
  }
}
