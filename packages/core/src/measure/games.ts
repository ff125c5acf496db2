import type { Facts } from "../facts.ts";
import { type Game, stationary } from "../game/game.ts";
import { endlessNodes, subgraph } from "../graph.ts";
import { singularValues } from "./affinity.ts";
import { type Copy, withoutTwins } from "./copies.ts";
import { commonRatio, dimensionFacts, dimensionOfCopies, SAME } from "./dimension.ts";
import { quotientFormula } from "./formula.ts";
import { growthOf } from "./growth.ts";
import { meetingsOf } from "./meetings.ts";
import { isConnected, TOO_LONG, tileFacts } from "./tiles.ts";

/** For copies of one ratio that fill a piece of the plane. Its neighbours are the meetings that go on for ever. */
function boundaryFacts(copies: Copy[], ratio: number): Facts {
  const meetings = meetingsOf(copies, false, true);
  if (!meetings) return { neighbours: TOO_LONG };
  const nodes = endlessNodes(meetings.graph);
  const growth = growthOf(subgraph(meetings.graph, nodes));
  const touching = meetings.starts.filter(({ meeting }) => nodes.includes(meeting)).map(({ pair }) => pair);
  return tileFacts({
    neighbours: nodes.length,
    boundary: {
      value: Math.log(growth) / -Math.log(ratio),
      standing: "exact",
      formula: quotientFormula(growth, 1 / ratio),
    },
    isConnected: isConnected(copies.length, touching),
  });
}

export function gameMeasures(game: Game): Facts {
  const shares = stationary(game);
  const copies = withoutTwins(
    game.moves.flatMap((moves, from) =>
      shares[from] > 0 ? moves.map(({ map, next }) => ({ to: next, from, map: game.maps[map] })) : [],
    ),
  );
  // A game that only shrinks on average has no bounded attractor.
  const isBounded = copies.every(({ map }) => singularValues(map, game.solid)[0] < 1) || game.moves.length > 1;
  const dimension = isBounded
    ? dimensionOfCopies(copies, game.solid)
    : { value: game.solid ? 3 : 2, standing: "at most" as const };
  const isTile = !game.solid && game.moves.length === 1 && dimension.standing === "exact" && dimension.value > 2 - SAME;
  const ratio = isTile && commonRatio(copies);
  return { ...dimensionFacts(dimension), ...(ratio && boundaryFacts(copies, ratio)) };
}
