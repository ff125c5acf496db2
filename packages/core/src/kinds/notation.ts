// What the readers of people's notations share. Each reader knows one notation, and declines any other text. Once it
// has recognised its own, it reads that or refuses it with the cause, and no later reader is asked.
import JSON5 from "json5/dist/index.min.mjs";
import { limits } from "../limits.ts";
import type { Settings } from "../settings.ts";

export type Reader<Result> = (text: string) => Result | undefined;

export function firstReading<Result>(readers: readonly Reader<Result>[], text: string): Result | undefined {
  for (const reader of readers) {
    const result = reader(text);
    if (result !== undefined) return result;
  }
  return undefined;
}

/** One scene of a file. It is read only when it is chosen, so a broken one does not spoil the others. */
export interface Entry {
  /** Empty for the only scene of a file that has no entries. */
  name: string;
  read(): { scene: Settings; notes: string[] };
}

export interface TextLine {
  /** Counted from 1, for messages. */
  number: number;
  text: string;
}

export const linesOf = (text: string): TextLine[] =>
  text.split(/\r\n?|\n/).map((line, index) => ({ number: index + 1, text: line }));

const depthOf = (value: unknown, depth = 0): number =>
  typeof value === "object" && value !== null && depth <= limits.nesting
    ? Object.values(value).reduce((most: number, inner) => Math.max(most, depthOf(inner, depth + 1)), depth + 1)
    : depth;

/** The value of JSON or of a JavaScript literal, which may be given a name. It is parsed, and never run. */
export function valueOfLiteral(text: string): unknown {
  const literal = text.replace(/^\s*(?:export )?(?:default |(?:(?:const|let|var) )?[\w$.]+ ?= ?)/, "").trimEnd();
  try {
    const value: unknown = JSON5.parse(literal.replace(/;$/, ""));
    return depthOf(value) <= limits.nesting ? value : undefined;
  } catch {
    return undefined;
  }
}
