// Cuts filled regions at a window. Plotters and cutters ignore clipping paths, so the geometry itself has to stop there.

import { firstWhere } from "../../bisection.ts";
import type { Rect } from "../../geometry/rect.ts";
import { clipSegment } from "../../geometry/segment.ts";
import type { Paths } from "./paths.ts";
import { toGrains } from "./paths.ts";

/**
 * The window is drawn in by these pixels, which is far less than a grain. Then no corner of a region lies on its edge,
 * and no edge of a region meets its corner, as they otherwise would in most pictures: every contact is a crossing.
 */
const INSET_X = 1.13e-7;
const INSET_Y = 1.79e-7;

/** A stretch of a loop from where it enters the window to where it leaves, which are given as distances round it. */
interface Arc {
  points: number[];
  entry: number;
  exit: number;
  isUsed: boolean;
}

/**
 * The Weiler–Atherton method for one region. Its loops keep it on their right, so outer ones run clockwise in the
 * picture. Where a loop leaves the window, the border of what remains follows the window clockwise to the next entry.
 */
export class RegionClipper {
  private readonly window: Rect;
  /** Clockwise from the top left, each with its distance round the window. */
  private readonly corners: { x: number; y: number; distance: number }[];
  private readonly perimeter: number;
  private readonly arcs: Arc[] = [];
  /** Whether an odd number of loops go round the whole window. */
  private isSurrounded = false;

  constructor(
    window: Rect,
    private readonly out: Paths,
  ) {
    const left = window.left + INSET_X;
    const top = window.top + INSET_Y;
    const width = window.width - 2 * INSET_X;
    const height = window.height - 2 * INSET_Y;
    this.window = { left, top, width, height };
    this.perimeter = 2 * (width + height);
    this.corners = [
      { x: left, y: top, distance: 0 },
      { x: left + width, y: top, distance: width },
      { x: left + width, y: top + height, distance: width + height },
      { x: left, y: top + height, distance: 2 * width + height },
    ];
  }

  private holds(x: number, y: number): boolean {
    const { left, top, width, height } = this.window;
    return x >= left && x <= left + width && y >= top && y <= top + height;
  }

  /** How far clockwise from the top-left corner a point of the window's edge is. */
  private distanceRound(x: number, y: number): number {
    const { left, top, width, height } = this.window;
    const fromCorner = x - left + (y - top);
    const isTopOrRight = (x - left) * height >= (y - top) * width;
    return isTopOrRight ? fromCorner : this.perimeter - fromCorner;
  }

  private trace(points: ArrayLike<number>): void {
    for (let at = 0; at < points.length; at += 2) this.out.lineTo(toGrains(points[at]), toGrains(points[at + 1]));
  }

  /** Takes a loop as x, y, x, y, ... in pixels, without its first point again. */
  add(loop: ArrayLike<number>): void {
    let outside = 0;
    while (outside < loop.length && this.holds(loop[outside], loop[outside + 1])) outside += 2;
    if (outside === loop.length) {
      this.trace(loop);
      this.out.close();
      return;
    }
    const arcsBefore = this.arcs.length;
    this.addArcs(loop, outside);
    if (this.arcs.length === arcsBefore && encloses(loop, this.window.left, this.window.top)) {
      this.isSurrounded = !this.isSurrounded;
    }
  }

  /** Goes round a loop from a point that is outside the window. */
  private addArcs(loop: ArrayLike<number>, start: number): void {
    let points: number[] = [];
    for (let step = 0; step < loop.length; step += 2) {
      const from = (start + step) % loop.length;
      const to = (from + 2) % loop.length;
      const ends = clipSegment(this.window, loop[from], loop[from + 1], loop[to], loop[to + 1]);
      if (!ends) continue;
      if (points.length === 0) points.push(ends[0], ends[1]);
      points.push(ends[2], ends[3]);
      if (this.holds(loop[to], loop[to + 1])) continue;
      const entry = this.distanceRound(points[0], points[1]);
      this.arcs.push({ points, entry, exit: this.distanceRound(ends[2], ends[3]), isUsed: false });
      points = [];
    }
  }

  /** Follows the window from one distance round it to another, which may be in the next lap. */
  private traceCorners(from: number, to: number): void {
    for (const lap of [0, this.perimeter]) {
      for (const { x, y, distance } of this.corners) {
        if (lap + distance > from && lap + distance < to) this.trace([x, y]);
      }
    }
  }

  /** Closes the loops that the window has cut. The clipper is then ready for another region. */
  finish(): void {
    const { arcs, perimeter } = this;
    if (arcs.length === 0 && this.isSurrounded) {
      for (const { x, y } of this.corners) this.trace([x, y]);
      this.out.close();
    }
    arcs.sort((first, second) => first.entry - second.entry);
    for (let arc of arcs) {
      while (!arc.isUsed) {
        arc.isUsed = true;
        this.trace(arc.points);
        const after = firstEntryFrom(arcs, arc.exit);
        const next = arcs[after % arcs.length];
        this.traceCorners(arc.exit, after < arcs.length ? next.entry : next.entry + perimeter);
        arc = next;
      }
      this.out.close();
    }
    arcs.length = 0;
    this.isSurrounded = false;
  }
}

/** Bisects arcs that are in order of entry. */
function firstEntryFrom(arcs: Arc[], distance: number): number {
  return firstWhere(arcs.length, (at) => arcs[at].entry >= distance);
}

/** Whether a ray from the point to the right crosses the loop an odd number of times. */
function encloses(loop: ArrayLike<number>, x: number, y: number): boolean {
  let isInside = false;
  for (let from = loop.length - 2, to = 0; to < loop.length; from = to, to += 2) {
    if (loop[from + 1] > y === loop[to + 1] > y) continue;
    const share = (y - loop[from + 1]) / (loop[to + 1] - loop[from + 1]);
    if (x < loop[from] + share * (loop[to] - loop[from])) isInside = !isInside;
  }
  return isInside;
}

/** The same loop, backward. */
export function reversed(loop: ArrayLike<number>): number[] {
  return Array.from(loop, (_, at) => loop[loop.length - 2 - at + 2 * (at % 2)]);
}
