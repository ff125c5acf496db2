import { version } from "../../../../package.json";
import { InputError, requireName } from "../errors.ts";
import { type Arguments, parseArguments, requireOnly } from "./arguments.ts";
import { prepareToExit } from "./exit.ts";
import { helpFor, USAGE } from "./help.ts";
import { printText } from "./output.ts";
import { render } from "./render.ts";

type Name = keyof typeof USAGE;

interface Command {
  run(given: Arguments): Promise<void>;
  /** How many words it takes. */
  least: number;
  most: number;
  /** Absent where they depend on the kind, or on what is sought. */
  flags?: string[];
}

/** `render` starts sooner without the code of the others. */
const COMMANDS: Record<Name, Command> = {
  render: { run: render, least: 1, most: 1 },
  info: { run: async (given) => (await import("./measures.ts")).info(given), least: 1, most: 1 },
  boxes: { run: async (given) => (await import("./measures.ts")).boxes(given), least: 1, most: 1 },
  list: { run: async () => (await import("./list.ts")).list(), least: 0, most: 0, flags: [] },
  bits: { run: async (given) => (await import("./list.ts")).bits(given), least: 1, most: 1, flags: ["from", "count"] },
  number: {
    run: async (given) => (await import("./numbers.ts")).number(given),
    least: 1,
    most: 4,
    flags: ["matrix", "digits"],
  },
  search: { run: async (given) => (await import("./search.ts")).search(given), least: 0, most: 1 },
  serve: { run: async (given) => (await import("./serve.ts")).serve(given), least: 0, most: 0, flags: ["port"] },
};

async function runCommand(): Promise<void> {
  const { words, flags, stops } = parseArguments(process.argv.slice(2));
  if (flags.version) return printText(version);
  if (flags.help || words.length === 0 || words[0] === "help") return printText(helpFor(words));
  const name = requireName(words[0], Object.keys(COMMANDS) as Name[], "command");
  const command = COMMANDS[name];
  const given = { words: words.slice(1), flags, stops };
  requireOnly(given, USAGE[name], command.least, command.most, command.flags);
  await command.run(given);
  prepareToExit();
}

function report(error: Error): void {
  const choices =
    error instanceof InputError && error.choices
      ? ["Entries, for --entry:", ...error.choices.map((choice) => `  ${choice}`)]
      : [];
  console.error([`fractaloom: ${error.message}`, ...choices].join("\n"));
  process.exitCode = error instanceof InputError ? 2 : 1;
}

export const main = (): Promise<void> => runCommand().catch(report);
