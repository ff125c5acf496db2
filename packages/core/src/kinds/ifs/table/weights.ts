// Columns that look like weights and mean something else. They are turned into weights as a table is read.

import { refuse } from "../../../errors.ts";
import { hasWeights, type Table, valueIn } from "./cells.ts";

/** Weights are rounded to two places, so seven equal ones may sum to 1.05 and still be meant as chances. */
const ABOUT_ONE = 1.05;
/** Less than this is the rounding of doubles. */
const NEGLIGIBLE = 1e-9;
/** A smaller change in a map's chance does not show in the picture. */
const WORTH_A_NOTE = 0.01;

const lastColumn = (rows: string[][]): number[] => rows.map((row) => valueIn(row[row.length - 1]));
const sumOf = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);
const written = (value: number): string => String(Number(value.toFixed(12)));

const withWeights = (rows: string[][], weights: number[]): string[][] =>
  rows.map((row, map) => [...row.slice(0, -1), written(weights[map])]);

/** Whether the last column rises to exactly 1. Chances never do, since they would sum to more. */
export function looksCumulative(rows: string[][]): boolean {
  if (!hasWeights(rows) || rows.length < 2) return false;
  const sums = lastColumn(rows);
  return sums[sums.length - 1] === 1 && sums.every((sum, map) => sum > (sums[map - 1] ?? 0));
}

/** Some books put the chances first. Without a header, that shows only in which end of the rows sums to 1. */
export function notesOnFirstColumn(rows: string[][]): string[] {
  if (!hasWeights(rows) || rows.length < 2) return [];
  const sumsToOne = (values: number[]): boolean =>
    [1, 100].some((whole) => Math.abs(sumOf(values) / whole - 1) <= ABOUT_ONE - 1);
  const first = rows.map((row) => valueIn(row[0]));
  const last = lastColumn(rows);
  if (!sumsToOne(first) || first.some((value) => value <= 0) || sumsToOne(last) || looksCumulative(rows)) return [];
  const remedy = "Add a header, such as p a b c d e f or a b c d e f p.";
  if (last.some((value) => value <= 0))
    refuse(`the weights may be the first column, which sums as chances do, or the last, which does not. ${remedy}`);
  // Halves and thirds sum to 1 in many true maps.
  if (new Set(first).size === 1 || new Set(last).size === 1) return [];
  return [`The last column was read as the weights, though it is the first that sums as chances do. ${remedy}`];
}

export function fromRunningSums({ rows, notes }: Table): Table {
  const weights = lastColumn(rows).map((sum, map, sums) => sum - (sums[map - 1] ?? 0));
  const shown = `${weights.slice(0, 8).map(written).join(" ")}${weights.length > 8 ? " ..." : ""}`;
  const note = `The last column was read as running sums, so the weights are ${shown}. If it holds weights, double them all.`;
  return { rows: withWeights(rows, weights), notes: [...notes, note] };
}

/**
 * Fractint draws r in [0, 1) and takes the first map whose running sum reaches r, or else the last. So a map's chance is
 * how far it raises the highest running sum so far, and the last map has all that is left. Weights that sum to well over
 * 1 were not written for that rule, and are left to be normalised.
 */
export function byFractintsRule(table: Table): Table {
  if (!hasWeights(table.rows)) return table;
  const weights = lastColumn(table.rows);
  const total = sumOf(weights);
  const positive = sumOf(weights.map((weight) => Math.max(0, weight)));
  if (total > ABOUT_ONE || positive === 0) return table;

  let runningSum = 0;
  let reached = 0;
  const chances = weights.map((weight, map) => {
    const before = reached;
    runningSum += weight;
    reached = map === weights.length - 1 ? 1 : Math.min(1, Math.max(reached, runningSum));
    return reached - before;
  });
  const change = Math.max(...chances.map((chance, map) => Math.abs(chance - Math.max(0, weights[map]) / positive)));
  if (change < NEGLIGIBLE) return table;
  const note = `The weights sum to ${written(total)}, and were read as Fractint reads them: the last map takes what is left of 1, and a negative weight takes from the maps after it.`;
  return {
    rows: withWeights(table.rows, chances),
    notes: change > WORTH_A_NOTE ? [...table.notes, note] : table.notes,
  };
}
