// How a game is played at any zoom.
//
// The attractor is the union of its pieces, each a copy of it under a word of maps, and its measure is theirs, weighted
// by the chances of the words. So a point of the ordinary game, sent through a word that is picked by its chance, is
// again a point of the ordinary game. Pieces that miss the view can be left out, which changes nothing in view and
// spares their points. What is left has the plain game's distribution, and at least its density.
//
// This file chooses the pieces: it cuts those that stick far out of the view, until most points land. Only that needs
// long numbers (descent/descent.ts). batches.ts then shares the points among the pieces, and play.ts plays them.
import { planeDeterminant } from "../geometry/affine.ts";
import { type Box, heightOf, sideOf, widthOf } from "../geometry/box.ts";
import { Cutter, type GamePiece, normalise, weightOf } from "./cutter.ts";
import type { Game } from "./game.ts";
import { landingIn } from "./landing.ts";
import { sampleOf } from "./thinning.ts";
import type { GameInView, GameTree } from "./tree.ts";

/** The pieces through which a game is played, and how good a picture they give. */
export interface Cover {
  pieces: GamePiece[];
  /** About what share of the points land in view. */
  landing: number;
  /** Whether the pieces are a random sample of too many. */
  isThinned: boolean;
  /** Whether pieces were dropped by a box that stray points can leave. */
  losesStrays: boolean;
}

/** Planning a game takes about as long for this many pieces as playing its usual points. */
const MOST_PIECES = 24_000;
/** About a quarter of a second, in the units of `Cutter.work`. */
const MOST_WORK = 1_200_000;
/** In the same units: one round of cutting, and looking at one piece in it. */
const COST_OF_A_ROUND = 30;
const COST_OF_A_LOOK = 0.25;

/** A piece that sticks out of the view is left whole once it is this share of the view's side. Few points then miss. */
const SMALL_ENOUGH = 1 / 6;
/** Where the figure only grazes the view, such pieces are cut to this many pixels instead. */
const GRAZING_SIDE = 0.5;
/** A round cuts the pieces that weigh at least this share of the heaviest that is to be cut. */
const HEAVY = 1 / 4;
/** Beyond this many pieces, no more are made for the sake of this share of the points. */
const PLENTY_OF_PIECES = 1500;
const SLIGHT_WASTE = 0.01;

/** With this share of the points in view there is little to gain by cutting; below the next, a picture is sparse. */
const HIGH_LANDING = 0.9;
export const LOW_LANDING = 0.05;

/** A plain game that lands this many points beats a sample of pieces, which has about as many. */
const POINTS_TO_BEAT_A_SAMPLE = 20_000;

/** The counters under a piece with this side, in pixels, fit the second cache beside the tables. */
const CACHED_SIDE = 170;
/** Where copies lie this many deep, small pieces cost more in merging their counters than the cache saves. */
const DEEP_OVERLAP = 2;
const OVERLAPPING_SIDE = 2000;
/** A piece with fewer points than this does not repay its planning. */
const POINTS_TO_A_PIECE = 8000;

/** Whether a piece sticks out of the window along an axis on which it is longer than `width` or `height`. */
function sticksOut(box: Box, window: Box, width: number, height: number): boolean {
  const isOutAcross = box.minX < window.minX || box.maxX > window.maxX;
  const isOutDown = box.minY < window.minY || box.maxY > window.maxY;
  return (isOutAcross && widthOf(box) > width) || (isOutDown && heightOf(box) > height);
}

/**
 * Cuts the pieces that are wanted, the heaviest first, until there are none or the limits are reached. The weights end
 * up summing to 1, and `kept` is the share of the measure that was not dropped.
 */
function cut(
  cutter: Cutter,
  start: GamePiece[],
  isWanted: (piece: GamePiece) => boolean,
): { pieces: GamePiece[]; kept: number } {
  let pieces = start;
  let kept = 1;
  let workLimit = cutter.work + MOST_WORK;
  const hasRoomFor = (count: number): boolean => count < MOST_PIECES && cutter.work < workLimit;
  normalise(pieces);
  while (hasRoomFor(pieces.length)) {
    const wanted = pieces.filter(isWanted);
    if (wanted.length === 0 || (pieces.length > PLENTY_OF_PIECES && weightOf(wanted) < SLIGHT_WASTE)) break;
    const leastWeight = HEAVY * wanted.reduce((most, { tag }) => Math.max(most, tag.weight), 0);
    const next: GamePiece[] = [];
    for (const [index, piece] of pieces.entries()) {
      const isDue = piece.tag.weight >= leastWeight && isWanted(piece);
      if (isDue && hasRoomFor(next.length + pieces.length - index)) next.push(...cutter.open(piece));
      else next.push(piece);
    }
    workLimit -= COST_OF_A_ROUND + COST_OF_A_LOOK * pieces.length;
    pieces = next;
    kept *= normalise(pieces);
  }
  return { pieces, kept };
}

