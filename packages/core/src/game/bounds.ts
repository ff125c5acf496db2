// A box that holds a game's attractor: first a ball, from how much the maps stretch, then the six planes that touch it.
import { firstWhere } from "../bisection.ts";
import type { Affine } from "../geometry/affine.ts";
import type { Box } from "../geometry/box.ts";
import { apply, ORIGIN, type Vector } from "./game.ts";
import { stretchOf } from "./stretch.ts";
import { distance, dot, lengthOf, transposed } from "./vector.ts";

interface Ball {
  centre: Vector;
  radius: number;
}

/** A side of the box is final once it is within this share of the ball's radius, or after this many pieces. */
const SIDE_PRECISION = 0.004;
const PIECES_TO_A_SIDE = 1500;
/** Finding a piece's place in the order costs about as much as making this many. */
const COST_OF_ORDER = 4;

/** A ball about `centre` that each map sends into itself. One that stretches by s and moves the centre by d takes r to s·r + d. */
function invariantBall(maps: Affine[], centre: Vector): Ball {
  const radii = maps.map((map) => distance(apply(map, centre), centre) / (1 - stretchOf(map)));
  return { centre, radius: Math.max(...radii) };
}

/** A piece seen along a direction: the height of its point p is offset + towards · p, and is at most `reach`. */
interface Height {
  towards: Vector;
  offset: number;
  reach: number;
}

/** Where a piece goes among some that are in order of reach: after all that reach no farther. */
function placeFor({ reach }: Height, pieces: Height[]): number {
  return firstWhere(pieces.length, (at) => pieces[at].reach > reach);
}

/** An upper bound on direction · point over an attractor inside a ball, by cutting the piece that reaches farthest. */
function support(maps: Affine[], { centre, radius }: Ball, direction: Vector): number {
  const heightOf = (towards: Vector, offset: number): Height => ({
    towards,
    offset,
    reach: offset + dot(towards, centre) + lengthOf(towards) * radius,
  });
  const whole = heightOf(direction, 0);
  const shifts = maps.map((map) => apply(map, ORIGIN));
  // In order of reach, the farthest last.
  const pieces = [whole];
  for (let made = 0; made < PIECES_TO_A_SIDE; made += maps.length + COST_OF_ORDER) {
    const { towards, offset } = pieces[pieces.length - 1];
    if (lengthOf(towards) <= SIDE_PRECISION) break;
    pieces.pop();
    for (let index = 0; index < maps.length; index++) {
      const child = heightOf(transposed(maps[index], towards), offset + dot(towards, shifts[index]));
      pieces.splice(placeFor(child, pieces), 0, child);
    }
  }
  return Math.min(whole.reach, pieces[pieces.length - 1].reach);
}

/** A box that holds the attractor of maps that all contract. It is tightest if `centre` is near the attractor's own. */
export function boxOfAttractor(maps: Affine[], centre: Vector, solid: boolean): Box {
  const ball = invariantBall(maps, centre);
  const reach = ({ x = 0, y = 0, z = 0 }: Partial<Vector>): number => support(maps, ball, { x, y, z });
  return {
    minX: -reach({ x: -1 }),
    maxX: reach({ x: 1 }),
    minY: -reach({ y: -1 }),
    maxY: reach({ y: 1 }),
    minZ: solid ? -reach({ z: -1 }) : 0,
    maxZ: solid ? reach({ z: 1 }) : 0,
  };
}
