// Polylines on a fine grid.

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

  stepsOf(path: number): number {
    return this.lastOf(path) - this.firstOf(path);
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
    this.cornerAt(x, y);
  }

  /** Extends the path in hand to a point where it is known to turn. */
  cornerAt(x: number, y: number): void {
    this.xs.push(x);
    this.ys.push(y);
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
  const text = String(grains / GRAIN);
  return Math.abs(grains) < GRAIN ? text.replace("0.", ".") : text;
}
