// The one reader of tables of maps, as people paste or save them. Text is cut into lines of cells, the lines are sorted
// into prose, a header and rows, and each row gives up its numbers.

import { quote, refuse } from "../../../errors.ts";
import {
  FLAT_SIZE,
  isCounting,
  isNumber,
  isSpoiltNumber,
  type Line,
  numberRun,
  plainCharacters,
  type Table,
} from "./cells.ts";
import { byHeader, byPlace } from "./columns.ts";
import { byFormulaIn } from "./formula.ts";
import { headerOf, isHeader, namesAngles } from "./header.ts";
import { NUMBERS_OF_A_ROW, splitTable } from "./lines.ts";
import { isNestedList, splitColumns, splitLists, splitRecords } from "./lists.ts";
import { fromRunningSums, looksCumulative, notesOnFirstColumn } from "./weights.ts";

export const MOST_MAPS = 1000;
/** Room for as many maps in 3D, with long numbers and a label each. */
const MOST_CHARACTERS = 1 << 20;
/** A map in 3D with a name for each of its numbers has 26 words, and a spreadsheet may add empty cells. */
const PARTS_OF_A_MAP = 50;

const MEANING = "for x' = ax + by + e and y' = cx + dy + f with weight p";

const isFilled = (cell: string): boolean => /[\p{L}\p{N}]/u.test(cell);

const TOTAL = /^(total|sum|Σ):?$/i;

/** A row has several numbers, or nothing but numbers. A title may hold a year or a page. */
function isRow({ cells, isComment }: Line): boolean {
  if (isComment || isHeader(cells) || TOTAL.test(cells.find(isFilled) ?? "")) return false;
  const { start, end } = numberRun(cells);
  const numbers = cells.filter(isNumber).length;
  const filled = cells.filter(isFilled).length;
  // A row of mistyped numbers must be reported, and not passed over as a title.
  const meant = numbers + cells.filter(isSpoiltNumber).length;
  return numbers === filled || end - start >= NUMBERS_OF_A_ROW - 1 || meant >= Math.max(NUMBERS_OF_A_ROW, filled / 2);
}

/** Leaves out a count of the maps above them, numbers that head the columns, and a total of the weights below. */
function withoutBookkeeping(lines: Line[]): Line[] {
  const rows = lines.filter(isRow);
  const [first, ...others] = rows.map(({ cells }) => cells.filter(isFilled));
  if (others.length === 0 || others[0].length < FLAT_SIZE) return lines;
  const isTotal = /^(1|100)([.,]0*)? ?%?$/.test(others[others.length - 1].join("|"));
  const maps = isTotal ? others.length - 1 : others.length;
  const isHeading = first.length === 1 ? Number(first[0]) === maps : isCounting(first);
  return lines.filter((line) => !(isHeading && line === rows[0]) && !(isTotal && line === rows[rows.length - 1]));
}

/** A table with a line for each of a, b, c ... and a column for each map, turned to the usual way. */
function upright(lines: Line[]): Line[] {
  const rows = lines.filter((line) => !line.isComment && line.cells.slice(1).some(isNumber));
  const named = rows.filter(({ cells }) => /^\p{L}/u.test(cells[0]) && cells.slice(1).every(isNumber));
  const header = headerOf(named.map(({ cells }) => cells[0]));
  if (!header || lines.some(({ cells }) => isHeader(cells))) return lines;
  const maps = Math.max(...named.map(({ cells }) => cells.length)) - 1;
  if (maps >= FLAT_SIZE && header.weight === undefined) {
    refuse(
      "the lines a, b, c ... may each be a map, or each hold one number of every map. Put each map on a line, under a header a b c d e f.",
    );
  }
  return Array.from({ length: maps + 1 }, (_, at) => ({
    number: named[0].number,
    cells: named.map(({ cells }) => cells[at] ?? ""),
  }));
}

/** Prose between rows is either a label above each, or the title of another table, whose maps must not be mixed in. */
function requireOneTable(lines: Line[], rows: Line[]): void {
  const body = lines.slice(lines.indexOf(rows[0]), lines.indexOf(rows[rows.length - 1]));
  const isMap = new Set(rows);
  const prose = body.filter((line) => !isMap.has(line) && (!line.isComment || isHeader(line.cells)));
  if (prose.length === 0 || (prose.length === rows.length - 1 && !prose.some(({ cells }) => isHeader(cells)))) return;
  refuse(
    `line ${prose[0].number}: ${quote(prose[0].cells.join(" ").trim())} may be a remark, or the start of another table. Put "#" before a remark, and give one table at a time.`,
  );
}

