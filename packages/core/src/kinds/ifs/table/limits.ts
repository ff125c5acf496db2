import { refuse } from "../../../errors.ts";

const MOST_MAPS = 1000;
/** Room for as many maps in 3D, with long numbers and a label each. */
const MOST_CHARACTERS = 1 << 20;
/** A map in 3D with a name for each of its numbers has 26 words, and a spreadsheet may add empty cells. */
const PARTS_OF_A_MAP = 50;

export const GIVE_MAPS = `give 1 to ${MOST_MAPS} maps, each as a b c d e f p, for x' = ax + by + e and y' = cx + dy + f with weight p.`;

/** An expression is worked out to hundreds of digits, which a decimal or a fraction need not be. */
const MOST_EXPRESSIONS = 200;

export function requireFewMaps(rows: string[][]): void {
  if (rows.length === 0 || rows.length > MOST_MAPS) refuse(GIVE_MAPS);
  const expressions = rows.flat().filter((entry) => !/^[+-]?[\d.]+(e[+-]?\d+|\/\d{1,20})?$/i.test(entry));
  if (expressions.length > MOST_EXPRESSIONS)
    refuse(`there are over ${MOST_EXPRESSIONS} expressions. Write some as decimals.`);
}

/** Refuses what is far too long for a table, before any time is spent on it. */
export function requireModest(text: string): void {
  if (text.length > MOST_CHARACTERS) refuse(`a table may have ${MOST_CHARACTERS} characters. Shorten it.`);
  const mostParts = MOST_MAPS * PARTS_OF_A_MAP;
  if (text.split(/ +|[,;|&\t\n([{]/, mostParts + 1).length > mostParts)
    refuse(`the table is too long. Give 1 to ${MOST_MAPS} maps, each as a b c d e f p.`);
}
