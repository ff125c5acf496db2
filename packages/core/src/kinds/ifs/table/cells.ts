// The cells of a table of maps, and the numbers in them.

import { quote, refuse } from "../../../errors.ts";
import { readDecimal } from "../../../exact/decimal.ts";
import { parseExpression } from "../../../exact/expression.ts";
import { Rational } from "../../../exact/rational.ts";
import { approximate } from "../../../exact/real.ts";

/** A line of a table, cut into cells. */
export interface Line {
  /** Counted from 1, for messages. */
  number: number;
  cells: string[];
  /** A comment is never a map, but it may be the header. */
  isComment?: boolean;
}

/** What a reader makes of its notation: lines of cells, among which are maps, a header, titles and labels. */
export interface Sheet {
  lines: Line[];
  /** Whether cells are in columns, so that an empty one counts. */
  isDelimited: boolean;
  notes?: string[];
}

/** Maps in Fractint's order. Each number is a decimal or an expression, without blanks or commas. */
export interface Table {
  rows: string[][];
  /** In a system of several sets: for each map, the set that it copies and the set that holds the copy. */
  links?: string[][];
  /** Where the reading is not the plain one. */
  notes: string[];
}

/** The numbers of a map, without its weight. */
export const FLAT_SIZE = 6;
export const SOLID_SIZE = 12;

/** A line with fewer numbers than this may be a title or a remark. One with as many is a map, whole or not. */
export const NUMBERS_OF_A_ROW = 4;

export const isFilled = (cell: string): boolean => /[\p{L}\p{N}]/u.test(cell);

export const isMapSize = (count: number): boolean =>
  [FLAT_SIZE, FLAT_SIZE + 1, SOLID_SIZE, SOLID_SIZE + 1].includes(count);

export const hasWeights = (rows: string[][]): boolean => rows[0].length % 2 === 1;

/** The table as the scene key `maps` takes it. */
export const tableText = ({ rows, links }: Table): string =>
  rows.map((row, at) => (links ? [links[at].join("->"), ...row] : row).join(" ")).join("; ");

/** Replaces the characters of typesetters and word processors by those of a keyboard. */
export const plainCharacters = (text: string): string =>
  text
    .replace(/[\u200b-\u200f\ufeff]/g, "")
    .replace(/[\u2010-\u2013−－]/g, "-")
    .replace(/(?<!\d)[¼-¾⅐-⅞]|[！-～]/g, (character) => character.normalize("NFKC"))
    .replace(/[⁄∕]/g, "/")
    .replace(/[“”]/g, '"')
    .replace(/\p{Zs}/gu, " ");

const EXPRESSION = /^(?:[\d.+\-*/^()_√φϕπ×·÷e]|sqrt|phi|pi)+$/i;
const HAS_VALUE = /\d|[φϕπ]|phi|pi/i;
/** What a spreadsheet makes of a fraction such as 1/2. */
const DATE = /^\d+([-/.])\d+\1\d+$/;
/** A row's number, as in `1)` or `2:`. */
const ORDINAL = /^\(?\d+[):]$/;
/** No number that people type is as long, and a longer one is slow to search. */
const LONGEST_CELL = 4000;

function percentage(text: string): string | undefined {
  const value = readDecimal(text);
  return value?.over(new Rational(100n)).toDecimal(text.length + 20);
}

/** The number in a cell, as `parseExpression` takes it, or nothing if the cell holds something else. */
export function numberIn(cell: string): string | undefined {
  if (cell.length > LONGEST_CELL || DATE.test(cell) || ORDINAL.test(cell)) return undefined;
  const text = cell
    .replace(/^[='$]|\$$/g, "")
    .replace(/ ?([-+*/%]) ?/g, "$1")
    .replaceAll("**", "^")
    .replace(/^([+-]?\d*),(?=\d)/, "$1.")
    .replace(/^([\d.]+)-$/, "-$1")
    // Fortran writes 1d-3, and C 0.5f.
    .replace(/^([+-]?[\d.]+)d(?=[+-]?\d+$)/i, "$1e")
    .replace(/^([+-]?\d*\.\d*)f$/i, "$1");
  if (text.endsWith("%")) return percentage(text.slice(0, -1));
  return EXPRESSION.test(text) && HAS_VALUE.test(text) ? text : undefined;
}

export const isNumber = (cell: string): boolean => numberIn(cell) !== undefined;

export const valueIn = (number: string): number =>
  (readDecimal(number) ?? approximate(parseExpression(number), 64)).toNumber();

/** A call of a function that typed numbers do not have. */
const CALL = /\b(?:sin|cos|tan|exp|log|pow)[(\d]/i;

/** A cell that was surely meant as a number, and so cannot be passed over as a label. */
export const isSpoiltNumber = (cell: string): boolean =>
  (/^[+-]?[.,]?\d|^#[A-Z]|^(nan|n\/a|-?inf(inity)?|null)$/i.test(cell) || CALL.test(cell)) &&
  !isNumber(cell) &&
  !/^\d+([):]$|st|nd|rd|th)/.test(cell);

export function requireNumber(cell: string | undefined, line: Line): string {
  if (!cell) refuse(`line ${line.number}: a cell is empty. Fill it in, with 0 if that is meant.`);
  if (/^\([\d.,]+\)$/.test(cell))
    refuse(`line ${line.number}: ${quote(cell)} may be negative, as in accounts, or positive. Write it with a sign.`);
  if (CALL.test(cell)) refuse(`line ${line.number}: ${quote(cell)} has a function other than sqrt. Write its value.`);
  return (
    numberIn(cell) ??
    refuse(`line ${line.number}: ${quote(cell)} is not a number. Correct it, or put ";" before a comment.`)
  );
}

/** Where the longest unbroken run of numbers starts and ends. What is around it are labels. */
export function numberRun(cells: string[]): { start: number; end: number } {
  let longest = { start: 0, end: 0 };
  let start = 0;
  for (const [at, cell] of cells.entries()) {
    if (!isNumber(cell)) start = at + 1;
    else if (at + 1 - start > longest.end - longest.start) longest = { start, end: at + 1 };
  }
  return longest;
}

/** Whether cells count up by one from 0 or 1, as the numbers of rows or of columns do. */
export function isCounting(cells: string[]): boolean {
  const first = Number.parseInt(cells[0], 10);
  return (
    first <= 1 && cells.every((cell, at) => /^\d+([.,]0*)?$/.test(cell) && Number.parseInt(cell, 10) === first + at)
  );
}

/** Whether the last of a square matrix's rows is 0 … 0 1, which makes the others a map and its translation. */
export const isHomogeneous = (rows: string[][]): boolean =>
  rows.every((row) => row.length === rows.length) &&
  rows[rows.length - 1].every((cell, at) => Number(numberIn(cell)) === Number(at === rows.length - 1));

/** The numbers, in Fractint's order, of rows such as `a b e` and `c d f` that each end in their translation. */
export const fromAugmented = (rows: string[][]): string[] => [
  ...rows.flatMap((row) => row.slice(0, -1)),
  ...rows.map((row) => row[row.length - 1]),
];
