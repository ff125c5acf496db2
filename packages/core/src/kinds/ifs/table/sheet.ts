// From a sheet to a table: which lines are maps, which is their header, and what the others are.
import { quote, refuse } from "../../../errors.ts";
import {
  FLAT_SIZE,
  isCounting,
  isFilled,
  isNumber,
  isSpoiltNumber,
  type Line,
  NUMBERS_OF_A_ROW,
  numberIn,
  numberRun,
  type Sheet,
  type Table,
  valueIn,
} from "./cells.ts";
import { byHeader, byPlace } from "./columns.ts";
import { headerOf, isHeader, namesAngles } from "./header.ts";
import { GIVE_MAPS, requireFewMaps } from "./limits.ts";
import { fromRunningSums, looksCumulative, notesOnFirstColumn } from "./weights.ts";

/** A row has several numbers, or nothing but numbers. A title may hold a year or a page. */
export function isRow({ cells, isComment }: Line): boolean {
  if (isComment || isHeader(cells)) return false;
  const { start, end } = numberRun(cells);
  const numbers = cells.filter(isNumber).length;
  const filled = cells.filter(isFilled).length;
  // A row of mistyped numbers must be reported, and not passed over as a title.
  const meant = numbers + cells.filter(isSpoiltNumber).length;
  return numbers === filled || end - start >= NUMBERS_OF_A_ROW - 1 || meant >= Math.max(NUMBERS_OF_A_ROW, filled / 2);
}

/** A printed total may be off by this much, since it and its terms were rounded. */
const ROUNDING = 0.02;

/** Whether a row's numbers are the sums of the columns above it, each divided by `divisor`. */
function sumsUp(row: string[], others: string[][], divisor = 1): boolean {
  const valuesOf = (cells: string[]): number[] =>
    cells
      .flatMap((cell) => numberIn(cell) ?? [])
      .map(valueIn)
      .reverse();
  const terms = others.map(valuesOf);
  const isSum = (total: number, column: number): boolean =>
    Math.abs(terms.reduce((rest, values) => rest - values[column] / divisor, total)) <= ROUNDING;
  return others.length > 1 && valuesOf(row).every(isSum);
}

/** The last row is no map if it is the sum of the weights, or is called a total or a mean and has those of the columns. */
function isTotal(row: string[], others: string[][]): boolean {
  if (/total|^sum|^Σ/i.test(row[0])) return sumsUp(row, others);
  if (/^(average|mean)/i.test(row[0])) return sumsUp(row, others, others.length);
  return /^(1|100)([.,]0*)? ?%?$/.test(row.join("|"));
}

/** With weights, a last map that is the sum of all the others is likelier a total without its label. */
function notesOnSums(maps: string[][]): string[] {
  const last = maps[maps.length - 1];
  const isSuspect = last.length % 2 === 1 && sumsUp(last, maps.slice(0, -1));
  return isSuspect ? ["The last map is the sum of the others. If it is a row of totals, remove it."] : [];
}

/** A row whose label starts with # looks like a comment. */
function notesOnComments(lines: Line[]): string[] {
  const hidden = lines.find(({ isComment, cells }) => isComment && cells.filter(isNumber).length >= FLAT_SIZE);
  return hidden ? [`Line ${hidden.number} looks like a map, but starts as a comment does, and was left out.`] : [];
}

/** Leaves out a count of the maps above them, numbers that head the columns, and totals below. */
function withoutBookkeeping(lines: Line[]): Line[] {
  const rows = lines.filter(isRow);
  const cells = rows.map((row) => row.cells.filter(isFilled));
  if (rows.length < 2 || cells[1].length < FLAT_SIZE) return lines;
  const hasTotal = isTotal(
    cells[cells.length - 1],
    cells.slice(0, -1).filter(({ length }) => length >= FLAT_SIZE),
  );
  const isHeading =
    cells[0].length === 1 ? Number(cells[0][0]) === rows.length - 1 - Number(hasTotal) : isCounting(cells[0]);
  return lines.filter((line) => !(isHeading && line === rows[0]) && !(hasTotal && line === rows[rows.length - 1]));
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
  const turned = Array.from({ length: maps + 1 }, (_, at) => ({
    number: named[0].number,
    cells: named.map(({ cells }) => cells[at] ?? ""),
  }));
  return [...turned, ...rows.filter((line) => !named.includes(line) && !isRow(line))];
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

/** A title may have a year or a page. Several numbers side by side, not all of them whole, are data. */
function notesOnLeftOut(lines: Line[], rows: Line[]): string[] {
  const isMap = new Set(rows);
  const dropped = lines.find((line) => {
    const { start, end } = numberRun(line.cells);
    const numbers = line.cells.slice(start, end);
    return !isMap.has(line) && !line.isComment && numbers.length > 1 && numbers.some((cell) => /[.,/%]/.test(cell));
  });
  return dropped
    ? [`Line ${dropped.number} has numbers, but is no map, and was left out. Weights belong beside their maps.`]
    : [];
}

export function tableOf(sheet: Sheet): Table {
  const lines = withoutBookkeeping(upright(sheet.lines.filter(({ cells }) => cells.some(isFilled))));
  const rows = lines.filter(isRow);
  if (rows.length === 0) refuse(GIVE_MAPS);
  requireOneTable(lines, rows);
  requireOneDecimalMark(rows);

  const above = lines.slice(0, lines.indexOf(rows[0]));
  const heading = above.findLast(({ cells }) => isHeader(cells));
  const header = heading && headerOf(heading.cells);
  const table = header ? byHeader(heading, header, rows, sheet.isDelimited) : byPlace(rows);
  const notes = [...(sheet.notes ?? []), ...table.notes, ...notesOnLeftOut(lines, rows)];
  if (!header) notes.push(...notesOnUnknown(above[above.length - 1], table.rows[0].length));
  requireFewMaps(table.rows);
  if (sheet.isDelimited) notes.push(...notesOnComments(lines));
  notes.push(...notesOnSums(table.rows));
  if (!header) notes.push(...notesOnFirstColumn(table.rows));
  const isCumulative = !table.links && (header?.isCumulative || looksCumulative(table.rows));
  return isCumulative ? fromRunningSums({ ...table, notes }) : { ...table, notes };
}
