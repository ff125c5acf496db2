// A search for the connected tiles of the plane that have so many digits.
import { gcd } from "../exact/integers.ts";
import { factText } from "../facts.ts";
import { type Complex, times } from "../geometry/complex.ts";
import { invariants, rootsExpand } from "../numbers/matrix.ts";
import { neighboursOf, type Tile, termsOf, tileOf } from "../numbers/neighbours.ts";
import { timesMatrix, timesVector } from "../numbers/small.ts";
import { dimensionFact } from "./dimension.ts";
import { hangsTogether, measureTile, stretchOf } from "./tiles.ts";

export const DIGIT_COUNTS = { least: 2, most: 9 };
/** The largest entry of a base, and the largest coordinate of a digit. */
export const REACH = { base: 3, digit: 2 };

/** Similarities with compact digits give the handsomest tiles, so they come first. Shares of the time are rough. */
const ROUNDS = [
  { isSimilarity: true, reach: 1, share: 0.01 },
  { isSimilarity: true, reach: REACH.digit, share: 0.49 },
  { isSimilarity: false, reach: REACH.digit, share: 0.49 },
];

/** A tile is drawn with at least this many cells. */
const ENOUGH_CELLS = 10_000;

export interface FoundTile {
  /** The keys of the flower that draws it. */
  scene: { kind: "flower"; matrix: string; digits: string; level: number };
  neighbours: number;
  boundary: number;
  boundaryText: string;
}

const within = (reach: number): number[] => Array.from({ length: 2 * reach + 1 }, (_, at) => at - reach);
const squaredLength = (entries: number[]): number => entries.reduce((sum, entry) => sum + entry * entry, 0);

/** The turns and mirrorings of a square. They keep both ranges, so bases that differ by one give the same tiles. */
const SYMMETRIES = [1, -1].flatMap((x) =>
  [1, -1].flatMap((y) => [
    [
      [x, 0],
      [0, y],
    ],
    [
      [0, x],
      [y, 0],
    ],
  ]),
);

/** The roundest come first, since they draw a shape best. */
function basesFor(count: number): Tile[] {
  const rows = within(REACH.base).flatMap((first) => within(REACH.base).map((second) => [first, second]));
  const seen = new Set<string>();
  const bases = rows
    .flatMap((first) => rows.map((second) => [first, second]))
    .flatMap((base) => {
      const matrix = base.map((row) => row.map(BigInt));
      const isSuitable = Math.abs(base[0][0] * base[1][1] - base[0][1] * base[1][0]) === count;
      if (!isSuitable || seen.has(String(base)) || !rootsExpand(invariants(matrix).polynomial)) return [];
      for (const [[a, b], [c, d]] of SYMMETRIES)
        seen.add(
          String(
            timesMatrix(
              [
                [a, b],
                [c, d],
              ],
              timesMatrix(base, [
                [a, c],
                [b, d],
              ]),
            ),
          ),
        );
      return [
        {
          tile: tileOf(matrix, []),
          rank: squaredLength(base.flat()),
        },
      ];
    });
  return bases.sort((first, second) => first.rank - second.rank).map(({ tile }) => tile);
}

/** Every choice of one digit from each class, the most compact first. Of those that differ by a shift, only one. */
function digitSetsFor({ inverse }: Tile, count: number, reach: number): number[][][] {
  const classes = new Map<string, number[][]>();
  for (const point of within(reach).flatMap((x) => within(reach).map((y) => [x, y]))) {
    const key = String(timesVector(inverse, point).map((part) => ((Math.round(part * count) % count) + count) % count));
    classes.set(key, [...(classes.get(key) ?? []), point]);
  }
  if (classes.size < count) return [];
  classes.delete("0,0");
  const sets = [...classes.values()].reduce(
    (starts: number[][][], points) => starts.flatMap((start) => points.map((point) => [...start, point])),
    [[[0, 0]]],
  );
  const byShape = new Map<string, number[][]>();
  const sized = sets.map((digits) => ({ digits, size: squaredLength(digits.flat()) }));
  for (const { digits } of sized.sort((first, second) => first.size - second.size)) {
    const places = digits.map(([x, y]) => 100 * x + y).sort((first, second) => first - second);
    const key = String(places.map((place) => place - places[0]));
    if (!byShape.has(key)) byShape.set(key, digits);
  }
  return [...byShape.values()];
}

