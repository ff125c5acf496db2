import { version } from "../../../../package.json";
import { InputError, requireName } from "../errors.ts";
import { type Arguments, parseArguments, requireOnly } from "./arguments.ts";
import { prepareToExit } from "./exit.ts";
import { helpFor, USAGE } from "./help.ts";
import { bits, info, list } from "./info.ts";
import { number, search } from "./numbers.ts";
import { printText } from "./output.ts";
import { render } from "./render.ts";
import { serve } from "./serve.ts";

type Name = keyof typeof USAGE;

/** Each command, with how many words it takes and its flags. Those of `render` and `info` depend on the kind. */
const COMMANDS: Record<
  Name,
  [run: (given: Arguments) => Promise<void>, least: number, most: number, flags?: string[]]
> = {
  render: [render, 1, 1],
  info: [info, 1, 1],
  list: [list, 0, 0, []],
  bits: [bits, 1, 1, ["from", "count"]],
  number: [number, 1, 4, ["matrix", "digits"]],
  search: [search, 0, 1, ["dimension", "orthogonal", "limit"]],
  serve: [serve, 0, 0, ["port"]],
};

async function main(): Promise<void> {
  const { words, flags } = parseArguments(process.argv.slice(2));
  if (flags.version) return printText(version);
  if (flags.help || words.length === 0 || words[0] === "help") return printText(helpFor(words));
  const name = requireName(words[0], Object.keys(COMMANDS) as Name[], "command");
  const [run, ...shape] = COMMANDS[name];
  const given = { words: words.slice(1), flags };
  requireOnly(given, USAGE[name], ...shape);
  await run(given);
  prepareToExit();
}

main().catch((error: Error) => {
  const choices =
    error instanceof InputError && error.choices
      ? ["Entries, for --entry:", ...error.choices.map((choice) => `  ${choice}`)]
      : [];
  console.error([`fractaloom: ${error.message}`, ...choices].join("\n"));
  process.exitCode = error instanceof InputError ? 2 : 1;
});
