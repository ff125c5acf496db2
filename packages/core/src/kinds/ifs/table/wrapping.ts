// Maps that run over several lines, or share one, as Fractint allows.

import { refuse } from "../../../errors.ts";
import { type Line, requireNumber } from "./cells.ts";

/** Whether maps of `size` numbers would start only where lines do, or fill lines exactly. */
export function respectsLines(lines: Line[], size: number): boolean {
  let count = 0;
  for (const { cells } of lines) {
    const room = size - (count % size);
    const holdsWholeMaps = room === size && cells.length % size === 0;
    if (cells.length > room && !holdsWholeMaps) return false;
    count += cells.length;
  }
  return count % size === 0;
}

export function regroup(lines: Line[], size: number): string[][] {
  const numbers = lines.flatMap((line) => line.cells.map((cell) => requireNumber(cell, line)));
  return Array.from({ length: numbers.length / size }, (_, map) => numbers.slice(map * size, (map + 1) * size));
}

/** Names the first line that differs from most, or from the first of `sizes` if no size is common. */
export function refuseUneven(lines: Line[], sizes: number[]): never {
  const linesOf = (size: number): number => lines.filter(({ cells }) => cells.length === size).length;
  const usual = sizes.reduce((best, size) => (linesOf(size) > linesOf(best) ? size : best));
  const odd = lines.find(({ cells }) => cells.length !== usual) ?? lines[0];
  const place = lines.length > 1 && lines.every(({ number }) => number === odd.number);
  const name = place ? `map ${lines.indexOf(odd) + 1}` : `line ${odd.number}`;
  return refuse(
    `${name} has ${odd.cells.length} numbers, where a map has ${usual}. Give every map 6 (12 in 3D), or every map a weight too.`,
  );
}
