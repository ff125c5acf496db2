// The descent: open only the pieces of a figure that meet the view.
//
// A figure is a tree. Each of its few shapes is made of smaller shapes, placed by affine maps. A piece is one shape
// with the map that takes it to pixels, which is the product of the maps on the way down to it. A piece lies within
// its shape's bounds, so one whose bounds miss the window can be dropped with all its descendants, and the work
// follows what is seen, however deep the view is.
//
// Near the root of a deep view, a piece is so large that doubles cannot place its parts to within a pixel. Such a
// piece also carries its map in fixed point. This file is the one place where that changes over.
import { bitLength } from "../exact/integers.ts";
import type { Rational } from "../exact/rational.ts";
import { type Affine, affineInDoubles, compose, composeFixed, convertAffine } from "../geometry/affine.ts";
import { type Box, flatBox, imageOf, meet, sideOf, widened } from "../geometry/box.ts";
import { checkpoint } from "../interruption.ts";
import { gapAcross } from "./gap.ts";
import { type Branch, PIXEL_BITS, type Piece, type Tree, toFixed } from "./piece.ts";

/** Doubles take over once every entry is below this many pixels. They are then good to 2^−19 of a pixel. */
const LARGEST_IN_DOUBLES = 2 ** 34;

/** A branch's map has this many bits more than the root has whole ones, so its error is far below a pixel. */
const GUARD_BITS = 96;

/** A box that is worked out in doubles is off by less than this share of the map's largest entry. */
const ROUNDING = 1e-12;

/** A piece in long numbers takes about as long to make as this many more in doubles. */
const WORK_OF_A_LONG_PIECE = 4;

/** Opening this many pieces takes about a millisecond. */
const PIECES_TO_A_CHECKPOINT = 1024;

const FIXED_SHIFT = BigInt(PIXEL_BITS);

const fromFixed = (entry: bigint): number => Number(entry) / 2 ** PIXEL_BITS;

/** Of the rows that give pixels. A depth only has to be roughly right. */
function largestEntry({ xx, xy, xz, tx, yx, yy, yz, ty }: Affine): number {
  const { abs, max } = Math;
  return max(abs(xx), abs(xy), abs(xz), abs(tx), abs(yx), abs(yy), abs(yz), abs(ty));
}

/** `imageOf` in fixed point. An end near the window is precise, though the other may be infinite as a double. */
function fixedImageOf(bounds: Box, map: Affine<bigint>): Box {
  const least = [toFixed(bounds.minX), toFixed(bounds.minY), toFixed(bounds.minZ)];
  const most = [-toFixed(-bounds.maxX), -toFixed(-bounds.maxY), -toFixed(-bounds.maxZ)];
  const endOf = (row: bigint[], shift: bigint, ifPositive: bigint[], otherwise: bigint[]): number => {
    let sum = 0n;
    for (let axis = 0; axis < 3; axis++) {
      if (row[axis] !== 0n) sum += row[axis] * (row[axis] > 0n ? ifPositive : otherwise)[axis];
    }
    return fromFixed((sum >> FIXED_SHIFT) + shift);
  };
  const across = [map.xx, map.xy, map.xz];
  const down = [map.yx, map.yy, map.yz];
  return flatBox({
    minX: endOf(across, map.tx, least, most),
    maxX: endOf(across, map.tx, most, least),
    minY: endOf(down, map.ty, least, most),
    maxY: endOf(down, map.ty, most, least),
  });
}

/** The pieces of one tree in one view. Its user decides which of them to open. */
export class Descent<Shape, Tag, Part extends Branch<Shape> = Branch<Shape>> {
  /** The time spent so far, counted in pieces made in doubles. Dropped ones count too. A million take about a second. */
  work = 0;
  private readonly fixedRoot: Affine<bigint>;
  private readonly branchBits: number;
  private readonly fixedBranches = new WeakMap<Part, Affine<bigint>>();
  private nextCheckpoint = PIECES_TO_A_CHECKPOINT;

