// The entries of a Fractint .ifs file.

import { refuse } from "../../errors.ts";
import { type Block, blocksOf, requireClosed, withDistinctNames } from "../fractintFile.ts";
import type { Entry } from "../notation.ts";
import { splitAtBlanks } from "./readers/blanks.ts";
import { readTable } from "./readers/index.ts";
import { isNestedList } from "./readers/lists.ts";
import { isHtmlTable, isLatex } from "./readers/markup.ts";
import { readObjects, readRecords } from "./readers/named.ts";
import {
  FLAT_SIZE,
  isNumber,
  type Line,
  plainCharacters,
  requireNumber,
  SOLID_SIZE,
  type Table,
  tableText,
} from "./table/cells.ts";
import { isHeader } from "./table/header.ts";
import { GIVE_MAPS, requireFewMaps, requireModest } from "./table/limits.ts";
import { byFractintsRule } from "./table/weights.ts";
import { refuseUneven, regroup, respectsLines } from "./table/wrapping.ts";

const SOLID_MARK = /\( ?3d ?\)/i;

/** A map may run over lines, so its size follows from the count; where two sizes divide that, the lines decide. */
function sizeOfMaps(lines: Line[], isMarkedSolid: boolean): number {
  const solidSizes = [SOLID_SIZE + 1, SOLID_SIZE];
  // Several lines of twelve are maps in 3D that lack their mark. Nobody writes flat maps two to a line.
  const isSolidByLines = lines.length > 1 && lines.every(({ cells }) => cells.length === lines[0].cells.length);
  if (isSolidByLines && solidSizes.includes(lines[0].cells.length)) return lines[0].cells.length;

  const [weighted, weightless] = isMarkedSolid ? solidSizes : [FLAT_SIZE + 1, FLAT_SIZE];
  const byLines = [weighted, weightless].find((size) => respectsLines(lines, size));
  if (byLines) return byLines;
  const count = lines.reduce((sum, { cells }) => sum + cells.length, 0);
  return count % weighted === 0 ? weighted : refuseUneven(lines, [weighted, weightless]);
}

function tableIn(block: Block): Table {
  requireClosed(block);
  if (block.body.length === 0) refuse(`line ${block.line}: the entry has no maps. Add one.`);
  requireModest(block.body.map(({ text }) => text).join("\n"));
  const lines = splitAtBlanks(block.body.map((line) => ({ ...line, text: plainCharacters(line.text) })));
  if (lines.some(({ cells }) => isHeader(cells))) return readTable(inPlace(block)) ?? refuse(GIVE_MAPS);
  for (const line of lines) for (const cell of line.cells) requireNumber(cell, line);

  const isMarkedSolid = SOLID_MARK.test(block.name);
  const size = sizeOfMaps(lines, isMarkedSolid);
  const rows = regroup(lines, size);
  requireFewMaps(rows);
  const isUnmarked = size >= SOLID_SIZE && !isMarkedSolid;
  const notes = isUnmarked ? [`The entry has no (3D), but its rows of ${size} numbers were read as maps in 3D.`] : [];
  return byFractintsRule({ rows, notes });
}

/** The body of a block as text in which its lines keep their numbers. */
const inPlace = ({ body }: Block): string =>
  body.map(({ number, text }, at) => "\n".repeat(number - (body[at - 1]?.number ?? 1)) + text).join("");

/** A block with any other name is listed, so that a broken entry is never dropped in silence. */
function isProse({ name, body }: Block): boolean {
  const startsWithNumber = (text: string): boolean => isNumber(plainCharacters(text).split(/[\s,]+/, 1)[0]);
  return name.toLowerCase() === "comment" || (name === "" && !body.some(({ text }) => startsWithNumber(text)));
}

/** This much of a text shows what it is. */
const TELLING_START = 1 << 16;

/** Whether the braces are those of a programming language, or of LaTeX. Fractint's comments may hold anything. */
function isCode(whole: string): boolean {
  const text = whole.slice(0, TELLING_START);
  const code = text.replace(/;.*/g, "").replace(/\s+/g, " ");
  const hasLists = /^ ?\{ ?\{|[=,[(] ?\{/.test(code) && isNestedList(text);
  return (
    hasLists ||
    isLatex(code) ||
    isHtmlTable(code) ||
    /\\frac\{|_\{n/.test(code) ||
    (readObjects(text) ?? readRecords(text)) !== undefined
  );
}

/** Several sets each get a colour of their own. */
export const entryOf = (table: Table): ReturnType<Entry["read"]> => ({
  scene: { kind: "ifs", maps: tableText(table), ...(table.links && { colour: "vertex" }) },
  notes: table.notes,
});

export function ifsEntries(text: string): Entry[] | undefined {
  if (!text.includes("{") || isCode(text)) return undefined;
  const blocks = blocksOf(text, () => false).filter((block) => !isProse(block));
  const entries = blocks.map((block) => ({
    name: block.name.replace(SOLID_MARK, "").trim() || `entry at line ${block.line}`,
    read: () => entryOf(tableIn(block)),
  }));
  return entries.length > 0 ? withDistinctNames(entries) : undefined;
}
