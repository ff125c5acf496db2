import { readMaps } from "#pastedMaps";
import { quote, refuse } from "../../errors.ts";
import { readDecimal } from "../../exact/decimal.ts";
import { parseExpression } from "../../exact/expression.ts";
import { Rational } from "../../exact/rational.ts";
import { approximate } from "../../exact/real.ts";
import type { Game } from "../../game/game.ts";
import { gameOfSets } from "../../game/sets.ts";
import { type Affine, affineInDoubles, affineOver, convertAffine } from "../../geometry/affine.ts";
import { linkedTable, plainRows } from "./plain.ts";
import { hasWeights, SOLID_SIZE, type Table } from "./table/cells.ts";
import { requireFewMaps, requireModest } from "./table/limits.ts";
import { looksCumulative } from "./table/weights.ts";

const ZERO = new Rational(0n);

/** Enough for the deepest zoom, which needs 830. */
const EXPRESSION_BITS = 1000;

/** The weight of a flat map when there are no weights, as a share of the others'. */
const LEAST_WEIGHT = 0.01;

const RISING_WEIGHTS =
  "The last column rises to 1, and was read as weights. If it holds running sums, open the table as a file, or give their differences.";

/** The value of the key `maps`. Its plain form means just what it says, since saved scenes rely on that. */
function tableOfKey(text: string): Table {
  requireModest(text);
  const rows = plainRows(text);
  if (!rows) return linkedTable(text) ?? readMaps(text);
  requireFewMaps(rows);
  return { rows, notes: looksCumulative(rows) ? [RISING_WEIGHTS] : [] };
}

function parseEntry(text: string): Rational {
  const value = readDecimal(text) ?? approximate(parseExpression(text), EXPRESSION_BITS);
  return Math.abs(value.toNumber()) <= 1e9 ? value : refuse(`${quote(text)} is too large. Keep numbers below 1e9.`);
}

function determinant({ xx, xy, xz, yx, yy, yz, zx, zy, zz }: Affine, solid: boolean): number {
  return solid ? xx * (yy * zz - yz * zy) - xy * (yx * zz - yz * zx) + xz * (yx * zy - yy * zx) : xx * yy - xy * yx;
}

const flatMapOf = ([xx, xy, yx, yy, tx, ty]: Rational[]): Affine<Rational> =>
  affineOver(ZERO, { xx, xy, yx, yy, tx, ty });

const solidMapOf = ([xx, xy, xz, yx, yy, yz, zx, zy, zz, tx, ty, tz]: Rational[]): Affine<Rational> =>
  affineOver(ZERO, { xx, xy, xz, yx, yy, yz, zx, zy, zz, tx, ty, tz });

/** Each map is picked in proportion to the area or volume of its copy, so that the attractor fills evenly. */
function weightsByVolume(maps: Affine[], solid: boolean): number[] {
  const volumes = maps.map((map) => Math.abs(determinant(map, solid)));
  const share = LEAST_WEIGHT * volumes.reduce((sum, volume) => sum + volume) || 1;
  // Past ten maps the floor falls, so that flat ones never take more than a tenth of the points.
  const floor = share / Math.max(1, maps.length / 10);
  return volumes.map((volume) => Math.max(volume, floor));
}

/** The game of a table of maps: a b c d e f [p] in Fractint's order, or 12 or 13 numbers for 3D. */
export function parseMaps(text: string): Game & { notes: string[] } {
  const table = tableOfKey(text);
  const solid = table.rows[0].length >= SOLID_SIZE;
  const rows = table.rows.map((row) => row.map(parseEntry));
  const exact = rows.map(solid ? solidMapOf : flatMapOf);
  const maps = exact.map((map) => affineInDoubles(map, (entry) => entry.toNumber()));

  const weights = hasWeights(table.rows)
    ? rows.map((row) => row[row.length - 1].toNumber())
    : weightsByVolume(maps, solid);
  const total = weights.reduce((sum, weight) => sum + Math.max(0, weight), 0);
  if (total === 0) refuse("no map has a positive weight. Give one, or leave all the weights out.");
  const unused = [...weights.keys()].filter((index) => weights[index] <= 0).map((index) => index + 1);
  const notes = [...table.notes];
  if (unused.length > 0) notes.push(`A map whose weight is not positive is never picked: map ${unused.join(", ")}.`);
  const game = {
    key: text,
    solid,
    maps,
    exactMaps: (bits: number) => exact.map((map) => convertAffine(map, (entry) => entry.fixed(bits))),
    moves: [weights.flatMap((weight, map) => (weight > 0 ? [{ map, next: 0, probability: weight / total }] : []))],
    notes,
  };
  return table.links ? { ...game, ...gameOfSets(table.links, weights) } : game;
}

/** The maps in Fractint's order, each with its probability. */
export function rowsOf({ maps, moves, solid, sets }: Game): number[][] {
  const probabilities = new Map(moves[0].map(({ map, probability }) => [map, probability]));
  return maps.map(({ xx, xy, xz, yx, yy, yz, zx, zy, zz, tx, ty, tz }, index) => [
    ...(solid ? [xx, xy, xz, yx, yy, yz, zx, zy, zz, tx, ty, tz] : [xx, xy, yx, yy, tx, ty]),
    sets?.weights[index] ?? probabilities.get(index) ?? 0,
  ]);
}
