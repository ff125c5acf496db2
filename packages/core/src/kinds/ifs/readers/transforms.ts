// The transforms of SVG, CSS, canvas and PostScript. Their six numbers go down the columns: x' = ax + cy + e.
import { refuse } from "../../../errors.ts";
import { FLAT_SIZE, isNumber, type Sheet } from "../table/cells.ts";
import { itemsOf } from "./code.ts";
import { tableLinesOf, words } from "./text.ts";

const CALLED = "matrix|(?:setT|t)ransform|applyMatrix|DOMMatrix|AffineTransform|CGAffineTransformMake";
/** Its first group is the numbers, which may hold one more pair of parentheses, as `sqrt(3)/2` does. */
const TRANSFORM = new RegExp(`\\b(?:${CALLED}) ?\\(((?:[^()]|\\([^()]*\\))*)\\)|^([^a-z]*) (?:concat|cm)\\b`, "g");

const OTHER_OPERATION = /\b(?:translate|rotate|scale|skew)[XY]? ?\(/;

export function readTransforms(text: string): Sheet | undefined {
  // NumPy's matrix has its numbers in brackets, and in the usual order.
  if (/\.matrix ?\( ?\[/.test(text)) return undefined;
  const lines = tableLinesOf(text).filter(({ isComment }) => !isComment);
  const maps = lines.flatMap(({ number, text: line }) => {
    const calls = [...line.matchAll(TRANSFORM)];
    return calls.map((call, at) => {
      const after = line.slice(call.index + call[0].length, calls[at + 1]?.index);
      const weights = words(after.replace(/[;=:)}]/g, " ")).filter(isNumber);
      return { number, numbers: itemsOf(call[1] ?? call[2]), weights: weights.slice(0, 1) };
    });
  });
  if (!maps.some(({ numbers }) => numbers.length === FLAT_SIZE && numbers.every(isNumber))) return undefined;
  const other = lines.find((line) => OTHER_OPERATION.test(line.text));
  if (other)
    refuse(`line ${other.number}: only matrices are read, and no translate, rotate or scale. Multiply them out.`);
  const rows = maps.map(({ number, numbers, weights }) => {
    if (numbers.length !== FLAT_SIZE)
      refuse(`line ${number}: a transform has 6 numbers, and this has ${numbers.length}. Correct it.`);
    const [a, b, c, d, e, f] = numbers;
    return { number, cells: [a, c, b, d, e, f, ...weights] };
  });
  return {
    lines: rows,
    isDelimited: true,
    notes: ["These are transforms as in SVG and canvas, so they were read for x' = ax + cy + e."],
  };
}
