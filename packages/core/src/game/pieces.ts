// The descent. A piece is the attractor's image under a word of maps. Only pieces that meet the view are kept, so
// points land in view at any depth; and they are made small, so that the counters under one fit the cache.
import { Rational } from "../exact/rational.ts";
import type { PlaneView } from "../figure/planeView.ts";
import type { Affine } from "../geometry/affine.ts";
import { type Box, imageOf } from "../geometry/box.ts";
import type { Extent } from "./extent.ts";
import { type Game, seededRandom, stationary } from "./game.ts";

const rowsOf = <Entry>({ xx, xy, xz, tx, yx, yy, yz, ty, zx, zy, zz, tz }: Affine<Entry>): Entry[] => [
  xx,
  xy,
  xz,
  tx,
  yx,
  yy,
  yz,
  ty,
  zx,
  zy,
  zz,
  tz,
];
const fromFixed = (entries: bigint[], bits: number): number[] => entries.map((entry) => Number(entry) / 2 ** bits);

export interface Piece {
  /** Two rows of four, from the attractor to pixels. */
  matrix: number[];
  /** The same in fixed point, while the piece is too large for doubles to place it. */
  exact?: bigint[];
  /** The state of the points that may be sent through the piece. */
  state: number;
  weight: number;
  /** The letter of the word that tells the piece from its neighbours at the scale of the view, or −1 until then. */
  label: number;
  /** Left, top, right and bottom, in pixels. */
  box: number[];
}

export interface Descent {
  pieces: Piece[];
  /** `thinned` where the pieces are a random sample of too many; `cut` where the descent gave up. */
  accuracy: "exact" | "thinned" | "cut";
}

const PIXEL_BITS = 64;
const NEEDS_LONG_NUMBERS = 2 ** 34;
const CACHED_SIDE = 170;
const MOST_CHILDREN = 24_000;
const MOST_WORK = 2_500_000;

function multiply(piece: number[], map: number[]): number[] {
  const product = [0, 0, 0, piece[3], 0, 0, 0, piece[7]];
  for (let at = 0; at < 8; at++) {
    const row = at & 4;
    product[at] += piece[row] * map[at & 3] + piece[row + 1] * map[4 + (at & 3)] + piece[row + 2] * map[8 + (at & 3)];
  }
  return product;
}

function multiplyExactly(piece: bigint[], map: bigint[], bits: bigint): bigint[] {
  return piece.map((entry, at) => {
    const row = at & 4;
    const sum = piece[row] * map[at & 3] + piece[row + 1] * map[4 + (at & 3)] + piece[row + 2] * map[8 + (at & 3)];
    return (sum >> bits) + ((at & 3) === 3 ? entry : 0n);
  });
}

/** The least and greatest value that a row of a matrix takes on a box, with room for rounding. */
function range(matrix: number[], row: number, box: Box): [number, number] {
  const least = [box.minX, box.minY, box.minZ];
  const most = [box.maxX, box.maxY, box.maxZ];
  let low = matrix[4 * row + 3];
  let high = low;
  let size = Math.abs(low);
  for (let axis = 0; axis < 3; axis++) {
    const first = matrix[4 * row + axis] * least[axis];
    const second = matrix[4 * row + axis] * most[axis];
    low += Math.min(first, second);
    high += Math.max(first, second);
    size += Math.abs(first) + Math.abs(second);
  }
  return [low - size * 1e-13, high + size * 1e-13];
}

function boxOf(matrix: number[], box: Box): number[] {
  const across = range(matrix, 0, box);
  const down = range(matrix, 1, box);
  return [across[0], down[0], across[1], down[1]];
}

export const sideOf = ({ box }: Piece): number => Math.max(box[2] - box[0], box[3] - box[1]);

/** For each state, the moves that lead to it, with the chance that each was the one. Words grow backward in time. */
function arrivalsOf(game: Game, shares: number[]): { map: number; from: number; chance: number }[][] {
  const arrivals = game.moves.map((): { map: number; from: number; chance: number }[] => []);
  game.moves.forEach((moves, from) => {
    for (const { map, next, probability } of moves) {
      if (shares[from] > 0 && shares[next] > 0)
        arrivals[next].push({ map, from, chance: (shares[from] * probability) / shares[next] });
    }
  });
  return arrivals;
}

/** Keeps about `count` pieces, each with a chance in proportion to its weight, so that no region is favoured. */
function thin(pieces: Piece[], count: number, random: () => number): Piece[] {
  const stride = pieces.reduce((sum, piece) => sum + piece.weight, 0) / count;
  return pieces.flatMap((piece) => {
    if (piece.weight >= stride) return [piece];
    return random() * stride < piece.weight ? [{ ...piece, weight: stride }] : [];
  });
}

