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
import { NO_LABEL } from "./labels.ts";
import { noiseOf, type Trial, trialsIn, variationBetween } from "./landing.ts";
import { type Sample, sampleOf } from "./thinning.ts";
import type { GameInView, GameTree } from "./tree.ts";

/** The pieces through which a game is played, and how good a picture they give. */
export interface Cover {
  pieces: GamePiece[];
  /** About what share of the points land in view. */
  landing: number;
  /** Whether the pieces are a random sample of too many. */
  isThinned: boolean;
  /** Whether pieces were dropped by a box that points can stray from, as they can where some map stretches. */
  losesStrays: boolean;
}

/** Planning a game takes about as long for this many pieces as playing its usual points. */
const MOST_PIECES = 16_000;
/** About half a second, in the units of `Cutter.work`. */
const MOST_WORK = 500_000;
/** In the same units: one round of cutting, and looking at one piece in it. */
const COST_OF_A_ROUND = 5;
const COST_OF_A_LOOK = 0.1;

/** A piece that sticks out of the view is left whole once it is this share of the view's side. Few points then miss. */
const SMALL_ENOUGH = 1 / 6;
/** Where the figure only grazes the view, such pieces are cut to this many pixels instead. */
const GRAZING_SIDE = 0.5;
/** A round cuts the pieces that weigh at least this share of the heaviest that is to be cut. */
const HEAVY = 1 / 4;
/** Beyond this many pieces, no more are made for the sake of this share of the points. */
const PLENTY_OF_PIECES = 1500;
const SLIGHT_WASTE = 0.15;

/** With this share of the points in view there is little to gain by cutting; below the next, a picture is sparse. */
const HIGH_LANDING = 0.9;
export const LOW_LANDING = 0.05;

/** A game that lands this many points is better than any sample of pieces, which are fewer. */
const POINTS_TO_BEAT_A_SAMPLE = 100_000;
/** One that lands fewer than this shows nothing, so any sample is better. */
const POINTS_TO_SEE = 10;
/** A sample has to land this many times more points to be worth its noise. */
const GAIN_OF_A_SAMPLE = 4;

/** The counters under a piece with this side, in pixels, fit the second cache beside the tables. */
const CACHED_SIDE = 170;
/** Where copies lie this many deep, small pieces cost more in merging their counters than the cache saves. */
const DEEP_OVERLAP = 3;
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

/** Some pieces, with a trial of them. */
interface Attempt extends Trial, Sample {}

/** The ways to choose pieces for one view. */
class Planner {
  readonly cutter: Cutter;
  private readonly trialOf: (pieces: GamePiece[]) => Trial;

  constructor(seen: GameInView, tree: GameTree) {
    this.cutter = new Cutter(seen, tree);
    this.trialOf = trialsIn(this.cutter.window, tree, seen.extent);
  }

  /** A trial of some pieces as they are. Its `measure` is their total weight. */
  attempt(pieces: GamePiece[]): Attempt {
    return { ...this.trialOf(pieces), pieces, measure: weightOf(pieces), isThinned: false };
  }

  /** Cuts the pieces that stick out of the view, and drops the parts that miss it. */
  closeIn(start: Sample): Attempt {
    const { window } = this.cutter;
    const cutTo = ({ pieces, measure, isThinned }: Sample, width: number, height: number): Attempt => {
      const result = cut(this.cutter, pieces, ({ box }) => sticksOut(box, window, width, height));
      return { ...this.trialOf(result.pieces), pieces: result.pieces, measure: measure * result.kept, isThinned };
    };
    const width = SMALL_ENOUGH * widthOf(window);
    const height = SMALL_ENOUGH * heightOf(window);
    const coarse = cutTo(start, width, height);
    const isDone = !coarse.pieces.some(({ box }) => sticksOut(box, window, width, height));
    return isDone && coarse.landing < LOW_LANDING ? cutTo(coarse, GRAZING_SIDE, GRAZING_SIDE) : coarse;
  }

  /** A sample of the pieces in view, if it gives a better picture than `points` points through the `exact` ones. */
  betterSample(exact: Attempt, points: number): Attempt | undefined {
    const first = this.closeIn(sampleOf(this.cutter, "first sample"));
    if (!first.isThinned) return first.pieces.length === 0 || first.landing > exact.landing ? first : undefined;
    if (first.landing <= GAIN_OF_A_SAMPLE * exact.landing) return undefined;
    // A trial is too short to measure a very low landing, but the sample knows the measure in view.
    const measureInView = first.measure * first.landing;
    const landingBySample = measureInView > 0 ? measureInView / exact.measure : 0;
    const exactPoints = points * Math.max(exact.landing, landingBySample);
    if (exactPoints < POINTS_TO_SEE) return first;
    // Only another sample can tell how good one is. The two together are off by about half their difference,
    // and the other half is a margin for luck.
    const second = this.closeIn(sampleOf(this.cutter, "second sample"));
    if (variationBetween(first, second) >= noiseOf(exactPoints, first)) return undefined;
    return { ...this.attempt(first.pieces.concat(second.pieces)), isThinned: true };
  }
}

/** The pieces through which to play `points` points: the first of three ways that does well enough. */
export function coverOf(seen: GameInView, tree: GameTree, points: number): Cover {
  const { hasStrays } = seen.extent;
  const planner = new Planner(seen, tree);
  const { cutter } = planner;
  const coverBy = ({ pieces, landing, isThinned }: Omit<Cover, "losesStrays">, losesStrays: boolean): Cover => ({
    // A stray may come from any piece and land anywhere.
    pieces: hasStrays
      ? pieces.map((piece) => ({ ...piece, box: cutter.window }))
      : cutForCache(cutter, seen.game, pieces, points),
    landing,
    isThinned,
    losesStrays,
  });

  // 1. The plain game, if it is good enough. With strays it is the only exact one, so less is asked of it.
  const copies = hasStrays ? cutter.copies() : cutter.copiesInView();
  const areColoured = copies.every(({ tag }) => tag.label !== NO_LABEL);
  const areAllInView = !hasStrays && !copies.some(({ box }) => sticksOut(box, cutter.window, 0, 0));
  if (areAllInView) return coverBy({ pieces: copies, landing: 1, isThinned: false }, false);
  const plain = planner.attempt(copies);
  const isGoodEnough = hasStrays ? plain.landing >= LOW_LANDING : areColoured && plain.landing >= HIGH_LANDING;
  if (isGoodEnough) return coverBy(plain, false);

  // 2. Every piece that meets the view. However far the cutting gets, this is never worse than the plain game.
  const exact = planner.closeIn(planner.attempt(cutter.copiesInView()));

  // 3. A sample of those pieces, if they are too many to follow and so few points land that a sample does better.
  const isSparse = exact.landing < LOW_LANDING && exact.landing * points < POINTS_TO_BEAT_A_SAMPLE;
  const sample =
    isSparse && exact.pieces.length > 0 && cutter.canShrink ? planner.betterSample(exact, points) : undefined;
  const best = sample ?? exact;

  // Where no piece reaches, strays are all that there is to see.
  return hasStrays && best.landing === 0 ? coverBy(plain, false) : coverBy(best, hasStrays);
}
