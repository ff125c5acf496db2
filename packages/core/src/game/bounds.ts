// A box that holds a game's attractor: first a ball, from how much the maps stretch, then the six planes that touch it.
import type { Affine } from "../geometry/affine.ts";
import type { Box } from "../geometry/box.ts";
import { apply, type Game, ORIGIN, type Vector } from "./game.ts";
import { longestRun, stretchOf } from "./stretch.ts";
import { distance, dot, lengthOf, meanOf, transposed } from "./vector.ts";

interface Ball {
  centre: Vector;
  radius: number;
}

/** Above this stretch, a bound that divides by 1 − stretch is too loose to be of use. */
const SLOW = 0.99;
/** Steps toward the point that slow maps leave still, shared among them. A turn by 6° takes about this many. */
const CENTRING_STEPS = 4000;
/** Longer runs of slow maps than this are not worth bounding. */
const LONGEST_RUN = 100_000;

/** A side of the box is final once it is within this share of the ball's radius, or after this many pieces. */
const SIDE_PRECISION = 0.004;
const PIECES_TO_A_SIDE = 1500;
/** Finding a piece's place in the order costs about as much as making this many. */
const COST_OF_ORDER = 4;

/**
 * A ball about `centre` that each map sends into itself, if its points are first moved out to gain · r + drift. A map
 * that stretches by s and moves the centre by d takes radius r to s · r + d, and that is solved for r.
 */
function invariantRadius(maps: Affine[], centre: Vector, gain = 1, drift = 0): number {
  const radii = maps.map((map) => {
    const stretch = stretchOf(map);
    const room = 1 - stretch * gain;
    return room > 0 ? (stretch * drift + distance(apply(map, centre), centre)) / room : Infinity;
  });
  return Math.max(...radii);
}

/** A point that some maps hardly move. Going half way to the mean of its images finds the centre of a rotation. */
function stillestPoint(maps: Affine[], start: Vector): Vector {
  let point = start;
  for (let steps = 0; steps < CENTRING_STEPS; steps += maps.length) {
    const from = point;
    point = meanOf([from, meanOf(maps.map((map) => apply(map, from)))]);
    if (distance(from, point) === 0) break;
  }
  return point;
}

/**
 * A ball for a game with slow maps, such as rotations. It is about their common centre, so that a run of them hardly
 * moves a point outward, and it allows for the longest run that the game ever makes.
 */
function ballWithRuns(game: Game, used: Affine[], mean: Vector): Ball {
  const slow = new Set(used.filter((map) => stretchOf(map) > SLOW));
  const run = longestRun(game, (map) => slow.has(game.maps[map]));
  if (slow.size === 0 || run > LONGEST_RUN) return { centre: mean, radius: Infinity };
  const centre = stillestPoint([...slow], mean);
  const stretch = Math.max(1, ...[...slow].map(stretchOf));
  const shift = Math.max(...[...slow].map((map) => distance(apply(map, centre), centre)));
  let gain = 1;
  let drift = 0;
  for (let step = 0; step < run; step++) {
    gain *= stretch;
    drift = drift * stretch + shift;
  }
  const others = used.filter((map) => !slow.has(map));
  return { centre, radius: gain * invariantRadius(others, centre, gain, drift) + drift };
}

/** A piece seen along a direction: the height of its point p is offset + towards · p, and is at most `reach`. */
interface Height {
  towards: Vector;
  offset: number;
  reach: number;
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
      let at = pieces.length;
      while (at > 0 && pieces[at - 1].reach > child.reach) at--;
      pieces.splice(at, 0, child);
    }
  }
  return Math.min(whole.reach, pieces[pieces.length - 1].reach);
}

/** A box that no point of the game leaves, if its maps give one. `used` are those that it picks, and `mean` is rough. */
export function provenBox(game: Game, used: Affine[], mean: Vector): Box | undefined {
  const plain = { centre: mean, radius: invariantRadius(used, mean) };
  const withRuns = ballWithRuns(game, used, mean);
  const ball = withRuns.radius < plain.radius ? withRuns : plain;
  if (!Number.isFinite(ball.radius)) return undefined;
  const reach = (direction: Partial<Vector>): number => support(used, ball, { ...ORIGIN, ...direction });
  return {
    minX: -reach({ x: -1 }),
    maxX: reach({ x: 1 }),
    minY: -reach({ y: -1 }),
    maxY: reach({ y: 1 }),
    minZ: game.solid ? -reach({ z: -1 }) : 0,
    maxZ: game.solid ? reach({ z: 1 }) : 0,
  };
}
