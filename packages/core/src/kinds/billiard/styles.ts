// The styles that `billiard` and `rebuild` share. Dashes join the lattice points where x + y is even.

import { type Colour, fade, mix, premultiply, unpremultiply } from "../../colour/colour.ts";
import { ink, type Palette } from "../../colour/palettes.ts";
import { parityOf } from "../../exact/integers.ts";
import { probeOf, type Recode, recoded } from "../../figure/cells.ts";
import type { Context, Layer } from "../../figure/figure.ts";
import type { LatticeView } from "../../figure/latticeView.ts";
import type { CellAt, CellsLayer, Lattice } from "../../figure/layers/cells.ts";
import type { Pen } from "../../figure/layers/strokes.ts";
import { marksLayer } from "../../figure/marks.ts";

export interface Look {
  view: LatticeView;
  palette: Palette;
  strokeWidth: number | undefined;
  context: Context;
}

/** The bits that a ball leaves, by windows and singly. */
export interface Trace {
  lattice: Lattice;
  cellAt: CellAt;
  /**
   * The share of cells that are crossed, if it is the same under every pixel. The bits along a diagonal alternate, so
   * half of those cells are then dark and half light, whatever the sequence.
   */
  density?: number;
}

export function squares({ lattice, cellAt, density }: Trace, { view, palette }: Look): CellsLayer {
  const [dark, light] = palette.bits.map(premultiply);
  return {
    ...view.layer(lattice, palette.bits),
    probe: probeOf(cellAt),
    evenColour: density && fade(unpremultiply(mix(dark, light, 0.5)), density),
  };
}

/** Value 1 is ╲ and 2 is ╱. */
function drawDiagonal(pen: Pen, value: number, left: number, top: number, side: number): void {
  if (value === 1) pen.line(left, top, left + side, top + side);
  else pen.line(left + side, top, left, top + side);
}

/** `share` is the share of all cells that are drawn, if it is the same under every pixel. */
function diagonals(
  { lattice, cellAt }: Trace,
  colour: Colour,
  look: Look,
  isDrawn: (bit: number, oddX: number) => boolean,
  share?: number,
): Layer {
  const recode: Recode = (bit, oddX, oddY) => (isDrawn(bit, oddX) ? 1 + (oddX ^ oddY) : 0);
  const marks = {
    lattice: recoded(lattice, recode),
    probe: probeOf((x, y) => {
      const bit = cellAt(x, y);
      return bit < 0 ? bit : recode(bit, parityOf(x), parityOf(y));
    }),
    colour,
    width: look.strokeWidth,
    usualWidth: 0.3,
    lengths: [0, Math.SQRT2, Math.SQRT2],
    evenLength: share && share * Math.SQRT2,
    mark: drawDiagonal,
  };
  return marksLayer(look.view, marks, look.context);
}

export const dashes = (trace: Trace, look: Look): Layer =>
  diagonals(trace, ink(look.palette, 0), look, (bit) => bit === 0, trace.density && trace.density / 2);

/** Step t has bit t mod 2, and while the ball moves right, x and t have the same parity. */
export const directions = (trace: Trace, look: Look): Layer[] =>
  [0, 1].map((leftward) =>
    diagonals(trace, ink(look.palette, leftward), look, (bit, oddX) => (bit ^ oddX) === leftward),
  );

/** Whether a style colours areas, where the others draw lines. */
export const isAreas = (style: string): boolean => style === "cells" || style === "regions";
