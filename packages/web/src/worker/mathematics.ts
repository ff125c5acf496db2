import { bits, fibonacciTable, numberSystem, type SavedScene } from "@fractaloom/core";
import { engineFor } from "./engines.ts";

/** A longer source is cut to this many bits when one of them is flipped. */
const EDITABLE_BITS = 2048;
const LAST_FIBONACCI_TABLE = 1000;

export const facts = async (scene: SavedScene): Promise<Record<string, string>> =>
  (await engineFor("auto")).info(scene);

/** All the bits of a short source, or the first of a long one. */
export function editableBits(source: string): string {
  const usual = bits(source);
  const long = bits(source, { count: EDITABLE_BITS });
  // Where a source has no end, `bits` gives 64.
  const isShort = usual.length < EDITABLE_BITS && long.every((bit, at) => bit === usual[at % usual.length]);
  return (isShort ? usual : long).join("");
}

/** The next Fibonacci table that is wider than `width`, or narrower. */
export function neighbouringTable(width: string, isWider: boolean): string {
  const widthAt = (index: number): bigint => BigInt(fibonacciTable(index).split("x")[0]);
  let index = 1;
  while (index < LAST_FIBONACCI_TABLE && widthAt(index) < BigInt(width) + BigInt(isWider)) index++;
  return fibonacciTable(isWider ? index : Math.max(1, index - 1));
}

export interface Addition {
  sum: string;
  carries: string[];
  /** Of the two numerals and of their sum. */
  cells: string[];
}

export function addition(matrix: string, digits: string, first: string, second: string): Addition {
  const system = numberSystem({ matrix, digits });
  const sum = system.add(first, second);
  const cells = [first, second, sum].map((numeral) => system.decode(numeral).join(", "));
  return { sum, carries: system.carries(first, second), cells };
}
