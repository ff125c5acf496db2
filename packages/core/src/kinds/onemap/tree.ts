// A one-map as a tree for the descent. A point's descendants depend on its bit alone, so there are two shapes, each
// made of m smaller ones side by side. In a shape's own coordinates its point is at (0, 0), and it is 1 wide.
import type { Branch } from "../../descent/piece.ts";
import { Rational } from "../../exact/rational.ts";
import { type Affine, affineInDoubles, affineOver, convertAffine } from "../../geometry/affine.ts";
import { type Box, flatBox } from "../../geometry/box.ts";
import { once } from "../../once.ts";

export interface Shape {
  /** 0 or 1, or SQUARE_BIT. */
  bit: number;
  bounds: Box;
  branches(): Branch<Shape>[];
}

const SQUARE_BIT = 2;

/** The square by which a 1 rises. Its point is its top-left corner. */
export const SQUARE: Shape = {
  bit: SQUARE_BIT,
  bounds: flatBox({ minX: 0, maxX: 1, minY: -1, maxY: 0 }),
  branches: () => [],
};

const POINT = flatBox({ minX: 0, maxX: 0, minY: 0, maxY: 0 });

/** Bounds are rounded, and widened by this share so that they still hold their shape. */
const OUTWARD = 1 + 2 ** -50;

/** The bit of a child: the word's own under a 1, and its opposite under a 0. */
export const childBit = (letter: number, parentBit: number): number => (letter === parentBit ? 1 : 0);

/** Each round at least halves the error, so this many leave none in a double. */
const ROUNDS = 60;

/** The greatest height that any descendant of the first point approaches. */
export function tallest(word: number[]): number {
  let rises = [0, 0];
  for (let round = 0; round < ROUNDS; round++) {
    const before = rises;
    rises = [0, 1].map((bit) => {
      const heights = word.map((letter) => (childBit(letter, bit) ? 1 + before[1] : before[0]));
      return Math.max(...heights) / word.length;
    });
  }
  return rises[1];
}

export function branchTo(shape: Shape, entries: Partial<Affine<Rational>>): Branch<Shape> {
  const exact = affineOver(new Rational(0n), entries);
  return {
    shape,
    map: affineInDoubles(exact, (entry) => entry.toNumber()),
    fixedMap: (bits) => convertAffine(exact, (entry) => entry.fixed(bits)),
  };
}

/**
 * The shape of the first point, down to `levels` levels, which may be Infinity. What is drawn of it is either the
 * points of the last level, or the squares of every level. A shape that would draw nothing is left out.
 */
export function oneMapTree(word: number[], levels: number, drawn: "points" | "squares"): Shape {
  const length = BigInt(word.length);
  const part = new Rational(1n, length);
  // A descendant rises by at most 1/m + 1/m² + ... in all.
  const bounds = flatBox({ minX: 0, maxX: 1, minY: 0, maxY: OUTWARD / (word.length - 1) });
  const isEmpty = (bit: number, rest: number): boolean =>
    drawn === "squares" && (rest === 0 || (rest === 1 && !word.includes(bit)));

  const known = new Map<string, Shape>();
  function shapeOf(bit: number, rest: number): Shape {
    const branches = once(() =>
      (rest === 0 ? [] : word).flatMap((letter, index) => {
        const own = childBit(letter, bit);
        const tx = new Rational(BigInt(index), length);
        const ty = new Rational(BigInt(own), length);
        const parts = isEmpty(own, rest - 1) ? [] : [shapeOf(own, rest - 1)];
        if (drawn === "squares" && own === 1) parts.unshift(SQUARE);
        return parts.map((shape) => branchTo(shape, { xx: part, yy: part, tx, ty }));
      }),
    );
    const key = `${bit} ${rest}`;
    const shape = known.get(key) ?? { bit, bounds: rest === 0 ? POINT : bounds, branches };
    known.set(key, shape);
    return shape;
  }
  return shapeOf(1, levels);
}

/** For the descent. A piece's tag is how many branches down it is. */
export const SHAPES = {
  branchesOf: (shape: Shape): Branch<Shape>[] => shape.branches(),
  boundsOf: (shape: Shape): Box => shape.bounds,
  tagOf: (parent: { tag: number }): number => parent.tag + 1,
};

/** The first level whose points are at most `gap` pixels apart, at `scale` pixels to the unit. */
export function levelFor(word: number[], scale: number, gap: number): number {
  let level = 0;
  for (let width = scale; width > gap; width /= word.length) level++;
  return level;
}
