import type { Fact, Facts } from "../../facts.ts";
import { fixedRatio, kissingRatio, type Polygon, polygonGame } from "./polygon.ts";

const PLACES = 6;
/** A ratio that is the kissing ratio to that many places is taken for it. */
const TOUCHING = 5e-7;
/** More than a double has. */
const BITS = 80;

const decimal = (value: number): Fact => ({ type: "decimal", value, places: PLACES, isUpperBound: false });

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
  return {
    ratio: decimal(ratio),
    "kissing ratio": decimal(kissing),
    ...(isKnown && { copies }),
  };
}
