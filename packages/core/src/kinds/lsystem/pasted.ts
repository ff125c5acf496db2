// Whole L-systems in a file or a paste: Fractint's entries, or a listing.
import { InputError, quote, refuse } from "../../errors.ts";
import type { Settings } from "../../settings.ts";
import type { Entry } from "../notation.ts";
import { parseGrammar } from "./abop/grammar.ts";
import { linesIn } from "./abop/lines.ts";
import { lsystemEntries } from "./fractint.ts";
import { degreesIn, keyNamed, type Statement } from "./listing/keys.ts";
import { statementsOfObject } from "./listing/literal.ts";
import { isListing, statementsOfText } from "./listing/text.ts";
import { MOST_CHARACTERS, needsAbop, parseRules, parseWord, requireShort } from "./rules.ts";

/** Signs of space, cuts, widths and polygons, where they have no number as Fractint's do. */
const SIGNS_OF_PLANTS = /[&^∧$%]|[\\/](?![\d.])|\{.*\}|!.*\[|\[.*!/;

/** The axiom and rules in the usual notation, unless they need the book's. */
function inUsualNotation(axiom: string | undefined, lines: string[]): Settings | undefined {
  try {
    const rules = [...parseRules(lines.join("\n"))].map(([letter, word]) => `${letter}=${word}`).join("; ");
    const start: Settings = axiom === undefined ? {} : { axiom: parseWord(axiom.replace(/^\((.*)\)$/, "$1")) };
    const words = `${start.axiom ?? ""} ${rules}`;
    return SIGNS_OF_PLANTS.test(words) && !words.includes("@") ? undefined : { ...start, rules };
  } catch (error) {
    if (needsAbop(error)) return undefined;
    throw error;
  }
}

/** The lines of the rules are not those of the listing, so a fault quotes its rule. */
function requireGrammar(axiom: string | undefined, rules: string): void {
  try {
    parseGrammar(axiom, rules);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    refuse(error.problem.replace(/^line (\d+)/, (_, line) => `in ${quote(rules.split("; ")[line - 1])}`));
  }
}

function readListing(statements: Statement[]): ReturnType<Entry["read"]> {
  const said: Record<string, string> = {};
  const lines: string[] = [];
  const skipped: string[] = [];
  for (const { name, value } of statements) {
    const key = keyNamed(name);
    if (key === "rules" || key === "ignore") lines.push(key === "ignore" ? `#ignore: ${value}` : value);
    else if (!key || (key === "seed" && !/^\d+$/.test(value))) skipped.push(name);
    else if (key !== "title" && key !== "constants") {
      const text = /angle|heading/.test(key) ? degreesIn(value) : value.trim();
      if ((said[key] ?? text) !== text) refuse(`the ${key} is given twice. Keep one system in a listing.`);
      said[key] = text;
    }
  }
  // Some programs call the axiom the seed.
  const axiom = said.axiom ?? statements.find(({ name }) => keyNamed(name) === "seed" && skipped.includes(name))?.value;
  const usual = said.tropism ? undefined : inUsualNotation(axiom, lines);
  const rules = linesIn(lines.join("\n"))
    .map(({ text }) => text)
    .join("; ");
  if (!usual) requireGrammar(axiom, rules);
  const written = usual ?? {
    ...(axiom !== undefined && { axiom }),
    rules,
    dialect: "abop",
    ...(said.heading && { heading: `${said.heading}-90` }),
  };
  const unused = skipped.filter((name) => said.axiom !== undefined || keyNamed(name) !== "seed");
  const needsAngle =
    said.angle === undefined &&
    /[+&^\\/-](?! ?[(>-])/.test(usual ? "+" : `${axiom} ${rules}`.replace(/\([^()]*\)/g, "()").replace(/#[^;]*/g, ""));
  return {
    scene: {
      kind: "lsystem",
      ...said,
      ...(said.level && /^\d+$/.test(said.level) && { level: Number(said.level) }),
      ...written,
    },
    notes: [
      ...(unused.length > 0 ? [`There is no use here for ${quote(unused.join(", "))}, which was left out.`] : []),
      ...(/^[0-3]?\.\d{2,}$/.test(said.angle ?? "")
        ? [`The angle is in degrees. If it is meant in radians, write ${said.angle} rad.`]
        : []),
      ...(needsAngle ? ["No angle is given, so it is 90 degrees."] : []),
    ],
  };
}

const entryOf = (statements: () => Statement[]): Entry[] => [{ name: "", read: () => readListing(statements()) }];

/** An L-system as an object of JSON or JavaScript. */
export function entriesOfObject(text: string): Entry[] | undefined {
  const statements = text.length <= MOST_CHARACTERS && text.includes("{") ? statementsOfObject(text) : undefined;
  return statements && entryOf(() => statements);
}

/** The entries of an .l file, or one without a name for a listing. Nothing if the text has no L-system. */
export function entriesOfSystems(text: string): Entry[] | undefined {
  const ofObject = entriesOfObject(text);
  if (ofObject) return ofObject;
  const isCode = /^\s*(?:(?:const|let|var) )?axiom ?= ?["']|new LSystem\(/im.test(text);
  const entries = /axiom|angle/i.test(text) && !isCode ? lsystemEntries(text) : [];
  if (entries.length > 0) return entries;
  return isListing(text) ? entryOf(() => statementsOfText(requireShort(text))) : undefined;
}
