// Picks a map's numbers out of each row of a table: by its header, or else by their places.

import { quote, refuse } from "../../../errors.ts";
import {
  FLAT_SIZE,
  fromAugmented,
  isCounting,
  isFilled,
  isHomogeneous,
  isMapSize,
  isNumber,
  isSpoiltNumber,
  type Line,
  numberRun,
  requireNumber,
  SOLID_SIZE,
  type Table,
} from "./cells.ts";
import type { Header } from "./header.ts";
import { refuseUneven, regroup, respectsLines } from "./wrapping.ts";

const SIZES = [FLAT_SIZE + 1, FLAT_SIZE, SOLID_SIZE + 1, SOLID_SIZE];

/** A row without the labels on either side of its numbers. */
function withoutLabels(line: Line): Line {
  const { start, end } = numberRun(line.cells);
  const spoilt = [line.cells[start - 1], line.cells[end]].find((cell) => cell && isSpoiltNumber(cell));
  if (spoilt) requireNumber(spoilt, line);
  const first = line.cells.findIndex(isNumber);
  const last = line.cells.findLastIndex(isNumber);
  // Something among the numbers is no label: it stands where a number should.
  const isBroken = end - start < FLAT_SIZE || line.cells[start - 1] === "" || line.cells[end] === "";
  if (isBroken) for (const cell of line.cells.slice(first, last + 1)) requireNumber(cell, line);
  return { ...line, cells: line.cells.slice(start, end) };
}

const column = (rows: Line[], at: number): string[] => rows.map(({ cells }) => cells[at] ?? "");
const withoutFirstColumn = (rows: Line[]): Line[] => rows.map((row) => ({ ...row, cells: row.cells.slice(1) }));

/** Whether labels tell the maps apart by more than their places, which `1`, `f1` and `Map 1` do not. */
function holdsData(labels: string[]): boolean {
  const differBy = (first: number): boolean =>
    new Set(labels.map((label, row) => label.normalize("NFKC").replace(new RegExp(`0*${first + row}([.,]0+)?`), "")))
      .size > 1;
  if (labels.every(isNumber)) return !isCounting(labels);
  return new Set(labels).size > 1 && differBy(0) && differBy(1);
}

function notesOnLabels(lines: Line[]): string[] {
  const labels = lines.map(({ cells }) => {
    const { start, end } = numberRun(cells);
    // What stands before an "=" is the name of the whole table.
    const before = cells[start - 1] === "=" ? [] : cells.slice(0, start);
    return [...before, ...cells.slice(end)].filter(isFilled).join(" ");
  });
  const hasFraction = labels.some((label) => /\d[.,/]\d|%/.test(label));
  return holdsData(labels) || hasFraction
    ? [`The labels beside the maps, such as ${quote(labels.find(isFilled) ?? "")}, were left out.`]
    : [];
}

/** A 3×3 matrix by rows on one line, perhaps with a weight, as the map that it is. Any other row stays as it is. */
function fromMatrix(row: Line): Line {
  const matrix = [0, 3, 6].map((start) => row.cells.slice(start, start + 3));
  if (row.cells.length > 10 || !isHomogeneous(matrix)) return row;
  return { ...row, cells: [...fromAugmented(matrix.slice(0, 2)), ...row.cells.slice(9)] };
}

/** Rows of 6, 7, 12 or 13 numbers in Fractint's order, perhaps numbered and labelled. */
export const byPlace = (lines: Line[]): Table => ({ rows: mapsByPlace(lines), notes: notesOnLabels(lines) });