/** Cuts pieces until their counters fit the cache. This is only for speed. */
function cutForCache(cutter: Cutter, game: Game, pieces: GamePiece[], points: number): GamePiece[] {
  const depth = game.maps.reduce((sum, map) => sum + Math.abs(planeDeterminant(map)), 0);
  const side = depth > DEEP_OVERLAP ? OVERLAPPING_SIDE : CACHED_SIDE;
  const isWanted = ({ box, tag, shape }: GamePiece): boolean =>
    sideOf(box) > side && tag.weight * points > POINTS_TO_A_PIECE * cutter.tree.branchesOf(shape).length;
  return cut(cutter, pieces, isWanted).pieces;
}

export function coverOf(seen: GameInView, tree: GameTree, points: number): Cover {
  const { game, extent } = seen;
  const cutter = new Cutter(seen, tree);
  const { window } = cutter;
  const landingOf = landingIn(window, tree, extent);
  // A stray may come from any piece and land anywhere.
  const finish = (pieces: GamePiece[]): GamePiece[] =>
    extent.hasStrays ? pieces.map((piece) => ({ ...piece, box: window })) : cutForCache(cutter, game, pieces, points);

  /** Drops what misses the view, and cuts what sticks out of it. */
  function closeIn(start: GamePiece[]): { pieces: GamePiece[]; kept: number; landing: number } {
    const width = SMALL_ENOUGH * widthOf(window);
    const height = SMALL_ENOUGH * heightOf(window);
    const coarse = cut(cutter, start, ({ box }) => sticksOut(box, window, width, height));
    const landing = landingOf(coarse.pieces);
    const isDone = !coarse.pieces.some(({ box }) => sticksOut(box, window, width, height));
    if (landing >= LOW_LANDING || !isDone) return { ...coarse, landing };
    const fine = cut(cutter, coarse.pieces, ({ box }) => sticksOut(box, window, GRAZING_SIDE, GRAZING_SIDE));
    return { pieces: fine.pieces, kept: coarse.kept * fine.kept, landing: landingOf(fine.pieces) };
  }

  // 1. The plain game, if it is good enough. With strays it is the only exact one, so less is asked of it.
  const copiesInView = cutter.open(cutter.root());
  const copies = extent.hasStrays ? cutter.children(cutter.root()) : copiesInView;
  const plain = { pieces: copies, landing: landingOf(copies), isThinned: false, losesStrays: false };
  const areColoured = copies.every(({ tag }) => tag.isLabelFinal);
  const isGoodEnough = extent.hasStrays ? plain.landing >= LOW_LANDING : areColoured && plain.landing >= HIGH_LANDING;
  if (isGoodEnough) return { ...plain, pieces: finish(copies) };

  // 2. Every piece that meets the view. However far the cutting gets, this is never worse than the plain game.
  const weightInView = weightOf(copiesInView);
  const exact = closeIn(copiesInView);
  const plainPoints = points * weightInView * exact.kept * exact.landing;
  let best = { pieces: exact.pieces, landing: exact.landing, isThinned: false };

  // 3. A sample of those pieces, if they are too many to follow and the plain game would show next to nothing.
  if (exact.pieces.length > 0 && exact.landing < LOW_LANDING && plainPoints < POINTS_TO_BEAT_A_SAMPLE) {
    const sample = sampleOf(cutter);
    const { pieces, landing } = closeIn(sample.pieces);
    const isProvenEmpty = pieces.length === 0 && !sample.isThinned;
    if (landing > exact.landing || isProvenEmpty) best = { pieces, landing, isThinned: sample.isThinned };
  }

  // Where no piece reaches, strays are all that there is to see.
  if (extent.hasStrays && best.landing === 0) return { ...plain, pieces: finish(copies) };
  return { ...best, pieces: finish(best.pieces), losesStrays: extent.hasStrays };
}
