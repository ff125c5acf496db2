// The drawn point that is nearest to a pixel, for any tree.
//
// 1. Branch and bound finds a piece that is small against its distance from the pixel, and about as near as any.
// 2. Any point of that piece will do, so the way goes on down until the piece is a speck even in the closer view.
// 3. The maps of the whole way, applied in long numbers, give that speck's place.

import { firstWhere } from "../bisection.ts";
import { stir } from "../exact/hash.ts";
import { bitLength } from "../exact/integers.ts";
import { Rational } from "../exact/rational.ts";
import {
  type Affine,
  affine,
  affineOver,
  compose,
  composeFixed,
  convertAffine,
  linearPartOf,
  planeDeterminant,
} from "../geometry/affine.ts";
import { type Box, flatBox, imageOf, sideOf } from "../geometry/box.ts";
import { limits } from "../limits.ts";
import { Descent } from "./descent.ts";
import { unplaceExactly } from "./exactMaps.ts";
import { gapAcross } from "./gap.ts";
import type { Branch, Piece, Shapes, Tree } from "./piece.ts";

/** What the search needs of a PlaneView. */
export interface Plane {
  readonly width: number;
  readonly height: number;
  /** A similarity. */
  readonly toPixels: Affine<Rational>;
}

/** A figure's `nearest`. */
export type Nearest = (x: number, y: number, closer: number) => { at: string; x: number; y: number };

/** The branches that lead to a piece, the last one first. */
type Way<Shape> = { branch: Branch<Shape>; before: Way<Shape> } | undefined;

/** A piece, with bounds on the distance from the pixel to the nearest point of it. */
interface Candidate<Shape> {
  piece: Piece<Shape, Way<Shape>>;
  least: number;
  most: number;
}

/** The answer may be farther than the nearest point by this share of the distance, and a SPECK. */
const TOLERANCE = 1 / 512;
/** A distance, in pixels, that nobody can see. */
const SPECK = 0.01;

/**
 * Where copies overlap, countless pieces are about equally near. The search then settles for the best that it has after
 * this many pieces, some milliseconds' worth, and a few more for each doubling of the zoom.
 */
const USUAL_PIECES = 8000;
const PIECES_TO_A_DOUBLING = 200;
/** Maps that barely shrink would take any number of steps to reach a speck. */
const MOST_STEPS_DOWN = 30_000;

/** Bits beyond a pixel of the closer view, which take up the rounding of every step. */
const GUARD_BITS = 64;

/** The maps that halve a box toward each of its corners. The box is their attractor. */
function halvesOf<Shape>(shape: Shape, box: Box): Branch<Shape>[] {
  const halves: Branch<Shape>[] = [];
  for (const x of new Set([box.minX, box.maxX])) {
    for (const y of new Set([box.minY, box.maxY])) {
      for (const z of new Set([box.minZ, box.maxZ])) {
        const map = affine({ xx: 0.5, yy: 0.5, zz: 0.5, tx: x / 2, ty: y / 2, tz: z / 2 });
        halves.push({ shape, map, fixedMap: (bits) => convertAffine(map, (entry) => Rational.of(entry).fixed(bits)) });
      }
    }
  }
  return halves;
}

/** The same shapes, with leaves that can be cut for ever, and with the way to each piece as its tag. */
export function endlessTree<Shape>(shapes: Shapes<Shape>): Tree<Shape, Way<Shape>> {
  const leaves = new Map<Shape, Branch<Shape>[]>();
  return {
    boundsOf: (shape) => shapes.boundsOf(shape),
    branchesOf(shape) {
      const branches = shapes.branchesOf(shape);
      if (branches.length > 0) return branches;
      const halves = leaves.get(shape) ?? halvesOf(shape, shapes.boundsOf(shape));
      leaves.set(shape, halves);
      return halves;
    },
    tagOf: (parent, branch) => ({ branch, before: parent.tag }),
  };
}

/** About log2 of the pixels to a unit, and at least 0. */
function doublingsOf(toPixels: Affine<Rational>): number {
  return Math.max(...Object.values(toPixels).map((entry) => bitLength(entry.floor())));
}

/** Keeps `queue` in order, with the nearest last. Of equally near pieces the smaller comes first out of it. */
function enqueue<Shape>(queue: Candidate<Shape>[], candidate: Candidate<Shape>): void {
  const place = firstWhere(queue.length, (at) => !(byDistance(queue[at], candidate) > 0));
  queue.splice(place, 0, candidate);
}

const byDistance = <Shape>(first: Candidate<Shape>, second: Candidate<Shape>): number =>
  first.least - second.least || first.most - second.most;

/**
 * Step 1. Every piece holds some of the figure, so the least `most` so far bounds the answer, and a piece whose `least`
 * is beyond that is of no use. Each turn takes the piece that may be nearest, and follows its nearest children down for
 * as long as they are of use. There is thus a good answer whenever the search has to stop.
 */
