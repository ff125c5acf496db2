// Billiard tables as pairs of whole numbers.
import { refuse } from "../errors.ts";
import { gcd } from "./integers.ts";
import { parseInteger, splitSides } from "./typedNumbers.ts";

/** A billiard table: its width and height in cells. */
export interface Table {
  width: bigint;
  height: bigint;
}

export function parseTable(text: string): Table {
  const [width, height] = splitSides(text).map(parseInteger);
  if (width < 1n || height < 1n) refuse("a table's sides must be at least 1. Write them like 21x13.");
  return { width, height };
}

export const formatTable = ({ width, height }: Table): string => `${width}x${height}`;

export function reduceTable({ width, height }: Table): Table & { common: bigint } {
  const common = gcd(width, height);
  return { width: width / common, height: height / common, common };
}

export const pathLength = (table: Table): bigint => reduceTable(table).width * table.height;

/** A square that Euclid's algorithm cuts off, `count` times in a row. */
export interface Cut {
  x: bigint;
  y: bigint;
  side: bigint;
  count: bigint;
  across: boolean;
}

/** Cuts from the right and from the bottom, so that what is left always holds the ball's corner. */
export function* euclidCuts({ width, height }: Table): Generator<Cut> {
  while (width > 0n && height > 0n) {
    if (width >= height) {
      yield { x: width % height, y: 0n, side: height, count: width / height, across: true };
      width %= height;
    } else {
      yield { x: 0n, y: height % width, side: width, count: height / width, across: false };
      height %= width;
    }
  }
}
