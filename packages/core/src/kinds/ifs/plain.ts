// Tables of maps in the form that scenes are saved in.
import { refuse } from "../../errors.ts";
import { commasOf } from "./readers/text.ts";
import { isMapSize, type Table } from "./table/cells.ts";
import { GIVE_MAPS, requireFewMaps } from "./table/limits.ts";

const PLAIN_NUMBER = /^(?:[\d.+\-−–*/^()_√φϕπ×·÷e]|sqrt|phi|pi)+$/i;
const isBalanced = (entry: string): boolean => entry.split("(").length === entry.split(")").length;

/** Maps in the form that scenes are saved in: nothing but numbers, a map to a line or between semicolons. */
export function plainRows(text: string): string[][] | undefined {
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
export function linkedTable(text: string): Table | undefined {
  const matches = text.split(/[;\r\n]/).flatMap((line) => (/\S/.test(line) ? [LINKED.exec(line)] : []));
  if (!matches.some((match) => match && plainRows(match[3]))) return undefined;
  const bare = matches.indexOf(null);
  if (bare >= 0) refuse(`map ${bare + 1} names no sets. Start each map like A->B, for a copy of A in B.`);
  const rows = plainRows(matches.map((match) => match?.[3]).join(";")) ?? refuse(`after its sets, ${GIVE_MAPS}`);
  requireFewMaps(rows);
  return { rows, links: matches.map((match) => match?.slice(1, 3) ?? []), notes: [] };
}