function nearestPiece<Shape>(
  tree: Tree<Shape, Way<Shape>>,
  root: Shape,
  toPixels: Affine<Rational>,
  x: number,
  y: number,
): Piece<Shape, Way<Shape>> {
  const pixel = flatBox({ minX: x, maxX: x, minY: y, maxY: y });
  const candidateOf = (piece: Piece<Shape, Way<Shape>>): Candidate<Shape> => {
    const { minX, maxX, minY, maxY } = piece.box;
    const toBox = Math.hypot(Math.max(minX - x, 0, x - maxX), Math.max(minY - y, 0, y - maxY));
    return {
      piece,
      least: Math.max(toBox, gapAcross(piece, tree.boundsOf(piece.shape), pixel)),
      most: Math.hypot(Math.max(x - minX, maxX - x), Math.max(y - minY, maxY - y)),
    };
  };
  const descent = new Descent(tree, toPixels);
  const budget = USUAL_PIECES + PIECES_TO_A_DOUBLING * doublingsOf(toPixels);
  let best = candidateOf(descent.root(root, undefined));
  const isOfUse = ({ least }: Candidate<Shape>): boolean => least * (1 + TOLERANCE) + SPECK < best.most;

  const queue = [best];
  while (queue.length > 0 && descent.work < budget) {
    let current = queue.pop();
    while (current && isOfUse(current) && descent.work < budget + MOST_STEPS_DOWN) {
      const children = descent.open(current.piece).map(candidateOf).sort(byDistance);
      for (const child of children) if (child.most < best.most) best = child;
      current = children.shift();
      for (const child of children) if (isOfUse(child)) enqueue(queue, child);
    }
  }
  return best.piece;
}

/** Picks a branch with a chance in proportion to its area, so that a closer view finds the figure's usual look there. */
function typicalBranch<Shape>(branches: readonly Branch<Shape>[], chance: number): Branch<Shape> {
  const areas = branches.map(({ map }) => Math.abs(planeDeterminant(map)));
  let rest = chance * areas.reduce((sum, area) => sum + area);
  for (const [index, area] of areas.entries()) {
    if (rest < area) return branches[index];
    rest -= area;
  }
  return branches[Math.floor(chance * branches.length)];
}

/** Step 2. Only the size of the piece matters here, and doubles keep that well at any depth. */
function wayDown<Shape>(tree: Shapes<Shape>, piece: Piece<Shape, Way<Shape>>, side: number): Way<Shape> {
  let { shape, map, tag: way } = piece;
  for (let step = 0; step < MOST_STEPS_DOWN; step++) {
    if (sideOf(imageOf(tree.boundsOf(shape), linearPartOf(map))) <= side) break;
    const branch = typicalBranch(tree.branchesOf(shape), (stir(1, step) >>> 0) / 2 ** 32);
    way = { branch, before: way };
    shape = branch.shape;
    map = compose(map, branch.map);
  }
  return way;
}

/** Step 3. A point is carried as the map that sends everything to it, in fixed point with `bits` bits. */
function endOf<Shape>(way: Way<Shape>, bounds: Box, bits: number): Affine<bigint> {
  const middle = (least: number, most: number): bigint => Rational.of((least + most) / 2).fixed(bits);
  let point = affineOver(0n, {
    tx: middle(bounds.minX, bounds.maxX),
    ty: middle(bounds.minY, bounds.maxY),
    tz: middle(bounds.minZ, bounds.maxZ),
  });
  const fixedMaps = new Map<Branch<Shape>, Affine<bigint>>();
  for (let rest = way; rest; rest = rest.before) {
    const map = fixedMaps.get(rest.branch) ?? rest.branch.fixedMap(bits);
    fixedMaps.set(rest.branch, map);
    point = composeFixed(map, point, BigInt(bits));
  }
  return point;
}

/** Makes a figure's `nearest`. `toPixels` places the shape `root`, if that is not in the view's own coordinates. */
export function nearestIn<Shape>(view: Plane, shapes: Shapes<Shape>, root: Shape, toPixels = view.toPixels): Nearest {
  const tree = endlessTree(shapes);
  return (x, y, wantedCloser) => {
    const closer = Math.min(Math.max(wantedCloser, 1), 10 ** limits.zoomExponent);
    const way = wayDown(tree, nearestPiece(tree, root, toPixels, x, y), SPECK / closer);
    const bits = doublingsOf(toPixels) + Math.ceil(Math.log2(closer)) + GUARD_BITS;
    const point = endOf(way, tree.boundsOf(way ? way.branch.shape : root), bits);
    const pixel = composeFixed(
      convertAffine(toPixels, (entry) => entry.fixed(bits)),
      point,
      BigInt(bits),
    );
    const pixelX = new Rational(pixel.tx, 1n << BigInt(bits));
    const pixelY = new Rational(pixel.ty, 1n << BigInt(bits));

    const scale = Math.hypot(view.toPixels.xx.toNumber(), view.toPixels.xy.toNumber());
    const places = Math.max(0, Math.ceil(Math.log10(scale) + Math.log10(closer / SPECK)));
    const at = unplaceExactly(view.toPixels, [pixelX, pixelY]).map((part) => part.toDecimal(places));
    return { at: at.join(","), x: pixelX.toNumber(), y: pixelY.toNumber() };
  };
}

/** The place in a note is fine enough to zoom in this much more. */
const CLOSER_IN_A_NOTE = 100;

/** What to say of a view in which nothing is drawn. */
export function emptyViewNote(view: Plane, nearest: Nearest): string {
  const { at } = nearest(view.width / 2, view.height / 2, CLOSER_IN_A_NOTE);
  return `This view is empty. The nearest place that has something is --center ${at}`;
}