function mapsByPlace(lines: Line[]): string[][] {
  const rows = lines.map(withoutLabels).map(fromMatrix);
  const size = rows[0].cells.length;
  const isEven = rows.every(({ cells }) => cells.length === size);
  // A lone line of 14 is two maps, though it may start with 0 or 1.
  const isTwoMaps = rows.length === 1 && size === 2 * (FLAT_SIZE + 1);
  if (isEven && !isTwoMaps && isMapSize(size - 1) && isCounting(column(rows, 0))) {
    if (!isMapSize(size)) return regroup(withoutFirstColumn(rows), size - 1);
    // Counting takes three rows to show: a first number of 0 and then 1 is common in true maps.
    if (rows.length > 2 || (rows.length === 2 && rows[0].cells[0] === "1")) {
      refuse(
        "the first column may number the rows, of maps without weights, or be the a of maps with weights. Add a header, such as n a b c d e f or a b c d e f p.",
      );
    }
  }
  if (isEven && isMapSize(size)) return regroup(rows, size);

  const isBare = lines.every(({ cells }) => cells.every(isNumber));
  const possible = isBare ? SIZES.filter((candidate) => respectsLines(rows, candidate)) : [];
  // Two flat maps make as many numbers as one in 3D, so lines that fit 6 may fit 12 as well.
  const hasFlatLines = size === FLAT_SIZE || (size === 3 && possible.length === 1);
  const sizes = hasFlatLines ? possible.slice(0, 1) : possible;
  if (sizes.length > 1) {
    refuse(`the numbers may be maps of ${sizes[0]} numbers or of ${sizes[1]}. Put each map on a line of its own.`);
  }
  const hasWholeRow = rows.some(({ cells }) => cells.length === FLAT_SIZE + 1);
  if (sizes.length === 0 || (hasWholeRow && sizes[0] > FLAT_SIZE + 1)) refuseUneven(rows, SIZES);
  if (isEven && size * (size - 1) === sizes[0]) {
    refuse(
      `lines of ${size} numbers may be the rows of a matrix, each with its translation (a b e, c d f), or a map that runs on (a b c, d e f). Put each map on one line, as a b c d e f.`,
    );
  }
  return regroup(rows, sizes[0]);
}

/** Lines rows up with a header whose cells need not stand above theirs, since labels may have blanks or no heading. */
function alignedWith(named: number[], lines: Line[]): Line[] | undefined {
  const first = Math.min(...named);
  const width = Math.max(...named) + 1 - first;
  let rows = lines.map(withoutLabels);
  if (rows.every(({ cells }) => cells.length === width + 1) && isCounting(column(rows, 0)))
    rows = withoutFirstColumn(rows);
  if (rows.some(({ cells }) => cells.length !== width)) return undefined;
  return rows.map((row) => ({ ...row, cells: [...Array<string>(first).fill(""), ...row.cells] }));
}

/** As one word, which the key `maps` can hold. */
function nameOfSet(cell: string, { number }: Line): string {
  const name = cell
    .trim()
    .replace(/^(\d+)[.,]0*$/, "$1")
    .replace(/[^\p{L}\p{N}_']+/gu, "_");
  return isFilled(name) ? name : refuse(`line ${number}: a set has no name. Give each map its from and its to.`);
}

export function byHeader(heading: Line, header: Header, lines: Line[], isDelimited: boolean): Table {
  const named = header.weight === undefined ? header.columns : [...header.columns, header.weight];
  const width = heading.cells.length;
  const isInColumns = lines.every(({ cells }) => cells.length === width);
  const rows = header.link || (isDelimited && isInColumns) ? lines : (alignedWith(named, lines) ?? lines);
  const odd = rows === lines && lines.find(({ cells }) => cells.findLastIndex(isNumber) >= width);
  const short = rows === lines && !isDelimited && lines.find(({ cells }) => cells.length !== width);
  const misfit = odd || short;
  if (misfit) {
    refuse(
      `line ${misfit.number} has ${misfit.cells.length} cells, and the header on line ${heading.number} has ${width}. Give each column a heading, and each row a cell in it.`,
    );
  }
  const isWeightless = header.weight !== undefined && column(rows, header.weight).every((cell) => cell === "");
  const used = isWeightless ? header.columns : named;
  const unused = heading.cells.flatMap((name, at) => {
    const cells = column(rows, at);
    if (used.includes(at) || header.link?.includes(at) || !holdsData(cells)) return [];
    return [
      `The column ${quote(name)} was left out.${cells.every(isNumber) ? " If it holds the weights, head it p." : ""}`,
    ];
  });
  return {
    rows: rows.map((row) => used.map((at) => requireNumber(row.cells[at], row))),
    links: header.link && rows.map((row) => header.link?.map((at) => nameOfSet(row.cells[at] ?? "", row)) ?? []),
    notes: [...unused, ...(rows === lines ? [] : notesOnLabels(lines)), ...header.notes],
  };
}
