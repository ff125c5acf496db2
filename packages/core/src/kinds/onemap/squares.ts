// The style `squares`. A 1 of level n is m⁻ⁿ wide and rises by m⁻ⁿ, so its rise is a square that stands on its parent.
// The squares of all the levels make a skyline, and the points of the one-map are its roofs.
import { Descent } from "../../descent/descent.ts";
import { emptyViewNote, nearestIn } from "../../descent/nearest.ts";
import { type Branch, PIXEL_BITS } from "../../descent/piece.ts";
import { InputError } from "../../errors.ts";
import { cosSin } from "../../exact/constants.ts";
import { isqrt } from "../../exact/integers.ts";
import { Rational } from "../../exact/rational.ts";
import type { Figure } from "../../figure/figure.ts";
import type { PolygonsLayer } from "../../figure/layers/polygons.ts";
import { PlaneView } from "../../figure/planeView.ts";
import { type Affine, affine, place } from "../../geometry/affine.ts";
import { type Box, boxOfRect, flatBox, imageOf, union } from "../../geometry/box.ts";
import type { Rect, Size } from "../../geometry/rect.ts";
import { detailOf, LONGEST_ASPECT, type OneMapOptions } from "./parameters.ts";
import { branchTo, oneMapTree, SHAPES, type Shape, SQUARE, tallest } from "./tree.ts";

/** In pixels. Smaller squares would not show, and are left out. */
const SMALLEST_SQUARE = 1 / 2;

/** Any skyline lies within this, with room for rounding. */
const AROUND_A_SKYLINE = flatBox({ minX: -0.01, maxX: 1.01, minY: -0.01, maxY: 1.01 });

/** A branch that scales by `scale`, turns about the origin, and puts its shape's own origin where `corner` turns to. */
function turnedBranch(shape: Shape, turns: Rational, scale: number, corner: [number, number]): Branch<Shape> {
  const [cosine, sine] = cosSin(turns);
  const [tx, ty] = place(affine({ xx: cosine, xy: -sine, yx: sine, yy: cosine }), ...corner).map(Rational.of);
  const xx = Rational.of(scale * cosine);
  const yx = Rational.of(scale * sine);
  return branchTo(shape, { xx, xy: yx.negated(), tx, yx, yy: xx, ty });
}

/**
 * The skylines on the outside of a regular polygon with sides of 1, whose middle is the origin and whose first side is
 * on top. The polygon holds a smaller copy of the whole, turned by half a side, and so on without end.
 */
function ringOf(skyline: Shape, sides: number, outline: Box): { root: Shape; fitted: Box } {
  const halfASide = new Rational(1n, BigInt(2 * sides));
  const [halfCosine, halfSine] = cosSin(halfASide);
  const apothem = sides > 2 ? halfCosine / halfSine / 2 : 0;
  const branches = Array.from({ length: sides }, (_, side) =>
    turnedBranch(skyline, new Rational(BigInt(side), BigInt(sides)), 1, [-0.5, apothem]),
  );
  const aroundAll = (box: Box): Box => branches.map(({ map }) => imageOf(box, map)).reduce(union);
  const root = { bit: 1, bounds: aroundAll(AROUND_A_SKYLINE), branches: () => branches };
  const fitted = aroundAll(outline);
  const farthest = apothem + outline.maxY;
  const radius = Math.sqrt(farthest * farthest + 1 / 4);
  if (sides > 2) branches.push(turnedBranch(root, halfASide, apothem / radius, [0, 0]));
  return { root, fitted };
}

/** A square is the x and y of each of its corners. Squares are so many that a list of them is one array of numbers. */
const SQUARE_NUMBERS = 8;

function addCorners({ minX, maxX, minY, maxY }: Box, { xx, xy, tx, yx, yy, ty }: Affine, squares: number[]): void {
  for (let corner = 0; corner < 4; corner++) {
    const x = corner === 1 || corner === 2 ? maxX : minX;
    const y = corner < 2 ? minY : maxY;
    squares.push(xx * x + xy * y + tx, yx * x + yy * y + ty);
  }
}

