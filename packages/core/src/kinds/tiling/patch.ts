// The tiles that meet a view.
import { Descent } from "../../descent/descent.ts";
import { composeExactly } from "../../descent/exactMaps.ts";
import { PIXEL_BITS, type Piece } from "../../descent/piece.ts";
import type { Rational } from "../../exact/rational.ts";
import { outliner } from "../../game/stage/corners.ts";
import { type Affine, affine, compose, place } from "../../geometry/affine.ts";
import { type Box, boxOfRect, widened } from "../../geometry/box.ts";
import { encloses } from "../../geometry/polygon.ts";
import { grow, type Rect } from "../../geometry/rect.ts";
import { checkpoint } from "../../interruption.ts";
import { once } from "../../once.ts";
import type { Ancestor } from "./ancestors.ts";
import { mirrorOf } from "./outlines.ts";
import type { Part, Supertile } from "./supertile.ts";

/** A piece's tag is the place of its marked ancestor among that one's siblings. */
export type TilePiece = Piece<Supertile, number>;

/** One tile in pixels. It is the same object at every visit. */
export interface Placed extends Record<"xx" | "xy" | "yx" | "yy" | "tx" | "ty", number> {
  shape: Supertile;
  tag: number;
  /** It is a half whose other half lies outside the supertile that is drawn. */
  isCut: boolean;
}

/** Supertiles this many levels above the drawn one hold some thousands of tiles. */
const LEVELS_TO_A_CHECKPOINT = 5;
/** Curved edges reach a little past the circle around a tile's corners. */
const ROOM = 1.1;
/** In pixels: how far past the picture a layer may be asked for, as one of wide strokes is. */
const WIDEST_OVERSHOOT = 1024;

/** Some corners of a piece with straight sides, however large it is. What lies far outside any picture is cut off. */
export function cornersOf(piece: TilePiece, chosen = [...piece.shape.corners.keys()]): number[] {
  const { corners, fixedCorners, exponent } = piece.shape;
  const hull = {
    corners: chosen.map((at) => ({ x: corners[at][0], y: corners[at][1], z: 0 })),
    fixedCorners: (bits: number) =>
      chosen.map((at) => fixedCorners?.(bits)[at] ?? [0n, 0n]).map(([x, y]) => ({ x, y, z: 0n })),
    overhang: 0,
  };
  return outliner(hull, false, exponent + 2 * PIXEL_BITS)(piece);
}

export class Patch {
  readonly descent: Descent<Supertile, number, Part>;
  readonly root: TilePiece;
  /** Of the root, where it ends within the view and has halves along its edge. */
  private readonly border: number[] | undefined;

  /** Tiles are drawn as the supertiles of `level`. `reach` is the greatest radius of those, in pixels. */
  constructor(
    top: Ancestor,
    toPixels: Affine<Rational>,
    readonly level: number,
    private readonly reach: number,
    private readonly markedLevel: number,
    readonly hasEdge: boolean,
    private readonly picture: Rect,
  ) {
    this.descent = new Descent<Supertile, number, Part>(
      {
        branchesOf: (shape) => shape.parts,
        boundsOf: (shape) => shape.bounds,
        tagOf: (parent, part) => this.tagAfter(parent.shape, part, parent.tag),
      },
      composeExactly(toPixels, top.toPlane),
    );
    this.root = this.descent.root(top.shape, top.index);
    this.border = hasEdge && top.shape.fixedCorners ? cornersOf(this.root) : undefined;
  }

  /** A whole tile may meet an area that the half which stands for it misses. */
  private windowAround(area: Rect): Box {
    const hasHalves = this.root.shape.fixedCorners !== undefined;
    return widened(boxOfRect(area), (hasHalves ? 2 : ROOM - 1) * this.reach + 1);
  }

  /** The largest pieces in view that doubles can place. The long way down to them serves every band. */
  private readonly starts = once(() => {
    const pieces: TilePiece[] = [];
    this.descent.walk(this.root, this.windowAround(grow(this.picture, WIDEST_OVERSHOOT)), (piece) => {
      if (piece.fixedMap && piece.shape.level > this.level) return "open";
      pieces.push(piece);
      return "done";
    });
    return pieces;
  });

  private tagAfter(parent: Supertile, { index }: Part, tag: number): number {
    return parent.level === this.markedLevel + 1 ? index : tag;
  }

  /** The supertiles of one level that may meet a window. */
  eachPiece(level: number, window: Box, use: (piece: TilePiece) => void): void {
    const isBelowStarts = this.starts().every(({ shape }) => shape.level >= level);
    for (const start of isBelowStarts ? this.starts() : [this.root]) {
      this.descent.walk(start, window, (piece) => {
        if (piece.shape.level > level) return "open";
        use(piece);
        return "done";
      });
    }
  }

  /** Of two halves, the one that is not mirrored in the picture stands for the whole tile. */
  eachTile(area: Rect, use: (tile: Placed) => void): void {
    const { level, border } = this;
    const { minX, maxX, minY, maxY } = this.windowAround(area);
    const tile = { ...this.root.map, shape: this.root.shape, tag: 0, isCut: false };

    // Hundreds of thousands of tiles pass through here, so it makes no objects.
    const visit = (
      shape: Supertile,
      xx: number,
      xy: number,
      yx: number,
      yy: number,
      tx: number,
      ty: number,
      tag: number,
    ): void => {
      const x = xx * shape.centre[0] + xy * shape.centre[1] + tx;
      const y = yx * shape.centre[0] + yy * shape.centre[1] + ty;
      const radius = shape.radius * Math.sqrt(xx * xx + yx * yx);
      if (x + radius < minX || x - radius > maxX || y + radius < minY || y - radius > maxY) return;
      if (shape.parts.length > 0 && (level === 0 || shape.level > level)) {
        if (shape.level === level + LEVELS_TO_A_CHECKPOINT) checkpoint();
        for (const part of shape.parts) {
          const { map } = part;
          visit(
            part.shape,
            xx * map.xx + xy * map.yx,
            xx * map.xy + xy * map.yy,
            yx * map.xx + yy * map.yx,
            yx * map.xy + yy * map.yy,
            xx * map.tx + xy * map.ty + tx,
            yx * map.tx + yy * map.ty + ty,
            this.tagAfter(shape, part, tag),
          );
        }
        return;
      }
      tile.shape = shape;
      tile.tag = tag;
      tile.xx = xx;
      tile.xy = xy;
      tile.yx = yx;
      tile.yy = yy;
      tile.tx = tx;
      tile.ty = ty;
      tile.isCut =
        shape.isHalf &&
        border !== undefined &&
        !encloses(border, ...place(compose(affine(tile), mirrorOf(shape)), shape.centre[0], shape.centre[1]));
      if (!shape.isHalf || tile.isCut || xx * yy > xy * yx) use(tile);
    };

    for (const { shape, map, tag } of this.starts()) visit(shape, map.xx, map.xy, map.yx, map.yy, map.tx, map.ty, tag);
  }
}

export function placedOutline(outline: number[], { xx, xy, yx, yy, tx, ty }: Placed): number[] {
  return outline.map((value, at) =>
    at % 2 === 0 ? xx * value + xy * outline[at + 1] + tx : yx * outline[at - 1] + yy * value + ty,
  );
}
