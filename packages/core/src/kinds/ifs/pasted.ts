// The text of the key `maps`, and the text of a file or a paste, as tables.

import { refuse } from "../../errors.ts";
import type { Entry } from "../notation.ts";
import { entryOf, ifsEntries } from "./fractint.ts";
import { readTable } from "./readers/index.ts";
import { commasOf } from "./readers/text.ts";
import { isMapSize, type Table } from "./table/cells.ts";
import { GIVE_MAPS, requireFewMaps, requireModest } from "./table/limits.ts";
import { looksCumulative } from "./table/weights.ts";

function bareTable(text: string): Entry[] | undefined {
  const table = linkedTable(text) ?? readTable(text);
  return table && [{ name: "", read: () => entryOf(table) }];
}

/** The entries of a Fractint file, or else one without a name for a bare table. */
export const entriesOfMaps = (text: string): Entry[] | undefined => ifsEntries(text) ?? bareTable(text);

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

const LINKED = /^\s*([\p{L}\p{N}_']{1,200}) ?(?:->|→) ?([\p{L}\p{N}_']{1,200})[\s:,]+(.*)$/u;

/** The same form for several sets, where each map starts with `from->to`. */
function linkedTable(text: string): Table | undefined {
  const matches = text.split(/[;\r\n]/).flatMap((line) => (/\S/.test(line) ? [LINKED.exec(line)] : []));
  if (!matches.some((match) => match && plainRows(match[3]))) return undefined;
  const bare = matches.indexOf(null);
  if (bare >= 0) refuse(`map ${bare + 1} names no sets. Start each map like A->B, for a copy of A in B.`);
  const rows = plainRows(matches.map((match) => match?.[3]).join(";")) ?? refuse(`after its sets, ${GIVE_MAPS}`);
  requireFewMaps(rows);
  return { rows, links: matches.map((match) => match?.slice(1, 3) ?? []), notes: [] };
}

const RISING_WEIGHTS =
  "The last column rises to 1, and was read as weights. If it holds running sums, open the table as a file, or give their differences.";

/** The maps of one entry or table, with its notes. */
export function readMaps(text: string): Table {
  const entries = entriesOfMaps(text) ?? refuse(GIVE_MAPS);
  if (entries.length > 1) refuse(`there are ${entries.length} entries here. Give one, or open them as a file.`);
  const { scene, notes } = entries[0].read();
  const maps = String(scene.maps).split("; ");
  return { ...(linkedTable(String(scene.maps)) ?? { rows: maps.map((map) => map.split(" ")) }), notes };
}

/** The value of the key `maps`. Its plain form means just what it says, since saved scenes rely on that. */
export function tableOfKey(text: string): Table {
  requireModest(text);
  const rows = plainRows(text);
  if (!rows) return linkedTable(text) ?? readMaps(text);
  requireFewMaps(rows);
  return { rows, notes: looksCumulative(rows) ? [RISING_WEIGHTS] : [] };
}
