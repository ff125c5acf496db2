// L-systems as books, web pages and scripts list them: a statement to a line, or several.
import { partsOf, withoutComments } from "../abop/lines.ts";
import { LABEL, plainCharacters } from "../rules.ts";
import { keyNamed, requireClearAngle, type Statement } from "./keys.ts";
import { rulesIn, valueOfCode } from "./literal.ts";

/** Statements may share a line, as in `n=5, δ=25.7°`. A rule ends there only where a name or a number shows that none follows. */
const BETWEEN_STATEMENTS =
  /[;\r\n]|(?:, ?|(?<![:=]) )(?=(?:axiom|start|angle|level|iterations|draws|[ωδθ]) ?[:=](?<!^\p{L}+ \p{L}+ ?[:=])|n ?= ?\d+(?:[ ,]|$))|(?<=^n ?= ?\d{1,4}|\d°)(?:, | )|(?<=^n ?= ?\d{1,4}),|, ?(?=rules? ?[:=])/imu;

/** `name = value`, as prose or as code. */
const NAMED =
  /^(?:(?:const|let|var|int|float|String) |[-*•] |self\.|this\.)?([\p{L}*][\p{L}\d_* ()-]{0,40}?) ?[:=](?![=>]) ?(.*)$/u;
/** A title or a sentence, which must not pass for an axiom. */
const PROSE = /\p{Ll}{3}/u;

/** Code that says nothing of the system: a function, or what closes one. */
const IDLE_CODE = /\(\) ?=>|function ?\(|^[{})]+$/;

