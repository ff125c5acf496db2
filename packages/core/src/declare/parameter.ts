import { quote, refuse, requireName } from "../errors.ts";
import { parseInteger, parseRational } from "../exact/typedNumbers.ts";

/** How a parameter is best edited. Every control stands for the same text that a flag takes. */
export type Control =
  | { type: "text" | "bits"; suggestions?: string[] }
  | { type: "toggle" | "sides" | "table" | "matrix" | "lines" | "colour" }
  | { type: "choice"; choices: string[] }
  | {
      type: "palette";
      choices: string[] /** For each choice, its background and inks as CSS colours. */;
      swatches: string[][];
    }
  | { type: "slider"; min: number; max: number; step: number; logarithmic?: boolean; suggestions?: string[] };

/** One scene key, and so also one flag, one control and one property of the JSON Schema. */
export interface Parameter<Value> {
  help: string;
  control: Control;
  /** Absent where the value is optional, or follows from the rest of the scene. */
  default?: string;
  parse(text: string): Value;
  /** The text of the value that is `share` of the way between two. Without one, a film fades from the one to the other. */
  between?(from: NonNullable<Value>, to: NonNullable<Value>, share: number): string | undefined;
}

export type Parameters = Record<string, Parameter<unknown>>;
export type Values<Declared extends Parameters> = { [Key in keyof Declared]: ReturnType<Declared[Key]["parse"]> };

export function custom<Value>(
  help: string,
  fallback: string | undefined,
  parse: (text: string) => Value,
  control: Control = { type: "text" },
): Parameter<Value> {
  return { help, control, default: fallback, parse };
}

/** May be left out, which "auto" also says. */
export function optional<Value>(parameter: Parameter<Value>): Parameter<Value | undefined> {
  return { ...parameter, parse: (text) => (/^\s*auto\s*$/i.test(text) ? undefined : parameter.parse(text)) };
}

export function choice<const Name extends string>(
  help: string,
  choices: Name[],
  fallback = choices[0],
): Parameter<Name> {
  return custom(help, fallback, (text) => requireName(text, choices, "choice"), { type: "choice", choices });
}

export function toggle(help: string): Parameter<boolean> {
  const parse = (text: string): boolean => {
    const word = text.trim().toLowerCase();
    if (["true", "yes", "on", "1"].includes(word)) return true;
    return ["false", "no", "off", "0"].includes(word) ? false : refuse(`${quote(text)} is unclear. Use true or false.`);
  };
  return custom(help, "false", parse, { type: "toggle" });
}

export interface Range {
  min: number;
  max: number;
  default?: number;
  /** Where the slider ends, if that is short of the limit. */
  usualMax?: number;
  logarithmic?: boolean;
}

function ranged(help: string, range: Range, step: number, read: (text: string) => number): Parameter<number> {
  const { min, max, usualMax = max, logarithmic } = range;
  const parse = (text: string): number => {
    const value = read(text);
    return value >= min && value <= max
      ? value
      : refuse(`${quote(text)} is out of range. Choose from ${min} to ${max}.`);
  };
  return custom(help, range.default?.toString(), parse, { type: "slider", min, max: usualMax, step, logarithmic });
}

export const integer = (help: string, range: Range): Parameter<number> =>
  ranged(help, range, 1, (text) => Number(parseInteger(text)));

/** To seven digits, which no picture can tell from more. */
export function numberBetween(from: number, to: number, share: number, isLogarithmic = false): string {
  const value = isLogarithmic && from > 0 && to > 0 ? from * (to / from) ** share : from + (to - from) * share;
  return String(+value.toPrecision(7));
}

export const decimal = (help: string, range: Range): Parameter<number> => ({
  ...ranged(help, range, 0.05, (text) => parseRational(text).toNumber()),
  between: (from, to, share) => numberBetween(from, to, share, range.logarithmic),
});

/** A number that changes evenly in a film. */
export const smooth = <Value>(
  parameter: Parameter<Value>,
  numberOf: (value: NonNullable<Value>) => number,
): Parameter<Value> => ({
  ...parameter,
  between: (from, to, share) => numberBetween(numberOf(from), numberOf(to), share),
});

/** A count of things so small that one more makes no jump in a film. */
export function counted<Value extends number | bigint>(parameter: Parameter<Value>): Parameter<Value> {
  const between = (from: Value, to: Value, share: number): string | undefined => {
    const count = Number(numberBetween(Number(from) + 1, Number(to) + 1, share, true)) - 1;
    return Number.isFinite(count) ? String(BigInt(Math.round(count))) : undefined;
  };
  return { ...parameter, between };
}

/** A count of any length. */
export function longCount(help: string, least: bigint, fallback?: string): Parameter<bigint> {
  return custom(help, fallback, (text) => {
    const value = parseInteger(text);
    return value >= least ? value : refuse(`${quote(text)} is too small. Choose ${least} or more.`);
  });
}
