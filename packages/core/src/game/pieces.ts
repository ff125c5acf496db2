// How a game is played at any zoom.
//
// The attractor is the union of its pieces, each a copy of it under a word of maps, and its measure is theirs, weighted
// by the chances of the words. So a point of the ordinary game, sent through a word that is picked by its chance, is
// again a point of the ordinary game. Pieces that miss the view can be left out, which changes nothing in view and
// spares their points. What is left has the plain game's distribution, and at least its density.
//
// This file chooses the pieces: it cuts those that stick far out of the view, until most points land. Only that needs
// long numbers (descent/descent.ts). batches.ts then shares the points among the pieces, and play.ts plays them.
import { bitLength } from "../exact/integers.ts";
import { planeDeterminant } from "../geometry/affine.ts";
import { holds, sideOf } from "../geometry/box.ts";
import { Cutter, type GamePiece, normalise, weightOf } from "./cutter.ts";
import { NO_LABEL } from "./labels.ts";
import { landingIn } from "./landing.ts";
import { type Selection, sampleOf } from "./thinning.ts";
import type { GameInView, GameTree } from "./tree.ts";
import { NEVER, shrinkingTree } from "./words.ts";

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
/** About half a second of the descent. */
const MOST_WORK = 500_000;
/** Looking whether a piece is to be cut takes this share of the work of making one. */
const WORK_OF_A_LOOK = 0.1;
/** A round cuts the pieces that weigh at least this share of the heaviest that is to be cut. */
const HEAVY = 1 / 4;

/** No cutting is done for the sake of this share of the points. */
const SLIGHT_WASTE = 0.15;
/** With less than this share of the points in view, a picture is sparse. */
export const LOW_LANDING = 0.05;

/** The counters under a piece with this side, in pixels, fit the second cache beside the tables. */
const CACHED_SIDE = 170;
/** Where copies lie this many deep, small pieces cost more in merging their counters than the cache saves. */
const DEEP_OVERLAP = 3;
const OVERLAPPING_SIDE = 2000;
/** A piece with fewer points than this does not repay its planning. */
const POINTS_TO_A_PIECE = 8000;

/** Cuts the pieces that `wantedOf` picks, the heaviest first, until it picks none or the limits are reached. */
function cut(cutter: Cutter, start: Selection, wantedOf: (pieces: GamePiece[]) => GamePiece[]): Selection {
  let { pieces, measure } = start;
  const workLimit = cutter.work + MOST_WORK;
  const hasRoomFor = (count: number): boolean => count < MOST_PIECES && cutter.work < workLimit;
  for (let wanted = wantedOf(pieces); wanted.length > 0 && hasRoomFor(pieces.length); wanted = wantedOf(pieces)) {
    const heaviest = wanted.reduce((most, { tag }) => Math.max(most, tag.weight), 0);
    const due = new Set(wanted.filter(({ tag }) => tag.weight >= HEAVY * heaviest));
    const next: GamePiece[] = [];
    for (const [index, piece] of pieces.entries()) {
      if (due.has(piece) && hasRoomFor(next.length + pieces.length - index))
        next.push(...cutter.open(piece, cutter.window));
      else next.push(piece);
    }
    cutter.work += WORK_OF_A_LOOK * pieces.length;
    pieces = next;
    measure *= normalise(pieces);
  }
  return { ...start, pieces, measure };
}

const selectionOf = (pieces: GamePiece[]): Selection => ({ pieces, measure: normalise(pieces), isThinned: false });

/** Cuts the pieces that stick out of the view until they waste few points, and those that have no colour yet. */
function closeIn(cutter: Cutter, start: Selection): Selection {
  return cut(cutter, start, (pieces) => {
    const outside = pieces.filter(({ box }) => !holds(cutter.window, box) && sideOf(box) > 1);
    return weightOf(outside) > SLIGHT_WASTE ? outside : outside.filter(({ tag }) => tag.label === NO_LABEL);
  });
}

/** Cuts pieces until their counters fit the cache. This is only for speed. */
function cutForCache(cutter: Cutter, start: GamePiece[], points: number): GamePiece[] {
  const depth = cutter.seen.game.maps.reduce((sum, map) => sum + Math.abs(planeDeterminant(map)), 0);
  const side = depth > DEEP_OVERLAP ? OVERLAPPING_SIDE : CACHED_SIDE;
  const isWanted = ({ box, tag, shape }: GamePiece): boolean =>
    sideOf(box) > side && tag.weight * points > POINTS_TO_A_PIECE * cutter.shapes.branchesOf(shape).length;
  return cut(cutter, selectionOf(start), (pieces) => pieces.filter(isWanted)).pieces;
}

/** The pieces through which to play `points` points: the first of three ways that does well enough. */
export function coverOf(seen: GameInView, tree: GameTree, points: number): Cover {
  const { hasStrays } = seen.extent;
  const landingOf = landingIn(seen, tree);
  const byLetters = new Cutter(seen, tree);
  const { window } = byLetters;
  const coverBy = (cutter: Cutter, { pieces, isThinned }: Selection, landing: number): Cover => ({
    // A stray may come from any piece and land anywhere.
    pieces: hasStrays ? pieces.map((piece) => ({ ...piece, box: window })) : cutForCache(cutter, pieces, points),
    landing,
    isThinned,
    losesStrays: hasStrays && cutter !== byLetters,
  });

  // 1. The plain game, if it is good enough. With strays it is the only exact one, so less is asked of it.
  const plain = selectionOf(hasStrays ? byLetters.copies() : byLetters.copiesInView());
  const areAllInView = !hasStrays && plain.pieces.every(({ box }) => holds(window, box));
  const plainLanding = areAllInView ? 1 : landingOf(plain.pieces);
  const areColoured = plain.pieces.every(({ tag }) => tag.label !== NO_LABEL);
  const isGoodEnough = hasStrays ? plainLanding >= LOW_LANDING : areColoured && plainLanding >= 1 - SLIGHT_WASTE;
  if (areAllInView || isGoodEnough) return coverBy(byLetters, plain, plainLanding);

  // 2. Every piece that meets the view. However far the cutting gets, this is never worse than the plain game.
  const shrinking = shrinkingTree(tree, NEVER, bitLength(seen.view.scale.floor()));
  const cutter = new Cutter(seen, shrinking ?? tree);
  const exact = closeIn(cutter, selectionOf(cutter.copiesInView()));
  const landing = landingOf(exact.pieces);

  // 3. A sample of those pieces, if it has more pieces than they land points. Each is worth about one point.
  if (landing < LOW_LANDING && exact.pieces.length > 0) {
    const sample = sampleOf(cutter);
    const closer = closeIn(cutter, sample);
    const sampleLanding = landingOf(closer.pieces);
    // A trial is too short to measure a very low landing, but the sample knows the measure in view.
    const landed = points * Math.max(landing, (closer.measure * sampleLanding) / exact.measure || 0);
    const isBetter = sample.isThinned
      ? sampleLanding > landing && landed < sample.pieces.length
      : sampleLanding >= landing;
    if (isBetter) return coverBy(cutter, closer, sampleLanding);
  }

  // Where no piece reaches, strays are all that there is to see.
  return hasStrays && landing === 0 ? coverBy(byLetters, plain, plainLanding) : coverBy(cutter, exact, landing);
}
