// Cuts text into lines of cells, finding out first what separates them.

import { quote, refuse } from "../../../errors.ts";
import { FLAT_SIZE, isMapSize, isNumber, type Line, numberRun } from "./cells.ts";

export interface TextLine {
  number: number;
  text: string;
  isComment?: boolean;
}

/** A line with fewer numbers than this may be a title or a remark. One with as many is a map, whole or not. */
export const NUMBERS_OF_A_ROW = 4;

/** Marks that separate cells, from the least to the most likely to be there for another reason. */
const DELIMITERS = ["|", "&", "\t", ";", ","];

const words = (text: string): string[] => text.split(/[\s,"]+/).filter(Boolean);
const countNumbers = (text: string): number => words(text).filter(isNumber).length;
const holdsMap = ({ text, isComment }: TextLine): boolean =>
  !isComment && countNumbers(text.replace(/[|&;]/g, " ")) > NUMBERS_OF_A_ROW;

/** Splits at a delimiter, but not inside double quotes. */
function splitAt(text: string, delimiter: string): string[] {
  const cells = [""];
  for (const [at, part] of text.split('"').entries()) {
    const [first, ...others] = at % 2 === 1 ? [part] : part.split(delimiter);
    cells[cells.length - 1] += first;
    for (const other of others) cells.push(other);
  }
  return cells.map((cell) => cell.trim());
}

/** A delimiter cuts every map into enough cells, and leaves no cell with several numbers in it. */
function isDelimitedBy(maps: TextLine[], delimiter: string): boolean {
  const hasSeveralNumbers = (cell: string): boolean => {
    const parts = cell.split(/\s+|,(?=.*[,.])/);
    return parts.length > 1 && parts.every((part) => part === "" || isNumber(part));
  };
  const rows = maps.map(({ text }) => splitAt(text, delimiter));
  if (!rows.every((cells) => cells.length >= FLAT_SIZE && !cells.some(hasSeveralNumbers))) return false;
  // Tabs that only line the columns up come in runs of any length, and the commas of "0,5, 0,25" are of two kinds.
  if (delimiter === "\t") return new Set(rows.map((cells) => cells.findLastIndex(isNumber))).size === 1;
  return delimiter !== "," || commasOf(maps) === "separate";
}

/**
 * What the commas are for, among numbers that blanks separate. `0,5 0 0 0,5 0 0` has decimal commas. So has
 * `0,5 0,0 0,0 0,5 0,0 0,0`, though it could be twelve whole numbers, since no map of whole numbers shrinks a figure.
 */
export function commasOf(lines: TextLine[]): "decimal" | "separate" | "unclear" {
  const maps = lines.filter(holdsMap);
  const rows = maps.map(({ text }) => blankSeparated(text).filter((cell) => /^[+-]?[.,]?\d/.test(cell)));
  const withCommas = rows.flat().filter((cell) => cell.includes(","));
  const couldBeDecimal =
    withCommas.length > 0 &&
    withCommas.every((cell) => /^[+-]?\d*,\d+(e[+-]?\d+)?%?$/i.test(cell)) &&
    rows.some((cells) => cells.length >= FLAT_SIZE) &&
    !rows.flat().some((cell) => /\.\d/.test(cell));
  if (!couldBeDecimal) return "separate";
  const sizes = new Set(maps.map(({ text }) => numberRun(words(text))).map(({ start, end }) => end - start));
  const couldSeparate = sizes.size === 1 && isMapSize([...sizes][0]);
  const isAllWhole = rows.flat().every((cell) => /^[+-]?[\d,]+$/.test(cell));
  const shrinks = rows.some((cells) => cells.slice(0, 4).some((cell) => /^[+-]?0?,0*[1-9]/.test(cell)));
  return !couldSeparate || (isAllWhole && shrinks) ? "decimal" : "unclear";
}

const blankSeparated = (text: string): string[] =>
  text
    .replaceAll('"', "")
    .split(/\s+/)
    .map((cell) => cell.replace(/,$/, ""))
    .filter(Boolean);

/** Cells between blanks, and between commas unless those mark decimals. */
export function splitAtBlanks(lines: TextLine[]): Line[] {
  const commas = commasOf(lines);
  if (commas === "unclear") {
    const { number, text } = lines.find((line) => holdsMap(line) && /\d,\d/.test(line.text)) ?? lines[0];
    const cell = blankSeparated(text).find((candidate) => candidate.includes(",")) ?? "";
    refuse(
      `line ${number}: ${quote(cell)} may be one number with a decimal comma, or two numbers. Write a point for the one, or a blank for the two.`,
    );
  }
  const split = commas === "decimal" ? blankSeparated : words;
  return lines.map(({ number, text, isComment }) => ({ number, isComment, cells: split(text.replace(/ %/g, "%")) }));
}

/** After a semicolon comes another map, as in the key `maps`, or a comment, as in Fractint. */
function splitAtSemicolons(line: TextLine, isOnlyLine: boolean): TextLine[] {
  const [first, ...others] = line.text.split(";");
  if (first.trim() === "" && !isOnlyLine) return [{ ...line, text: others.join(" "), isComment: true }];
  const isComment = (text: string): boolean => {
    const numbers = countNumbers(text);
    if (numbers >= NUMBERS_OF_A_ROW) return false;
    return numbers < words(text).length || (numbers === 1 && !isOnlyLine);
  };
  const comment = isOnlyLine ? -1 : others.findIndex(isComment);
  const kept = comment < 0 ? others : others.slice(0, comment);
  return [first, ...kept].map((text) => ({ ...line, text }));
}

/** The lines of a text, without the comments of programming languages or the ends of LaTeX's rows. */
function linesOf(text: string): TextLine[] {
  // A label in quotes may have a line break in it, which moves to the end of its row.
  const unbroken = text.replace(/(?<=^|[,;\t])("[^"\r\n]{1,200})(\r?\n)([^"\r\n]{1,200}"(?=$|[,;\t]).*)/gm, "$1 $3$2");
  return unbroken.split(/\r\n?|\n/).map((whole, index) => {
    const number = index + 1;
    // A lone "#" before a delimiter heads the rows' numbers, and "#REF!" is a spreadsheet's broken cell.
    const comment = /^\s*(?:#(?![,;\t]|[A-Z/\d]+[!?]|N\/A)|\/\/|%)(.*)/.exec(whole);
    if (comment) return { number, text: comment[1], isComment: true };
    return { number, text: whole.replace(/ (?:#(?![A-Z/\d]+[!?])|\/\/).*|\\\\.*|\\hline/, "") };
  });
}

/** `isDelimited` says that cells are in columns, so that an empty one counts. */
export function splitTable(text: string): { lines: Line[]; isDelimited: boolean } {
  const lines = linesOf(text).filter((line) => line.text.trim() !== "");
  const maps = lines.filter(holdsMap);
  const delimiter = DELIMITERS.find((candidate) => maps.length > 0 && isDelimitedBy(maps, candidate));
  if (delimiter) {
    const cut = ({ number, text, isComment }: TextLine): Line => {
      const cells = text.includes(delimiter) ? splitAt(text, delimiter) : words(text);
      return { number, isComment, cells };
    };
    return { lines: lines.map(cut), isDelimited: true };
  }
  // A spreadsheet's row that has lost a cell is still no list of maps, and is better reported as the row that it is.
  const isSpreadsheet = maps.some((line) => isDelimitedBy([line], ";"));
  const rows = lines.flatMap((line) =>
    isSpreadsheet ? [{ ...line, text: line.text.replaceAll(";", " ") }] : splitAtSemicolons(line, lines.length === 1),
  );
  const unruled = rows.map((line) => ({ ...line, text: line.text.replace(/[|&]/g, " ") }));
  return { lines: splitAtBlanks(unruled), isDelimited: false };
}
