// The commands `number` and `search`.
import { textChunks } from "../encode/text.ts";
import { InputError, inField, requireName } from "../errors.ts";
import { systemFacts } from "../numbers/diagnosis.ts";
import { formatRows } from "../numbers/named.ts";
import { chooseSystem, numberSystem } from "../numbers/numberSystem.ts";
import { arrangements, orthogonalDimensions, suitableColumns } from "../numbers/search.ts";
import { type Arguments, requireOnly, wholeFlag } from "./arguments.ts";
import { formatFacts } from "./facts.ts";
import { print, printText } from "./output.ts";

const OPERANDS = {
  encode: ["X,Y,..."],
  decode: ["NUMERAL"],
  add: ["A", "B"],
  multiply: ["A", "B"],
  negate: ["A"],
  info: [],
};
const OPERATIONS = Object.keys(OPERANDS) as (keyof typeof OPERANDS)[];

export function number({ words, flags }: Arguments): Promise<void> {
  const { matrix, digits } = flags;
  // With --matrix, the system's name may be left out.
  const [name, typed = "", ...operands] =
    matrix && (OPERATIONS as string[]).includes(words[0]) ? ["", ...words] : words;
  const operation = inField("operation", () => requireName(typed, OPERATIONS, "operation"));
  const expected = OPERANDS[operation];
  requireOnly(
    { words: operands, flags },
    ["number SYSTEM", operation, ...expected].join(" "),
    expected.length,
    expected.length,
  );
  const base = matrix ?? (/^[-[(\d]/.test(name) ? name : digits && formatRows(chooseSystem(name).matrix));
  const chosen = base ? { matrix: base, digits } : name;
  if (operation === "info") return printText(formatFacts(systemFacts(chooseSystem(chosen))));
  return printText(String(numberSystem(chosen)[operation](operands[0], operands[1])));
}

const USUAL_LIMIT = 2000;

export function search({ words, flags }: Arguments): Promise<void> {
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
