// Points about which a figure may be similar to itself.
//
// Take the same way down the tree again and again, and follow one point of each piece: z₀, z₁, z₂, z₃, as complex
// numbers. If the way is a similarity z → c + λ(z − c), then (z₂ − z₁)/(z₁ − z₀) and (z₃ − z₂)/(z₂ − z₁) are both λ,
// and c = z₀ + (z₁ − z₀)/(1 − λ). Whether other copies reach c is not known here.
import { place } from "../geometry/affine.ts";
import { flatBox, meet, sideOf } from "../geometry/box.ts";
import { type Complex, minus, over } from "../geometry/complex.ts";
import type { Size } from "../geometry/rect.ts";
import { Descent } from "./descent.ts";
import type { Piece, PlacedTree } from "./piece.ts";

/** A figure may be the same when it is magnified about this pixel, and turned back. */
export interface FixedPoint {
  x: number;
  y: number;
  magnification: number;
  /** How far the smaller copy is turned, in degrees anticlockwise. */
  turn: number;
  /** In pixels: the size of the piece that it was found in. */
  reach: number;
}

/** The pieces that are looked at, largest first, and the longest way that is tried from any. */
const MOST_PIECES = 400;
const LONGEST_WAY = 4;
/** The share by which the two values of λ may differ. A curve's levels are only ever more alike. */
const ALIKE = 1e-6;
/** In pixels. A piece that is larger cannot give its fixed point finely enough for a closer view. */
const LARGEST_PIECE = 1e6;

function similarityOf([z0, z1, z2, z3]: Complex[], reach: number): FixedPoint | undefined {
  const ratio = over(minus(z2, z1), minus(z1, z0));
  const size = Math.hypot(...ratio);
  const isSteady = Math.hypot(...minus(ratio, over(minus(z3, z2), minus(z2, z1)))) < ALIKE * size;
  if (!isSteady || !(size < 1)) return undefined;
  const [right, down] = over(minus(z1, z0), minus([1, 0], ratio));
  // Pixels count downward, which turns the sign of an angle.
  const turn = (-180 * Math.atan2(ratio[1], ratio[0])) / Math.PI;
  return { x: z0[0] + right, y: z0[1] + down, magnification: 1 / size, turn, reach };
}

/** Where a tree has no anchor, any point will do that no map leaves still. */
const ANY_POINT: Complex = [0.37, 0.61];

export function fixedPointsIn<Shape>(
  view: Size,
  { shapes, root, toPixels, anchor: followed = ANY_POINT }: PlacedTree<Shape>,
): FixedPoint[] {
  type Node = { piece: Piece<Shape, null>; parent?: Node; index: number };
  const descent = new Descent<Shape, null>({ ...shapes, tagOf: () => null }, toPixels);
  const window = flatBox({ minX: 0, maxX: view.width, minY: 0, maxY: view.height });

  function repeating(start: Piece<Shape, null>, way: number[]): FixedPoint | undefined {
    const points = [place(start.map, ...followed)];
    for (let piece: Piece<Shape, null> | undefined = start; points.length < 4; ) {
      for (const index of way) piece &&= descent.open(piece)[index];
      if (!piece) return undefined;
      points.push(place(piece.map, ...followed));
    }
    return similarityOf(points, sideOf(start.box));
  }

  const found: FixedPoint[] = [];
  const queue: Node[] = [{ piece: descent.root(root, null), index: 0 }];
  for (let seen = 0; seen < MOST_PIECES && queue.length > 0; ) {
    const node = queue.shift() as Node;
    // The way down to a deep view is short of places, but long.
    seen += sideOf(node.piece.box) > LARGEST_PIECE ? 1 / 50 : 1;
    const way: number[] = [];
    for (let last = node; last.parent && way.length < LONGEST_WAY; last = last.parent) {
      way.unshift(last.index);
      const start = last.parent.piece;
      if (start.fixedMap || sideOf(start.box) > LARGEST_PIECE) break;
      // A way that mirrors is a similarity of this sort when it is taken twice.
      const point = repeating(start, way) ?? repeating(start, [...way, ...way]);
      if (point) found.push(point);
    }
    for (const [index, piece] of descent.open(node.piece).entries())
      if (meet(piece.box, window)) queue.push({ piece, parent: node, index });
  }
  return found;
}
