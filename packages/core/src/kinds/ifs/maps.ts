import { quote, refuse } from "../../errors.ts";
import { readDecimal } from "../../exact/decimal.ts";
import { parseExpression } from "../../exact/expression.ts";
import { Rational } from "../../exact/rational.ts";
import { approximate } from "../../exact/real.ts";
import type { Game } from "../../game/game.ts";
import { type Affine, affineOver, convertAffine } from "../../geometry/affine.ts";

const MOST_MAPS = 1000;
const ZERO = new Rational(0n);

/** The weight of a flat map when there are no weights, as a share of the others'. */
const LEAST_WEIGHT = 0.01;

function parseEntry(text: string): Rational {
  const value = readDecimal(text) ?? approximate(parseExpression(text), 1000);
  return Math.abs(value.toNumber()) <= 1e9 ? value : refuse(`${quote(text)} is too large. Keep numbers below 1e9.`);
}

function determinant({ xx, xy, xz, yx, yy, yz, zx, zy, zz }: Affine, solid: boolean): number {
  return solid ? xx * (yy * zz - yz * zy) - xy * (yx * zz - yz * zx) + xz * (yx * zy - yy * zx) : xx * yy - xy * yx;
}

const flatMapOf = ([xx, xy, yx, yy, tx, ty]: Rational[]): Affine<Rational> =>
  affineOver(ZERO, { xx, xy, yx, yy, tx, ty });

const solidMapOf = ([xx, xy, xz, yx, yy, yz, zx, zy, zz, tx, ty, tz]: Rational[]): Affine<Rational> =>
  affineOver(ZERO, { xx, xy, xz, yx, yy, yz, zx, zy, zz, tx, ty, tz });

/** Maps in Fractint's order, one to a line or between semicolons: a b c d e f [p], or 12 or 13 numbers for 3D. */
export function parseMaps(text: string): Game & { notes: string[] } {
  const lines = text
    .split(/[;\r\n]/)
    .map((line) => line.split(/[\s,]+/).filter(Boolean))
    .filter((line) => line.length > 0);
  if (lines.length === 0 || lines.length > MOST_MAPS) refuse(`give 1 to ${MOST_MAPS} maps, each as a b c d e f p.`);
  const size = lines[0].length;
  const odd = lines.findIndex((line) => line.length !== size || ![6, 7, 12, 13].includes(size));
  if (odd >= 0)
    refuse(`map ${odd + 1} has ${lines[odd].length} numbers. Give every map 6 (12 in 3D), or every map a weight too.`);
  if (lines.flat().filter((entry) => !readDecimal(entry)).length > 200)
    refuse("there are over 200 expressions. Write some as decimals.");
  const solid = size >= 12;
  const rows = lines.map((line) => line.map(parseEntry));
  const exact = rows.map(solid ? solidMapOf : flatMapOf);
  const maps = exact.map((map) => convertAffine(map, (entry) => entry.toNumber()));

  const volumes = maps.map((map) => Math.abs(determinant(map, solid)));
  const floor = LEAST_WEIGHT * volumes.reduce((sum, volume) => sum + volume) || 1;
  const weights = rows.map((row, index) =>
    size % 2 ? row[size - 1].toNumber() : Math.max(volumes[index], floor / Math.max(1, maps.length / 10)),
  );
  const total = weights.reduce((sum, weight) => sum + Math.max(0, weight), 0);
  if (total === 0) refuse("no map has a positive weight. Give one, or leave all the weights out.");
  const unused = [...weights.keys()].filter((index) => weights[index] <= 0).map((index) => index + 1);
  return {
    key: text,
    solid,
    maps,
    exactMaps: (bits) => exact.map((map) => convertAffine(map, (entry) => entry.fixed(bits))),
    moves: [weights.flatMap((weight, map) => (weight > 0 ? [{ map, next: 0, probability: weight / total }] : []))],
    notes: unused.length > 0 ? [`A map whose weight is not positive is never picked: map ${unused.join(", ")}.`] : [],
  };
}
