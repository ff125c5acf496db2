// How much ink a copy gets. The plain answer is the area of its cells, which makes every pixel a true mean. But a set
// of less than full dimension covers ever less of a pixel as the view draws back, and a bounded one shrinks to
// nothing. Those get more ink, by a factor that depends on the flower and the scale alone, so panning changes nothing.

import { abs, gcd } from "../../../exact/integers.ts";
import { Rational } from "../../../exact/rational.ts";
import { heightOf, sideOf, widthOf } from "../../../geometry/box.ts";
import { cellSides } from "../../../geometry/cells.ts";
import { times } from "../../../numbers/matrix.ts";
import type { System } from "../../../numbers/system.ts";
import type { Flower } from "../copies.ts";
import type { PlacedIterations } from "./spread.ts";
import type { FarView } from "./view.ts";

/** A copy that is one pixel across falls on several, and needs this much ink, in pixels, to show clearly. */
const INK_OF_A_GRAIN = 1.5;

/** Enough digits may still reach few cells, if they are far apart or in line. A copy then inks this share of its box. */
const INK_OF_A_HAZE = 1 / 8;

/** A complete system may reach only the cells of a coarser lattice. Those ink at least this share of their area. */
const INK_OF_A_MESH = 1 / 2;

/** A whole flower gets at least this much ink for each pixel of its length, and enough for a dot however short it is. */
const INK_OF_A_LINE = 2;
const INK_OF_A_DOT = 4;

/** On the whole plane, the iteration that is about this many pixels long stands for the whole. */
const USUAL_LENGTH = 1024;

/** On the whole plane a thin line is a true mean like any other, until it has under 1/255 of a pixel's ink. */
const UNSEEN = 255 * INK_OF_A_LINE;

/** In cells along a pixel: the extra ink starts at the first, where near views end, and is all there at the second. */
const BRIGHTENING_STARTS = 2;
const BRIGHTENING_ENDS = 4;

/** Where numerals pile up, a copy's ink is capped here. More would make the rounding of its table visible. */
export const MOST_INK = 2 ** 36;

export interface Exposure {
  /** In pixels fully covered, for one copy. */
  ink: number;
  /** Whether that is more than the area of its cells. */
  isBrightened: boolean;
}

/**
 * At most one cell in this many has a numeral. By Cayley and Hamilton, numerals lie in the lattice that the digits and
 * their multiples by the base span, and its index is the greatest common divisor of their determinants.
 */
export function sparsenessOf({ matrix, digits, dimension }: System): number {
  const vectors = [...digits, ...digits.map((digit) => times(matrix, digit))];
  const determinants =
    dimension === 1 ? vectors.flat() : vectors.flatMap(([x, y]) => vectors.map(([right, up]) => x * up - y * right));
  return Number(determinants.map(abs).reduce((common, next) => gcd(common, next)));
}

/** The ink for a copy of iteration `level` that makes the copies about a pixel across clearly visible. */
function inkForDust({ boxes }: PlacedIterations, level: number, radix: number): number {
  // A copy k levels down has radix⁻ᵏ of the ink. Of the levels, the densest over its pixels is what the eye sees.
  let densest = 0;
  for (let below = level, share = 1; below >= 0; below--, share /= radix) {
    const side = Math.max(1, sideOf(boxes[below]));
    densest = Math.max(densest, share / (side * side));
  }
  return INK_OF_A_GRAIN / densest;
}

/** The ink for a copy of iteration `level` that keeps the whole flower visible, as a line or a dot. */
function inkForWhole({ last, topValues }: Flower, { boxes }: PlacedIterations, level: number, radix: number): number {
  let topLevel = last ? last.length : boxes.length - 1;
  // Where most cells cycle, those that have numerals may be no more than a line through the origin.
  if (topValues) while (topLevel > level && !(sideOf(boxes[topLevel]) <= USUAL_LENGTH)) topLevel--;
  let ink = INK_OF_A_DOT + INK_OF_A_LINE * sideOf(boxes[topLevel]);
  for (let above = level; above < topLevel; above++) ink /= radix;
  for (let below = level; below > topLevel; below--) ink *= radix;
  return Number.isFinite(ink) ? ink : 0;
}

export function exposureOf(view: FarView, flower: Flower, iterations: PlacedIterations, level: number): Exposure {
  const { system, placing } = view;
  const radix = system.digits.length;
  const cellWidth = cellSides(placing.toPixels).width;
  const cellHeight = cellSides(placing.toPixels).height;
  // Both the count of numerals and the area of a cell may be out of the range of a double.
  const numerals = new Rational(BigInt(radix) ** BigInt(level));
  const plain = numerals.times(Rational.of(cellWidth)).times(Rational.of(cellHeight)).toNumber();

  const box = iterations.boxes[level];
  const isDust = radix < Math.abs(Number(system.determinant));
  const whole = inkForWhole(flower, iterations, level, radix);
  const wanted = Math.max(
    isDust ? inkForDust(iterations, level, radix) : 0,
    isDust || system.isComplete ? 0 : INK_OF_A_HAZE * widthOf(box) * heightOf(box),
    system.isComplete ? INK_OF_A_MESH * sparsenessOf(system) * plain : 0,
    flower.topValues && whole < UNSEEN * plain ? 0 : whole,
  );
  const progress = (1 / cellWidth - BRIGHTENING_STARTS) / (BRIGHTENING_ENDS - BRIGHTENING_STARTS);
  const extra = Math.max(0, wanted - plain) * Math.max(0, Math.min(1, progress));
  return { ink: plain + extra, isBrightened: extra > 0 };
}
