// What the neighbours of a number system's tile say about it.
import { abs } from "../exact/integers.ts";
import type { Facts } from "../facts.ts";
import { cyclicComponents } from "../graph.ts";
import { cyclesOf, inOwnLattice, type Neighbours, neighboursOf, type Tile, tileOf } from "../numbers/neighbours.ts";
import { inDoubles, timesMatrix } from "../numbers/small.ts";
import type { System } from "../numbers/system.ts";
import { type Dimension, dimensionFacts } from "./dimension.ts";
import { quotientFormula } from "./formula.ts";
import { growthOf } from "./growth.ts";

export const TOO_LONG = "undecided (the search for them stopped at its limit)";

const MOST_DIMENSIONS = 4;
const MOST_LISTED_CELLS = 40;

export interface TileMeasures {
  neighbours: number;
  boundary: Dimension;
  isConnected: boolean;
}

export const tileFacts = ({ neighbours, boundary, isConnected }: TileMeasures): Facts => ({
  neighbours,
  ...dimensionFacts(boundary, "boundary dimension"),
  connected: isConnected ? "yes" : "no",
});

/** An attractor is connected when its copies hang together (Hata). Each pair that touches is listed both ways. */
export function isConnected(count: number, touching: number[][]): boolean {
  const graph = Array.from({ length: count }, (): number[] => []);
  for (const [first, second] of touching) graph[first].push(second);
  return cyclicComponents(graph)[0]?.length === count;
}

export function hangsTogether({ digits }: Tile, { vectors }: Neighbours): boolean {
  const known = new Set(vectors.map(String));
  const pairs = digits.flatMap((first, at) =>
    digits.flatMap((second, other) =>
      known.has(String(first.map((part, axis) => part - second[axis]))) ? [[at, other]] : [],
    ),
  );
  return isConnected(digits.length, pairs);
}

/** The power 2^SQUARINGS of a base shows its greatest eigenvalue to seven digits. */
const SQUARINGS = 30;
/** Powers of a similarity in any small basis stay within this factor of their scale. Those of a shear grow as the exponent. */
const BOUNDED = 1e6;

/** The logarithm of the greatest stretch of a base, and whether it is a similarity in some basis. */
export function stretchOf(base: number[][], volume: number): { log: number; isSimilarity: boolean } {
  const even = Math.log(volume) / base.length;
  let power = base.map((row) => row.map((entry) => entry / Math.exp(even)));
  let excess = 0;
  for (let squaring = 0; squaring < SQUARINGS; squaring++) {
    const squared = timesMatrix(power, power);
    const norm = Math.hypot(...squared.flat());
    power = squared.map((row) => row.map((entry) => entry / norm));
    excess = 2 * excess + Math.log(norm);
  }
  const isSimilarity = excess < Math.log(BOUNDED);
  return { log: isSimilarity ? even : even + excess / 2 ** SQUARINGS, isSimilarity };
}

/**
 * After k steps the boundary lies in about ρ^k tiles of volume q^−k, which are at least λ^−k thick, for the greatest
 * stretch λ. So its dimension is at most n − log(q/ρ) / log λ, and is that for a similarity.
 */
export function measureTile(tile: Tile, neighbours: Neighbours): TileMeasures {
  const [space, volume] = [tile.base.length, tile.digits.length];
  const growth = growthOf(neighbours.graph);
  const { log, isSimilarity } = stretchOf(tile.base, volume);
  const value = Math.max(0, space - Math.log(volume / growth) / log);
  return {
    neighbours: neighbours.vectors.length,
    boundary: { value, standing: isSimilarity ? "exact" : "at most", formula: quotientFormula(growth, volume, space) },
    isConnected: hangsTogether(tile, neighbours),
  };
}

function cycleFacts({ matrix, digits }: System): Facts {
  const cycles = cyclesOf(tileOf(matrix, digits));
  if (cycles?.length === 0) return {};
  if (!cycles) return { cycles: TOO_LONG };
  const lines = cycles.map((cycle) => [...cycle, cycle[0]].join(" → "));
  const cells = cycles.flat().length;
  return { cycles: cells > MOST_LISTED_CELLS ? `${cycles.length}, through ${cells} cells` : lines.join("\n") };
}

/** Digits of different classes give copies that lie apart, so only a base that is no similarity leaves a doubt. */
function dustFacts(system: System): Facts {
  const volume = Number(abs(system.determinant));
  if (!stretchOf(inDoubles(system.matrix), volume).isSimilarity) return {};
  const { dimension: space, digits, classes } = system;
  const value = Math.min(space, (space * Math.log(digits.length)) / Math.log(volume));
  const standing = classes.size === digits.length ? "exact" : "at most";
  return dimensionFacts({ value, standing, formula: quotientFormula(digits.length, volume, space) });
}

export function systemMeasures(system: System): Facts {
  if (!system.expands || system.dimension > MOST_DIMENSIONS) return {};
  if (!system.isComplete) return dustFacts(system);
  const { tile } = inOwnLattice(system.matrix, system.digits);
  const neighbours = neighboursOf(tile);
  return {
    ...dimensionFacts({ value: system.dimension, standing: "exact" }),
    ...(neighbours ? tileFacts(measureTile(tile, neighbours)) : { neighbours: TOO_LONG }),
    ...cycleFacts(system),
  };
}
