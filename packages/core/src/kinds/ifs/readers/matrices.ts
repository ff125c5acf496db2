// Maps whose rows each have a line: homogeneous matrices, and the files of Sedgewick and Wayne.
import { refuse } from "../../../errors.ts";
import { fromAugmented, isHomogeneous, isNumber, type Line, type Sheet } from "../table/cells.ts";
import { tableLinesOf, words } from "./text.ts";

/** The numbers of the lines that have some. A label such as `T1 =` is no number, and a bar may frame a matrix. */
const numberLinesOf = (text: string): Line[] =>
  tableLinesOf(text)
    .filter(({ isComment }) => !isComment)
    .map(({ number, text: line }) => ({
      number,
      cells: words(line.replace(/^.*[=:]|^(?:map|matrix) \d+$|[|&;]/gi, " ")).filter(isNumber),
    }))
    .filter(({ cells }) => cells.length > 0);

/** Blocks of `a b e`, `c d f` and `0 0 1`, or 4×4 in space. A line of one number, before or after each, is its weight. */
export function readMatrices(text: string): Sheet | undefined {
  const lines = numberLinesOf(text);
  const rows = lines.filter(({ cells }) => cells.length > 1);
  const weights = lines.filter(({ cells }) => cells.length === 1);
  const side = rows[0]?.cells.length;
  if ((side !== 3 && side !== 4) || rows.length % side !== 0) return undefined;
  const blocks = Array.from({ length: rows.length / side }, (_, at) =>
    rows.slice(at * side, (at + 1) * side).map(({ cells }) => cells),
  );
  if (!blocks.every(isHomogeneous)) return undefined;
  if (weights.length > 0 && weights.length !== blocks.length)
    refuse(`there are ${blocks.length} matrices and ${weights.length} weights. Give each matrix a weight, or none.`);
  const maps = blocks.map((block, at) => ({
    number: rows[at * side].number,
    cells: [...fromAugmented(block.slice(0, -1)), ...(weights[at]?.cells ?? [])],
  }));
  return { lines: maps, isDelimited: true };
}

/** A count N and N weights; then `N 3` and N rows of `a b e`; then `N 3` and N rows of `c d f`. */
export function readSedgewick(text: string): Sheet | undefined {
  const lines = numberLinesOf(text);
  const cells = lines.flatMap((line) => line.cells);
  const count = Number(cells[0]);
  const [firstBlock, secondBlock] = [1 + count, 3 + 4 * count];
  const isHeaded = (block: number): boolean => Number(cells[block]) === count && cells[block + 1] === "3";
  if (lines[0]?.cells.length !== 1 || !isHeaded(firstBlock)) return undefined;
  if (!isHeaded(secondBlock) || cells.length !== 5 + 7 * count)
    refuse(
      `after ${count} weights come two blocks, each headed "${count} 3" and of ${count} rows of three. Correct them.`,
    );
  const rowOf = (block: number, map: number): string[] => cells.slice(block + 2 + 3 * map, block + 5 + 3 * map);
  const weights = cells.slice(1, firstBlock);
  const maps = weights.map((weight, map) => [
    ...fromAugmented([rowOf(firstBlock, map), rowOf(secondBlock, map)]),
    weight,
  ]);
  return { lines: maps.map((map) => ({ number: lines[0].number, cells: map })), isDelimited: true };
}
