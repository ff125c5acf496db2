// Nested lists, as JSON, Python, NumPy, C and Mathematica write them.
import { refuse } from "../../../errors.ts";
import { limits } from "../../../limits.ts";
import { fromAugmented, isHomogeneous, isMapSize, isNumber, type Line, type Sheet } from "../table/cells.ts";
import { itemsOf, withoutComments } from "./code.ts";

interface List {
  line: number;
  items: (List | string)[];
}

const isList = (item: List | string): item is List => typeof item !== "string";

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
  const matrix = rows.length > 2 && isHomogeneous(rows) ? rows.slice(0, -1) : rows;
  return matrix.every((row) => row.length === matrix.length + 1) ? [...fromAugmented(matrix), ...rest] : cellsOf(map);
}

/** A map is a list of cells, or a list of parts that are each too short to be a map. */
function mapsIn(list: List): Line[] {
  const inner = list.items.filter(isList);
  if (inner.length === 0) return [{ number: list.line, cells: cellsOf(list) }];
  const isInParts = inner.every((part) => numbersIn(part) <= LONGEST_PART) && numbersIn(list) > LONGEST_PART;
  if (isInParts) return [{ number: list.line, cells: joinParts(withWeightLast(list)) }];
  const { items } = withWeightLast(list);
  const after = inner.length === 1 ? (items.slice(items.indexOf(inner[0]) + 1) as string[]) : [];
  const weight = after.find(isNumber);
  const labels = after.filter((item) => !isNumber(item));
  if (weight) return mapsIn(inner[0]).map((map) => ({ ...map, cells: [...map.cells, weight, ...labels] }));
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

/** A list that is multiplied or divided as a whole, as NumPy allows. */
const ARITHMETIC = /\][\s)]{0,9}[*/] ?[\d.]|[\d.] ?\* ?(?:[\w.]{1,20}\()?\[/;
/** The key of a record's list or of its weight. Without these, the record is a list of a map's parts. */
const KEY = /(?<=[{,]\s{0,40})["']?(?:\w{1,20}["']? ?: ?(?=\[)|(?:p|prob\w{0,9}|w|weight)["']? ?: ?(?=[\d.]))/gi;
const NAMES_WEIGHTS = /\b(?:p|ps|w|prob\w*|weights?|chances?)\b/i;

export function readLists(text: string): Sheet | undefined {
  if (!isNestedList(text)) return undefined;
  // The sizes in a declaration, as in `maps[3][7] =`, are no lists.
  const code = withoutComments(text).replace(/(?<=\w)(?:\[\w*\])+(?=\s*=)/g, "");
  if (ARITHMETIC.test(code)) refuse("a whole list is multiplied or divided here. Work that out for each number.");
  const lists = parseLists(tuplesAsLists(code.replace(KEY, ""))).items.filter(isList);
  const joined = sideBySide(lists);
  if (!joined) return { lines: lists.flatMap(mapsIn), isDelimited: true };
  const isGuess = joined[0].cells.length % 2 === 1 && !NAMES_WEIGHTS.test(code);
  const notes = isGuess ? ["The list with one number for each map was taken for their weights."] : [];
  return { lines: joined, isDelimited: true, notes };
}
