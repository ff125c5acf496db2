// Fair samples of the pieces in view. They tell the cost of a picture, its weight and its tone without drawing it.
import { type Box, boxOfRect, sideOf } from "../../geometry/box.ts";
import { seededRandom } from "../game.ts";
import { type LimitDescent, type LimitPiece, windowOf } from "./pieces.ts";

/** A piece that stands for `times` like it. */
export interface Sample {
  piece: LimitPiece;
  times: number;
}

export interface Survey {
  /** Where the descent ends. */
  isLeaf(piece: LimitPiece): boolean;
  /** A piece's chance to be kept is in proportion to this. */
  importance(piece: LimitPiece): number;
  /** How many pieces are kept from level to level. */
  size: number;
}

const holds = (outer: Box, inner: Box): boolean =>
  inner.minX >= outer.minX && inner.maxX <= outer.maxX && inner.minY >= outer.minY && inner.maxY <= outer.maxY;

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
 * Systematic sampling: lays the samples end to end, each as long as its importance, and keeps those under evenly spaced
 * marks. One that is kept by chance stands for those that were not, so sums over the samples are right on average.
 */
function thinned(samples: Sample[], { importance, size }: Survey, random: () => number): Sample[] {
  if (samples.length <= size) return samples;
  const lengths = samples.map(({ piece, times }) => times * importance(piece));
  const spacing = spacingFor(lengths, size);
  if (spacing === 0) return [];
  const kept: Sample[] = [];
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

/** A sample of the leaves in view under `start`. It is the same on every thread. */
export function sampleLeaves(descent: LimitDescent, start: LimitPiece[], survey: Survey): Sample[] {
  const picture = boxOfRect(descent.picture);
  const window = windowOf(descent.picture);
  const random = seededRandom("survey");
  const leaves: Sample[] = [];
  let level: Sample[] = start.map((piece) => ({ piece, times: 1 }));
  while (level.length > 0) {
    // A heavy piece on the edge may prove to have nothing in view, so it must not crowd out light ones inside.
    const inside: Sample[] = [];
    const onEdge: Sample[] = [];
    for (const sample of level) {
      if (survey.isLeaf(sample.piece)) leaves.push(sample);
      else (holds(picture, sample.piece.box) ? inside : onEdge).push(sample);
    }
    level = [];
    for (const { piece, times } of thinned(inside, survey, random).concat(thinned(onEdge, survey, random))) {
      for (const child of descent.open(piece, window)) level.push({ piece: child, times });
    }
  }
  return thinned(leaves, survey, random);
}

/** About the share of a piece's box that is in `window`. */
export function shareIn(window: Box, { box }: LimitPiece): number {
  const across = Math.min(box.maxX, window.maxX) - Math.max(box.minX, window.minX);
  const down = Math.min(box.maxY, window.maxY) - Math.max(box.minY, window.minY);
  return ((across + 1) / (box.maxX - box.minX + 1)) * ((down + 1) / (box.maxY - box.minY + 1));
}

/** The area of a square on a piece's longer side, which the number of its grains roughly follows. */
export const bulkOf = ({ box }: LimitPiece): number => 1 + sideOf(box) * sideOf(box);
