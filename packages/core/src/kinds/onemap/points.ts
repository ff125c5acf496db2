import { Rational } from "../../exact/rational.ts";
import { HitCounts } from "../../figure/hitCounts.ts";
import type { PlaneView } from "../../figure/planeView.ts";

const PIXEL_BITS = 64;
/** Boxes narrower than this many pixels are placed in doubles. */
const SMALL_BOX = 2 ** 24;
/** A level is drawn point by point while it has this few in view; past that, one point stands for those in its box. */
const MOST_POINTS = 2 ** 22;

/** The first level whose points are at most `gap` pixels apart. */
export function levelFor(word: number[], view: PlaneView, gap: number): number {
  let level = 0;
  for (let width = view.scale.toNumber(); width > gap; width /= word.length) level++;
  return level;
}

/** The greatest height that any descendant of the first point approaches. */
export function tallest(word: number[]): number {
  let rises = [0, 0];
  for (let round = 0; round < 60; round++) {
    rises = [0, 1].map(
      (bit) => Math.max(...word.map((letter) => (letter === bit ? 1 + rises[1] : rises[0]))) / word.length,
    );
  }
  return rises[1];
}

/** Counts the points of a level, by their bit, descending only into the boxes that the view can see. */
export function countPoints(word: number[], level: number, view: PlaneView): HitCounts {
  const { width, height } = view;
  const count = word.length;
  const depth = Math.min(
    level,
    Math.max(levelFor(word, view, 1 / 4), levelFor(word, view, (count * width) / MOST_POINTS)),
  );
  let weight = 1;
  for (let skipped = depth; skipped < level; skipped++) weight = Math.min(1e290, weight * count);
  const counts = new HitCounts(width, height, weight * Math.min(count ** depth, 64 * MOST_POINTS));
  // Descendants lie to the right within the box's width, and above within width / (count − 1).
  const isHidden = (x: number, y: number, side: number): boolean =>
    x > width || x + side < 0 || y < 0 || y - side / (count - 1) > height;

  function near(x: number, y: number, side: number, bit: number, rest: number): void {
    if (rest === 0) counts.addHits(x, y, bit, weight);
    if (rest === 0 || isHidden(x, y, side)) return;
    const part = side / count;
    for (let child = 0; child < count; child++) {
      const childBit = word[child] === bit ? 1 : 0;
      near(x + child * part, y - childBit * part, part, childBit, rest - 1);
    }
  }

  function far(x: bigint, y: bigint, side: bigint, bit: number, rest: number): void {
    const [left, bottom, across] = [x, y, side].map((value) => Number(value) / 2 ** PIXEL_BITS);
    if (across < SMALL_BOX || rest === 0) near(left, bottom, across, bit, rest);
    if (across < SMALL_BOX || rest === 0 || isHidden(left, bottom, across * (1 + 1e-9))) return;
    const part = side / BigInt(count);
    word.forEach((letter, child) => {
      far(x + BigInt(child) * part, letter === bit ? y - part : y, part, Number(letter === bit), rest - 1);
    });
  }

  const x = Rational.of(width / 2).minus(view.centre[0].times(view.scale));
  const y = Rational.of(height / 2).plus(view.centre[1].times(view.scale));
  far(x.fixed(PIXEL_BITS), y.fixed(PIXEL_BITS), view.scale.fixed(PIXEL_BITS), 1, depth);
  return counts;
}
