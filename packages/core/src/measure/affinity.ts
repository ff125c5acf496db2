// Falconer's affinity dimension, which no attractor of affine maps exceeds.
import { IDENTITY } from "../game/game.ts";
import { type Affine, compose, planeDeterminant, transposeOf } from "../geometry/affine.ts";
import { type Copy, partsOf } from "./copies.ts";
import { whereOne } from "./growth.ts";

/** Words of any one length give a bound, and longer ones a lower bound. */
const MOST_WORDS = 5000;
const LONGEST_WORD = 30;

/** From the greatest down: the roots of the eigenvalues of AᵀA, which in space come from the cosines of a third of an angle. */
export function singularValues(map: Affine, solid: boolean): number[] {
  const { xx, xy, xz, yy, yz, zz } = compose(transposeOf(map), map);
  if (!solid) {
    const greatest = Math.sqrt((xx + yy) / 2 + Math.hypot((xx - yy) / 2, xy));
    return [greatest, greatest && Math.abs(planeDeterminant(map)) / greatest];
  }
  const mean = (xx + yy + zz) / 3;
  const [a, b, c] = [xx - mean, yy - mean, zz - mean];
  const spread = Math.sqrt((a * a + b * b + c * c + 2 * (xy * xy + xz * xz + yz * yz)) / 6);
  const determinant = a * (b * c - yz * yz) - xy * (xy * c - yz * xz) + xz * (xy * yz - b * xz);
  const angle = Math.acos(Math.max(-1, Math.min(1, determinant / (2 * spread ** 3) || 0))) / 3;
  return [0, -1, 1].map((third) =>
    Math.sqrt(Math.max(0, mean + 2 * spread * Math.cos(angle + (2 * Math.PI * third) / 3))),
  );
}

/** α₁ · α₂ · … with s factors, of which the last may be a fraction. */
const volumeOf = (values: number[], s: number): number =>
  values.reduce((volume, value, at) => (s > at ? volume * value ** Math.min(1, s - at) : volume), 1);

export function affinityBound(copies: readonly Copy[], solid: boolean): number {
  const parts = partsOf(copies);
  let words = parts.map((_, from) => ({ from, map: IDENTITY }));
  for (let length = 0; length < LONGEST_WORD; length++) {
    if (length > 0 && words.reduce((count, { from }) => count + parts[from].length, 0) > MOST_WORDS) break;
    words = words.flatMap((word) => parts[word.from].map(({ from, map }) => ({ from, map: compose(word.map, map) })));
  }
  const values = words.map(({ map }) => singularValues(map, solid));
  return whereOne((s) => values.reduce((sum, each) => sum + volumeOf(each, s), 0), solid ? 3 : 2);
}
