// Books differ in what a to f stand for. A formula beside the table says which is meant.

import { FLAT_SIZE, SOLID_SIZE, type Table } from "./cells.ts";

const LETTERS = "abcdef";

/** `ax + by + c` in a text without blanks, where x and y may have an index. */
const LINEAR_FORM = /([a-f])[*·]?x(?:_?n)?\+([a-f])[*·]?y(?:_?n)?\+([a-f])/g;

/** Puts the columns a to f of `table` in Fractint's order, if `text` gives them other places, as x' = ax + by + c does. */
export function byFormulaIn(text: string, table: Table): Table {
  const [forX, forY] = text.toLowerCase().replace(/\s/g, "").matchAll(LINEAR_FORM);
  if (!forY || table.rows[0].length >= SOLID_SIZE) return table;
  const order = [forX[1], forX[2], forY[1], forY[2], forX[3], forY[3]];
  if (new Set(order).size < FLAT_SIZE || order.join("") === LETTERS) return table;
  const reordered = (row: string[]): string[] => order.map((letter) => row[LETTERS.indexOf(letter)]);
  return {
    ...table,
    rows: table.rows.map((row) => [...reordered(row), ...row.slice(FLAT_SIZE)]),
    notes: [...table.notes, `The columns were read by the table's own formula, x' = ${forX[0]} and y' = ${forY[0]}.`],
  };
}
