// The ways in which two pieces of a figure of similar copies meet.
//
// A meeting is two sets, and the map h that places the second in the first one's coordinates. The larger of them is
// cut into its parts, which gives further meetings. If there are only finitely many, and no set ever lies on itself,
// the open set condition holds (Bandt and Graf, 1992).
import { apply, IDENTITY } from "../game/game.ts";
import { lengthOf } from "../game/vector.ts";
import { type Affine, affine, compose } from "../geometry/affine.ts";
import { type Copy, inverseOfSimilarity, keyOfMap, partsOf, ratioOf } from "./copies.ts";
import { depthOf, depthOfBalls, type Outline, outlinesOf } from "./outlines.ts";

/** Shares of a piece's size. An overlap of less is rounding, and so is such a difference between two maps. */
const TOUCH = 1e-5;

/** In pairs of corners that are compared: about a tenth of a second. A pair of pieces costs as much as this many more. */
const MOST_WORK = 1.2e7;
const WORK_OF_A_PAIR = 1100;

interface Meeting {
  first: number;
  second: number;
  map: Affine;
}

export interface Meetings {
  /** From each meeting to those of its parts. */
  graph: number[][];
  /** The meetings of two copies in one set, each with the places of those among its parts. */
  starts: { meeting: number; pair: [number, number] }[];
}

/** The map between two sets that are each moved to 0 and scaled to a radius of 1, where all entries are of one size. */
function inUnits(map: Affine, first: Outline, second: Outline): Affine {
  const { x, y, z } = apply(map, second.centre);
  const { centre, radius } = first;
  return affine({ ...map, tx: (x - centre.x) / radius, ty: (y - centre.y) / radius, tz: (z - centre.z) / radius });
}

/**
 * Nothing if a set lies on itself, or the meetings are too many. Pieces whose outlines only touch can never lie on each
 * other, so they are left out unless `withTouching`.
 */
export function meetingsOf(copies: readonly Copy[], solid: boolean, withTouching = false): Meetings | undefined {
  const parts = partsOf(copies);
  const outlines = outlinesOf(parts, solid);
  // A set that is one point has nothing to keep its copies apart.
  if (!outlines?.every(({ centre, radius }) => radius > 1e-9 * lengthOf(centre))) return undefined;
  const inverses = new Map(copies.map((copy) => [copy, inverseOfSimilarity(copy.map)]));
  const sameKey = keyOfMap(solid ? IDENTITY : { ...IDENTITY, zz: 0 }, TOUCH);
  const meetings: Meeting[] = [];
  const numbers = new Map<string, number[]>();
  let work = 0;

  /** The numbers of the meetings: one, or none if the pieces are apart. */
  function meet(first: number, second: number, map: Affine): number[] {
    if (!outlines || work > MOST_WORK) return [];
    const [left, right] = [outlines[first], outlines[second]];
    work += 10;
    if (depthOfBalls(left, right, map) < -left.radius * TOUCH) return [];
    const place = keyOfMap(inUnits(map, left, right), TOUCH);
    if (first === second && place === sameKey) work = Infinity;
    const key = `${first} ${second} ${place}`;
    work += WORK_OF_A_PAIR;
    if (!numbers.has(key)) {
      work += (left.corners.length + right.corners.length) ** 2 / 2;
      const depth = depthOf(left, right, map) / Math.min(left.radius, ratioOf(map) * right.radius);
      numbers.set(key, depth < (withTouching ? -TOUCH : TOUCH) ? [] : [meetings.push({ first, second, map }) - 1]);
    }
    return numbers.get(key) as number[];
  }

  const starts: Meetings["starts"] = [];
  for (const ofSet of parts) {
    for (const [at, left] of ofSet.entries()) {
      for (let other = withTouching ? 0 : at + 1; other < ofSet.length && work <= MOST_WORK; other++) {
        const right = ofSet[other];
        const found = other === at ? [] : meet(left.from, right.from, compose(inverses.get(left) as Affine, right.map));
        for (const meeting of found) starts.push({ meeting, pair: [at, other] });
      }
    }
  }

  const graph: number[][] = [];
  for (const { first, second, map } of meetings) {
    if (work > MOST_WORK) return undefined;
    const size = (ratioOf(map) * outlines[second].radius) / outlines[first].radius;
    const lefts =
      size > 1 + TOUCH
        ? [{ from: first, map }]
        : parts[first].map((part) => ({ from: part.from, map: compose(inverses.get(part) as Affine, map) }));
    const rights = size < 1 - TOUCH ? [{ from: second, map: IDENTITY }] : parts[second];
    graph.push(
      lefts.flatMap((left) => rights.flatMap((right) => meet(left.from, right.from, compose(left.map, right.map)))),
    );
  }
  return work > MOST_WORK ? undefined : { graph, starts };
}
