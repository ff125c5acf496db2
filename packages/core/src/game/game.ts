// A game is a Markov chain whose moves apply affine maps. Polygons and .ifs files both become one.
import { hashText, stir } from "../exact/hash.ts";

/** Three rows of four: a linear part and, last in each row, a translation. Flat games leave z at 0. */
export type AffineMap = number[];

export interface Move {
  map: number;
  next: number;
  probability: number;
}

export interface Box {
  least: number[];
  most: number[];
}

export interface Game {
  /** Equal keys mean equal games. */
  key: string;
  solid: boolean;
  maps: AffineMap[];
  /** The same maps in fixed point. */
  exactMaps(bits: number): bigint[][];
  /** By state. */
  moves: Move[][];
  /** Where a player starts in each state, or in any if there is one state. */
  starts?: number[][];
  /** A box that holds the attractor, if one is known without playing. Its mean is then the origin. */
  hull?: Box;
}

export const fromFixed = (entries: bigint[], bits: number): number[] =>
  entries.map((entry) => Number(entry) / 2 ** bits);

export function apply(map: AffineMap, point: number[]): number[] {
  const { 0: x, 1: y, 2: z } = point;
  return [
    map[0] * x + map[1] * y + map[2] * z + map[3],
    map[4] * x + map[5] * y + map[6] * z + map[7],
    map[8] * x + map[9] * y + map[10] * z + map[11],
  ];
}

/** Numbers in [0, 1), for everything that is decided outside the kernels. */
export function seededRandom(seed: string): () => number {
  const [first, second] = [hashText(seed, 1), hashText(seed, 2)];
  let count = 0;
  const word = (): number => stir(second, stir(first, count++)) >>> 0;
  return () => ((word() >>> 11) * 2 ** 32 + word()) / 2 ** 53;
}

/** The plain game, in doubles. The first visit is the starting point. */
export function playPlainly(
  game: Game,
  seed: string,
  jumps: number,
  visit: (point: number[], map: number) => void,
): void {
  const random = seededRandom(seed);
  const start = Math.floor(random() * (game.starts?.length ?? 1));
  let state = game.moves.length > 1 ? start : 0;
  let point = game.starts?.[start] ?? [0, 0, 0];
  visit(point, start);
  for (let jump = 0; jump < jumps; jump++) {
    const moves = game.moves[state];
    let pick = 0;
    for (let rest = random() - moves[0].probability; rest >= 0 && pick < moves.length - 1; )
      rest -= moves[++pick].probability;
    state = moves[pick].next;
    point = apply(game.maps[moves[pick].map], point);
    visit(point, moves[pick].map);
  }
}

/** The share of time spent in each state, over all starts. Staying put half the time removes any periodicity. */
export function stationary({ moves, starts }: Game): number[] {
  const opening = Math.min(moves.length, starts?.length ?? 1);
  let shares = moves.map((_, state): number => (state < opening ? 1 / opening : 0));
  for (let round = 0, change = 1; change > 1e-15 && round < 2000; round++) {
    const next = shares.map((share) => share / 2);
    moves.forEach((options, state) => {
      for (const move of options) next[move.next] += (shares[state] * move.probability) / 2;
    });
    change = Math.max(...next.map((share, state) => Math.abs(share - shares[state])));
    shares = next;
  }
  return shares.map((share) => (share < 1e-12 ? 0 : share));
}
