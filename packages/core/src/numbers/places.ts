import { times, type Vector } from "./matrix.ts";
import type { System } from "./system.ts";

/** For each place, from the right, the vector that each digit stands for there. A numeral names the sum of its own. */
export type Places = Vector[][];

/** Both ends are included. */
export interface Span<Value = number> {
  least: Value;
  most: Value;
}

/** At place i, a digit stands for the i-th power of the base times its vector. */
export function placesOf({ matrix, digits }: System, level: number): Places {
  const places: Places = [];
  for (let vectors = digits; places.length < level; vectors = vectors.map((vector) => times(matrix, vector)))
    places.push(vectors);
  return places;
}

/**
 * By level, from 0: the span of a linear measure over the numerals of up to that many digits. The digits are chosen
 * independently, so each place adds its own least and its own most.
 */
export function spansByLevel(places: Places, measure: (vector: Vector) => bigint): Span<bigint>[] {
  const spans = [{ least: 0n, most: 0n }];
  for (const vectors of places) {
    const values = vectors.map(measure).sort((first, second) => Math.sign(Number(first - second)));
    const below = spans[spans.length - 1];
    spans.push({ least: below.least + values[0], most: below.most + values[values.length - 1] });
  }
  return spans;
}

/** The span of a linear measure over all the numerals of these places. */
export function spanOf(places: Places, measure: (vector: Vector) => bigint): Span {
  const { least, most } = spansByLevel(places, measure)[places.length];
  return { least: Number(least), most: Number(most) };
}

/** How many numerals these places spell, leading zeros aside. It may be infinite as a double. */
export const numeralCount = (places: Places): number => places.reduce((count, vectors) => count * vectors.length, 1);

/** The digits of the numeral with this rank in counting order, least significant first. */
export function digitsOfRank(places: Places, rank: number): number[] {
  const digits: number[] = [];
  for (let rest = rank; rest > 0; ) {
    const radix = places[digits.length].length;
    digits.push(rest % radix);
    rest = Math.floor(rest / radix);
  }
  return digits;
}