/** `projection` goes from the attractor to the view's plane. */
export function descend(game: Game, extent: Extent, projection: Affine, view: PlaneView, points: number): Descent {
  const { width, height } = view;
  const shares = stationary(game);
  const arrivals = arrivalsOf(game, shares);
  const stateBoxes = arrivals.map((ways): Box => {
    if (arrivals.length === 1 || ways.length === 0) return extent.box;
    return imageOf(extent.box, game.maps[ways[0].map]);
  });
  const bits = Math.max(0, Math.ceil(Math.log2(view.scale.toNumber()))) + 96;
  const exactMaps = view.zoom > 1000 ? game.exactMaps(bits).map(rowsOf) : undefined;
  const root = [view.scale, view.scale.negated()].flatMap((scale, row) => [
    ...rowsOf(projection)
      .slice(4 * row, 4 * row + 3)
      .map((entry) => scale.times(Rational.of(entry))),
    Rational.of([width, height][row] / 2).minus(scale.times(view.centre[row])),
  ]);
  // Without a certain box, a shallow view keeps every point, wherever it strays.
  const keepsAll = !extent.certain && view.zoom <= 4;
  const area = game.maps.reduce((sum, map) => sum + Math.abs(map.xx * map.yy - map.xy * map.yx), 0);
  const cachedSide = area > 2 || game.solid ? 2000 : CACHED_SIDE;

  const meetsView = (box: number[]): boolean => box[2] >= 0 && box[0] <= width && box[3] >= 0 && box[1] <= height;
  const wastesPoints = ({ box }: Piece): boolean =>
    ((box[0] < 0 || box[2] > width) && box[2] - box[0] > width / 6) ||
    ((box[1] < 0 || box[3] > height) && box[3] - box[1] > height / 6);
  const shareInView = ({ box }: Piece): number =>
    ((Math.min(box[2], width) - Math.max(box[0], 0) + 1) / (box[2] - box[0] + 1)) *
    ((Math.min(box[3], height) - Math.max(box[1], 0) + 1) / (box[3] - box[1] + 1));

  let work = 0;
  function split(parent: Piece, into: Piece[]): void {
    let made: { map: number; matrix: number[]; exact?: bigint[] } | undefined;
    for (const { map, from, chance } of arrivals[parent.state]) {
      work++;
      if (made?.map !== map) made = { map, matrix: multiply(parent.matrix, rowsOf(game.maps[map])) };
      if (!keepsAll && !meetsView(boxOf(made.matrix, stateBoxes[from]))) continue;
      if (parent.exact && exactMaps && !made.exact) {
        made.exact = multiplyExactly(parent.exact, exactMaps[map], BigInt(bits));
        made.matrix = fromFixed(made.exact, PIXEL_BITS);
        work += 20;
      }
      const box = keepsAll ? [0, 0, width, height] : boxOf(made.matrix, stateBoxes[from]);
      const exact =
        made.exact && made.matrix.some((entry) => Math.abs(entry) > NEEDS_LONG_NUMBERS) ? made.exact : undefined;
      const child = {
        matrix: made.matrix,
        exact,
        state: from,
        weight: parent.weight * chance,
        label: parent.label,
        box,
      };
      if (
        child.label < 0 &&
        (view.zoom <= 2 || sideOf({ ...child, box: boxOf(made.matrix, extent.box) }) <= Math.max(width, height))
      )
        child.label = map;
      into.push(child);
    }
  }

  let pieces: Piece[] = [];
  const [matrix, exact] = [
    root.map((entry) => entry.toNumber()),
    exactMaps && root.map((entry) => entry.fixed(PIXEL_BITS)),
  ];
  shares.forEach((weight, state) => {
    split({ matrix, exact, state, weight, label: -1, box: [] }, pieces);
  });

  const random = seededRandom("thinning");
  const children = (parents: Piece[]): number => parents.reduce((sum, piece) => sum + arrivals[piece.state].length, 0);
  let accuracy: Descent["accuracy"] = "exact";
  while (!keepsAll && pieces.length > 0) {
    const total = pieces.reduce((sum, piece) => sum + piece.weight, 0);
    for (const piece of pieces) piece.weight /= total;
    const forView = (piece: Piece): boolean => piece.weight > 1e-7 && wastesPoints(piece);
    const forEither = (piece: Piece): boolean =>
      forView(piece) || (sideOf(piece) > cachedSide && piece.weight * points > 8000 * arrivals[piece.state].length);
    const fits = (wanted: (piece: Piece) => boolean): boolean =>
      pieces.length + children(pieces.filter(wanted)) <= MOST_CHILDREN;
    const wanted = fits(forEither) ? forEither : forView;
    if (!pieces.some(wanted)) break;
    if (work > MOST_WORK || !fits(wanted)) {
      const landing = pieces.reduce((sum, piece) => sum + piece.weight * shareInView(piece), 0);
      if (landing > 0.05) break;
      accuracy = work > MOST_WORK ? "cut" : "thinned";
      if (accuracy === "cut") break;
      pieces = thin(pieces, (0.8 * MOST_CHILDREN) / (1 + children(pieces) / pieces.length), random);
    }
    const next: Piece[] = [];
    for (const piece of pieces) {
      if (wanted(piece)) split(piece, next);
      else next.push(piece);
    }
    work += 50 + pieces.length / 4;
    pieces = next;
  }
  return { pieces, accuracy };
}
