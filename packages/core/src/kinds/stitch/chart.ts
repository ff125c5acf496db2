import { type Colour, fade } from "../../colour/colour.ts";
import { InputError } from "../../errors.ts";
import type { Layer } from "../../figure/figure.ts";
import type { LatticeView } from "../../figure/latticeView.ts";
import { strokes, writeDigits } from "../../figure/strokes.ts";
import { readBits, type Sequence } from "../../sequences/sequence.ts";

const MOST_LINES = 1000;

/** The grid, heavier at every tenth line, and each line's bit at its start. */
export function chartLayers(
  view: LatticeView,
  columns: Sequence | undefined,
  rows: Sequence | undefined,
  colour: Colour,
): Layer[] {
  const { x, y, scale, cells } = view;
  if (Math.max(cells.width, cells.height) > MOST_LINES) {
    throw new InputError("cells", `a chart has up to ${MOST_LINES} cells a side. Print it in several windows.`);
  }
  const grid = (isTenth: boolean): Layer =>
    strokes(fade(colour, isTenth ? 0.45 : 0.18), Math.max(0.6, scale / 30), (pen) => {
      const isDrawn = (first: bigint, line: number): boolean => ((first + BigInt(line)) % 10n === 0n) === isTenth;
      for (let line = 0; line <= cells.width; line++) {
        if (isDrawn(x, line)) pen.line(...view.pixelOf(x, y, line, 0), ...view.pixelOf(x, y, line, cells.height));
      }
      for (let line = 0; line <= cells.height; line++) {
        if (isDrawn(y, line)) pen.line(...view.pixelOf(x, y, 0, line), ...view.pixelOf(x, y, cells.width, line));
      }
    });
  const labels = strokes(colour, Math.max(0.8, scale / 16), (pen) => {
    const write = (bit: number, right: number, down: number): void =>
      writeDigits(pen, String(bit), ...view.pixelOf(x, y, right, down), scale, 0.55 * scale);
    if (columns) for (const [line, bit] of readBits(columns, x, cells.width + 1).entries()) write(bit, line, -0.8);
    if (rows) for (const [line, bit] of readBits(rows, y, cells.height + 1).entries()) write(bit, -0.8, line);
  });
  return [grid(false), grid(true), labels];
}
