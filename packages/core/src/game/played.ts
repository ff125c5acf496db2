import { emptyViewNote } from "../descent/nearest.ts";
import type { HitsLayer } from "../figure/layers/hits.ts";
import { once } from "../once.ts";
import { planRounds } from "./batches.ts";
import { nearestOfGame } from "./nearest.ts";
import { descend } from "./pieces.ts";
import { tablesOf } from "./tables.ts";
import type { GameInView } from "./tree.ts";

const NOTES = {
  exact: [],
  thinned: [
    "The copies overlap too much to follow them all at this zoom, so the density is estimated from a sample of them.",
  ],
  cut: [
    "This view is past the reach of a system whose copies overlap, so few points or none may land in it. Zoom out, or part the copies.",
  ],
};

/** The game that a layer of hits has the engine play. Nothing is worked out until it is asked for. */
export function playedGame(seen: GameInView, points: number, seed: string): NonNullable<HitsLayer["game"]> {
  const { game, extent, projection, view } = seen;
  const { width, height } = view;
  const descent = once(() => descend(game, extent, projection, view, points));
  const where = [...view.centre, view.scale].map(({ top, bottom }) => `${top}/${bottom}`);
  return {
    key: [game.key, Object.values(projection), where, width, height, points, seed].join(" "),
    points,
    rounds: () => planRounds(descent().pieces, tablesOf(game, extent), extent.mean, { width, height }, points, seed),
    notes: once(() =>
      descent().pieces.length > 0 ? NOTES[descent().accuracy] : [emptyViewNote(view, nearestOfGame(seen))],
    ),
  };
}
