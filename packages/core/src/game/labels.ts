// Which copy a piece is in, at the scale of the view. That is its colour by vertex.
import type { Descent } from "../descent/descent.ts";
import type { Branch, Piece } from "../descent/piece.ts";
import { type Affine, linearPartOf } from "../geometry/affine.ts";
import { type Box, imageOf, meet, sideOf } from "../geometry/box.ts";
import type { Game } from "./game.ts";
import type { GameInView } from "./tree.ts";

/** The label of a piece that is still larger than the view. */
export const NO_LABEL = -1;

/** Up to this zoom, the first copies are the ones that colours tell apart. */
const SHALLOW_ZOOM = 2;

/** About two seconds of the descent. */
const MOST_WORK = 2e6;

/** Where there are several sets, a copy has the colour of the set that holds it. */
export const labelOfMap = ({ sets }: Game, map: number): number => sets?.links[map].to ?? map;

export const labelCount = ({ sets, maps }: Game): number => (sets?.names ?? maps).length;

/** The label of a child with the given map to pixels: the letter that first made a piece no larger than the view. */
export function labelAfter(label: number, letter: number, map: Affine, { game, extent, view }: GameInView): number {
  if (label !== NO_LABEL) return label;
  const fits =
    view.zoom <= SHALLOW_ZOOM || sideOf(imageOf(extent.box, linearPartOf(map))) <= Math.max(view.width, view.height);
  return fits ? labelOfMap(game, letter) : NO_LABEL;
}

/** The first pieces under `root` that meet `window` and are ready, unless there are over `most` or they take too long to find. */
export function openUntil<Shape, Tag, Part extends Branch<Shape>>(
  descent: Descent<Shape, Tag, Part>,
  root: Piece<Shape, Tag>,
  window: Box,
  isReady: (piece: Piece<Shape, Tag>) => boolean,
  most: number,
): Piece<Shape, Tag>[] | undefined {
  const ready: Piece<Shape, Tag>[] = [];
  // Going level by level shows early that there are too many.
  for (let level = meet(root.box, window) ? [root] : []; level.length > 0; ) {
    const next: Piece<Shape, Tag>[] = [];
    for (const piece of level) {
      if (isReady(piece)) ready.push(piece);
      else next.push(...descent.open(piece, window));
      if (ready.length + next.length > most || descent.work > MOST_WORK) return undefined;
    }
    level = next;
  }
  return ready;
}
