// Sets that are made of copies of each other. A game, and the limit of a curve, both become such a list.
import { apply, ORIGIN, type Vector } from "../game/game.ts";
import { type Affine, affine, affineInDoubles, transposeOf } from "../geometry/affine.ts";
import { cyclicComponents } from "../graph.ts";

/** The set `to` holds the image of the set `from`. Sets are numbered from 0. */
export interface Copy {
  to: number;
  from: number;
  map: Affine;
}

/** By set: the copies that it is made of. */
export function partsOf(copies: readonly Copy[]): Copy[][] {
  const count = copies.reduce((most, { to, from }) => Math.max(most, to + 1, from + 1), 0);
  const parts = Array.from({ length: count }, (): Copy[] => []);
  for (const copy of copies) parts[copy.to].push(copy);
  return parts;
}

/** Equal for maps that differ only by rounding. The offset keeps round numbers away from the edges between keys. */
export const keyOfMap = (map: Affine, fineness: number): string =>
  Object.values(map)
    .map((entry) => Math.round(entry / fineness + 0.137))
    .join();

export function withoutTwins(copies: readonly Copy[]): Copy[] {
  const shift = copies.reduce((most, { map }) => Math.max(most, Math.hypot(map.tx, map.ty, map.tz)), 0) || 1;
  const keyOf = ({ to, from, map }: Copy): string =>
    `${to} ${from} ${keyOfMap({ ...map, tx: map.tx / shift, ty: map.ty / shift, tz: map.tz / shift }, 1e-11)}`;
  return [...new Map(copies.map((copy) => [keyOf(copy), copy])).values()];
}

/** The groups of sets that all hold copies of each other. The whole is a countable union of copies of their attractors. */
export function recurringParts(copies: readonly Copy[]): Copy[][] {
  const graph = partsOf(copies).map((parts) => parts.map(({ from }) => from));
  return cyclicComponents(graph).map((sets) => {
    const places = new Map(sets.map((set, place) => [set, place]));
    return copies.flatMap(({ to, from, map }) =>
      places.has(to) && places.has(from)
        ? [{ to: places.get(to) as number, from: places.get(from) as number, map }]
        : [],
    );
  });
}

/** The factor by which a similarity multiplies lengths. */
export const ratioOf = ({ xx, yx, zx }: Affine): number => Math.sqrt(xx * xx + yx * yx + zx * zx);

export function inverseOfSimilarity(map: Affine): Affine {
  const squared = ratioOf(map) ** 2;
  const linear = affineInDoubles(transposeOf(map), (entry) => entry / squared);
  const { x, y, z }: Vector = apply(linear, apply(map, ORIGIN));
  return affine({ ...linear, tx: -x, ty: -y, tz: -z });
}
