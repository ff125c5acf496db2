import type { Colour } from "../../colour/colour.ts";
import { euclidCuts, type Table } from "../../exact/table.ts";
import type { Layer } from "../../figure/figure.ts";
import type { LatticeView } from "../../figure/latticeView.ts";
import { strokes } from "../../figure/strokes.ts";

/** In pixels. Smaller squares would merge into a blot. */
const SMALLEST_SQUARE = 3;

/** The cuts of Euclid's algorithm, `thickness` times as wide as usual. */
export function euclidLayer(table: Table, view: LatticeView, colour: Colour, thickness: number): Layer {
  const usualWidth = Math.max(1.5, Math.max(view.width, view.height) / 250);
  return strokes(colour, thickness * usualWidth, (pen, area) => {
    for (const { x, y, side, count, across } of euclidCuts(table)) {
      const pitch = Number(side) * view.scale;
      if (pitch < SMALLEST_SQUARE) return;
      // Only the cuts near the picture are drawn, since there can be any number in a row.
      const nearest = (across ? view.x - x : view.y - y) / side - 1n;
      const first = nearest > 0n ? nearest : 0n;
      const inView = 3 + Math.max(view.width, area.top + area.height) / pitch;
      for (let cut = first; cut < count && Number(cut - first) < inView; cut++) {
        const column = across ? x + cut * side : x;
        const row = across ? y : y + cut * side;
        const end = across ? view.pixelOf(column, row + side) : view.pixelOf(column + side, row);
        pen.line(...view.pixelOf(column, row), ...end);
      }
    }
  });
}
