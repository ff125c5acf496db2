// Lines round supertiles: all of one level, or the ancestors of one tile.
import type { Colour } from "../../colour/colour.ts";
import type { Layer } from "../../figure/figure.ts";
import type { Pen } from "../../figure/layers/strokes.ts";
import { strokes } from "../../figure/strokes.ts";
import { place } from "../../geometry/affine.ts";
import { type Box, boxOfRect, flatBox, meet, sideOf } from "../../geometry/box.ts";
import { encloses } from "../../geometry/polygon.ts";
import { addSide, type Fineness, outlineOf } from "./outlines.ts";
import { cornersOf, type Patch, type TilePiece } from "./patch.ts";

/** In pixels. A side of a larger supertile is followed only where it is in view. */
const FOLLOWED_WHOLE = 256;

function drawSide(pen: Pen, patch: Patch, piece: TilePiece, side: number, window: Box, fineness: Fineness): void {
  const { shape, map, box } = piece;
  const next = (side + 1) % shape.corners.length;
  if (!meet(box, window)) return;
  if (shape.sides && shape.level > 0 && (piece.fixedMap || sideOf(box) > FOLLOWED_WHOLE)) {
    const parts = patch.descent.open(piece);
    for (const [index, own] of shape.sides[side]) drawSide(pen, patch, parts[index], own, window, fineness);
    return;
  }
  const points = shape.sides ? [] : cornersOf(piece, [side, next]);
  if (shape.sides) {
    addSide(points, shape, side, map, { ...fineness, within: window });
    points.push(...place(map, shape.corners[next][0], shape.corners[next][1]));
  }
  for (let at = 2; at < points.length; at += 2) pen.line(points[at - 2], points[at - 1], points[at], points[at + 1]);
}

export function rimsLayer(patch: Patch, level: number, colour: Colour, width: number, fineness: Fineness): Layer {
  return strokes(colour, width, (pen, area) => {
    const window = boxOfRect(area);
    patch.eachPiece(level, window, (piece) => {
      // Halves are joined along their last side.
      const count = piece.shape.corners.length - Number(piece.shape.isHalf);
      for (let side = 0; side < count; side++) drawSide(pen, patch, piece, side, window, fineness);
    });
  });
}

export function rimOfPiece(patch: Patch, piece: TilePiece, colour: Colour, width: number, fineness: Fineness): Layer {
  return strokes(colour, width, (pen, area) => {
    for (const side of piece.shape.corners.keys()) drawSide(pen, patch, piece, side, boxOfRect(area), fineness);
  });
}

/** The supertiles that hold a pixel, from the drawn level up. */
export function piecesAt(patch: Patch, x: number, y: number, fineness: Fineness): TilePiece[] {
  const pixel = flatBox({ minX: x, maxX: x, minY: y, maxY: y });
  function under(piece: TilePiece): TilePiece[] {
    if (piece.shape.level <= patch.level)
      return encloses(outlineOf(piece.shape, piece.map, fineness), x, y) ? [piece] : [];
    for (const part of patch.descent.open(piece, pixel)) {
      const found = under(part);
      if (found.length > 0) return [...found, piece];
    }
    return [];
  }
  return under(patch.root);
}
