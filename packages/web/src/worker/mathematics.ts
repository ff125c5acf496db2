import { bits, fibonacciTable, numberSystem } from "@fractaloom/core";

const LAST_FIBONACCI_TABLE = 1000;

/** All the bits of a short source, or the first of a long one. */
export function editableBits(source: string, most: number): string {
  const usual = bits(source);
  const long = bits(source, { count: most });
  // Where a source has no end, `bits` gives 64.
  const isShort = usual.length < most && long.every((bit, at) => bit === usual[at % usual.length]);
  return (isShort ? usual : long).join("");
}

/** The next Fibonacci table that is wider than `width`, or narrower. */
export function neighbouringTable(width: bigint, isWider: boolean): string {
  const widthAt = (index: number): bigint => BigInt(fibonacciTable(index).split("x")[0]);
  const least = isWider ? width + 1n : width;
  let index = 1;
  while (index < LAST_FIBONACCI_TABLE && widthAt(index) < least) index++;
  return fibonacciTable(isWider ? index : Math.max(1, index - 1));
}

export interface Addition {
  /** The two numerals and their sum, and the cell of each. */
  numerals: string[];
  cells: bigint[][];
  /** Out of each column, from the right. */
  carries: string[];
}

type Rows = readonly (readonly (number | bigint)[])[];

export function addition(matrix: Rows, digits: Rows, first: string, second: string): Addition {
  const system = numberSystem({ matrix, digits });
  const numerals = [first, second, system.add(first, second)];
  return { numerals, cells: numerals.map(system.decode), carries: system.carries(first, second) };
}
