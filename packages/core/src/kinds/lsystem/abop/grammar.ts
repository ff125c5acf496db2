// Rules with chances, parameters and context: left < letter > right : condition → successor : chance
import { inField, quote, refuse } from "../../../errors.ts";
import { Cursor } from "./cursor.ts";
import { type Expression, evaluated, NAME, parseArguments, parseExpression, type Scope } from "./expression.ts";
import { type Line, linesIn, type Parts, partsOf, plainSigns } from "./lines.ts";

/** A letter of a word that is yet to be worked out. Symbols are numbers into the grammar's list. */
export interface Module {
  symbol: number;
  values: Expression[];
  /** How many those are. */
  count: number;
}

/** A letter that a rule looks for. Its parameters go to the places from `first` on. */
export interface Pattern {
  symbol: number;
  count: number;
  first: number;
}

export interface Production {
  count: number;
  left: Pattern[];
  right: Pattern[];
  condition: Expression | undefined;
  chance: Expression | undefined;
  successor: Module[];
}

export interface Grammar {
  symbols: string[];
  axiom: Module[];
  /** By symbol, with those that have a context first. */
  rules: (Production[] | undefined)[];
  ignored: Set<number>;
  hasContext: boolean;
  /** It has no chance, no parameter and no context. */
  isPlain: boolean;
  notes: string[];
}

/** Of one letter, or of a rule with its context. */
export const MOST_PARAMETERS = 15;
/** The numbers that one letter takes in `values`: its hash, and its parameters. */
export const FRAME = MOST_PARAMETERS + 1;

const DEFINE = /^# ?define /;
const IGNORE = /^#? ?ignore(?: ?:| )/i;

class Reader {
  readonly symbols = ["[", "]"];
  readonly constants = new Map<string, number>();
  readonly luck = { draws: 0 };
  /** Letters of several characters, as in `leaf → …`, the longest first. */
  names: string[] = [];

  numberOf(symbol: string): number {
    if (!this.symbols.includes(symbol)) this.symbols.push(symbol);
    return this.symbols.indexOf(symbol);
  }

  private takeSymbol(cursor: Cursor): number {
    const { rest } = cursor;
    const symbol =
      this.names.find((name) => rest.startsWith(name)) ?? String.fromCodePoint(rest.codePointAt(0) as number);
    cursor.at += symbol.length;
    return this.numberOf(symbol);
  }

  private scopeOf(parameters: string[]): Scope {
    return { parameters, constants: this.constants, luck: this.luck };
  }

  expression(text: string, where: string, parameters: string[] = []): Expression {
    const cursor = new Cursor(text, where);
    const parsed = parseExpression(cursor, this.scopeOf(parameters));
    return cursor.rest ? cursor.fail("the expression should end here.") : parsed;
  }

  word(text: string, where: string, parameters: string[] = []): Module[] {
    const cursor = new Cursor(/^[ελ*]$/.test(text) ? "" : text, where);
    const modules: Module[] = [];
    const hasNames = parameters.length + this.constants.size > 0;
    while (cursor.rest) {
      if (/^[=:→]/.test(cursor.rest)) cursor.fail('this arrow is one too many. Put ";" between rules.');
      if (cursor.rest[0] === "—") cursor.fail("this long dash may be one minus sign or two. Write - or --.");
      if (hasNames && /^[()]/.test(cursor.rest)) cursor.fail("this parenthesis belongs to no letter.");
      const symbol = this.takeSymbol(cursor);
      // Parentheses with neither a number nor a known name in them are signs like any other.
      const hasValues = /^\(/.test(cursor.rest) && (hasNames || /^[^)]*(?:\d|$)/.test(cursor.rest));
      const values = hasValues ? parseArguments(cursor, this.scopeOf(parameters)) : [];
      if (values.length > MOST_PARAMETERS) cursor.fail(`a letter may have ${MOST_PARAMETERS} parameters.`);
      modules.push({ symbol, values, count: values.length });
    }
    return modules;
  }

  /** Adds the names of their parameters to `parameters`. */
  private patterns(text: string, where: string, parameters: string[]): Pattern[] {
    const cursor = new Cursor(text.trim() === "*" ? "" : text, where);
    const patterns: Pattern[] = [];
    while (cursor.rest) {
      const symbol = this.takeSymbol(cursor);
      const first = parameters.length;
      if (cursor.take(/^\(/)) {
        do parameters.push(cursor.take(NAME) ?? cursor.fail("the name of a parameter should come here."));
        while (cursor.take(/^,/));
        if (!cursor.take(/^\)/)) cursor.fail('a "," or a ")" should come here.');
      }
      if (parameters.length > MOST_PARAMETERS) cursor.fail(`a rule may have ${MOST_PARAMETERS} parameters.`);
      patterns.push({ symbol, count: parameters.length - first, first });
    }
    return patterns;
  }

