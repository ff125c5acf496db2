import { quote } from "../../errors.ts";

/** An entry of a Fractint .ifs file: its maps as the scene key `maps` takes them, or what is wrong with it. */
export type IfsEntry = { name: string } & ({ maps: string } | { problem: string });

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)([ed][+-]?\d+)?$/i;

interface Draft {
  name: string;
  solid: boolean;
  line: number;
  /** The numbers on each line that has any. */
  rows: { line: number; numbers: string[] }[];
  problem?: string;
}

/** A map may run over lines, so its size follows from the count; where both sizes divide that, the lines decide. */
function finish({ name, solid, line, rows, problem }: Draft): IfsEntry {
  if (problem) return { name, problem };
  const numbers = rows.flatMap((row) => row.numbers);
  if (numbers.length === 0) return { name, problem: `line ${line}: the entry has no maps. Add one.` };
  const weighted = solid ? 13 : 7;
  const respectsLines = (size: number): boolean => {
    let count = 0;
    return rows.every(({ numbers: { length } }) => {
      const room = size - (count % size);
      count += length;
      return length <= room || (room === size && length % size === 0);
    });
  };
  const fitting = [weighted, weighted - 1].filter((size) => numbers.length % size === 0);
  const size = fitting.find(respectsLines) ?? fitting.find((candidate) => candidate === weighted);
  if (!size) {
    const usual =
      rows.filter((row) => row.numbers.length === weighted - 1).length > rows.length / 2 ? weighted - 1 : weighted;
    const odd = rows.find((row) => row.numbers.length !== usual) ?? rows[0];
    return {
      name,
      problem: `line ${odd.line}: a map has ${usual} numbers, and this line has ${odd.numbers.length}. Complete it.`,
    };
  }
  const maps = Array.from({ length: numbers.length / size }, (_, map) =>
    numbers.slice(map * size, (map + 1) * size).join(" "),
  );
  return { name, maps: maps.join("; ") };
}

function open(heading: string, line: number): Draft {
  const solid = /\(\s?3d\s?\)/i;
  const name = heading
    .replace(/\s+/g, " ")
    .replace(solid, "")
    .replace(/\p{Cc}/gu, "")
    .trim();
  return { name: name || `entry at line ${line}`, solid: solid.test(heading.replace(/\s+/g, " ")), line, rows: [] };
}

/** Every entry of a file. A broken one does not spoil the others. */
export function readFractint(text: string): IfsEntry[] {
  const entries: IfsEntry[] = [];
  let draft: Draft | undefined;
  let heading = "";
  const close = (isCut: boolean): void => {
    if (draft && isCut) draft.problem = `line ${draft.line}: the entry is never closed. Add its "}".`;
    if (draft) entries.push(finish(draft));
    [draft, heading] = [undefined, ""];
  };
  for (const [index, line] of text
    .split("\x1a")[0]
    .split(/\r\n?|\n/)
    .entries()) {
    const parts = line.split(";", 1)[0].split(/([{}])/);
    for (const [at, part] of parts.entries()) {
      if (part === "}") close(false);
      else if (part === "{") {
        const name = draft ? parts[at - 1] : heading;
        close(true);
        draft = open(name, index + 1);
      } else if (!draft) heading = part.trim() || heading;
      else if (parts[at + 1] !== "{") {
        const numbers = part.split(/[\s,]+/).filter(Boolean);
        const stray = numbers.find((number) => number.length > 200 || !NUMBER.test(number));
        if (stray)
          draft.problem ??= `line ${index + 1}: ${quote(stray)} is not a number. Correct it, or put ";" before a comment.`;
        if (numbers.length > 0)
          draft.rows.push({ line: index + 1, numbers: numbers.map((number) => number.replace(/d/i, "e")) });
      }
    }
  }
  close(true);
  return entries.filter(({ name }) => name.toLowerCase() !== "comment");
}
