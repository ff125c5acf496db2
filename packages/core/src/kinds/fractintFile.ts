// What Fractint's .ifs and .l files share: entries `name { ... }`, with comments from a semicolon to the end of the line.

import { refuse } from "../errors.ts";
import type { Entry, TextLine } from "./notation.ts";

/** The text between a pair of braces: an entry, or a block of prose. */
export interface Block {
  /** Empty if it has none. */
  name: string;
  /** Where it opens, counted from 1. */
  line: number;
  /** Its lines that hold anything, without their comments. */
  body: TextLine[];
  isClosed: boolean;
}

/** Lines and braces. That is room for some twenty thousand entries. */
const MOST_PARTS = 300_000;

const tidyName = (text: string): string =>
  text
    .replace(/\s+/g, " ")
    .replace(/\p{Cc}/gu, "")
    .trim();

/**
 * The blocks of a file. A `{` inside one starts the next, whose name is before it, unless `isStatement` knows what is
 * before it for part of an entry. The brace is then a stray one, and is passed over, with a `}` that matches it on its line.
 */
export function blocksOf(text: string, isStatement: (text: string) => boolean): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  let heading = "";
  if (text.split(/[{}\n]/, MOST_PARTS + 1).length > MOST_PARTS)
    refuse(`a Fractint file may have ${MOST_PARTS} lines and braces. Split it.`);
  const lines = text.split("\x1a", 1)[0].split(/\r\n?|\n/);
  for (const [index, line] of lines.entries()) {
    const number = index + 1;
    let strays = 0;
    for (const part of line.split(";", 1)[0].split(/([{}])/)) {
      const last = open?.body[open.body.length - 1];
      if (part === "{" && last && isStatement(last.text)) strays++;
      else if (part === "{") {
        const name = open ? (open.body.pop()?.text ?? "") : heading;
        open = { name: tidyName(name), line: number, body: [], isClosed: false };
        blocks.push(open);
      } else if (part === "}" && strays > 0) strays--;
      else if (part === "}") {
        if (open) open.isClosed = true;
        open = undefined;
        heading = "";
      } else if (part.trim() === "") continue;
      else if (!open) heading = part;
      else if (last?.number === number) last.text += part.trimEnd();
      else open.body.push({ number, text: part.trim() });
    }
  }
  return blocks;
}

export function requireClosed({ line, isClosed }: Block): void {
  if (!isClosed) refuse(`line ${line}: the entry is never closed. Add its "}".`);
}

/** Names entries so that each can be chosen: a second "fern" becomes "fern (2)". */
export function withDistinctNames(entries: Entry[]): Entry[] {
  const taken = new Set(entries.map(({ name }) => name.toLowerCase()));
  const copies = new Map<string, number>();
  return entries.map((entry) => {
    let copy = (copies.get(entry.name) ?? 0) + 1;
    while (copy > 1 && taken.has(`${entry.name} (${copy})`.toLowerCase())) copy++;
    copies.set(entry.name, copy);
    return copy === 1 ? entry : { ...entry, name: `${entry.name} (${copy})` };
  });
}
