// Tables in the syntax of a programming language: nested lists, and records with a name for each number.

import { refuse } from "../../../errors.ts";
import { limits } from "../../../limits.ts";
import { isMapSize, isNumber, type Line } from "./cells.ts";
import { headerOf, isHeader } from "./header.ts";

interface List {
  line: number;
  items: (List | string)[];
}

const isList = (item: List | string): item is List => typeof item !== "string";

/** Keeps the line breaks, so that lines keep their numbers. */
const withoutComments = (text: string): string =>
  text.replace(/\/\*[\s\S]*?(?:\*\/|$)|(?:#|\/\/).*/g, (comment) => comment.replace(/[^\r\n]/g, ""));

/** Two brackets in a row with a number after them, or a line that is a list of numbers in brackets. */
export function isNestedList(text: string): boolean {
  const code = withoutComments(text).replace(/\s+/g, " ");
  const opensTwice = /[[{(] ?[[{] ?["']?[-+.\d]|[[{] ?\( ?[-+.\d]/;
  return opensTwice.test(code) || /[[{(] ?(?:[-+./\de]{1,40} ?, ?){5}/.test(code);
}

/** The parentheses of a tuple become brackets. Those of an expression, which hold no comma, stay. */
function tuplesAsLists(text: string): string {
  const characters = text.split("");
  const open: { at: number; isTuple: boolean }[] = [];
  for (const [at, character] of characters.entries()) {
    if (character === "(") open.push({ at, isTuple: false });
    else if (character === "," && open.length > 0) open[open.length - 1].isTuple = true;
    else if (character === ")") {
      const pair = open.pop();
      if (!pair?.isTuple) continue;
      characters[pair.at] = "[";
      characters[at] = "]";
    }
  }
  return characters.join("");
}

/** Commas separate the items of a list. Where it has none, as NumPy prints it, blanks do. */
function itemsOf(text: string): string[] {
  const plain = text.replace(/["']|\b(?:math|np|numpy)\./gi, "");
  return plain
    .split(plain.includes(",") ? "," : /\s+/)
    .map((item) => item.trim())
    .filter(Boolean);
}

function parseLists(text: string): List {
  const open: List[] = [{ line: 1, items: [] }];
  let line = 1;
  for (const part of text.split(/([[\]{}])/)) {
    const list = open[open.length - 1];
    if (part === "[" || part === "{") {
      if (open.length > limits.nesting) refuse(`line ${line}: lists may nest ${limits.nesting} deep. Flatten them.`);
      const inner = { line, items: [] };
      list.items.push(inner);
      open.push(inner);
    } else if (part === "]" || part === "}") {
      if (open.length === 1) refuse(`line ${line}: a "${part}" closes no list. Remove it, or add the list's start.`);
      open.pop();
    } else {
      for (const item of itemsOf(part)) list.items.push(item);
      line += part.match(/\r\n?|\n/g)?.length ?? 0;
    }
  }
  if (open.length > 1) refuse(`line ${open[open.length - 1].line}: a list is never closed. Add its end.`);
  return open[0];
}

const cellsOf = (list: List): string[] => list.items.flatMap((item) => (isList(item) ? cellsOf(item) : [item]));

const numbersIn = (item: List | string): number => (isList(item) ? cellsOf(item) : [item]).filter(isNumber).length;

/** A number before a map's lists is its weight if it is no whole number, and may otherwise count the maps. */
function withWeightLast(map: List): List {
  const [first, ...others] = map.items;
  const isWeight = !isList(first) && isNumber(first) && !/^\d+$/.test(first) && others.every(isList);
  return isWeight ? { ...map, items: [...others, first] } : map;
}

/** The most numbers in a part of a map: a row of a 3D matrix with its translation. */
const LONGEST_PART = 4;

/** The cells of a map that is given in parts. Rows `[a, b, e], [c, d, f]` have their translation last. */
function joinParts(map: List): string[] {
  const isMatrix = (item: List | string): boolean => isList(item) && item.items.every(isList) && numbersIn(item) === 4;
  if (map.items.every(isMatrix))
    refuse(
      `line ${map.line}: these matrices have no translations. Give a list of as many, or put each with its matrix.`,
    );
  const parts = map.items.flatMap((item) => (isList(item) && item.items.every(isList) ? item.items : [item]));
  const rows = parts.filter(isList).map(cellsOf);
  const rest = parts.filter((part) => typeof part === "string");
  const isHomogeneous = rows.length === 3 && rows[2].map(Number).join() === "0,0,1";
  const matrix = isHomogeneous ? rows.slice(0, 2) : rows;
  if (!matrix.every((row) => row.length === matrix.length + 1)) return cellsOf(map);
  return [...matrix.flatMap((row) => row.slice(0, -1)), ...matrix.map((row) => row[row.length - 1]), ...rest];
}

/** A map is a list of cells, or a list of parts that are each too short to be a map. */
function mapsIn(list: List): Line[] {
  const inner = list.items.filter(isList);
  if (inner.length === 0) return [{ number: list.line, cells: cellsOf(list) }];
  const isInParts = inner.every((part) => numbersIn(part) <= LONGEST_PART) && numbersIn(list) > LONGEST_PART;
  if (isInParts) return [{ number: list.line, cells: joinParts(withWeightLast(list)) }];
  const { items } = withWeightLast(list);
  const weight = inner.length === 1 && items.slice(items.indexOf(inner[0]) + 1).find((item) => numbersIn(item) === 1);
  if (weight) return mapsIn(inner[0]).map((map) => ({ ...map, cells: [...map.cells, String(weight)] }));
  return inner.flatMap(mapsIn);
}

/** What a call such as `np.array([...], dtype=float)` is given. */
function unwrapped(list: List): List {
  const inner = list.items.filter(isList);
  return inner.length === 1 && numbersIn(inner[0]) === numbersIn(list) ? inner[0] : list;
}

/** Programs often keep the matrices in one list, the translations in another and the weights in a third. */
function sideBySide(given: List[]): Line[] | undefined {
  const lists = given.map(unwrapped);
  const count = lists[0]?.items.length;
  if (lists.length < 2 || !count || lists.some(({ items }) => items.length !== count)) return undefined;
  const widthOf = ({ items }: List): number => numbersIn(items[0]);
  const sorted = lists.toSorted((first, second) => widthOf(second) - widthOf(first));
  const widths = sorted.map(widthOf);
  const isOneOfEach = widths[0] >= LONGEST_PART && widths[1] < LONGEST_PART && new Set(widths).size === widths.length;
  if (!isOneOfEach || !isMapSize(widths.reduce((sum, width) => sum + width))) return undefined;
  const cellsIn = (item: List | string): string[] => (isList(item) ? mapsIn(item).flatMap((map) => map.cells) : [item]);
  return sorted[0].items.map((item, map) => ({
    number: isList(item) ? item.line : sorted[0].line,
    cells: sorted.flatMap(({ items }) => cellsIn(items[map])),
  }));
}

/** The rows of nested lists, as JSON, Python, C and Mathematica write them. */
export function splitLists(text: string): Line[] {
  // The sizes in a declaration, as in `maps[3][7] =`, are no lists.
  const code = withoutComments(text).replace(/(?<=\w)(?:\[\w*\])+(?=\s*=)/g, "");
  const lists = parseLists(tuplesAsLists(code)).items.filter(isList);
  return sideBySide(lists) ?? lists.flatMap(mapsIn);
}

const NAMED_LIST = /(?<!\w)([a-z]\w{0,20}) {0,20}(?:=|<-) {0,20}(?:[\w.]{1,20}\()?\[([^[\]]*)\]/gi;

/** Lists such as `a = [0, .85]`, one for each number of a map, as a header and its rows, if the text has them. */
export function splitColumns(text: string): Line[] | undefined {
  const named = [...withoutComments(text).matchAll(NAMED_LIST)];
  const names = named.map(([, name]) => name);
  if (!isHeader(names)) return undefined;
  const columns = named.map(([, , items]) => itemsOf(items));
  const count = columns[0].length;
  if (columns.some((column) => column.length !== count))
    refuse(
      `the lists ${names.slice(0, LONGEST_PART).join(", ")} ... differ in length. Give each a number for every map.`,
    );
  // Lists that are as long as maps may be maps, named a, b, c ...
  if (isMapSize(count) && headerOf(names)?.weight === undefined) return undefined;
  const rows = columns[0].map((_, map) => columns.map((column) => column[map]));
  return [names, ...rows].map((cells) => ({ number: 1, cells }));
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

/** Records such as `{"a": 0.5, "b": 0, ...}` or `a=0.5 b=0 ...` as a header and its rows, if the text has them. */
export function splitRecords(text: string): Line[] | undefined {
  const code = withoutComments(text);
  const records: { number: number; fields: Map<string, string> }[] = [];
  let number = 1;
  for (const part of code.split(code.includes("}") ? /(?=\{)/ : /(?<=\n)/)) {
    for (const fields of recordsIn(part)) if (fields.size > LONGEST_PART) records.push({ number, fields });
    number += part.match(/\n/g)?.length ?? 0;
  }
  const names = [...new Set(records.flatMap(({ fields }) => [...fields.keys()]))];
  if (!isHeader(names)) return undefined;
  const rows = records.map((record) => ({
    number: record.number,
    cells: names.map((name) => record.fields.get(name) ?? ""),
  }));
  return [{ number: rows[0].number, cells: names }, ...rows];
}
