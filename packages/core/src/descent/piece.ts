// What the descent and its helpers speak of. descent.ts explains it.
import type { Rational } from "../exact/rational.ts";
import type { Affine } from "../geometry/affine.ts";
import type { Box } from "../geometry/box.ts";

/** One of the parts of a shape. */
export interface Branch<Shape> {
  shape: Shape;
  /** From the part's own coordinates to its parent's. Shapes should be of about unit size in their own. */
  map: Affine;
  /** The same map with `bits` bits after the point. */
  fixedMap(bits: number): Affine<bigint>;
}

export interface Piece<Shape, Tag> {
  shape: Shape;
  /** From the shape's coordinates to pixels. */
  map: Affine;
  /** The same with PIXEL_BITS bits after the point, while the piece is too large or too far for doubles. */
  fixedMap: Affine<bigint> | undefined;
  /** In pixels. */
  box: Box;
  /** What its user wants to know about the way down to it: a weight, a colour, a distance along a curve. */
  tag: Tag;
}

export interface Tree<Shape, Tag, Part extends Branch<Shape> = Branch<Shape>> {
  branchesOf(shape: Shape): readonly Part[];
  /** A box that holds the shape, in its own coordinates. */
  boundsOf(shape: Shape): Box;
  /** The tag of a child, whose map to pixels is given. */
  tagOf(parent: Piece<Shape, Tag>, branch: Part, map: Affine): Tag;
}

/** Bits after the point of a piece's fixed map. Each product loses one last place, so the depth does not matter. */
export const PIXEL_BITS = 64;

/** A number as a whole number of 2^−PIXEL_BITS, rounded down. Multiplying by a power of two loses nothing. */
export const toFixed = (value: number): bigint => BigInt(Math.floor(value * 2 ** PIXEL_BITS));

/** A tree without its tags. A shape that has no branches is drawn as all of its bounds: a dot, a segment or a cell. */
export type Shapes<Shape> = Pick<Tree<Shape, unknown>, "branchesOf" | "boundsOf">;

/** A whole figure as a tree, for whatever works on any. */
export interface PlacedTree<Shape = unknown> {
  shapes: Shapes<Shape>;
  root: Shape;
  toPixels: Affine<Rational>;
  /** A point that stays in its place in a shape from level to level, if not every point does. */
  anchor?: [number, number];
}
