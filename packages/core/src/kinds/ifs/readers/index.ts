// Reads a table of maps as people publish and paste it. The reader of its notation makes a sheet of cells, and
// table/sheet.ts finds the maps in that. Where two readings are possible and give different maps, it is refused.
import { firstReading, type Reader } from "../../notation.ts";
import { FLAT_SIZE, isNumber, plainCharacters, type Sheet, type Table } from "../table/cells.ts";
import { byFormulaIn } from "../table/letters.ts";
import { requireModest } from "../table/limits.ts";
import { isRow, tableOf } from "../table/sheet.ts";
import { readBlanks } from "./blanks.ts";
import { readDelimited } from "./delimited.ts";
import { readFormulas } from "./formulas.ts";
import { readLists } from "./lists.ts";
import { readMarkup } from "./markup.ts";
import { readMatrices, readSedgewick } from "./matrices.ts";
import { readNamedLists, readObjects, readRecords } from "./named.ts";
import { readTransforms } from "./transforms.ts";

/** The more particular a notation is, the sooner it is asked. */
const READERS: Reader<Sheet>[] = [
  readFormulas,
  readMarkup,
  readTransforms,
  readObjects,
  readNamedLists,
  readRecords,
  readLists,
  readSedgewick,
  readMatrices,
  readDelimited,
];

/** There is no table in a text that has no row of numbers. */
export function readTable(typed: string): Table | undefined {
  requireModest(typed);
  const text = plainCharacters(typed.split("\x1a", 1)[0]);
  const sheet = firstReading(READERS, text) ?? readBlanks(text);
  const hasNumbers =
    sheet.lines.some(isRow) || sheet.lines.filter(({ cells }) => cells.some(isNumber)).length >= FLAT_SIZE;
  return hasNumbers ? byFormulaIn(text, tableOf(sheet)) : undefined;
}
