// The command `search`: for bases, for tiles, and for the table of some bits.
import { textChunks } from "../encode/text.ts";
import { InputError, inField, requireName } from "../errors.ts";
import { factText } from "../facts.ts";
import { DIGIT_COUNTS, REACH, searchTiles } from "../measure/search.ts";
import { formatRows } from "../numbers/named.ts";
import { arrangements, orthogonalDimensions, suitableColumns } from "../numbers/search.ts";
import { findTable, MOST_TABLE_BITS } from "../sequences/findTable.ts";
import { readBits } from "../sequences/sequence.ts";
import { parseSource } from "../sequences/source.ts";
import { type Arguments, requireOnly, wholeFlag } from "./arguments.ts";
import { withBitsFrom } from "./input.ts";
import { print, printText } from "./output.ts";
import { progressBar } from "./progress.ts";

const USUAL_LIMIT = 2000;

function bases({ words, flags }: Arguments): Promise<void> {
  requireOnly({ words, flags }, "search [DIMENSION] [--orthogonal] [--limit N]", 0, 1, [
    "dimension",
    "orthogonal",
    "limit",
  ]);
  const given = { words, flags: { dimension: words[0], ...flags } };
  const dimension = wholeFlag(given, "dimension", 1, 12);
  const orthogonal = flags.orthogonal === "true";
  if (dimension && dimension > 4 && !orthogonal)
    throw new InputError("dimension", "past 4 there are too many matrices to try. Add --orthogonal.");
  const limit = wholeFlag(given, "limit", 0, 1e9) ?? USUAL_LIMIT;

  function* lines(): Generator<string> {
    for (const size of dimension ? [dimension] : [1, 2, 3, 4]) {
      const sets = suitableColumns(size, orthogonal);
      const upright = suitableColumns(size, true);
      // A set of columns gives 2^d · d! matrices, by their signs and their order.
      let each = 1;
      for (let column = 1; column <= size; column++) each *= 2 * column;
      let listed = 0;
      for (const columns of dimension ? sets : []) {
        if (listed >= limit) break;
        for (const matrix of arrangements(columns)) if (listed++ < limit) yield `${formatRows(matrix)}\n`;
      }
      if (dimension && sets.length * each > limit) yield "(--limit lists more)\n";
      const suitable = `matrices with columns of taxicab length 3 and |det| = ${2 * size + 1}`;
      yield orthogonal
        ? `dimension ${size}: ${upright.length * each} orthogonal ${suitable}\n`
        : `dimension ${size}: ${sets.length * each} ${suitable}, ${upright.length * each} of them orthogonal\n`;
    }
    yield `Orthogonal columns of equal length exist only in dimensions ${orthogonalDimensions().join(", ")}.\n`;
  }
  return print(textChunks(lines()));
}

function tiles(given: Arguments): Promise<void> {
  requireOnly(given, "search tiles --digits N [--limit N]", 1, 1, ["digits", "limit"]);
  const count = wholeFlag(given, "digits", DIGIT_COUNTS.least, DIGIT_COUNTS.most);
  if (!count) throw new InputError("digits", "say how many digits the tiles have, like --digits 5.");
  return print(tileLines(count, wholeFlag(given, "limit", 0, 1e9) ?? USUAL_LIMIT));
}

/** Each line is a chunk of its own, so that it shows as soon as it is found. */
function* tileLines(count: number, limit: number): Generator<Uint8Array> {
  const line = (text: string): Uint8Array => Buffer.from(`${text}\n`);
  const bar = progressBar();
  let listed = 0;
  yield line(`${"boundary dimension".padEnd(20)}neighbours  draw it with fractaloom render`);
  for (const { fraction, found } of searchTiles(count)) {
    bar.show(fraction);
    if (!found) continue;
    bar.clear();
    if (listed++ >= limit) return yield line("(--limit lists more)");
    const { matrix, digits, level } = found.scene;
    const flags = `flower --matrix "${matrix}" --digits "${digits}" --level ${level}`;
    yield line(`${found.boundaryText.padEnd(20)}${String(found.neighbours).padEnd(12)}${flags}`);
  }
  bar.clear();
  yield line(`${listed} shapes, for bases with entries within ±${REACH.base} and digits within ±${REACH.digit}.`);
}

function table(given: Arguments): Promise<void> {
  requireOnly(given, "search table --bits BITS [--count N]", 1, 1, ["bits", "count"]);
  if (!given.flags.bits) throw new InputError("bits", "give the bits to look for, like --bits 01010010110.");
  const source = inField("bits", () => parseSource(withBitsFrom(given.flags.bits, ".", "bits")));
  const count = wholeFlag(given, "count", 1, MOST_TABLE_BITS) ?? Number(source.length ?? Infinity);
  if (count > Math.min(MOST_TABLE_BITS, Number(source.length ?? Infinity)))
    throw new InputError(
      "count",
      `say how many of the bits to take: no more than there are, and up to ${MOST_TABLE_BITS}.`,
    );
  const found = findTable(readBits(source, 0n, count));
  return printText(
    found ? factText({ type: "table", ...found }) : "none: no billiard table's boundary starts with these bits",
  );
}

export function search(given: Arguments): Promise<void> {
  if (!/^[a-z]/i.test(given.words[0] ?? "")) return bases(given);
  return { tiles, table }[requireName(given.words[0], ["tiles", "table"] as const, "search")](given);
}
