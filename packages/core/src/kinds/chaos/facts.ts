import type { Fact, Facts } from "../../facts.ts";
import type { Move } from "../../game/game.ts";
import { fixedRatio, kissingRatio, type Polygon, polygonGame } from "./polygon.ts";

const PLACES = 6;
/** A ratio that is the kissing ratio to that many places is taken for it. */
const TOUCHING = 5e-7;
/** More than a double has. */
const BITS = 80;
/** Rounds of the power method, which are enough for that many places. */
const ROUNDS = 200;

const decimal = (value: number, isUpperBound = false): Fact => ({
  type: "decimal",
  value,
  places: PLACES,
  isUpperBound,
});

/**
 * How many times more games there are with each further jump: the greatest eigenvalue of the matrix of moves. Adding
 * the identity to it, and taking 1 off again, lets the power method settle where the game is periodic.
 */
function growthOf(moves: Move[][]): number {
  let games = moves.map(() => 1);
  let growth = 1;
  for (let round = 0; round < ROUNDS; round++) {
    const longer = moves.map((options, state) => options.reduce((sum, { next }) => sum + games[next], games[state]));
    growth = Math.max(...longer);
    games = longer.map((count) => count / growth);
  }
  return growth - 1;
}

export function factsOf(polygon: Polygon): Facts {
  const { vertices, rotate } = polygon;
  const { moves, maps } = polygonGame(polygon);
  const ratio = Number(fixedRatio(polygon, BITS)) / 2 ** BITS;
  const kissing = Number(kissingRatio(vertices, BITS)) / 2 ** BITS;
  const isPlain = moves.length === 1 && maps.length === vertices && rotate.numerator === 0n;
  // Past 1 the copies are turned by half a turn. A polygon with an even number of sides is its own half turn.
  const isKnown = isPlain && (ratio <= 1 || vertices % 2 === 0);
  const gap = (ratio > 1 ? 2 - ratio : ratio) - kissing;
  const copies = Math.abs(gap) < TOUCHING ? "touch" : gap > 0 ? "dust" : "overlap";
  const dimension = Math.log(growthOf(moves)) / -Math.log(Math.abs(1 - ratio));
  return {
    ratio: decimal(ratio),
    "kissing ratio": decimal(kissing),
    ...(isKnown && { copies }),
    dimension: isKnown && copies !== "overlap" ? decimal(dimension) : decimal(Math.min(2, dimension), true),
  };
}
