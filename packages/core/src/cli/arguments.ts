import { parseArgs } from "node:util";
import { InputError, inField, quote, suggest } from "../errors.ts";
import { parseInteger } from "../exact/typedNumbers.ts";
import { flagOf, listKinds } from "../scene/catalogue.ts";
import { findKey } from "../scene/scene.ts";

export interface Arguments {
  words: string[];
  /** By scene key, or by the command's own option. */
  flags: Record<string, string>;
  /** Each value of --to, which may be given again and again. */
  stops?: string[];
}

const PARAMETERS = listKinds().flatMap((kind) => kind.parameters);
const OWN_SWITCHES = ["help", "version", "orthogonal", "outline", "join"];
const OWN_OPTIONS = [
  "output",
  "format",
  "backend",
  "threads",
  "entry",
  "animation",
  "to",
  "frames",
  "fps",
  "hold",
  "outlineWidth",
  "modelSize",
  "from",
  "dimension",
  "limit",
  "halvings",
  "port",
];
const SWITCHES = [
  ...OWN_SWITCHES,
  ...PARAMETERS.filter(({ control }) => control.type === "toggle").map(({ key }) => key),
];
const KEYS = [...new Set([...OWN_SWITCHES, ...OWN_OPTIONS, ...PARAMETERS.map(({ key }) => key)])];
const SHORT: Record<string, string> = { o: "output", h: "help", v: "version" };

/** The key of a flag's name, without its dashes. A switch may be turned off by a name that starts with `no-`. */
function keyOf(name: string): { key: string | undefined; isNegated: boolean } {
  const negated = name.startsWith("no-") ? findKey(name.slice(3), SWITCHES) : undefined;
  return { key: negated ?? (name.length === 1 ? SHORT[name] : findKey(name, KEYS)), isNegated: negated !== undefined };
}

const keyOfArgument = (argument = ""): string | undefined => keyOf(/^--?([^=]*)/.exec(argument)?.[1] ?? "").key;

/**
 * Hides the minus sign of a value from the parser: one such as -7,7 anywhere, and one such as -pi after a flag that
 * needs a value. No argument can hold a NUL of its own.
 */
function shield(argument: string, at: number, argv: string[]): string {
  const previous = argv[at - 1]?.includes("=") ? undefined : keyOfArgument(argv[at - 1]);
  const isNeeded = previous !== undefined && !SWITCHES.includes(previous) && keyOfArgument(argument) === undefined;
  return /^-[\d.(]/.test(argument) || (isNeeded && /^-./.test(argument)) ? `\0${argument}` : argument;
}

const unshield = (argument: string): string => argument.replace("\0", "");

export function parseArguments(argv: string[]): Arguments {
  const { tokens } = parseArgs({
    args: argv.map(shield),
    options: { o: { type: "string" } },
    strict: false,
    tokens: true,
  });
  const words: string[] = [];
  const stops: string[] = [];
  const flags: Record<string, string> = {};
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (token.kind === "positional") words.push(unshield(token.value));
    if (token.kind !== "option") continue;
    const { key, isNegated } = keyOf(token.name);
    if (!key)
      throw new InputError(
        "",
        `unknown flag ${quote(token.rawName)}. ${suggest(token.rawName, KEYS.map(flagOf)).replace(/^Choose.*/, "See --help.")}`,
      );
    const next = tokens[at + 1];
    const takesNext =
      token.value === undefined &&
      next?.kind === "positional" &&
      (!SWITCHES.includes(key) || /^(true|false)$/.test(next.value));
    const value = takesNext ? next.value : (token.value ?? (SWITCHES.includes(key) ? String(!isNegated) : undefined));
    if (value === undefined) throw new InputError(key, "this flag needs a value. Put one after it.");
    flags[key] = unshield(value);
    if (key === "to") stops.push(flags[key]);
    if (takesNext) at++;
  }
  return { words, flags, stops };
}

/** Refuses flags and words that a command has no use for. */
export function requireOnly(
  { words, flags }: Arguments,
  usage: string,
  least: number,
  most: number,
  keys?: string[],
): void {
  if (words.length < least) throw new InputError("", `something is missing. Usage: fractaloom ${usage}`);
  if (words.length > most)
    throw new InputError("", `unexpected ${quote(words[most])}. Quote a value with spaces. Usage: fractaloom ${usage}`);
  const stray = keys && Object.keys(flags).find((key) => !keys.includes(key));
  if (stray) throw new InputError(stray, `this command has no such flag. Usage: fractaloom ${usage}`);
}

export function wholeFlag({ flags }: Arguments, key: string, least: number, most: number): number | undefined {
  if (flags[key] === undefined) return undefined;
  const value = Number(inField(key, () => parseInteger(flags[key])));
  if (value < least || value > most)
    throw new InputError(key, `${quote(flags[key])} is out of range. Choose from ${least} to ${most}.`);
  return value;
}
