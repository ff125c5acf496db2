import { type Colour, fade } from "../../colour/colour.ts";
import type { Table } from "../../exact/table.ts";
import type { Layer } from "../../figure/figure.ts";
import type { LatticeView } from "../../figure/latticeView.ts";
import { strokes } from "../../figure/strokes.ts";

/** In pixels. Lines between smaller cells would hide the pattern. */
const SMALLEST_RULED_CELL = 10;
/** Of the walls' opacity and width, the share that those lines have. */
const RULING_SHARE = 0.3;
/** In cells. It is beyond any window, and still a finite double. */
const FARTHEST = 10n ** 300n;

function withinReach(cell: bigint, from: bigint): bigint {
  if (cell > from + FARTHEST) return from + FARTHEST;
  return cell < from - FARTHEST ? from - FARTHEST : cell;
}

/** The table's four walls, and the lines between its cells where those are large. */
export function wallLayers(table: Table, view: LatticeView, colour: Colour): Layer[] {
  const width = Math.max(2, Math.max(view.width, view.height) / 200);
  // A wall may be any distance away, so one beyond the picture is brought to just out of sight.
  const nearby = (pixel: number, side: number): number => Math.max(-2 * width, Math.min(side + 2 * width, pixel));
  const [startX, startY] = view.pixelOf(withinReach(0n, view.x), withinReach(0n, view.y));
  const [endX, endY] = view.pixelOf(withinReach(table.width, view.x), withinReach(table.height, view.y));
  const left = nearby(startX, view.width);
  const right = nearby(endX, view.width);
  const top = nearby(startY, view.height);
  const bottom = nearby(endY, view.height);

  const walls = strokes(colour, width, (pen) => {
    pen.line(left, top, right, top);
    pen.line(right, top, right, bottom);
    pen.line(right, bottom, left, bottom);
    pen.line(left, bottom, left, top);
  });
  if (view.scale < SMALLEST_RULED_CELL) return [walls];

  const ruling = strokes(fade(colour, RULING_SHARE), RULING_SHARE * width, (pen) => {
    for (let column = view.x; ; column++) {
      const [x] = view.pixelOf(column, view.y);
      if (x >= right) break;
      if (x > left) pen.line(x, top, x, bottom);
    }
    for (let row = view.y; ; row++) {
      const [, y] = view.pixelOf(view.x, row);
      if (y >= bottom) break;
      if (y > top) pen.line(left, y, right, y);
    }
  });
  return [ruling, walls];
}
