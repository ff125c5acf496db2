// Games of several sets, each of which is the union of copies of the sets.
import { InputError, inField, quote, refuse, requireName } from "../errors.ts";
import { sideOf, widened } from "../geometry/box.ts";
import { apply, type Extent, type Game, ORIGIN, type Sets, type Vector } from "./game.ts";
import { directionsFor, farthest } from "./stage/hull.ts";
import { stretchOf } from "./stretch.ts";
import { boxAround, distance, meanOf } from "./vector.ts";

const MOST_SETS = 60;
const ROUNDS_OF_WEIGHING = 400;
/** A set that heavier ones hold copies of would fade to nothing. It keeps at least this share. */
const LEAST_MASS = 0.01;

/** A copy's share is its weight times the mass of the set that it copies. If weights are chances of moves, that is the game's own. */
function flowsOf(links: Sets["links"], weights: number[], count: number): number[] {
  let masses = Array<number>(count).fill(1 / count);
  const flowsAt = (): number[] => links.map(({ from }, map) => weights[map] * masses[from]);
  const normalised = (values: number[]): number[] =>
    values.map((value) => value / values.reduce((sum, each) => sum + each));
  for (let round = 0; round < ROUNDS_OF_WEIGHING; round++) {
    const held = masses.map(() => 0);
    for (const [map, flow] of flowsAt().entries()) held[links[map].to] += flow;
    masses = normalised(held).map((mass, set) => Math.max(LEAST_MASS / count, (mass + masses[set]) / 2));
  }
  return normalised(flowsAt());
}

/** A game of one set is a plain one. */
export function gameOfSets(named: string[][], given: number[]): Partial<Pick<Game, "moves" | "sets">> {
  const names = [...new Set([...named.map(([, to]) => to), ...named.map(([from]) => from)])];
  if (names.length === 1) return {};
  if (names.length > MOST_SETS) refuse(`there may be ${MOST_SETS} sets. Use fewer.`);
  const links = named.map(([from, to]) => ({ from: names.indexOf(from), to: names.indexOf(to) }));
  const weights = given.map((weight) => Math.max(0, weight));
  const empty = names.find((_, set) => !links.some(({ to }, map) => to === set && weights[map] > 0));
  if (empty !== undefined) refuse(`the set ${quote(empty)} holds no copy. Add a map to it, or check its spelling.`);
  const flows = flowsOf(links, weights, names.length);
  const moves = names.map((_, set) => {
    const maps = [...links.keys()].filter((map) => links[map].from === set && flows[map] > 0);
    const total = maps.reduce((sum, map) => sum + flows[map], 0);
    return maps.map((map) => ({ map, next: links[map].to, probability: flows[map] / total }));
  });
  return { moves, sets: { names, links, weights, flows, shown: [...names.keys()] } };
}

/** The same game as a picture of some of its sets. Those that they hold no copy of are left out. */
export function showing(game: Game, names: string[] | undefined): Game {
  const { sets } = game;
  if (!sets || !names?.length) return game;
  const find = (name: string): string => (sets.names.includes(name) ? name : requireName(name, sets.names, "set"));
  const shown = [...new Set(inField("set", () => names.map((name) => sets.names.indexOf(find(name)))))];
  const needed = new Set(shown);
  for (const set of needed)
    for (const [map, { from, to }] of sets.links.entries()) if (to === set && sets.flows[map] > 0) needed.add(from);
  return {
    ...game,
    key: `${game.key} ${shown}`,
    moves: game.moves.map((moves) => moves.filter(({ next }) => needed.has(next))),
    sets: { ...sets, shown, flows: sets.flows.map((flow, map) => (needed.has(sets.links[map].to) ? flow : 0)) },
  };
}

export function requirePlayable({ sets, moves }: Game): void {
  if (sets && (sets.shown.length < sets.names.length || moves.some(({ length }) => length === 0)))
    throw new InputError(
      "jumps",
      "one point cannot visit just these sets and go on. Draw all sets, each with a map from it, or leave this out.",
    );
}

/** Outlines are final once their start has shrunk to this share. */
const FORGOTTEN = 1e-11;
const MOST_ROUNDS = 2000;
/** Outlines are found in some directions only, so a box gets this share of its size to spare. */
const SPARE = 0.02;

/** Each set's outline is that of the copies of the outlines. Saved views depend on these numbers. */
export function extentOfSets({ maps, solid }: Game, { links, flows, names, shown }: Sets): Extent {
  const directions = directionsFor(solid);
  const held = names.map((_, set) => [...links.keys()].filter((map) => links[map].to === set && flows[map] > 0));
  const stretches = maps.map(stretchOf);
  let shares = names.map(() => 1);
  let rounds = 0;
  for (; shares.some((share) => share > FORGOTTEN); rounds++) {
    if (rounds === MOST_ROUNDS) refuse("a set holds copies of itself that hardly shrink. Scale the maps down.");
    shares = held.map((own) => Math.max(0, ...own.map((map) => stretches[map] * shares[links[map].from])));
  }
  let outlines: Vector[][] = names.map(() => [ORIGIN]);
  for (let round = 0; round < rounds; round++) {
    outlines = held.map((own) => {
      const points: Vector[] = [];
      for (const map of own) for (const point of outlines[links[map].from]) points.push(apply(maps[map], point));
      return points.length === 0 ? [] : [...new Set(farthest(points, directions))];
    });
  }
  const all = outlines.flat();
  const box = boxAround(all);
  const mean = meanOf(all);
  const room = SPARE * Math.max(sideOf(box), box.maxZ - box.minZ);
  return {
    mean,
    spread: all.reduce((sum, point) => sum + distance(point, mean), 0) / all.length,
    outline: shown.flatMap((set) => outlines[set]),
    outlinesOfSets: outlines,
    box: widened(box, room, solid ? room : 0),
    certain: stretches.every((stretch) => stretch < 1),
    hasStrays: false,
    burnIn: rounds,
  };
}
