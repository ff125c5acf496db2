// Programs that give each of a map's numbers its name.
import { refuse } from "../../../errors.ts";
import { valueOfLiteral } from "../../notation.ts";
import { isMapSize, NUMBERS_OF_A_ROW, type Sheet } from "../table/cells.ts";
import { headerOf, isHeader } from "../table/header.ts";
import { itemsOf, withoutComments } from "./code.ts";

const NAMED_LIST = /(?<!\w)([a-z]\w{0,20}) {0,20}(?:=|<-) {0,20}(?:[\w.]{1,20}\()?\[([^[\]]*)\]/gi;

/** Lists such as `a = [0, .85]`, one for each number of a map. */
export function readNamedLists(text: string): Sheet | undefined {
  const named = [...withoutComments(text).matchAll(NAMED_LIST)];
  const names = named.map(([, name]) => name);
  if (!isHeader(names)) return undefined;
  const columns = named.map(([, , items]) => itemsOf(items));
  const count = columns[0].length;
  if (columns.some((column) => column.length !== count))
    refuse(
      `the lists ${names.slice(0, NUMBERS_OF_A_ROW).join(", ")} ... differ in length. Give each a number for every map.`,
    );
  // Lists that are as long as maps may be maps, named a, b, c ...
  if (isMapSize(count) && headerOf(names)?.weight === undefined) return undefined;
  const rows = columns[0].map((_, map) => columns.map((column) => column[map]));
  return { lines: [names, ...rows].map((cells) => ({ number: 1, cells })), isDelimited: true };
}

const FIELD = /(?<!\w)["']?([a-z]\w{0,20})["']? ?[:=] ?["']?([^\s,;"'{}[\]]+)/gi;

/** A value without the parenthesis that closes a call such as `dict(..., p=0.5)`. */
const withoutCallsEnd = (value: string): string =>
  value.split(")").length > value.split("(").length ? value.replace(/\)$/, "") : value;

/** A name that comes again starts the next record. */
function recordsIn(text: string): Map<string, string>[] {
  const records = [new Map<string, string>()];
  for (const [, name, value] of text.replace(/\s+/g, " ").matchAll(FIELD)) {
    if (records[records.length - 1].has(name)) records.push(new Map());
    records[records.length - 1].set(name, withoutCallsEnd(value));
  }
  return records;
}

interface Fields {
  number: number;
  fields: Map<string, string>;
}

/** A header of the records' names and a row for each, if those are the names of a map's numbers. */
function sheetOf(records: Fields[]): Sheet | undefined {
  const names = [...new Set(records.flatMap(({ fields }) => [...fields.keys()]))];
  if (!isHeader(names)) return undefined;
  const rows = records.map(({ number, fields }) => ({ number, cells: names.map((name) => fields.get(name) ?? "") }));
  return { lines: [{ number: rows[0].number, cells: names }, ...rows], isDelimited: true };
}

/** A list of objects in JSON or JavaScript. Their texts may hold anything, so they are parsed and not searched. */
export function readObjects(text: string): Sheet | undefined {
  const objects = valueOfLiteral(text);
  if (!Array.isArray(objects)) return undefined;
  const fieldsOf = (object: unknown): Map<string, string> =>
    new Map(
      Object.entries(object ?? {}).map(([name, value]) => [
        name,
        typeof value === "object" ? JSON.stringify(value) : String(value),
      ]),
    );
  return sheetOf(objects.map((object, at) => ({ number: at + 1, fields: fieldsOf(object) })));
}

/** Records such as `dict(a=1/2, b=0, ...)` or `a=0.5 b=0 ...`. */
export function readRecords(text: string): Sheet | undefined {
  const code = withoutComments(text);
  const records: Fields[] = [];
  let number = 1;
  for (const part of code.split(code.includes("}") ? /(?=\{)/ : /(?<=\n)/)) {
    for (const fields of recordsIn(part)) if (fields.size > NUMBERS_OF_A_ROW) records.push({ number, fields });
    number += part.match(/\n/g)?.length ?? 0;
  }
  return sheetOf(records);
}
