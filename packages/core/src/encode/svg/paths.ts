// Polylines on a fine grid, and their text.

import { IntList } from "../intList.ts";

/** Grains to a pixel. Every point of an SVG is a whole number of them, so points that are equal can be told. */
export const GRAIN = 1000;

/** The nudge keeps two workings of one point together where it lies half way between grains, as round numbers do. */
export const toGrains = (pixels: number): number => Math.round(pixels * GRAIN + 1e-3);

/** Polylines in grains. A closed one ends on its first point, and one of a single point is a dot. */
export class Paths {
  readonly xs = new IntList();
  readonly ys = new IntList();
  /** Path k has the points from bounds[k] up to bounds[k + 1]. Points after the last bound are the path in hand. */
  private readonly bounds = new IntList();

  constructor() {
    this.bounds.push(0);
  }

  get count(): number {
    return this.bounds.length - 1;
  }

  firstOf(path: number): number {
    return this.bounds.items[path];
  }

  lastOf(path: number): number {
    return this.bounds.items[path + 1] - 1;
  }

  isClosed(path: number): boolean {
    const first = this.firstOf(path);
    const last = this.lastOf(path);
    return this.xs.items[first] === this.xs.items[last] && this.ys.items[first] === this.ys.items[last];
  }

  private get pointsInHand(): number {
    return this.xs.length - this.bounds.items[this.count];
  }

  /** Extends the path in hand. The new point replaces the last one, if that lay straight on the way. */
  lineTo(x: number, y: number): void {
    const { xs, ys } = this;
    const last = xs.length - 1;
    if (this.pointsInHand >= 1 && xs.items[last] === x && ys.items[last] === y) return;
    if (this.pointsInHand >= 2) {
      const oldX = xs.items[last] - xs.items[last - 1];
      const oldY = ys.items[last] - ys.items[last - 1];
      const newX = x - xs.items[last];
      const newY = y - ys.items[last];
      if (oldX * newY === oldY * newX && oldX * newX + oldY * newY > 0) this.dropPoints(1);
    }
    xs.push(x);
    ys.push(y);
  }

  /** Ends the path in hand, or forgets it if it has fewer than `leastPoints`. */
  end(leastPoints = 1): void {
    if (this.pointsInHand >= leastPoints) this.bounds.push(this.xs.length);
    else this.dropPoints(this.pointsInHand);
  }

  /** Closes and ends the path in hand, or forgets it if rounding has left less than a triangle. */
  close(): void {
    const first = this.bounds.items[this.count];
    if (this.pointsInHand > 0) this.lineTo(this.xs.items[first], this.ys.items[first]);
    this.end(4);
  }

  private dropPoints(count: number): void {
    this.xs.length -= count;
    this.ys.length -= count;
  }
}

/** Grains as pixels, without a leading zero. */
export function numberText(grains: number): string {
  // Whole numbers, as cells mostly give, are turned into text several times as fast.
  if (grains % GRAIN === 0) return String((grains / GRAIN) | 0);
  const text = String(grains / GRAIN);
  return Math.abs(grains) < GRAIN ? text.replace("0.", ".") : text;
}

const pairText = (x: number, y: number): string => `${numberText(x)}${y < 0 ? "" : " "}${numberText(y)}`;

/** Steps are differences of whole grains, so their rounding does not add up along a path. */
function stepText(right: number, down: number): string {
  if (down === 0) return `h${numberText(right)}`;
  return right === 0 ? `v${numberText(down)}` : `l${pairText(right, down)}`;
}

/**
 * The path data of one path, drawn from its point `start`: either end of an open path, or any point of a closed one.
 * It comes in several stretches, each from where the last stopped, if it has more than `mostSteps`.
 */
export function pathData(paths: Paths, path: number, start: number, mostSteps: number): string[] {
  const xs = paths.xs.items;
  const ys = paths.ys.items;
  const first = paths.firstOf(path);
  const last = paths.lastOf(path);
  const isClosed = paths.isClosed(path);
  const direction = !isClosed && start === last ? -1 : 1;
  const endsInZ = isClosed && last - first <= mostSteps;
  const steps = last - first - Number(endsInZ);
  const stretches: string[] = [];
  let from = start;
  let text = `M${pairText(xs[from], ys[from])}`;
  for (let step = 0, stretchEnd = mostSteps; step < steps; step++) {
    if (step === stretchEnd) {
      stretches.push(text);
      text = `M${pairText(xs[from], ys[from])}`;
      stretchEnd += mostSteps;
    }
    const to = isClosed && from + 1 === last ? first : from + direction;
    text += stepText(xs[to] - xs[from], ys[to] - ys[from]);
    from = to;
  }
  stretches.push(endsInZ ? `${text}z` : text);
  return stretches;
}
