// The usual view is fitted to a short game, which may never get to where a rare map leads. Saved views count their
// zoom from it, so it stays as it is. Where it would crop the figure, a view of the whole draws back from it instead.
import { Descent } from "../descent/descent.ts";
import type { Piece } from "../descent/piece.ts";
import type { PlaneView } from "../figure/planeView.ts";
import { type Box, holds, sideOf, union } from "../geometry/box.ts";
import { fittedBounds } from "./extent.ts";
import { apply, type Vector } from "./game.ts";
import type { Hull } from "./stage/hull.ts";
import { boundsOfHull } from "./stage/stage.ts";
import { type Arrival, type GameInView, gameTree, toPixelsOf } from "./tree.ts";
import { boxAround } from "./vector.ts";

/** The usual game has about ten million points, so it leaves a rarer piece dark. */
const LEAST_CHANCE = 1e-7;
/** A piece of this share of the picture is not opened. It fits many times in the margin of a fitted view. */
const SMALL = 1 / 256;
/** Some tens of milliseconds of the descent. Only runs of turns get that far. */
const MOST_WORK = 50_000;

/** What a picture shows: copies of a hull at a level, or else points. */
export type Drawn = { hull: Hull; level: number } | undefined;

type Copy = Piece<number, { chance: number; level: number }>;

/** `start`, in pixels, grown to hold all that is drawn. Only the pieces that stick out of it so far are opened. */
function grownToHold(start: Box, { game, extent, projection, view }: GameInView, stage: Drawn): Box {
  const tree = gameTree(game, extent.box);
  const hullBounds = stage && boundsOfHull(stage.hull);
  const descent = new Descent<number, Copy["tag"], Arrival>(
    {
      branchesOf: tree.branchesOf,
      boundsOf: (shape) => hullBounds ?? tree.boundsOf(shape),
      tagOf: ({ tag }, { chance }) => ({ chance: tag.chance * chance, level: tag.level + 1 }),
    },
    toPixelsOf(view, projection),
  );
  const isNested = !stage || Number.isFinite(stage.hull.overhang);
  const points: Vector[] = stage?.hull.corners ?? [extent.mean];
  let reach = start;
  // Going level by level leaves no part unseen if the work runs out.
  const queue = [descent.root(tree.root, { chance: 1, level: 0 })];
  for (const copy of queue) {
    const { box, map, tag } = copy;
    if ((isNested && holds(reach, box)) || (!stage && tag.chance < LEAST_CHANCE)) continue;
    const isLast = tag.level === stage?.level || sideOf(box) < SMALL * view.width || descent.work > MOST_WORK;
    if (isLast || !stage) reach = union(reach, boxAround(points.map((point) => apply(map, point))));
    if (!isLast) queue.push(...descent.open(copy));
  }
  return reach;
}

/** The view itself, unless it should show the whole figure and does not. Strays are not part of a game's figure. */
export function viewOfAll(seen: GameInView, stage: Drawn): PlaneView {
  const { extent, projection, view } = seen;
  if (!view.isWhole || (extent.hasStrays && !stage)) return view;
  if (holds(view.room, grownToHold(view.room, seen, stage))) return view;
  return view.refittedTo(grownToHold(view.pixelsOf(fittedBounds(extent, projection)), seen, stage));
}
