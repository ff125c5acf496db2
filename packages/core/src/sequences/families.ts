// Families of tables, and the two recursions behind the Fibonacci ones.
import { concatenate } from "../bytes.ts";
import { InputError, inField } from "../errors.ts";
import { formatTable, parseTable } from "../exact/table.ts";

/** The sides of this Pell table are just within the limit on digits. */
const LAST_TABLE = 5000;

/** This sequence has about 10^8 bits, and a string cannot hold many more. */
const LAST_SEQUENCE = 40;

function requireIndex(index: number, least: number, most: number): void {
  if (!Number.isInteger(index) || index < least || index > most) {
    throw new InputError("index", `${index} is out of range. Choose a whole number from ${least} to ${most}.`);
  }
}

/** (M, N) → (M + N, M): the same picture in more detail. `refineTable("8x5")` is `"13x8"`. */
export function refineTable(table: string): string {
  const { width, height } = inField("table", () => parseTable(table));
  return formatTable({ width: width + height, height: width });
}

/** Consecutive terms of t(n + 1) = factor · t(n) + t(n − 1), from 0 and 1. */
function recurrence(factor: bigint, index: number): [bigint, bigint] {
  requireIndex(index, 1, LAST_TABLE);
  let larger = 1n;
  let smaller = 0n;
  for (let step = 0; step < index; step++) [larger, smaller] = [factor * larger + smaller, larger];
  return [larger, smaller];
}

/** The table F(index + 1) × F(index): 1x1, 2x1, 3x2, 5x3, ... */
export const fibonacciTable = (index: number): string => recurrence(1n, index).join("x");

/** The table P(index + 1) × P(index): 2x1, 5x2, 12x5, 29x12, ... */
export const pellTable = (index: number): string => recurrence(2n, index).join("x");

const ZERO = "0".charCodeAt(0);

const reversedTail = (bits: Uint8Array, count: number): Uint8Array => bits.slice(bits.length - count).reverse();
const asText = (bits: Uint8Array): string => new TextDecoder().decode(bits.map((bit) => ZERO + bit));

/** The boundary sequence of `fibonacciTable(index)` less its first bit, built only by copying, reversing and inverting. */
export function fibonacciBoundary(index: number): string {
  requireIndex(index, 3, LAST_SEQUENCE);
  let bits: Uint8Array = Uint8Array.of(1);
  for (let step = 3, larger = 3, smaller = 2; step < index; step++) {
    [larger, smaller] = [larger + smaller, larger];
    bits = concatenate([
      bits.map((bit) => 1 - bit),
      smaller % 2 ? [] : [1],
      reversedTail(bits, (larger - smaller) >> 1),
    ]);
  }
  return asText(bits);
}

/** W(index) of the folding recursion, whose bits at even places are `floor:2/phi`. */
export function fibonacciFolding(index: number): string {
  requireIndex(index, 0, LAST_SEQUENCE);
  let bits: Uint8Array = Uint8Array.of(0);
  for (let step = 1, previousLength = 1; step < index; step++) {
    const tail = reversedTail(bits, previousLength);
    if (bits.length % 2 === 0) tail[0] ^= 1;
    previousLength = bits.length;
    bits = concatenate([bits, tail]);
  }
  return asText(bits);
}
