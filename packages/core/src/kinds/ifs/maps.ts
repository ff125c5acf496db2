import { quote, refuse } from "../../errors.ts";
import { readDecimal } from "../../exact/decimal.ts";
import { parseExpression } from "../../exact/expression.ts";
import { Rational } from "../../exact/rational.ts";
import { approximate } from "../../exact/real.ts";
import type { Game } from "../../game/game.ts";

const MOST_MAPS = 1000;
const ZERO = new Rational(0n);

/** The weight of a flat map when there are no weights, as a share of the others'. */
const LEAST_WEIGHT = 0.01;

function parseEntry(text: string): Rational {
  const value = readDecimal(text) ?? approximate(parseExpression(text), 1000);
  return Math.abs(value.toNumber()) <= 1e9 ? value : refuse(`${quote(text)} is too large. Keep numbers below 1e9.`);
}

function determinant([a, b, c, , d, e, f, , g, h, i]: number[], solid: boolean): number {
  return solid ? a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g) : a * e - b * d;
}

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
  const order = solid ? [0, 1, 2, 9, 3, 4, 5, 10, 6, 7, 8, 11] : [0, 1, -1, 4, 2, 3, -1, 5, -1, -1, -1, -1];
  const exact = rows.map((row) => order.map((at) => row[at] ?? ZERO));
  const maps = exact.map((map) => map.map((entry) => entry.toNumber()));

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
    exactMaps: (bits) => exact.map((map) => map.map((entry) => entry.fixed(bits))),
    moves: [weights.flatMap((weight, map) => (weight > 0 ? [{ map, next: 0, probability: weight / total }] : []))],
    notes: unused.length > 0 ? [`A map whose weight is not positive is never picked: map ${unused.join(", ")}.`] : [],
  };
}
