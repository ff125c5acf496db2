// What the readers of programs share.

/** Keeps the line breaks, so that lines keep their numbers. */
export const withoutComments = (text: string): string =>
  text.replace(/\/\*[\s\S]*?(?:\*\/|$)|(?:#|\/\/).*/g, (comment) => comment.replace(/[^\r\n]/g, ""));

/** Commas separate the items of a list. Where it has none, as NumPy prints it, blanks do. */
export function itemsOf(text: string): string[] {
  const plain = text.replace(/["']|\b(?:math|np|numpy)\./gi, "");
  return plain
    .split(plain.includes(",") ? "," : /\s+/)
    .map((item) => item.trim())
    .filter(Boolean);
}
