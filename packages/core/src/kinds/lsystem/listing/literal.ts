// L-systems as JSON, or as the literals of JavaScript and Python. They are parsed, and never run.
import { refuse } from "../../../errors.ts";
import { valueOfLiteral } from "../../notation.ts";
import { keyNamed, type Statement } from "./keys.ts";

type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const fieldOf = (fields: Fields, names: RegExp): unknown =>
  Object.entries(fields).find(([name]) => names.test(name))?.[1];

const HEAD = /^(a|from|predecessor|symbol|letter|find|lhs|left|input|char)$/i;
const BODY = /^(b|to|successors?|rule|replace(ment)?|rhs|right|output|production)$/i;
const CHANCE = /^(p|prob.*|weight|chance|odds)$/i;

/** The rules of one letter: a word, a word with its chance, or several of those. */
function rulesOfLetter(head: string, body: unknown, chance?: unknown): string[] {
  if (typeof body === "string") return [`${head} -> ${body}${chance === undefined ? "" : ` : ${chance}`}`];
  if (isObject(body) && fieldOf(body, BODY) !== undefined) {
    const [left, right] = [body.leftCtx && `${body.leftCtx} < `, body.rightCtx && ` > ${body.rightCtx}`];
    return rulesOfLetter(`${left ?? ""}${head}${right ?? ""}`, fieldOf(body, BODY), fieldOf(body, CHANCE));
  }
  if (!Array.isArray(body)) return refuse(`the rule for ${head.slice(0, 20)} is no word. Write it like "F": "F+F".`);
  const [word, number] = ["string", "number"].map((type) => body.find((each) => typeof each === type));
  if (body.length === 2 && word !== undefined && number !== undefined) return rulesOfLetter(head, word, number);
  return body.flatMap((each) => rulesOfLetter(head, each, body.length > 1 ? 1 : undefined));
}

/** As lines. */
export function rulesIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  if (isObject(value)) {
    const isOneRule =
      typeof fieldOf(value, HEAD) === "string" &&
      fieldOf(value, BODY) !== undefined &&
      !("a" in value && /[a-z]/.test(String(value.a)) && String(value.a).length > 1);
    return isOneRule
      ? rulesOfLetter(String(fieldOf(value, HEAD)), value)
      : Object.entries(value).flatMap(([head, body]) => rulesOfLetter(head, body));
  }
  if (!Array.isArray(value)) return refuse('the rules are no words. Write them like {"F": "F+F"}.');
  return value.flatMap((rule) =>
    Array.isArray(rule) ? rulesOfLetter(String(rule[0]), rule[1], rule[2]) : rulesIn(rule),
  );
}

/** Python's tuples and comments are put as JavaScript has them. */
export const valueOfCode = (text: string): unknown =>
  valueOfLiteral(text) ??
  valueOfLiteral(
    text.replace(/"[^"\n]*"|'[^'\n]*'|#.*|[()]/g, (part) =>
      part[0] === "#" ? "" : ({ "(": "[", ")": "]" }[part] ?? part),
    ),
  );

/** Those of the one object in a text, if that has an axiom or rules and is no scene. */
export function statementsOfObject(text: string): Statement[] | undefined {
  const value = valueOfCode(text.slice(text.indexOf("{"), text.lastIndexOf("}") + 1));
  if (!isObject(value) || Object.keys(value).some((name) => /^kind$/i.test(name))) return undefined;
  if (!Object.keys(value).some((name) => ["axiom", "rules"].includes(keyNamed(name) ?? ""))) return undefined;
  return Object.entries(value).flatMap(([name, given]): Statement[] => {
    if (given === null) return [];
    if (keyNamed(name) === "rules") return rulesIn(given).map((rule) => ({ name, value: rule }));
    if (keyNamed(name) === "constants" && isObject(given))
      return Object.entries(given).map(([constant, number]) => ({
        name: "rules",
        value: `#define ${constant} ${number}`,
      }));
    return [{ name, value: isObject(given) ? "" : String(given) }];
  });
}
