import { emptyViewNote } from "../descent/nearest.ts";
import type { HitsLayer } from "../figure/layers/hits.ts";
import { once } from "../once.ts";
import { planRounds } from "./batches.ts";
import { nearestOfGame } from "./nearest.ts";
import { type Cover, coverOf, LOW_LANDING } from "./pieces.ts";
import { kernelGameOf } from "./tables.ts";
import { type GameInView, gameTree } from "./tree.ts";

const THINNED =
  "Too many copies cross this view to follow them all, so the density is estimated from a sample of them.";
const SPARSE =
  "Too many copies cross this view to follow them all, so most points miss it. Those that land are right. Add points, or zoom out.";
const OUT_OF_REACH =
  "This view is past the reach of a system whose copies overlap or are long and thin, so few points or none may land in it. Zoom out.";
const LOST_STRAYS = "Some maps stretch, and now and then throw a point far out. At this zoom such strays are left out.";

/** What users should know of a picture that is played through `cover`. */
function notesOn({ pieces, landing, isThinned, losesStrays }: Cover, seen: GameInView): string[] {
  const { view, extent } = seen;
  if (pieces.length === 0) return [emptyViewNote(view, nearestOfGame(seen))];
  if (landing === 0) {
    // No trial point landed. Either the descent did not get there, or there is next to nothing to find.
    const { at, x, y } = nearestOfGame(seen)(view.width / 2, view.height / 2, 1);
    const isInView = x >= 0 && x < view.width && y >= 0 && y < view.height;
    if (isInView && !extent.hasStrays) return [OUT_OF_REACH];
    if (isInView) return [`${OUT_OF_REACH} Maps that stretch shorten that reach.`];
    return [`Few points or none land in this view. The nearest place found that has more is --center ${at}`];
  }
  const notes = isThinned ? [THINNED] : [];
  if (landing < LOW_LANDING) notes.push(isThinned ? OUT_OF_REACH : SPARSE);
  if (losesStrays) notes.push(LOST_STRAYS);
  return notes;
}

/** The game that a layer of hits has the engine play. Nothing is worked out until it is asked for. */
export function playedGame(seen: GameInView, points: number, seed: string): NonNullable<HitsLayer["game"]> {
  const { game, extent, projection, view } = seen;
  const { width, height } = view;
  const tree = once(() => gameTree(game, extent.box));
  const cover = once(() => coverOf(seen, tree(), points));
  const where = [...view.centre, view.scale].map(({ numerator, denominator }) => `${numerator}/${denominator}`);
  return {
    key: [game.key, Object.values(projection), where, view.camera.rotation, width, height, points, seed].join(" "),
    points,
    rounds: () => planRounds(cover().pieces, kernelGameOf(seen, tree()), { width, height }, points, seed),
    notes: once(() => notesOn(cover(), seen)),
  };
}
