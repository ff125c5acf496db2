import { distance } from "fastest-levenshtein";

/** Bad input. The message names the field and the remedy. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(
    /** The scene key or argument at fault. */
    readonly field: string,
    /** The message without the field's name, to show beside a control. */
    readonly problem: string,
    /** What could be chosen instead, where the input left a choice open. */
    readonly choices?: string[],
  ) {
    super(field ? `${field}: ${problem}` : problem);
  }
}

/** Rejects input in code that does not know which field it is reading; `inField` adds that. */
export function refuse(problem: string): never {
  throw new InputError("", problem);
}

export function inField<Result>(field: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError && !error.field ? new InputError(field, error.problem) : error;
  }
}

/** Users' text for a message: quoted, short, and without control characters. */
export function quote(text: string): string {
  return `"${(text.length > 40 ? `${text.slice(0, 19)}...${text.slice(-18)}` : text).replace(/\p{Cc}/gu, " ")}"`;
}

/** The remedy for a name that is not among `names`. */
export function suggest(name: string, names: readonly string[]): string {
  const typed = name.slice(0, 40).toLowerCase();
  const gap = (candidate: string): number => distance(typed, candidate.toLowerCase());
  const [closest] = [...names].sort((first, second) => gap(first) - gap(second));
  if (closest !== undefined && gap(closest) <= Math.max(2, typed.length / 3)) return `Did you mean "${closest}"?`;
  return `Choose from ${names.slice(0, 30).join(", ")}${names.length > 30 ? ", ..." : "."}`;
}

/** Names match whatever their letter case, hyphens, underscores and spaces. */
export function findName<Name extends string>(name: string, names: readonly Name[]): Name | undefined {
  if (names.includes(name as Name)) return name as Name;
  const fold = (text: string): string => text.toLowerCase().replace(/[-_\s]/g, "");
  const folded = fold(name);
  return names.find((candidate) => fold(candidate) === folded);
}

export function requireName<Name extends string>(name: string, names: readonly Name[], what: string): Name {
  return findName(name, names) ?? refuse(`there is no ${what} ${quote(name)}. ${suggest(name, names)}`);
}
