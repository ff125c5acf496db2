// The command `number`.
import { inField, requireName } from "../errors.ts";
import { systemMeasures } from "../measure/tiles.ts";
import { systemFacts } from "../numbers/diagnosis.ts";
import { formatRows } from "../numbers/named.ts";
import { chooseSystem, numberSystem } from "../numbers/numberSystem.ts";
import { type Arguments, requireOnly } from "./arguments.ts";
import { formatFacts } from "./facts.ts";
import { printText } from "./output.ts";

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
  if (operation === "info")
    return printText(formatFacts({ ...systemFacts(chooseSystem(chosen)), ...systemMeasures(chooseSystem(chosen)) }));
  return printText(String(numberSystem(chosen)[operation](operands[0], operands[1])));
}
