// How much maps stretch: one at a time, and along a game.
import { type Affine, compose, transposeOf } from "../geometry/affine.ts";
import { apply, type Game, IDENTITY, playPlainly, type Vector } from "./game.ts";
import { lengthOf } from "./vector.ts";

/** A map that stretches by at least this is a turn: one that cuts no piece smaller. Rounding a sine leaves it above. */
export const LEAST_STRETCH_OF_A_TURN = 0.999;

/** The longest game has 10^12 points, so it never meets what is rarer than this. */
const NEVER = 1e-13;

const LYAPUNOV_JUMPS = 20_000;
const FORGETTING_JUMPS = 3000;

/** The precision of the kernels' floats. */
const FLOAT_PRECISION = 2 ** -24;

const linearPartOf = (map: Affine): Affine => ({ ...map, tx: 0, ty: 0, tz: 0 });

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

/** The most jumps that a trial game took to forget where it was, to a float's precision, if it did so several times. */
export function jumpsToForget(game: Game): number | undefined {
  const spells = [0];
  let product = IDENTITY;
  playPlainly(game, "forgetting", FORGETTING_JUMPS, (_, map) => {
    product = compose(game.maps[map], product);
    spells[spells.length - 1]++;
    if (!(rowNorm(product) < FLOAT_PRECISION)) return;
    product = IDENTITY;
    spells.push(0);
  });
  return spells.length > 3 ? Math.max(...spells) : undefined;
}

/** The most moves in a row that a game ever makes among some of its maps. Infinity if it may never leave them. */
export function longestRun(game: Game, isAmong: (map: number) => boolean): number {
  const chances = game.moves.map((moves) =>
    moves.every(({ map }) => isAmong(map))
      ? 1
      : moves.reduce((sum, { map, probability }) => (isAmong(map) ? sum + probability : sum), 0),
  );
  const chance = Math.max(...chances);
  return chance < 1 ? Math.ceil(Math.log(NEVER) / Math.log(chance)) : Infinity;
}
