// What share of a game's points will land in view? Boxes cannot say, since a measure may keep to a small part of its
// box. A short trial game can.
import { seededRandom } from "../exact/hash.ts";
import { once } from "../once.ts";
import { type GamePiece, weightOf } from "./cutter.ts";
import { apply, type Extent, pickBy, type Vector } from "./game.ts";
import type { GameInView, GameTree } from "./tree.ts";

const TRIAL_POINTS = 2048;

/** Some points of each state. A random arrival makes a point of its state out of a point of the state it is from. */
function cloudsOf(tree: GameTree, { mean, burnIn }: Extent): Vector[][] {
  const random = seededRandom("landing");
  const stateCount = tree.shares.length;
  const clouds = tree.shares.map((): Vector[] => []);
  const points = tree.shares.map(() => mean);
  for (let round = -Math.min(burnIn, TRIAL_POINTS); round * stateCount < TRIAL_POINTS; round++) {
    for (let state = 0; state < stateCount; state++) {
      if (tree.shares[state] === 0) continue;
      const { map, shape } = pickBy(tree.branchesOf(state), ({ chance }) => chance, random());
      points[state] = apply(map, points[shape]);
      if (round >= 0) clouds[state].push(points[state]);
    }
  }
  return clouds;
}

/** Makes the function that gives the share of the points which land in view, once they are sent through some pieces. */
export function landingIn({ extent, view }: GameInView, tree: GameTree): (pieces: readonly GamePiece[]) => number {
  const clouds = once(() => cloudsOf(tree, extent));
  return (pieces) => {
    // The trial points are evenly spaced along the weights, laid end to end.
    const spacing = weightOf(pieces) / TRIAL_POINTS;
    let trial = 0;
    let landed = 0;
    let reach = 0;
    for (const { shape, map, tag } of pieces) {
      reach += tag.weight;
      for (; (trial + 0.5) * spacing < reach; trial++) {
        const cloud = clouds()[shape];
        const { x, y } = apply(map, cloud[trial % cloud.length]);
        if (x >= 0 && x < view.width && y >= 0 && y < view.height) landed++;
      }
    }
    return landed / TRIAL_POINTS;
  };
}
