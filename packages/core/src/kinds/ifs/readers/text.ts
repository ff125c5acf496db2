// What the readers of tables in plain text share: comments, and the two meanings of a comma.
import { linesOf, type TextLine } from "../../notation.ts";
import { FLAT_SIZE, isMapSize, isNumber, NUMBERS_OF_A_ROW, numberRun } from "../table/cells.ts";

export interface TableLine extends TextLine {
  isComment?: boolean;
}

export const words = (text: string): string[] => text.split(/[\s,"]+/).filter(Boolean);
export const countNumbers = (text: string): number => words(text).filter(isNumber).length;
export const holdsMap = ({ text, isComment }: TableLine): boolean =>
  !isComment && countNumbers(text.replace(/[|&;]/g, " ")) > NUMBERS_OF_A_ROW;

/**
 * What the commas are for, among numbers that blanks separate. `0,5 0 0 0,5 0 0` has decimal commas. So has
 * `0,5 0,0 0,0 0,5 0,0 0,0`, though it could be twelve whole numbers, since no map of whole numbers shrinks a figure.
 */
export function commasOf(lines: TableLine[]): "decimal" | "separate" | "unclear" {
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

export const blankSeparated = (text: string): string[] =>
  text
    .replaceAll('"', "")
    .split(/\s+/)
    .map((cell) => cell.replace(/,$/, ""))
    .filter(Boolean);

/** The lines that hold anything, without the comments of programming languages or the ends of LaTeX's rows. */
export function tableLinesOf(text: string): TableLine[] {
  // MATLAB puts one pair of brackets around the whole.
  const lines = linesOf(text.replace(/[[\]]/g, " ")).map(({ number, text: whole }): TableLine => {
    // A lone "#" before a delimiter heads the rows' numbers, and "#REF!" is a spreadsheet's broken cell.
    const comment = /^\s*(?:#(?![,;\t]|[A-Z/\d]+[!?]|N\/A)|\/\/|%)(.*)/.exec(whole);
    if (comment) return { number, text: comment[1], isComment: true };
    return { number, text: whole.replace(/ (?:#(?![A-Z/\d]+[!?])|\/\/).*|\\\\.*|\\hline/, "") };
  });
  return lines.filter((line) => line.text.trim() !== "");
}