  production({ head, condition, successor, chance }: Parts, where: string): { symbol: number; rule: Production } {
    const { left, letter, right } = sidesOf(head);
    const parameters: string[] = [];
    const [own, other] = this.patterns(letter === "*" ? "" : letter, where, parameters);
    if (!own || other) refuse(`${where}${quote(head)} is not one letter. Write a rule like A(x) -> F(x)A(x/2).`);
    const context = { left: this.patterns(left, where, parameters), right: this.patterns(right, where, parameters) };
    const rule = {
      ...context,
      count: own.count,
      condition: condition === "" || condition === "*" ? undefined : this.expression(condition, where, parameters),
      chance: chance === undefined ? undefined : this.expression(chance, where, parameters),
      successor: this.word(successor, where, parameters),
    };
    return { symbol: own.symbol, rule };
  }

  define({ number, text }: Line): void {
    const cursor = new Cursor(text.replace(DEFINE, ""), `line ${number}, `);
    const name = cursor.take(NAME) ?? cursor.fail("a name should come here.");
    cursor.take(/^=/);
    this.constants.set(name, evaluated(this.expression(cursor.rest, cursor.where), new Float64Array(1), 0));
  }
}

function sidesOf(head: string): { left: string; letter: string; right: string } {
  const [, left = "", letter = head, right = ""] = /^(?:([^<]+)<)?(.[^>]*)(?:>(.+))?$/s.exec(head) ?? [];
  return { left, letter: letter.trim(), right };
}

const hasContext = ({ left, right }: Production): boolean => left.length + right.length > 0;

/** Rules that can never be used, and chances that were hardly meant as weights. */
function notesOn(symbol: string, rules: Production[]): string[] {
  const sure = rules.filter((rule) => !hasContext(rule) && !rule.condition && rule.count === rules[0].count);
  if (sure.length > 1 && sure.some(({ chance }) => !chance))
    return [
      `${quote(symbol)} has several rules, and not all have a chance, so some are never used. Add one to each, like ": 0.5".`,
    ];
  const total = sure.reduce((sum, { chance }) => sum + (chance ? evaluated(chance, new Float64Array(FRAME), 0) : 1), 0);
  const isShort = sure.length === rules.length && rules[0].count === 0 && total < 0.98;
  return isShort
    ? [
        `The chances of ${quote(symbol)} sum to ${+total.toFixed(3)}, and were scaled up to 1. To let it stay, add ${symbol}->${symbol}.`,
      ]
    : [];
}

/** Without an axiom, it is the letter of the first rule. */
export function parseGrammar(axiom: string | undefined, text: string): Grammar {
  const reader = new Reader();
  const rules: Production[][] = [];
  const ignored = new Set<number>();
  let first: number | undefined;
  inField("rules", () => {
    const lines = linesIn(text);
    for (const line of lines) if (DEFINE.test(line.text)) reader.define(line);
    const written = lines
      .filter((line) => !DEFINE.test(line.text) && !IGNORE.test(line.text))
      .map(({ number, text: line }) => ({
        where: `line ${number}, `,
        parts: partsOf(line) ?? refuse(`line ${number}: ${quote(line)} is no rule. Write it like F -> F+F.`),
      }));
    const names = written.flatMap(
      ({ parts }) => /^(?:\p{Ll}{2,}|F[lr]|\p{Lu}\p{Ll}{2,})(?=\(|$)/u.exec(sidesOf(parts.head).letter) ?? [],
    );
    reader.names = names.sort((one, other) => other.length - one.length);
    for (const { parts, where } of written) {
      const { symbol, rule } = reader.production(parts, where);
      first ??= symbol;
      rules[symbol] = [...(rules[symbol] ?? []), rule].sort(
        (one, other) => Number(hasContext(other)) - Number(hasContext(one)),
      );
    }
    for (const line of lines.filter((each) => IGNORE.test(each.text)))
      for (const { symbol } of reader.word(line.text.replace(IGNORE, ""), `line ${line.number}, `)) ignored.add(symbol);
  });
  const start = inField("axiom", () =>
    reader.word(plainSigns(axiom ?? reader.symbols[first ?? reader.numberOf("F")]).trim(), ""),
  );
  const all = rules.flat();
  const words = [start, ...all.map(({ successor }) => successor)];
  const misfit = words
    .flat()
    .find(({ symbol, values }) => rules[symbol]?.every(({ count }) => count !== values.length));
  return {
    symbols: reader.symbols,
    axiom: start,
    rules: reader.symbols.map((_, symbol) => rules[symbol]),
    ignored,
    hasContext: all.some(hasContext),
    isPlain:
      all.every((rule) => !hasContext(rule) && !rule.chance && !rule.condition && rule.count === 0) &&
      words.flat().every(({ values }) => values.length === 0),
    notes: [
      ...rules.flatMap((own, symbol) => notesOn(reader.symbols[symbol], own)),
      ...(misfit
        ? [`No rule fits ${quote(reader.symbols[misfit.symbol])} with ${misfit.values.length} parameters, so it stays.`]
        : []),
    ],
  };
}

/** The symbols that the axiom may lead to. */
export function symbolsReached({ axiom, rules, symbols }: Grammar): Set<string> {
  const reached = new Set(axiom.map(({ symbol }) => symbol));
  for (const symbol of reached)
    for (const { successor } of rules[symbol] ?? []) for (const module of successor) reached.add(module.symbol);
  return new Set([...reached].map((symbol) => symbols[symbol]));
}
