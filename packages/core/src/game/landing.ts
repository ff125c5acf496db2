// What share of a game's points will land in view? Boxes cannot say, since a measure may keep to a small part of its
// box. A short trial game can.
import type { Box } from "../geometry/box.ts";
import { once } from "../once.ts";
import { type GamePiece, weightOf } from "./cutter.ts";
import type { Extent } from "./extent.ts";
import { apply, pickBy, seededRandom, type Vector } from "./game.ts";
import type { GameTree } from "./tree.ts";

const TRIAL_POINTS = 2048;
/** A trial of a game with many states that settles very slowly makes do with a shorter burn-in. */
const MOST_BURN_IN_JUMPS = 50_000;
/** Points that follow one another in a slow game lie close together, so only one in every few, up to this, is taken. */
const LONGEST_STRIDE = 32;
/** A burn-in of this many jumps calls for a stride of 1. */
const BURN_IN_TO_A_STRIDE = 200;

/** Some points of each state. A random arrival makes a point of its state out of a point of the state it is from. */
function cloudsOf(tree: GameTree, { mean, burnIn }: Extent): Vector[][] {
  const random = seededRandom("landing");
  const stateCount = tree.shares.length;
  const clouds = tree.shares.map((): Vector[] => []);
  const points = tree.shares.map(() => mean);
  const firstRound = -Math.min(burnIn, Math.ceil(MOST_BURN_IN_JUMPS / stateCount));
  const stride = Math.min(LONGEST_STRIDE, Math.ceil(burnIn / BURN_IN_TO_A_STRIDE));
  for (let round = firstRound; round * stateCount < TRIAL_POINTS * stride; round++) {
    for (let state = 0; state < stateCount; state++) {
      if (tree.shares[state] === 0) continue;
      const { map, shape } = pickBy(tree.branchesOf(state), ({ chance }) => chance, random());
      points[state] = apply(map, points[shape]);
      if (round >= 0 && round % stride === 0) clouds[state].push(points[state]);
    }
  }
  return clouds;
}

/** The outcome of a trial: shares of its points. */
export interface Trial {
  /** The share that landed in view. */
  landing: number;
  /** How those that landed fell among BINS equal parts of the view. */
  bins: Float64Array;
}

const BINS_TO_A_SIDE = 6;
const BINS = BINS_TO_A_SIDE ** 2;

/** Makes trials of the points that are sent through some pieces. `window` has a corner at the origin. */
export function trialsIn(window: Box, tree: GameTree, extent: Extent): (pieces: readonly GamePiece[]) => Trial {
  const clouds = once(() => cloudsOf(tree, extent));
  return (pieces) => {
    // The trial points are evenly spaced along the weights, laid end to end.
    const spacing = weightOf(pieces) / TRIAL_POINTS;
    const bins = new Float64Array(BINS);
    let trial = 0;
    let landed = 0;
    let reach = 0;
    for (const { shape, map, tag } of pieces) {
      reach += tag.weight;
      for (; (trial + 0.5) * spacing < reach; trial++) {
        const cloud = clouds()[shape];
        const { x, y } = apply(map, cloud[trial % cloud.length]);
        const column = Math.floor((BINS_TO_A_SIDE * x) / window.maxX);
        const row = Math.floor((BINS_TO_A_SIDE * y) / window.maxY);
        if (!(column >= 0 && column < BINS_TO_A_SIDE && row >= 0 && row < BINS_TO_A_SIDE)) continue;
        bins[row * BINS_TO_A_SIDE + column]++;
        landed++;
      }
    }
    return { landing: landed / TRIAL_POINTS, bins: bins.map((count) => count / Math.max(1, landed)) };
  };
}

/** The total variation between two trials: the share of one's points that would have to move to make the other. */
export const variationBetween = (first: Trial, second: Trial): number =>
  first.bins.reduce((sum, share, bin) => sum + Math.abs(share - second.bins[bin]), 0) / 2;

/** The total variation that chance puts between so many points and their distribution, which is that of a trial. */
export function noiseOf(points: number, { bins }: Trial): number {
  // A count with mean m is off by sqrt(2m / π) on average.
  return bins.reduce((sum, share) => sum + Math.sqrt((2 * share) / Math.PI / points), 0) / 2;
}
