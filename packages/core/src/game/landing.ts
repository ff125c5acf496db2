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

/** Some points of each state. A random arrival makes a point of its state out of a point of the state it is from. */
function cloudsOf(tree: GameTree, { mean, burnIn }: Extent): Vector[][] {
  const random = seededRandom("landing");
  const stateCount = tree.shares.length;
  const clouds = tree.shares.map((): Vector[] => []);
  const points = tree.shares.map(() => mean);
  const firstRound = -Math.min(burnIn, Math.ceil(MOST_BURN_IN_JUMPS / stateCount));
  for (let round = firstRound; round * stateCount < TRIAL_POINTS; round++) {
    for (let state = 0; state < stateCount; state++) {
      if (tree.shares[state] === 0) continue;
      const { map, shape } = pickBy(tree.branchesOf(state), ({ chance }) => chance, random());
      points[state] = apply(map, points[shape]);
      if (round >= 0) clouds[state].push(points[state]);
    }
  }
  return clouds;
}

export const isWithin = (box: Box, window: Box): boolean =>
  box.minX >= window.minX && box.maxX <= window.maxX && box.minY >= window.minY && box.maxY <= window.maxY;

/** Gives, for any pieces, the share of the points sent through them that land in `window`. */
export function landingIn(window: Box, tree: GameTree, extent: Extent): (pieces: readonly GamePiece[]) => number {
  const clouds = once(() => cloudsOf(tree, extent));
  return (pieces) => {
    // The trial points are evenly spaced along the weights, laid end to end.
    const spacing = weightOf(pieces) / TRIAL_POINTS;
    let trial = 0;
    let landed = 0;
    let reach = 0;
    for (const { shape, map, box, tag } of pieces) {
      reach += tag.weight;
      const isInside = isWithin(box, window);
      for (; (trial + 0.5) * spacing < reach; trial++) {
        if (isInside) landed++;
        else {
          const cloud = clouds()[shape];
          const { x, y } = apply(map, cloud[trial % cloud.length]);
          if (x >= window.minX && x < window.maxX && y >= window.minY && y < window.maxY) landed++;
        }
      }
    }
    return landed / TRIAL_POINTS;
  };
}
