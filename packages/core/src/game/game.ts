// A game is a Markov chain whose moves apply affine maps. Polygons and tables of maps both become one.
import { seededRandom } from "../exact/hash.ts";
import { type Affine, affine } from "../geometry/affine.ts";
import type { Box } from "../geometry/box.ts";
import { settle } from "./settle.ts";

/** A point of the attractor's space. Flat games leave z at 0. */
export interface Vector {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

export const ORIGIN: Vector = { x: 0, y: 0, z: 0 };

export const IDENTITY = affine({ xx: 1, yy: 1, zz: 1 });

export interface Move {
  /** An index into the game's maps. */
  map: number;
  /** The state after the move. */
  next: number;
  probability: number;
}

/** The points of some state are distributed as those of the state `model` are, once they have been through `map`. */
export interface Likeness {
  model: number;
  map: Affine;
}

/** A game that was written as several sets, which are its states. Those need not all lead to each other. */
export interface Sets {
  names: string[];
  /** By map. */
  links: { from: number; to: number }[];
  weights: number[];
  /** By map: its copy's share of the measure of all the sets. */
  flows: number[];
  /** The sets that the picture is of. */
  shown: number[];
}

export interface Game {
  /** Equal keys mean equal games. */
  key: string;
  /** Whether it is played in three dimensions. */
  solid: boolean;
  maps: Affine[];
  /** The same maps with `bits` bits after the point. */
  exactMaps(bits: number): Affine<bigint>[];
  /** For each state, the moves that can be made from it. A game without restrictions has one state. */
  moves: Move[][];
  sets?: Sets;
  /** The game's symmetry, if it is known. Only the states that are models need to be played. */
  likenessOf?(state: number): Likeness;
  /** Where a player starts in each state, or in any if there is one state. */
  starts?: Vector[];
  /** A box that holds the attractor, if one is known without playing. Its mean is then the origin. */
  hull?: Box;
}

/** Where a game's attractor lies, as extent.ts measures it. */
export interface Extent {
  /** Roughly the centre of mass. */
  mean: Vector;
  /** Roughly the mean distance of a point from it. */
  spread: number;
  /** Points to fit a view to. */
  outline: Vector[];
  /** It holds every point of a game, unless there are strays. */
  box: Box;
  /** For a game of several sets: the outermost points of each. */
  outlinesOfSets?: Vector[][];
  /** Whether every map contracts. */
  certain: boolean;
  /** Whether some maps stretch, so that a rare run of them may throw a point out of the box. */
  hasStrays: boolean;
  /** Jumps until a chain has forgotten its start, to the precision of the kernels. */
  burnIn: number;
}

export function apply(map: Affine, { x, y, z }: Vector): Vector {
  return {
    x: map.xx * x + map.xy * y + map.xz * z + map.tx,
    y: map.yx * x + map.yy * y + map.yz * z + map.ty,
    z: map.zx * x + map.zy * y + map.zz * z + map.tz,
  };
}

/** The option on which `chance`, in [0, 1), falls when their probabilities are laid end to end. */
export function pickBy<Option>(
  options: readonly Option[],
  probabilityOf: (option: Option) => number,
  chance: number,
): Option {
  let pick = 0;
  let rest = chance - probabilityOf(options[0]);
  while (rest >= 0 && pick < options.length - 1) {
    pick++;
    rest -= probabilityOf(options[pick]);
  }
  return options[pick];
}

const probabilityOfMove = (move: Move): number => move.probability;

/** The plain game, in doubles. The first visit is the starting point. Fitted views depend on its exact picks. */
export function playPlainly(
  game: Game,
  seed: string,
  jumps: number,
  visit: (point: Vector, map: number) => void,
): void {
  const random = seededRandom(seed);
  const start = Math.floor(random() * (game.starts?.length ?? 1));
  let state = game.moves.length > 1 ? start : 0;
  let point = game.starts?.[start] ?? ORIGIN;
  visit(point, start);
  for (let jump = 0; jump < jumps; jump++) {
    const move = pickBy(game.moves[state], probabilityOfMove, random());
    state = move.next;
    point = apply(game.maps[move.map], point);
    visit(point, move.map);
  }
}

/** Shares have settled once a round changes none by more than rounding does. */
const SETTLED = 1e-15;
/** A state that the game leaves for good keeps a share that only tends to 0. */
const TRANSIENT_SHARE = 1e-12;

/** The share of time spent in each state, over all starts. Staying put half the time removes any periodicity. */
export function stationary({ moves, starts, sets }: Game): number[] {
  if (sets)
    return moves.map((_, set) =>
      sets.flows.reduce((sum, flow, map) => sum + (sets.links[map].to === set ? flow : 0), 0),
    );
  const startCount = Math.min(moves.length, starts?.length ?? 1);
  const first = moves.map((_, state): number => (state < startCount ? 1 / startCount : 0));
  const step = (last: number[]): number[] => {
    const next = last.map((share) => share / 2);
    moves.forEach((options, state) => {
      for (const move of options) next[move.next] += (last[state] * move.probability) / 2;
    });
    return next;
  };
  const shares = settle(first, step, (next, last) => next.every((share, at) => Math.abs(share - last[at]) <= SETTLED));
  return shares.map((share) => (share < TRANSIENT_SHARE ? 0 : share));
}

/** Into how many games a game falls, whose states no move joins. */
export function countSeparateGames({ moves }: Game): number {
  const parents = [...moves.keys()];
  const rootOf = (state: number): number => (parents[state] === state ? state : rootOf(parents[state]));
  moves.forEach((options, state) => {
    for (const { next } of options) parents[rootOf(next)] = rootOf(state);
  });
  return parents.filter((parent, state) => parent === state).length;
}
