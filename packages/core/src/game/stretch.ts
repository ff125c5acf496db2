// How much maps stretch: one at a time, and along a game.
import { type Affine, compose, linearPartOf, transposeOf } from "../geometry/affine.ts";
import { apply, type Game, playPlainly, type Vector } from "./game.ts";
import { lengthOf } from "./vector.ts";

/** A map that stretches by more than this is a turn: one that cuts no piece much smaller, as a rotation does not. */
export const MOST_STRETCH = 0.99;

const LYAPUNOV_JUMPS = 20_000;

/** The greatest sum of magnitudes along a row of the linear part. */
function rowNorm({ xx, xy, xz, yx, yy, yz, zx, zy, zz }: Affine): number {
  const { abs, max } = Math;
  return max(abs(xx) + abs(xy) + abs(xz), abs(yx) + abs(yy) + abs(yz), abs(zx) + abs(zy) + abs(zz));
}

/**
 * An upper bound, good to 2%, on the factor by which a map can lengthen a vector. That factor squared is the greatest
 * eigenvalue of AᵀA, which no norm is below, so this is the 32nd root of the row norm of (AᵀA)^16.
 */
export function stretchOf(map: Affine): number {
  let power = compose(transposeOf(map), linearPartOf(map));
  for (let squaring = 0; squaring < 4; squaring++) power = compose(power, power);
  let root = rowNorm(power);
  for (let halving = 0; halving < 5; halving++) root = Math.sqrt(root);
  return root;
}

export const shrinks = (map: Affine): boolean => stretchOf(map) <= MOST_STRETCH;

/** The Lyapunov exponent: the mean of log(stretch) along a long game. It is negative exactly when the game settles. */
export function lyapunovExponent(game: Game): number {
  const linearParts = game.maps.map(linearPartOf);
  // Any start will do that does not lie along an axis, which a map might keep to itself.
  const fresh: Vector = { x: 0.6, y: 0.64, z: game.solid ? 0.48 : 0 };
  let direction = fresh;
  let sum = 0;
  playPlainly(game, "lyapunov", LYAPUNOV_JUMPS, (_, map) => {
    const image = apply(linearParts[map], direction);
    const gain = lengthOf(image);
    // A flat map may leave nothing of the direction.
    sum += Math.log(Math.max(gain, 1e-300));
    direction = gain > 1e-100 ? { x: image.x / gain, y: image.y / gain, z: image.z / gain } : fresh;
  });
  return sum / LYAPUNOV_JUMPS;
}
