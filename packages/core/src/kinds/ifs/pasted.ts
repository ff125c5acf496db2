// The text of the key `maps`, and the text of a file or a paste, as tables.

import { refuse } from "../../errors.ts";
import type { Entry } from "../fractintFile.ts";
import { ifsEntries } from "./fractint.ts";
import { isMapSize, type Table, tableText } from "./table/cells.ts";
import { readTable, requireFewMaps, requireModest } from "./table/index.ts";
import { commasOf } from "./table/lines.ts";
import { isNestedList, splitRecords } from "./table/lists.ts";
import { withoutMarkup } from "./table/markup.ts";
import { looksCumulative } from "./table/weights.ts";

/** The entries of a Fractint file, or else one without a name for a bare table. */
export function entriesOfMaps(source: string): Entry[] {
  // Comments in a Fractint file may hold anything, and it may be far longer than a table.
  const isFractint = /^[^;{}\\\r\n]{0,100}\{/m.test(source.replace(/^.{0,400}[&<].*/gm, ""));
  if (!isFractint) requireModest(source);
  const text = isFractint ? source : withoutMarkup(source);
  const hasEntries = /^[^;{\r\n]*\{/m.test(text) && !isCode(text);
  const entries = hasEntries ? ifsEntries(text) : [];
  if (entries.length > 0) return entries;
  const read = (): ReturnType<Entry["read"]> => {
    const table = readTable(text);
    return { scene: { kind: "ifs", maps: tableText(table) }, notes: table.notes };
  };
  return [{ name: "", read }];
}

/** This much of a text shows what it is. */
const TELLING_START = 1 << 16;

/** Whether the braces are those of a programming language. */
function isCode(whole: string): boolean {
  const text = whole.slice(0, TELLING_START);
  const code = text.replace(/;.*/g, "").replace(/\s+/g, " ");
  return (/^ ?\{ ?\{|[=,[(] ?\{/.test(code) && isNestedList(text)) || splitRecords(text) !== undefined;
}

const PLAIN_NUMBER = /^(?:[\d.+\-−–*/^()_√φϕπ×·÷e]|sqrt|phi|pi)+$/i;
const isBalanced = (entry: string): boolean => entry.split("(").length === entry.split(")").length;

/** Maps in the form that scenes are saved in: nothing but numbers, a map to a line or between semicolons. */
function plainRows(text: string): string[][] | undefined {
  const lines = text.split(/[;\r\n]/).filter((line) => /[^\s,]/.test(line));
  const rows = lines.map((line) => line.split(/[\s,]+/).filter(Boolean));
  const isPlain =
    rows.length > 0 &&
    rows.every((row) => row.length === rows[0].length && isMapSize(row.length)) &&
    rows.flat().every((entry) => PLAIN_NUMBER.test(entry) && isBalanced(entry));
  return isPlain && commasOf(lines.map((line) => ({ number: 1, text: line }))) !== "decimal" ? rows : undefined;
}

const RISING_WEIGHTS =
  "The last column rises to 1, and was read as weights. If it holds running sums, open the table as a file, or give their differences.";

/** The maps of one entry or table, with its notes. */
export function readMaps(text: string): Table {
  const entries = entriesOfMaps(text);
  if (entries.length > 1) refuse(`there are ${entries.length} entries here. Give one, or open them as a file.`);
  const { scene, notes } = entries[0].read();
  const maps = String(scene.maps).split("; ");
  return { rows: maps.map((map) => map.split(" ")), notes };
}

/** The value of the key `maps`. Its plain form means just what it says, since saved scenes rely on that. */
export function tableOfKey(text: string): Table {
  requireModest(text);
  const rows = plainRows(text);
  if (!rows) return readMaps(text);
  requireFewMaps(rows);
  return { rows, notes: looksCumulative(rows) ? [RISING_WEIGHTS] : [] };
}