  /** `toPixels` places the root shape. */
  constructor(
    private readonly tree: Tree<Shape, Tag, Part>,
    toPixels: Affine<Rational>,
  ) {
    this.fixedRoot = convertAffine(toPixels, (entry) => entry.fixed(PIXEL_BITS));
    const wholeBits = Math.max(...Object.values(this.fixedRoot).map(bitLength)) - PIXEL_BITS;
    this.branchBits = Math.max(0, wholeBits) + GUARD_BITS;
  }

  root(shape: Shape, tag: Tag): Piece<Shape, Tag> {
    const { map, fixedMap, box } = this.placed(shape, this.fixedRoot);
    return { shape, map, fixedMap, box, tag };
  }

  /** The children of a piece that may meet `window`, in order. Without a window, all of them. */
  open(parent: Piece<Shape, Tag>, window?: Box): Piece<Shape, Tag>[] {
    const { tree } = this;
    const children: Piece<Shape, Tag>[] = [];
    for (const branch of tree.branchesOf(parent.shape)) {
      const { shape } = branch;
      this.work++;
      let map = compose(parent.map, branch.map);
      let box = imageOf(tree.boundsOf(shape), map);
      let fixedMap: Affine<bigint> | undefined;
      if (parent.fixedMap) {
        // Doubles can tell that most children are far from the window, which spares those the long products.
        const doubt = ROUNDING * Math.max(largestEntry(parent.map), largestEntry(map));
        if (window && Number.isFinite(doubt) && !meet(widened(box, doubt), window)) continue;
        this.work += WORK_OF_A_LONG_PIECE;
        const product = composeFixed(parent.fixedMap, this.fixedMapOf(branch), BigInt(this.branchBits));
        ({ map, fixedMap, box } = this.placed(shape, product));
      }
      if (window && !meet(box, window)) continue;
      // The box of a long, slanted piece may hold a window that the piece passes by.
      const isLong = window && sideOf(box) > sideOf(window);
      if (isLong && gapAcross({ map, fixedMap }, tree.boundsOf(shape), window) > 0) continue;
      children.push({ shape, map, fixedMap, box, tag: tree.tagOf(parent, branch, map) });
    }
    if (this.work >= this.nextCheckpoint) {
      this.nextCheckpoint = this.work + PIECES_TO_A_CHECKPOINT;
      checkpoint();
    }
    return children;
  }

  /**
   * Visits the pieces under `start` that may meet `window`, depth first and in the order of the branches, or that of
   * `compare`. `visit` is the rule for stopping: it uses a piece as it is, or says to open it.
   */
  walk(
    start: Piece<Shape, Tag>,
    window: Box,
    visit: (piece: Piece<Shape, Tag>) => "open" | "done",
    compare?: (first: Piece<Shape, Tag>, second: Piece<Shape, Tag>) => number,
  ): void {
    const stack = meet(start.box, window) ? [start] : [];
    for (let piece = stack.pop(); piece; piece = stack.pop()) {
      if (visit(piece) === "done") continue;
      const children = this.open(piece, window);
      if (compare) children.sort(compare);
      for (let at = children.length - 1; at >= 0; at--) stack.push(children[at]);
    }
  }

  private fixedMapOf(branch: Part): Affine<bigint> {
    const map = this.fixedBranches.get(branch) ?? branch.fixedMap(this.branchBits);
    this.fixedBranches.set(branch, map);
    return map;
  }

  /** Places a shape by a map in fixed point, and lets that go if doubles will do from here on. */
  private placed(shape: Shape, fixedMap: Affine<bigint>): Pick<Piece<Shape, Tag>, "map" | "fixedMap" | "box"> {
    const bounds = this.tree.boundsOf(shape);
    const map = affineInDoubles(fixedMap, fromFixed);
    if (largestEntry(map) < LARGEST_IN_DOUBLES) return { map, fixedMap: undefined, box: imageOf(bounds, map) };
    return { map, fixedMap, box: fixedImageOf(bounds, fixedMap) };
  }
}
