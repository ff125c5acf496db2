// The outline style, for cutters: every edge of a figure once.

import { checkpointAt } from "../pace.ts";
import { PointIndex } from "../pointIndex.ts";
import type { Paths } from "./paths.ts";
import { PointTree } from "./pointTree.ts";
import type { Line, Shape } from "./shape.ts";
import { Trails } from "./trails.ts";

/** In grains: how far rounding may have put a corner from an edge that it lies on. */
const ROUNDING = 1.5;

const OPAQUE = 0xff000000;

type SegmentVisitor = (x0: number, y0: number, x1: number, y1: number) => void;

/** A dot counts as a segment of no length. */
function eachSegment(pieces: Paths[], visit: SegmentVisitor): void {
  for (const paths of pieces) {
    const xs = paths.xs.items;
    const ys = paths.ys.items;
    for (let path = 0; path < paths.count; path++) {
      const first = paths.firstOf(path);
      const last = paths.lastOf(path);
      if (first === last) visit(xs[first], ys[first], xs[first], ys[first]);
      for (let at = first; at < last; at++) {
        checkpointAt(at);
        visit(xs[at], ys[at], xs[at + 1], ys[at + 1]);
      }
    }
  }
}

/**
 * The borders of the regions and the centre lines of the strokes, as lines of one width. Edges may overlap in part, so
 * each is first broken at every corner that lies on it. Parts that overlap are then equal, and the uppermost shape that
 * has one keeps it.
 */
export function outlinesOf(shapes: Shape[], width: number): Line[] {
  const geometry = shapes.map((shape) => (shape.type === "line" ? [shape.paths()] : [...shape.pieces(Infinity)]));
  const corners = new PointIndex(2);
  eachSegment(geometry.flat(), (x0, y0, x1, y1) => {
    corners.add(x0, y0);
    corners.add(x1, y1);
  });
  const xs = corners.xs.items;
  const ys = corners.ys.items;
  const tree = new PointTree(xs, ys, corners.count);

  const taken = new Trails();
  const lines: Line[] = [];
  for (let index = shapes.length - 1; index >= 0; index--) {
    const own = new Trails();
    const claim: SegmentVisitor = (x0, y0, x1, y1) => {
      if (taken.add(x0, y0, x1, y1)) own.add(x0, y0, x1, y1);
    };
    eachSegment(geometry[index], (x0, y0, x1, y1) => {
      let x = x0;
      let y = y0;
      for (const corner of tree.along(x0, y0, x1, y1, ROUNDING)) {
        claim(x, y, xs[corner], ys[corner]);
        x = xs[corner];
        y = ys[corner];
      }
      claim(x, y, x1, y1);
    });
    const paths = own.paths();
    lines.unshift({ type: "line", colour: (shapes[index].colour | OPAQUE) >>> 0, width, paths: () => paths });
  }
  return lines;
}
