// A table of maps as rows of texts, in Fractint's order: a b c d e f for x' = ax + by + e and y' = cx + dy + f, or the
// nine numbers of a matrix and a shift in space. A last number is the weight, in every row or in none.

import { signal } from "@preact/signals";
import { mapsFact } from "../../state/facts.ts";
import { edit, textOf } from "../../state/stage.ts";
import type { Move } from "../../worker/moves.ts";

export type Row = string[];

export const FLAT_COLUMNS = [..."abcdef"];
export const SOLID_COLUMNS = [..."abcdefghijkl"];

/** The map that is being worked on. */
export const selected = signal(0);

export const numberText = (value: number, places = 4): string => String(Number(value.toFixed(places)));

const isWeighted = (row: Row): boolean => row.length % 2 === 1;

export const columnsOf = ([first]: Row[]): string[] =>
  first.length < SOLID_COLUMNS.length ? FLAT_COLUMNS : SOLID_COLUMNS;

/** The rows as they were typed, so that sqrt(3)/2 stays exact. Text in any other layout is taken as the engine read it. */
export function rowsOf(key: string): Row[] | undefined {
  const typed = textOf(key)
    .split(/[;\n]/)
    .map((line) => line.trim().split(/\s+/));
  const lengths = [FLAT_COLUMNS, SOLID_COLUMNS].flatMap(({ length }) => [length, length + 1]);
  const isPlain = typed.every((row) => row.length === typed[0].length && lengths.includes(row.length));
  // A header, a label or a comma means that the columns may not be what they seem.
  const hasExtras = typed.flat().some((entry) => /[,:%[\]{}]|^[a-z]\w?$/i.test(entry));
  return isPlain && !hasExtras ? typed : mapsFact(key)?.rows?.map((row) => row.map(String));
}

/** The numbers of the rows. An expression has the value that the engine found for it. */
export function numbersOf(key: string, rows: Row[]): number[][] {
  const known = mapsFact(key)?.rows;
  return rows.map((row, map) =>
    row.map((text, at) => (Number.isNaN(Number(text)) ? Number(known?.[map]?.[at] ?? 0) : Number(text))),
  );
}

export const tableText = (rows: Row[]): string => rows.map((row) => row.join(" ")).join("; ");

export function setRows(key: string, rows: Row[], cause = key, moves: Move[] = []): void {
  void edit({ [key]: tableText(rows) }, cause, moves);
}

/** The rows with weights: their own, or those that the engine gave them, which are empty until it has. */
export function weighted(key: string, rows: Row[]): Row[] {
  const known = mapsFact(key)?.rows;
  const weightOf = (map: number): string =>
    known?.length === rows.length ? numberText(Number(known[map].at(-1))) : "";
  return rows.map((row, map) => (isWeighted(row) ? row : [...row, weightOf(map)]));
}

/** The rows with one more map: a small upright copy, set aside so that it shows, with a modest weight. */
export function withNewMap(key: string, rows: Row[]): Row[] {
  const numbers = numbersOf(key, rows);
  const dimension = columnsOf(rows) === FLAT_COLUMNS ? 2 : 3;
  const matrix = Array.from({ length: dimension ** 2 }, (_, at) => (at % (dimension + 1) === 0 ? 0.4 : 0));
  const shifts = numbers.map((row) => row.slice(matrix.length, matrix.length + dimension));
  const reach = Math.max(...shifts.flat().map(Math.abs)) || 1;
  const mean = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length;
  // Each new map goes to another side, by the golden angle.
  const angle = 2.4 * rows.length;
  const aside = [Math.cos(angle), Math.sin(angle), 0];
  const shift = shifts[0].map((_, axis) => mean(shifts.map((other) => other[axis])) + reach * aside[axis]);
  const weight = isWeighted(rows[0]) ? [mean(numbers.map((row) => row[row.length - 1])) / 2] : [];
  return [...rows, [...matrix, ...shift, ...weight].map((value) => numberText(value, 3))];
}
