// Numbers between blanks, with a map to a line or between semicolons. This reader takes whatever the others decline.
import { quote, refuse } from "../../../errors.ts";
import { type Line, NUMBERS_OF_A_ROW, type Sheet } from "../table/cells.ts";
import { isDelimitedBy } from "./delimited.ts";
import { blankSeparated, commasOf, countNumbers, holdsMap, type TableLine, tableLinesOf, words } from "./text.ts";

/** Cells between blanks, and between commas unless those mark decimals. */
export function splitAtBlanks(lines: TableLine[]): Line[] {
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
function splitAtSemicolons(line: TableLine, isOnlyLine: boolean): TableLine[] {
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

export function readBlanks(text: string): Sheet {
  const lines = tableLinesOf(text);
  // A spreadsheet's row that has lost a cell is still no list of maps, and is better reported as the row that it is.
  const isSpreadsheet = lines.some((line) => holdsMap(line) && isDelimitedBy([line], ";"));
  const rows = lines.flatMap((line) =>
    isSpreadsheet ? [{ ...line, text: line.text.replaceAll(";", " ") }] : splitAtSemicolons(line, lines.length === 1),
  );
  const unruled = rows.map((line) => ({ ...line, text: line.text.replace(/[|&]/g, " ") }));
  return { lines: splitAtBlanks(unruled), isDelimited: false };
}