const unquoted = (text: string): string => text.trim().replace(/^(["'“])(.*)["'”]$/, "$2");

/** The rules that a statement of code gives to `name`, as lines. Any other statement stays as it is. */
function asRuleLines(statement: string, name: string, literal: string): string {
  const value = keyNamed(name) === "rules" ? valueOfCode(literal) : undefined;
  return value ? rulesIn(value).join("\n") : statement;
}

/** As in `rules[0] = {a: "F", b: "FF"}`. */
const NUMBERED_RULE = /\b(\w+)\[\d+\] ?= ?(\{[^{}]{0,2000}\})/g;
/** As in `rules["F"] = "FF"`. */
const LETTERED_RULE = /\b(\w+)\[["'](.+?)["']\] ?= ?["'](.*)["']/g;
/** As in `rules = {...}`, up to the closing bracket after which no line is indented or goes on with it. */
const ALL_RULES = /^.{0,12}?\b(\w+) ?[:=] ?([{[][\s\S]*?[}\]]);?,? ?$(?=\n(?! |[}\]"'])|(?![\s\S]))/gm;

/** Puts a dictionary or a list of rules, which may run over several lines, as plain lines. */
const withPlainRules = (text: string): string =>
  text
    .replace(NUMBERED_RULE, asRuleLines)
    .replace(LETTERED_RULE, (whole, name, head, body) => (keyNamed(name) === "rules" ? `${head} -> ${body}` : whole))
    .replace(ALL_RULES, asRuleLines);

/** A rule has one letter before its arrow, with parameters, a context or a condition, or else a word and a true arrow. */
function isRule(line: string): boolean {
  const head = partsOf(
    line
      .replace(LABEL, "")
      .trim()
      .replace(/^["'({]+/, ""),
  )
    ?.head.replace(/["']/g, "")
    .trim();
  if (head === undefined) return /^# ?(define|ignore)\b/.test(line);
  return /^(?:.|F_?\{?[lrₗᵣ]\}?)$|^.\(|[<>]/u.test(head) || (/^\p{L}+(\(.*\))?$/u.test(head) && /→|->/.test(line));
}

/** A key with no colon or equals sign after it, as in `Angle 60`. */
function bareKeyOf(line: string): Statement | undefined {
  const [, name = "", value = ""] = /^(\p{L}{3,}(?: length)?) (?![=:→-]+>?(?: |$))(.+)$/u.exec(line) ?? [];
  const key = keyNamed(name) ?? "";
  if (!["axiom", "angle", "level", "heading"].includes(key) || PROSE.test(value.replace(/deg.*/, ""))) return undefined;
  if (key === "angle") requireClearAngle(value);
  return { name, value: unquoted(value) };
}

/** The book's own settings, such as `e = 0.22` and `r = 0.9`. Where rules have no arrows, those would be rules. */
function settingOf(line: string, name: string, value: string): Statement | undefined {
  if (/^[eT] ?= ?[-\d.(]/.test(line)) return { name: name === "e" ? "susceptibility" : "tropism", value };
  return /^[a-z]\w* ?= ?[\d.]+$/.test(line) ? { name: "rules", value: `#define ${name} ${value}` } : undefined;
}

/** What a line says by itself. It is nothing for a bare word, whose meaning depends on its place. */
function statementOf(line: string, hasAxiom: boolean, hasTrueArrows: boolean): Statement | undefined {
  const [, name = "", value = ""] = NAMED.exec(line) ?? [];
  const key = keyNamed(name);
  // As in `sentence = axiom`, where a program sets to work.
  const isReassigned = key === "axiom" && hasAxiom && PROSE.test(value) && !/["']/.test(value);
  if (isReassigned || IDLE_CODE.test(line)) return { name: "title", value: line };
  // n = 3 is the level, and n = nF a rule.
  const isKey = key && (name.length > 1 || /^[ωδθ]$/.test(name) || /^\d+$/.test(value));
  if (isKey) return { name, value: key === "rules" ? value : unquoted(value) };
  const setting = hasTrueArrows ? settingOf(line, name, value) : undefined;
  if (setting) return setting;
  if (isRule(line)) return { name: "rules", value: line };
  const bareKey = bareKeyOf(line);
  if (bareKey) return bareKey;
  if (name && value) return { name, value };
  return PROSE.test(line) ? { name: "title", value: line } : undefined;
}

const isGrammar = ({ name, value }: Statement): boolean =>
  ["axiom", "rules"].includes(keyNamed(name) ?? "") && value[0] !== "#";

export function statementsOfText(text: string): Statement[] {
  const plain = withPlainRules(withoutComments(plainCharacters(text).replace(/\r\n?/g, "\n").replaceAll("`", "")));
  const lines = plain
    .split(BETWEEN_STATEMENTS)
    .map((line) => line.trim().replace(/,$/, ""))
    .filter(Boolean);
  const hasTrueArrows = /→|->/.test(plain);
  const statements: Statement[] = [];
  for (const line of lines) {
    const hasAxiom = statements.some((each) => keyNamed(each.name) === "axiom");
    const statement = statementOf(line, hasAxiom, hasTrueArrows);
    const last = statements.at(-1);
    if (statement) statements.push(statement);
    // A long rule runs on over the next line.
    else if (hasAxiom && last?.name === "rules" && isGrammar(last) && /^[[\]+&^/\\-]/.test(line)) last.value += line;
    // Books put the axiom above the rules, with no label.
    else statements.push({ name: statements.some(isGrammar) ? "rules" : "axiom", value: line });
  }
  return statements;
}

/** A text with an axiom by name, or with a rule that no table of numbers could be. */
export function isListing(text: string): boolean {
  if (
    /^[ \t]*(?:(?:const|let|var) )?(?:axiom\b|(?:start|initiator|premise|ω)[ \t\u00a0]*[:=])|, ?axiom ?[:=]/im.test(
      text,
    )
  )
    return true;
  const lines = plainCharacters(text.slice(0, 1 << 16))
    .split(/[;\r\n]/)
    .map((line) => line.replaceAll("`", "").trim());
  const isWordRule = (line: string): boolean => {
    const successor = isRule(line)
      ? partsOf(line.replace(LABEL, "").trim())?.successor.replace(/\([^()]*\)/g, "")
      : undefined;
    return Boolean(
      successor &&
        /\p{Lu}/u.test(successor) &&
        /^[\p{L}\s[\]{}+|&^∧\\/!$'.<>%\d-]{2,}\)?(?:,.*)?$/u.test(successor) &&
        !/\d\.|\.\d|\d \d/.test(successor.replace(/,.*/, "")),
    );
  };
  return lines.some(isWordRule);
}