/** What to say of a line that has a heading for each column, none of them known. */
function notesOnUnknown(heading: Line | undefined, size: number): string[] {
  if (!heading || heading.cells.includes("=")) return [];
  const names = heading.cells.filter(isFilled);
  if (names.length < size || names.length > size + 2) return [];
  if (namesAngles(names)) {
    refuse(
      `line ${heading.number}: this table gives scales and angles. Give each map as a b c d e f, where a = r cos θ, b = -s sin φ, c = r sin θ and d = s cos φ.`,
    );
  }
  if (names.filter((name) => /^[a-fp]$/i.test(name)).length >= NUMBERS_OF_A_ROW)
    refuse(`line ${heading.number}: the header lacks one of a b c d e f, or has one twice. Give each a column.`);
  return heading.isComment
    ? []
    : [`The headings on line ${heading.number} are unknown, and were taken for a b c d e f p.`];
}

/** In a table that writes 0.5, the cell 1,000 is not plainly a decimal; nor is 1.000 in one that writes 0,5. */
function requireOneDecimalMark(rows: Line[]): void {
  const uses = (mark: string): boolean =>
    rows.some(({ cells }) => cells.some((cell) => cell.includes(mark) && isNumber(cell)));
  if (!uses(",") || !uses(".")) return;
  for (const { number, cells } of rows) {
    const unclear = cells.find((cell) => /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(cell));
    if (unclear)
      refuse(`line ${number}: the mark in ${quote(unclear)} may be for decimals or thousands. Use one decimal mark.`);
  }
}

function tableOf(given: Line[], isDelimited: boolean): Table {
  const lines = withoutBookkeeping(upright(given.filter(({ cells }) => cells.some(isFilled))));
  const rows = lines.filter(isRow);
  if (rows.length === 0) refuse(`give 1 to ${MOST_MAPS} maps, each as a b c d e f p, ${MEANING}.`);
  requireOneTable(lines, rows);
  requireOneDecimalMark(rows);

  const above = lines.slice(0, lines.indexOf(rows[0]));
  const heading = above.findLast(({ cells }) => isHeader(cells));
  const header = heading && headerOf(heading.cells);
  const table = header ? byHeader(heading, header, rows, isDelimited) : byPlace(rows);
  const notes = header ? table.notes : notesOnUnknown(above[above.length - 1], table.rows[0].length);
  requireFewMaps(table.rows);
  if (!header) notes.push(...notesOnFirstColumn(table.rows));
  const isCumulative = header?.isCumulative || looksCumulative(table.rows);
  return isCumulative ? fromRunningSums({ ...table, notes }) : { ...table, notes };
}

/** An expression is worked out to hundreds of digits, which a decimal or a fraction need not be. */
const MOST_EXPRESSIONS = 200;

export function requireFewMaps(rows: string[][]): void {
  if (rows.length > MOST_MAPS) refuse(`give 1 to ${MOST_MAPS} maps, each as a b c d e f p.`);
  const expressions = rows.flat().filter((entry) => !/^[+-]?[\d.]+(e[+-]?\d+|\/\d{1,20})?$/i.test(entry));
  if (expressions.length > MOST_EXPRESSIONS)
    refuse(`there are over ${MOST_EXPRESSIONS} expressions. Write some as decimals.`);
}

/** Refuses what is far too long for a table, before any time is spent on it. */
export function requireModest(text: string): void {
  if (text.length > MOST_CHARACTERS) refuse(`a table may have ${MOST_CHARACTERS} characters. Shorten it.`);
  const mostParts = MOST_MAPS * PARTS_OF_A_MAP;
  if (text.split(/ +|[,;|&\t\n([{]/, mostParts + 1).length > mostParts)
    refuse(`the table is too long. Give 1 to ${MOST_MAPS} maps, each as a b c d e f p.`);
}

export function readTable(typed: string): Table {
  requireModest(typed);
  const text = plainCharacters(typed.split("\x1a", 1)[0]);
  return byFormulaIn(text, tableIn(text));
}

function tableIn(text: string): Table {
  const records = splitColumns(text) ?? splitRecords(text);
  if (records) return tableOf(records, true);
  if (isNestedList(text)) return tableOf(splitLists(text), true);
  // MATLAB puts one pair of brackets around the whole.
  const { lines, isDelimited } = splitTable(text.replace(/[[\]]/g, " "));
  return tableOf(lines, isDelimited);
}
