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

interface Command {
  run(given: Arguments): Promise<void>;
  /** How many words it takes. */
  least: number;
  most: number;
  /** Those of `render` and `info` depend on the kind. */
  flags?: string[];
}

const COMMANDS: Record<Name, Command> = {
  render: { run: render, least: 1, most: 1 },
  info: { run: info, least: 1, most: 1 },
  list: { run: list, least: 0, most: 0, flags: [] },
  bits: { run: bits, least: 1, most: 1, flags: ["from", "count"] },
  number: { run: number, least: 1, most: 4, flags: ["matrix", "digits"] },
  search: { run: search, least: 0, most: 1, flags: ["dimension", "orthogonal", "limit"] },
  serve: { run: serve, least: 0, most: 0, flags: ["port"] },
};

async function main(): Promise<void> {
  const { words, flags } = parseArguments(process.argv.slice(2));
  if (flags.version) return printText(version);
  if (flags.help || words.length === 0 || words[0] === "help") return printText(helpFor(words));
  const name = requireName(words[0], Object.keys(COMMANDS) as Name[], "command");
  const command = COMMANDS[name];
  const given = { words: words.slice(1), flags };
  requireOnly(given, USAGE[name], command.least, command.most, command.flags);
  await command.run(given);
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
