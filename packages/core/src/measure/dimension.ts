// The dimension of sets that are made of copies. It is called exact only where the open set condition is proved.
import type { Fact, Facts } from "../facts.ts";
import { apply, ORIGIN } from "../game/game.ts";
import { distance, lengthOf } from "../game/vector.ts";
import { compose } from "../geometry/affine.ts";
import { affinityBound, singularValues } from "./affinity.ts";
import { type Copy, partsOf, ratioOf, recurringParts, withoutTwins } from "./copies.ts";
import { quotientFormula, sumFormula } from "./formula.ts";
import { radiiOf, spectralRadius, whereOne } from "./growth.ts";
import { meetingsOf } from "./meetings.ts";

export interface Dimension {
  value: number;
  standing: "exact" | "at most" | "about";
  formula?: string;
}

/** Ratios and dimensions that differ by less are the same. */
export const SAME = 1e-9;

export const dimensionFact = ({ value, standing }: Dimension): Fact => ({
  type: "decimal",
  value,
  places: standing === "about" ? 2 : 6,
  isUpperBound: standing === "at most",
  ...(standing === "about" && { isEstimate: true }),
});

export const dimensionFacts = (dimension: Dimension, name = "dimension"): Facts => ({
  [name]: dimensionFact(dimension),
  ...(dimension.standing === "exact" && dimension.formula && { [`${name} formula`]: dimension.formula }),
});

function isSimilarity({ map }: Copy, solid: boolean): boolean {
  const values = singularValues(map, solid);
  // The roots of a repeated eigenvalue keep only half of their digits.
  return values[0] > 0 && values[0] - values[values.length - 1] < 1e-7 * values[0];
}

/** The ratio of all copies, if they have just one. */
export function commonRatio(copies: readonly Copy[]): number | undefined {
  const ratio = ratioOf(copies[0].map);
  return copies.every(({ map }) => Math.abs(ratioOf(map) / ratio - 1) < SAME) ? ratio : undefined;
}

/** Logarithms that share only a measure as small as this have none. */
const LEAST_PERIOD = 0.05;
/** A figure may take several equal steps to come back as it was. The shortest step has the simplest numbers, unless they are roots. */
const ROOTS = [8, 6, 4, 3, 2, 1, 1 / 2];

/** The logarithm of the magnification of which that of every cycle of copies is a power, if there is one. */
function periodOf(parts: Copy[][]): number | undefined {
  const depths = new Map([[0, 0]]);
  let period = 0;
  for (const [set, depth] of depths) {
    for (const { from, map } of parts[set]) {
      const reached = depth - Math.log(ratioOf(map));
      if (!depths.has(from)) depths.set(from, reached);
      // Euclid's algorithm.
      for (let rest = Math.abs(reached - (depths.get(from) as number)); rest > SAME; )
        [period, rest] = [rest, Math.abs(period - rest * Math.round(period / rest))];
    }
  }
  return period > LEAST_PERIOD ? period : undefined;
}

/** The s at which the matrix of the sums of r^s has the spectral radius 1 (Mauldin and Williams). Past 4 it is of no use. */
function similarityDimension(copies: readonly Copy[]): Omit<Dimension, "standing"> {
  const parts = partsOf(copies);
  const graph = parts.map((ofSet) => ofSet.map(({ from }) => from));
  const ratio = commonRatio(copies);
  if (ratio && ratio < 1) {
    const growth = spectralRadius(graph);
    return { value: Math.log(growth) / -Math.log(ratio), formula: quotientFormula(growth, 1 / ratio) };
  }
  const ratios = parts.map((ofSet) => ofSet.map(({ map }) => ratioOf(map)));
  const radiusWith = radiiOf(graph);
  const powers = (s: number): number[][] => ratios.map((row) => row.map((each) => each ** s));
  const value = whereOne((s) => radiusWith(powers(s), 1), 4);
  const period = periodOf(parts);
  const steps = period ? ROOTS.map((root) => period / root) : [];
  const quotient = steps.map((step) => quotientFormula(Math.exp(value * step), Math.exp(step))).find(Boolean);
  return { value, formula: quotient || (parts.length === 1 ? sumFormula(ratios[0]) : undefined) };
}

/** A restricted game keeps some words of the plain one. If those lie apart and none is kept twice, so do its own. */
function isApart(copies: readonly Copy[], solid: boolean): boolean {
  const plain = withoutTwins(copies.map(({ map }) => ({ to: 0, from: 0, map })));
  const spellsOnce = withoutTwins(copies.map((copy) => ({ ...copy, to: 0 }))).length === copies.length;
  const isRestricted = plain.length < copies.length && spellsOnce;
  return Boolean((isRestricted && meetingsOf(plain, solid)) || meetingsOf(copies, solid));
}

/** Then the attractor is that point. One copy in each set leaves single points too. */
function haveOneFixedPoint(copies: readonly Copy[]): boolean {
  let power = copies[0].map;
  for (let squaring = 0; squaring < 30; squaring++) power = compose(power, power);
  const point = apply(power, ORIGIN);
  return copies.every(({ map }) => distance(apply(map, point), point) <= 1e-14 * lengthOf(point));
}

export function dimensionOfCopies(given: readonly Copy[], solid: boolean): Dimension {
  const space = solid ? 3 : 2;
  const groups = recurringParts(withoutTwins(given)).map((copies) => {
    const isSimilar = copies.every((copy) => isSimilarity(copy, solid));
    const isPoints = partsOf(copies).length === copies.length || haveOneFixedPoint(copies);
    const measured = isSimilar ? similarityDimension(copies) : { value: affinityBound(copies, solid) };
    const isExact = (): boolean => isPoints || (isSimilar && measured.value < space + SAME && isApart(copies, solid));
    return { ...measured, ...(isPoints && { value: 0, formula: undefined }), isExact };
  });
  const most = Math.max(0, ...groups.map(({ value }) => value));
  const proved = groups.find(({ value, isExact }) => value > most - SAME && isExact());
  const standing = proved || groups.length === 0 ? "exact" : "at most";
  return {
    value: Math.min(space, most),
    standing,
    formula: proved && "formula" in proved ? proved.formula : undefined,
  };
}
