// A game as a tree for the descent.
//
// The shape of a state is the set of points at which the game can be while in that state. Each such point is the image,
// under the map of some move into the state, of a point of the state that the move came from. So the parts of a shape
// are its arrivals, and going down the tree goes backward in time. The arrivals of a state need not share a map.

import { composeExactly } from "../descent/exactMaps.ts";
import type { Branch, Tree } from "../descent/piece.ts";
import { Rational } from "../exact/rational.ts";
import type { PlaneView } from "../figure/planeView.ts";
import { type Affine, affine, convertAffine, depthRowOf } from "../geometry/affine.ts";
import { type Box, imageOf, union, widened } from "../geometry/box.ts";
import { once } from "../once.ts";
import { type Extent, type Game, stationary } from "./game.ts";

/** A move, seen from the state that it leads to. Its `shape` is the state that it came from. */
export interface Arrival extends Branch<number> {
  /** Which of the game's maps it applies. */
  letter: number;
  /** The share of the parent's measure that came this way. The chances of a state's arrivals sum to 1. */
  chance: number;
}

/** Shapes are states. A tag is the piece's share of the measure; spread the tree to give it another `tagOf`. */
export interface GameTree extends Tree<number, number, Arrival> {
  /** The shape of the whole attractor: the only state, or else one more than the game has, which no arrival is from. */
  root: number;
  /** For each state of the game, the share of time that is spent in it. */
  shares: number[];
}

/** A game, and how it is seen. */
export interface GameInView {
  game: Game;
  extent: Extent;
  /** From the attractor's space to the view's plane. */
  projection: Affine;
  view: PlaneView;
}

/** The projection of a flat game. */
export const FLAT = affine({ xx: 1, yy: 1 });

/** The exact map from the attractor's space to pixels. `projection` is linear, and takes that space to the plane. */
export function toPixelsOf(view: PlaneView, projection: Affine): Affine<Rational> {
  return composeExactly(view.toPixels, convertAffine(projection, Rational.of));
}

/** The same, with the depth toward the eye as z, in pixels too. */
export function toEyeOf(view: PlaneView, projection: Affine): Affine<Rational> {
  const { zx, zy, zz } = convertAffine(affine(depthRowOf(projection)), (entry) => Rational.of(entry).times(view.scale));
  return { ...toPixelsOf(view, projection), zx, zy, zz };
}

/** Bounds are worked out in doubles. They are widened by this share of their reach, so that no tip is ever left out. */
const ROUNDING = 2 ** -44;

/** The copies that make a shape are bounded in turn by theirs, this many levels down. */
const TIGHTENINGS = 3;

function withRoom(box: Box): Box {
  const margin = ROUNDING * Math.max(-box.minX, box.maxX, -box.minY, box.maxY, -box.minZ, box.maxZ);
  return widened(box, margin, box.maxZ > box.minZ ? margin : 0);
}

function overlapOf(first: Box, second: Box): Box {
  return {
    minX: Math.max(first.minX, second.minX),
    maxX: Math.min(first.maxX, second.maxX),
    minY: Math.max(first.minY, second.minY),
    maxY: Math.min(first.maxY, second.maxY),
    minZ: Math.max(first.minZ, second.minZ),
    maxZ: Math.min(first.maxZ, second.maxZ),
  };
}

/** A shape lies in the whole attractor's box, and in the box around its parts. */
function boundsOfShapes(arrivals: Arrival[][], root: number, whole: Box): Box[] {
  let bounds = arrivals.map(() => whole);
  for (let round = 0; round < TIGHTENINGS; round++) {
    const before = bounds;
    bounds = arrivals.map((ways, state) => {
      if (state === root) return whole;
      const parts = ways.map(({ shape, map }) => imageOf(before[shape], map));
      return parts.length > 0 ? overlapOf(whole, parts.reduce(union)) : whole;
    });
  }
  return bounds.map(withRoom);
}

export const isShown = ({ sets }: Game, state: number): boolean => sets?.shown.includes(state) ?? true;

/** `box` holds the attractor. */
export function gameTree(game: Game, box: Box): GameTree {
  const shares = stationary(game);
  const hasStates = game.moves.length > 1;
  const root = hasStates ? game.moves.length : 0;

  const exactMaps = new Map<number, Affine<bigint>[]>();
  const arrivalOf = (letter: number, from: number, chance: number): Arrival => ({
    shape: from,
    letter,
    chance,
    map: game.maps[letter],
    fixedMap(bits) {
      const maps = exactMaps.get(bits) ?? game.exactMaps(bits);
      exactMaps.set(bits, maps);
      return maps[letter];
    },
  });

  const shownShare = game.sets?.shown.reduce((sum, set) => sum + shares[set], 0) ?? 1;
  // By Bayes' rule, the chance of having come by a move is the flow along it over the share of the state it leads to.
  const arrivals = Array.from({ length: root + 1 }, (): Arrival[] => []);
  game.moves.forEach((moves, from) => {
    for (const { map, next, probability } of moves) {
      if (shares[from] === 0 || shares[next] === 0) continue;
      const flow = game.sets?.flows[map] ?? shares[from] * probability;
      arrivals[next].push(arrivalOf(map, from, flow / shares[next]));
      if (hasStates && isShown(game, next)) arrivals[root].push(arrivalOf(map, from, flow / shownShare));
    }
  });

  const bounds = once(() => boundsOfShapes(arrivals, root, box));
  return {
    root,
    shares,
    branchesOf: (shape) => arrivals[shape],
    boundsOf: (shape) => bounds()[shape],
    tagOf: (parent, { chance }) => parent.tag * chance,
  };
}