/** Gives `fill` at least the squares that meet the rows of `area`. */
function fillSquares(squares: number[], fill: (corners: number[]) => void, { top, height }: Rect): void {
  for (let at = 0; at < squares.length; at += SQUARE_NUMBERS) {
    if (Math.max(squares[at + 1], squares[at + 3], squares[at + 5], squares[at + 7]) < top) continue;
    if (Math.min(squares[at + 1], squares[at + 3], squares[at + 5], squares[at + 7]) > top + height) continue;
    fill(squares.slice(at, at + SQUARE_NUMBERS));
  }
}

/**
 * Adds the part of a huge square that is near the picture. Its corners are too far out for doubles, so the distances from
 * the picture's top-left corner to its four sides are found in long numbers, and those beyond the picture are cut short.
 */
function addNearPart({ xx, xy, tx, yx, yy, ty }: Affine<bigint>, picture: Size, squares: number[]): void {
  const side = isqrt(xx * xx + yx * yx);
  const reach = picture.width + picture.height;
  const near = (distance: bigint): number => Math.max(-reach, Math.min(reach, Number(distance) / 2 ** PIXEL_BITS));
  const left = (tx * xx + ty * yx) / side;
  const top = (tx * xy + ty * yy) / side;
  const part = flatBox({ minX: near(left), maxX: near(left + side), minY: near(top - side), maxY: near(top) });
  if (part.minX === part.maxX || part.minY === part.maxY) return;
  const unit = (entry: bigint): number => new Rational(entry, side).toNumber();
  addCorners(part, affine({ xx: unit(xx), xy: unit(xy), yx: unit(yx), yy: unit(yy) }), squares);
}

/** The squares that meet the picture, in `colours` lists. Each branch down takes the next list, starting from `first`. */
function squaresIn(view: PlaneView, root: Shape, wordLength: number, colours: number, first: number): number[][] {
  const byColour = Array.from({ length: colours }, (): number[] => []);
  const descent = new Descent(SHAPES, view.toPixels);
  const picture = boxOfRect({ left: 0, top: 0, width: view.width, height: view.height });
  const smallestParent = SMALLEST_SQUARE * wordLength;
  descent.walk(descent.root(root, first), picture, ({ shape, map, fixedMap, tag }) => {
    if (shape !== SQUARE) {
      const isLargeEnough = map.xx * map.xx + map.yx * map.yx >= smallestParent * smallestParent;
      return isLargeEnough || tag === first ? "open" : "done";
    }
    if (fixedMap) addNearPart(fixedMap, view, byColour[tag % colours]);
    else addCorners(SQUARE.bounds, map, byColour[tag % colours]);
    return "done";
  });
  return byColour;
}

export function squaresFigure(options: OneMapOptions): Figure {
  const { word, palette, sides = 1, level = Infinity } = options;
  if (level === 0 || (level === 1 && !word.includes(1)))
    throw new InputError("level", "nothing has risen by this level, so there are no squares. Choose a higher one.");
  const outline = flatBox({ minX: 0, maxX: 1, minY: 0, maxY: tallest(word) });
  const arranged = (skyline: Shape): { root: Shape; fitted: Box } =>
    sides > 1 ? ringOf(skyline, sides, outline) : { root: skyline, fitted: outline };
  const { root, fitted } = arranged(oneMapTree(word, level, "squares"));
  const view = new PlaneView(options, fitted, LONGEST_ASPECT);

  // The largest squares take the first ink. They are one branch below a skyline, and two below a ring.
  const byColour = squaresIn(view, root, word.length, palette.inks.length, sides > 1 ? -2 : -1);
  const layers = byColour.map(
    (squares, index): PolygonsLayer => ({
      type: "polygons",
      colour: palette.inks[index],
      draw: (fill, area) => fillSquares(squares, fill, area),
    }),
  );
  // The inside of a square is one flat colour. A closer view has something to see only at the roofs, which are the points.
  const nearest = nearestIn(view, SHAPES, arranged(oneMapTree(word, level, "points")).root);
  const isEmpty = byColour.every((squares) => squares.length === 0);
  return {
    ...view.figure(layers),
    nearest,
    tree: () => ({ shapes: SHAPES, root, toPixels: view.toPixels }),
    detail: sides > 2 ? undefined : detailOf(options, view),
    notes: isEmpty ? [emptyViewNote(view, nearest)] : [],
  };
}
