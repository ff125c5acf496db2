// Cells between bars, ampersands, tabs, semicolons or commas, as spreadsheets, Markdown and LaTeX write them.
import { dsvFormat } from "d3-dsv";
import { FLAT_SIZE, isNumber, type Line, type Sheet } from "../table/cells.ts";
import { commasOf, holdsMap, type TableLine, tableLinesOf, words } from "./text.ts";

/** From the least to the most likely to be there for another reason. */
const DELIMITERS = ["|", "&", "\t", ";", ","];

function cellsOf(text: string, delimiter: string): string[] {
  // People put blanks around a cell's quotes, which the format does not allow.
  const [cells = []] = dsvFormat(delimiter).parseRows(text.replace(/ {0,40}" {0,40}/g, '"'));
  return cells.map((cell) => cell.trim());
}

/** A delimiter cuts every map into enough cells, and leaves no cell with several numbers in it. */
export function isDelimitedBy(maps: TableLine[], delimiter: string): boolean {
  const hasSeveralNumbers = (cell: string): boolean => {
    const parts = cell.split(/\s+|,(?=.*[,.])/);
    return parts.length > 1 && parts.every((part) => part === "" || isNumber(part));
  };
  if (!maps.every(({ text }) => text.includes(delimiter))) return false;
  const rows = maps.map(({ text }) => cellsOf(text, delimiter));
  if (!rows.every((cells) => cells.length >= FLAT_SIZE && !cells.some(hasSeveralNumbers))) return false;
  // Tabs that only line the columns up come in runs of any length, and the commas of "0,5, 0,25" are of two kinds.
  if (delimiter === "\t") return new Set(rows.map((cells) => cells.findLastIndex(isNumber))).size === 1;
  return delimiter !== "," || commasOf(maps) === "separate";
}

/** Joins the two lines of a row whose label, in quotes, has a line break. */
const withWholeRows = (text: string): string =>
  text.replace(/(?<=^|[,;\t])("[^"\r\n]{1,200})(\r?\n)([^"\r\n]{1,200}"(?=$|[,;\t]).*)/gm, "$1 $3$2");

export function readDelimited(text: string): Sheet | undefined {
  const lines = tableLinesOf(withWholeRows(text));
  const maps = lines.filter(holdsMap);
  const delimiter = DELIMITERS.find((candidate) => maps.length > 0 && isDelimitedBy(maps, candidate));
  if (!delimiter) return undefined;
  const cut = ({ text: row, ...line }: TableLine): Line => ({
    ...line,
    cells: row.includes(delimiter) ? cellsOf(row, delimiter) : words(row),
  });
  return { lines: lines.map(cut), isDelimited: true };
}