/** Digits that span less give a tile that smaller digits give too. */
function spansThePlane({ base, digits }: Tile): boolean {
  const vectors = [...digits, ...digits.map((digit) => timesVector(base, digit))];
  let index = 0n;
  for (const [a, b] of vectors)
    for (const [c, d] of index === 1n ? [] : vectors) index = gcd(index, BigInt(Math.abs(a * d - b * c)));
  return index === 1n;
}

/** The Fourier transform is sampled on half circles of these radii, in so many directions: enough for seven digits. */
const RADII = [2, 3.3];
const DIRECTIONS = 16;
const SAME_SHAPE = 1e-6;

/**
 * Numbers that no affine map of the tile changes. The tile is moved to its centre of mass and stretched until it is as wide
 * every way, which leaves only turns and mirrorings. Means of its Fourier transform round a circle ignore those too.
 */
function shapeOf(tile: Tile): number[] {
  const { digits } = tile;
  const mean = [0, 1].map((axis) => digits.reduce((sum, digit) => sum + digit[axis], 0) / digits.length);
  const terms = termsOf({ ...tile, digits: digits.map(([x, y]) => [x - mean[0], y - mean[1]]) }).filter(
    (term) => squaredLength(term.flat()) > 1e-10,
  );
  const moment = (first: number, second: number): number =>
    terms.flat().reduce((sum, vector) => sum + vector[first] * vector[second], 0) / digits.length;
  // The inverse of the Cholesky factor of the covariance.
  const wide = Math.sqrt(moment(0, 0));
  const lean = moment(0, 1) / moment(0, 0);
  const high = Math.sqrt(moment(1, 1) - lean * moment(0, 1));
  return RADII.flatMap((radius) => {
    const sums = [0, 0];
    for (let direction = 0; direction < DIRECTIONS; direction++) {
      const up = (radius * Math.sin((Math.PI * direction) / DIRECTIONS)) / high;
      const across = (radius * Math.cos((Math.PI * direction) / DIRECTIONS)) / wide - lean * up;
      let transform: Complex = [1, 0];
      for (const term of terms) {
        const factor: Complex = [0, 0];
        for (const [x, y] of term) {
          factor[0] += Math.cos(across * x + up * y) / digits.length;
          factor[1] += Math.sin(across * x + up * y) / digits.length;
        }
        transform = times(transform, factor);
      }
      sums[0] += transform[0] / DIRECTIONS;
      sums[1] += transform[1] ** 2 / DIRECTIONS;
    }
    return sums;
  });
}

const rowsText = (rows: number[][]): string => rows.join("; ");

/** Reports after every candidate, with the tile if it is connected and its shape is new. */
export function* searchTiles(count: number): Generator<{ fraction: number; found?: FoundTile }> {
  const bases = basesFor(count);
  const shapes: number[][] = [];
  const level = Math.ceil(Math.log(ENOUGH_CELLS) / Math.log(count));
  function examine(tile: Tile): FoundTile | undefined {
    const neighbours = spansThePlane(tile) ? neighboursOf(tile) : undefined;
    if (!neighbours || !hangsTogether(tile, neighbours)) return undefined;
    const shape = shapeOf(tile);
    if (shapes.some((other) => other.every((value, at) => Math.abs(value - shape[at]) < SAME_SHAPE))) return undefined;
    shapes.push(shape);
    const { boundary } = measureTile(tile, neighbours);
    return {
      scene: { kind: "flower", matrix: rowsText(tile.base), digits: rowsText(tile.digits), level },
      neighbours: neighbours.vectors.length,
      boundary: boundary.value,
      boundaryText: factText(dimensionFact(boundary)),
    };
  }
  let done = 0;
  for (const { isSimilarity, reach, share } of ROUNDS) {
    const group = bases.filter(({ base }) => stretchOf(base, count).isSimilarity === isSimilarity);
    const candidates = group.flatMap((base) =>
      digitSetsFor(base, count, reach).map((digits) => ({
        base,
        digits,
        size: squaredLength(digits.flat()) + squaredLength(base.base.flat()),
      })),
    );
    for (const { base, digits } of candidates.sort((first, second) => first.size - second.size)) {
      done += share / candidates.length;
      yield { fraction: done, found: examine({ ...base, digits }) };
    }
  }
}
