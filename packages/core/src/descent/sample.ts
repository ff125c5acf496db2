// Fair samples of the pieces in view, for where they are too many to visit. A piece that is kept by chance stands for
// those that were not, so a sum over a sample is right on average. A poor guess at importance adds noise, but no bias.
import { seededRandom } from "../exact/hash.ts";
import { type Box, heightOf, holds, widened, widthOf } from "../geometry/box.ts";
import type { Descent } from "./descent.ts";
import type { Branch, Piece } from "./piece.ts";

/** A piece that stands for `times` like it. */
export interface Sample<Item> {
  piece: Item;
  times: number;
}

export interface Thinning<Item> {
  /** A piece's chance to be kept is in proportion to this. */
  importance(piece: Item): number;
  /** How many pieces are kept. */
  size: number;
  random(): number;
}

export interface Survey<Item> extends Omit<Thinning<Item>, "random"> {
  /** Where the descent ends. */
  isLeaf(piece: Item): boolean;
  /** Equal seeds give equal samples, on every thread. */
  seed: string;
}

export const unthinned = <Item>(pieces: readonly Item[]): Sample<Item>[] =>
  pieces.map((piece) => ({ piece, times: 1 }));

const lengthsOf = <Item>(samples: Sample<Item>[], { importance }: Pick<Thinning<Item>, "importance">): number[] =>
  samples.map(({ piece, times }) => times * importance(piece));

/**
 * The spacing that keeps `size` in all. One that is longer than the spacing is kept once however long it is, so the
 * marks that it would waste go to the others.
 */
function spacingFor(lengths: number[], size: number): number {
  for (let shorter = lengths; ; ) {
    const marks = size - (lengths.length - shorter.length);
    const spacing = shorter.reduce((sum, length) => sum + length, 0) / marks;
    const rest = shorter.filter((length) => length < spacing);
    const isLast = rest.length === shorter.length || lengths.length - rest.length >= size || !rest.some(Boolean);
    if (isLast) return spacing;
    shorter = rest;
  }
}

/**
 * Systematic sampling: lays the samples end to end, each as long as its importance, and keeps those under even marks.
 * Marks are at least `leastSpacing` apart.
 */
export function thinned<Item>(samples: Sample<Item>[], thinning: Thinning<Item>, leastSpacing = 0): Sample<Item>[] {
  const { size, random } = thinning;
  if (samples.length <= size && leastSpacing === 0) return samples;
  const lengths = lengthsOf(samples, thinning);
  const spacing = Math.max(leastSpacing, samples.length > size ? spacingFor(lengths, size) : 0);
  if (spacing === 0) return [];
  const kept: Sample<Item>[] = [];
  let toMark = random() * spacing;
  samples.forEach((sample, index) => {
    if (lengths[index] >= spacing) {
      kept.push(sample);
      return;
    }
    toMark -= lengths[index];
    if (toMark >= 0) return;
    toMark += spacing;
    kept.push({ piece: sample.piece, times: (sample.times * spacing) / lengths[index] });
  });
  return kept;
}

/** A sample of the leaves under `start` that may meet `window`. It is thinned to the survey's size at every level. */
export function sampleLeaves<Shape, Tag, Part extends Branch<Shape>>(
  descent: Descent<Shape, Tag, Part>,
  start: readonly Piece<Shape, Tag>[],
  window: Box,
  survey: Survey<Piece<Shape, Tag>>,
): { leaves: Sample<Piece<Shape, Tag>>[]; isThinned: boolean } {
  type Samples = Sample<Piece<Shape, Tag>>[];
  // A spread would have a new layout for each caller, and V8 would compile the loops below again.
  const thinning = { importance: survey.importance, size: survey.size, random: seededRandom(survey.seed) };
  let isThinned = false;
  const fewer = (samples: Samples, leastSpacing = 0): Samples => {
    const kept = thinned(samples, thinning, leastSpacing);
    isThinned ||= kept !== samples;
    return kept;
  };
  const wellInside = widened(window, -1);
  let found: Samples = [];
  let level = unthinned(start);
  while (level.length > 0) {
    // A heavy piece on the edge may prove to have nothing in view, so it must not crowd out light ones inside.
    const inside: Samples = [];
    const onEdge: Samples = [];
    for (const sample of level) {
      if (survey.isLeaf(sample.piece)) found.push(sample);
      else (holds(wellInside, sample.piece.box) ? inside : onEdge).push(sample);
    }
    // Pieces that are still to be opened share the sample with the leaves. A map that shrinks slowly would otherwise be
    // followed for hundreds of levels, with a whole sample of ever lighter pieces.
    if (found.length > 2 * survey.size) found = fewer(found);
    const sure = found.concat(inside);
    const spacing = sure.length > survey.size ? spacingFor(lengthsOf(sure, survey), survey.size) : 0;
    level = [];
    for (const { piece, times } of fewer(inside, spacing).concat(fewer(onEdge, spacing))) {
      for (const child of descent.open(piece, window)) level.push({ piece: child, times });
    }
  }
  const leaves = fewer(found);
  return { leaves, isThinned };
}

/** About the share of a box that is in `window`, along x and along y. A box counts as at least a pixel wide. */
export function sharesIn(window: Box, box: Box): [number, number] {
  const across = Math.min(box.maxX, window.maxX) - Math.max(box.minX, window.minX);
  const down = Math.min(box.maxY, window.maxY) - Math.max(box.minY, window.minY);
  return [(across + 1) / (widthOf(box) + 1), (down + 1) / (heightOf(box) + 1)];
}
