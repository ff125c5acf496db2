import type { Colour } from "../colour/colour.ts";
import { fade } from "../colour/colour.ts";
import { cellsUnder } from "../geometry/cells.ts";
import type { Rect } from "../geometry/rect.ts";
import { grow, intersect } from "../geometry/rect.ts";
import { visitCells } from "./cells.ts";
import type { Context, Layer } from "./figure.ts";
import type { LatticeView } from "./latticeView.ts";
import type { Lattice, Probe } from "./layers/cells.ts";
import type { Pen } from "./layers/strokes.ts";
import { requireDrawableParts } from "./parts.ts";
import { strokes } from "./strokes.ts";

/** Strokes that the cells of a lattice call for. */
export interface Marks {
  lattice: Lattice;
  colour: Colour;
  width: number | undefined;
  /** The width unless one is given, and the length of stroke that each value stands for, both in cells. */
  usualWidth: number;
  lengths: number[];
  /** The mean of those lengths, if it is the same under every pixel of a far view. Otherwise a probe is needed there. */
  evenLength?: number;
  probe?: Probe;
  /** Draws the strokes of one cell, whose top-left corner is at (left, top). */
  mark(pen: Pen, value: number, left: number, top: number, side: number): void;
}

/** Below this many pixels to a cell, strokes merge into a tone. */
const SMALLEST_MARKED_CELL = 2;

export const marksAreDrawn = (view: LatticeView, { vector }: Context): boolean =>
  vector || view.scale >= SMALLEST_MARKED_CELL;

/** In pixels. Cells this far outside the window are still drawn, since their strokes may be wide enough to reach it. */
const STROKE_REACH = 200;

/** The cells, counted from the view's own, whose strokes may meet `area`. */
export const cellsNear = (view: LatticeView, area: Rect): Rect =>
  grow(cellsUnder(view.placement, intersect(area, grow(view.frame, STROKE_REACH))), 1);

export function marksLayer(view: LatticeView, marks: Marks, context: Context): Layer {
  const { scale, placement } = view;
  const width = marks.width ?? Math.max(marks.usualWidth * scale, Math.min(1, scale / 3));
  if (!marksAreDrawn(view, context)) {
    const toneOf = (length: number): Colour => fade(marks.colour, Math.min(1, (length * width) / scale));
    return {
      ...view.layer(marks.lattice, marks.lengths.map(toneOf)),
      probe: marks.probe,
      evenColour: marks.evenLength && toneOf(marks.evenLength),
    };
  }
  if (context.vector) requireDrawableParts(view.cells.width * view.cells.height);
  return strokes(marks.colour, width, (pen, area, backend) => {
    visitCells(marks.lattice, view.x, view.y, cellsNear(view, area), backend, (column, row, value) => {
      if (marks.lengths[value] > 0)
        marks.mark(pen, value, column * scale + placement.tx, row * scale + placement.ty, scale);
    });
  });
}
