// The outline style, for cutters: every edge of a figure once.

import type { Colour } from "../../colour/colour.ts";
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
 * Returns a way to go through the segments of some of `all`, broken at every corner that lies on them. Edges that
 * overlap in part then have parts that are equal.
 */
function partsAmong(all: Paths[]): (pieces: Paths[], visit: SegmentVisitor) => void {
  const corners = new PointIndex(2);
  eachSegment(all, (x0, y0, x1, y1) => {
    corners.add(x0, y0);
    corners.add(x1, y1);
  });
  const xs = corners.xs.items;
  const ys = corners.ys.items;
  const tree = new PointTree(xs, ys, corners.count);
  return (pieces, visit) =>
    eachSegment(pieces, (x0, y0, x1, y1) => {
      let x = x0;
      let y = y0;
      for (const corner of tree.along(x0, y0, x1, y1, ROUNDING)) {
        visit(x, y, xs[corner], ys[corner]);
        x = xs[corner];
        y = ys[corner];
      }
      visit(x, y, x1, y1);
    });
}

/** The edges of the tiles of one colour. Tiles all turn one way, so an edge that is run both ways has one on each side. */
class Seams {
  private readonly forward = new Trails();
  private readonly backward = new Trails();

  readonly add: SegmentVisitor = (x0, y0, x1, y1) => {
    const isForward = x0 === x1 ? y0 < y1 : x0 < x1;
    (isForward ? this.forward : this.backward).add(x0, y0, x1, y1);
  };

  isInner(x0: number, y0: number, x1: number, y1: number): boolean {
    return this.forward.has(x0, y0, x1, y1) && this.backward.has(x0, y0, x1, y1);
  }
}

function lineOf({ colour }: Shape, width: number, paths: () => Paths): Line {
  return { type: "line", colour: (colour | OPAQUE) >>> 0, width, paths };
}

const isTiled = (shape: Shape): boolean => shape.type === "region" && shape.isTiled;

/**
 * The borders of the regions and the centre lines of the strokes, as lines of one width. The uppermost shape that has
 * an edge keeps it. Tiles of one colour that lie against each other stay in one piece, as cells do.
 */
export function outlinesOf(shapes: Shape[], width: number): Line[] {
  const geometry = shapes.map((shape) => (shape.type === "line" ? [shape.paths()] : [...shape.pieces(Infinity)]));
  const eachPart = partsAmong(geometry.flat());
  const seamsByColour = new Map<Colour, Seams>();
  for (const [index, shape] of shapes.entries()) {
    if (!isTiled(shape)) continue;
    const seams = seamsByColour.get(shape.colour) ?? new Seams();
    seamsByColour.set(shape.colour, seams);
    eachPart(geometry[index], seams.add);
  }

  const taken = new Trails();
  const lines: Line[] = [];
  for (const [index, shape] of [...shapes.entries()].reverse()) {
    const seams = isTiled(shape) ? seamsByColour.get(shape.colour) : undefined;
    const own = new Trails();
    eachPart(geometry[index], (x0, y0, x1, y1) => {
      if (!seams?.isInner(x0, y0, x1, y1) && taken.add(x0, y0, x1, y1)) own.add(x0, y0, x1, y1);
    });
    const paths = own.paths();
    lines.unshift(lineOf(shape, width, () => paths));
  }
  return lines;
}

/** The same for the shapes of several layers. A layer that is alone may know its own outline, and spare the search. */
export function outlinesOfLayers(layers: Shape[][], width: number): Line[] {
  const shapes = layers.flat();
  const known = shapes.flatMap((shape) =>
    shape.type === "region" && shape.outline ? [lineOf(shape, width, shape.outline)] : [],
  );
  const isAlone = layers.some((layer) => layer.length === shapes.length);
  return isAlone && known.length === shapes.length ? known : outlinesOf(shapes, width);
}
