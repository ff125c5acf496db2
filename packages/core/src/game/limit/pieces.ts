// The descent of a game's limit, and the pieces from which every band of the picture starts.
import { Descent } from "../../descent/descent.ts";
import type { Piece } from "../../descent/piece.ts";
import { type Sample, type Survey, sampleLeaves } from "../../descent/sample.ts";
import { type Affine, compose } from "../../geometry/affine.ts";
import { type Box, boxOfRect } from "../../geometry/box.ts";
import { grow, type Rect } from "../../geometry/rect.ts";
import { labelAfter, NO_LABEL, openUntil } from "../labels.ts";
import type { Arrival, GameInView } from "../tree.ts";
import { toPixelsOf } from "../tree.ts";
import type { System } from "./system.ts";

/** A deep piece has less of the measure than a double can hold, so its share is weight · LIFT^−lifts. */
export interface Share {
  weight: number;
  lifts: number;
  label: number;
}

export const LIFT = 2 ** 500;

export type LimitPiece = Piece<number, Share>;

/** Pieces that have weights on one scale: LIFT^lifts times their shares of the measure. */
export interface Start {
  pieces: LimitPiece[];
  lifts: number;
}

/** Pieces of the view's size past which a picture would take too long, whatever their clouds. */
const MOST_PIECES = 20_000;

/** Where a point has to be to give something to a pixel of `area`, with room for rounding. */
export const windowOf = (area: Rect): Box => boxOfRect(grow(area, 1));

/** Where the centre of a grain has to be for the same: in a pixel of `area` or next to one, with room for rounding. */
export const catchmentOf = (area: Rect): Box => boxOfRect(grow(area, 1.25));

/** Pieces, in order, that many areas will look through. */
export class PieceList {
  /** minX, maxX, minY and maxY for each piece. Reading them from its box takes several times as long. */
  private readonly ends: Float64Array;

  constructor(readonly all: LimitPiece[]) {
    this.ends = new Float64Array(4 * all.length);
    for (let index = 0; index < all.length; index++) {
      const { minX, maxX, minY, maxY } = all[index].box;
      this.ends[4 * index] = minX;
      this.ends[4 * index + 1] = maxX;
      this.ends[4 * index + 2] = minY;
      this.ends[4 * index + 3] = maxY;
    }
  }

  /** Those that may have a grain for a pixel of `area`. */
  near(area: Rect): LimitPiece[] {
    const { ends, all } = this;
    const { minX, maxX, minY, maxY } = catchmentOf(area);
    const found: LimitPiece[] = [];
    for (let at = 0; at < ends.length; at += 4) {
      if (ends[at] <= maxX && ends[at + 1] >= minX && ends[at + 2] <= maxY && ends[at + 3] >= minY) {
        found.push(all[at >> 2]);
      }
    }
    return found;
  }
}

export class LimitDescent extends Descent<number, Share, Arrival> {
  constructor(
    readonly system: System,
    private readonly seen: GameInView,
  ) {
    const tagOf = ({ tag }: LimitPiece, { chance, letter }: Arrival, map: Affine): Share => {
      const weight = tag.weight * chance;
      const label = labelAfter(tag.label, letter, map, seen);
      return weight * LIFT < 1
        ? { weight: weight * LIFT, lifts: tag.lifts + 1, label }
        : { weight, lifts: tag.lifts, label };
    };
    const tree = {
      branchesOf: (shape: number) => system.words[shape],
      boundsOf: (shape: number) => system.bounds[shape],
      tagOf,
    };
    super(tree, toPixelsOf(seen.view, seen.projection));
  }

  get picture(): Rect {
    return { left: 0, top: 0, width: this.seen.view.width, height: this.seen.view.height };
  }

  /** From the coordinates of a piece's cloud to pixels. */
  cloudMapOf({ map, shape }: LimitPiece): Affine {
    return compose(map, this.system.frames[shape].fromCloud);
  }

  /** A fair sample of the leaves in view. It tells the cost of a picture, its weight or its tone without drawing it. */
  sample(start: LimitPiece[], { isLeaf, importance, size }: Omit<Survey<LimitPiece>, "seed">): Sample<LimitPiece>[] {
    return sampleLeaves(this, start, windowOf(this.picture), { isLeaf, importance, size, seed: "survey" }).leaves;
  }

  /** The largest pieces in view that have their colours and need no long numbers, unless they are too many. */
  start(): Start | undefined {
    const root = this.root(this.system.root, { weight: 1, lifts: 0, label: NO_LABEL });
    const isReady = ({ tag, fixedMap }: LimitPiece): boolean => tag.label !== NO_LABEL && !fixedMap;
    const found = openUntil(this, root, windowOf(this.picture), isReady, MOST_PIECES);
    if (!found) return undefined;
    const lifts = found.reduce((least, { tag }) => Math.min(least, tag.lifts), Infinity);
    const pieces = found
      .filter(({ tag }) => tag.lifts <= lifts + 1)
      .map((piece) => ({ ...piece, tag: { ...piece.tag, lifts: piece.tag.lifts - lifts } }));
    return { pieces, lifts };
  }
}

/** The weight of a piece under the start, on the start's scale. It may round to 0. */
export function weightOf({ tag: { weight, lifts } }: LimitPiece): number {
  return lifts === 0 ? weight : lifts === 1 ? weight / LIFT : 0;
}

/** The most that a map to the plane stretches any line: the root of the larger eigenvalue of A·Aᵀ. */
export function stretchInPlane({ xx, xy, xz, yx, yy, yz }: Affine): number {
  const across = xx * xx + xy * xy + xz * xz;
  const down = yx * yx + yy * yy + yz * yz;
  const mixed = xx * yx + xy * yy + xz * yz;
  const halfGap = (across - down) / 2;
  return Math.sqrt((across + down) / 2 + Math.sqrt(halfGap * halfGap + mixed * mixed));
}
