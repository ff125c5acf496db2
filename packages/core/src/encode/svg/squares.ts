// Upright square cells. Cutting them at a window only moves the outermost lines of their grid, so they need no clipper.

import type { CellsLayer } from "../../figure/layers/cells.ts";
import type { Rect } from "../../geometry/rect.ts";
import { checkpoint } from "../../interruption.ts";
import { Paths, toGrains } from "./paths.ts";
import { Trails } from "./trails.ts";

/** The shade of a cell that is not drawn. It is below every other. */
export const BLANK = -1;

export const hasUprightSquares = ({ placement: { xx, xy, yx, yy }, hexagonal }: CellsLayer): boolean =>
  !hexagonal && xy === 0 && yx === 0 && xx > 0 && yy > 0;

/** In grains: where the lines before, between and after `count` cells fall, each kept between `low` and `high`. */
function linesOf(count: number, place: (line: number) => number, low: number, high: number): Int32Array {
  return Int32Array.from({ length: count + 1 }, (_, line) => toGrains(Math.max(low, Math.min(high, place(line)))));
}

const OUTSIDE = 0;
const INSIDE = 1;
/** Inside, and a loop has passed along its top. */
const TRACED = 2;

/** Headings count clockwise from east. */
const EAST = 0;
const rightOf = (heading: number): number => (heading + 1) & 3;
const leftOf = (heading: number): number => (heading + 3) & 3;

/**
 * Some rows of a region, between two empty ones. Its border goes from corner to corner of the grid with the region on
 * its right, and a corner has the number of the cell whose top left it is.
 */
class Band {
  readonly paths = new Paths();
  private readonly width: number;
  private readonly cells: Uint8Array;
  /** By heading: the way to the next corner, and to the cell ahead on the right. */
  private readonly steps: Int32Array;
  private readonly aheadOnRight: Int32Array;

  constructor(
    private readonly xs: Int32Array,
    private readonly ys: Int32Array,
  ) {
    const width = xs.length - 1;
    this.width = width;
    this.cells = new Uint8Array(width * (ys.length - 1));
    this.steps = Int32Array.of(1, width, -1, -width);
    this.aheadOnRight = Int32Array.of(0, -1, -width - 1, -width);
  }

  /** Fills a row with the cells of one shade, from the index `first` of `shades` on. */
  mark(row: number, shades: Int8Array, first: number, shade: number): void {
    const { cells, width } = this;
    for (let column = 0; column < width; column++) {
      cells[row * width + column] = shades[first + column] === shade ? INSIDE : OUTSIDE;
    }
  }

  /** Every loop passes along the top of some cell, so this finds them all if it is called for each row. */
  traceFrom(row: number): void {
    checkpoint();
    const { cells, width } = this;
    for (let cell = row * width; cell < (row + 1) * width; cell++) {
      if (cells[cell] === INSIDE && cells[cell - width] === OUTSIDE) this.trace(cell);
    }
  }

  private trace(start: number): void {
    const { cells, width, steps, aheadOnRight, xs, ys, paths } = this;
    let corner = start;
    let heading = EAST;
    do {
      if (heading === EAST) cells[corner] = TRACED;
      corner += steps[heading];
      if (cells[corner + aheadOnRight[heading]] === OUTSIDE) heading = rightOf(heading);
      else if (cells[corner + aheadOnRight[leftOf(heading)]] !== OUTSIDE) heading = leftOf(heading);
      else continue;
      const row = (corner / width) | 0;
      paths.cornerAt(xs[corner - row * width], ys[row]);
    } while (corner !== start || heading !== EAST);
    paths.close();
  }
}

/** The shades of the cells of `area`, by rows, of which the outermost ring is blank. */
export class Squares {
  private readonly xs: Int32Array;
  private readonly ys: Int32Array;
  private readonly width: number;
  private readonly height: number;

  /** Blanks the cells of which the window leaves nothing. */
  constructor(
    private readonly shades: Int8Array,
    area: Rect,
    { placement: { xx, tx, yy, ty } }: CellsLayer,
    window: Rect,
  ) {
    const { left, top, width, height } = area;
    this.width = width;
    this.height = height;
    this.xs = linesOf(width, (column) => xx * (left + column) + tx, window.left, window.left + window.width);
    this.ys = linesOf(height, (row) => yy * (top + row) + ty, window.top, window.top + window.height);
    const isCutAway = (lines: Int32Array, at: number): boolean =>
      lines[at + 1] === lines[0] || lines[at] === lines[lines.length - 1];
    for (let row = 0; row < height; row++) {
      if (isCutAway(this.ys, row)) shades.fill(BLANK, row * width, (row + 1) * width);
    }
    for (let column = 0; column < width; column++) {
      if (!isCutAway(this.xs, column)) continue;
      for (let row = 0; row < height; row++) shades[row * width + column] = BLANK;
    }
  }

  /** The loops round a shade's cells in the rows from `firstRow` up to `endRow`. */
  loops(shade: number, firstRow: number, endRow: number): Paths {
    const { width } = this;
    const band = new Band(this.xs, this.ys.subarray(firstRow - 1, endRow + 2));
    const rows = endRow - firstRow;
    for (let row = 0; row < rows; row++) band.mark(row + 1, this.shades, (firstRow + row) * width, shade);
    for (let row = 0; row < rows; row++) band.traceFrom(row + 1);
    return band.paths;
  }

  /** The edges between a shade's cells and those of lower shades. Over all the shades, that is each edge once. */
  outline(shade: number): Paths {
    const { shades, xs, ys, width, height } = this;
    const isOwn = (first: number, second: number): boolean => first !== second && Math.max(first, second) === shade;
    const trails = new Trails();
    for (let row = 1; row < height; row++) {
      checkpoint();
      for (let column = 1; column < width; column++) {
        const cell = row * width + column;
        if (isOwn(shades[cell], shades[cell - width])) trails.add(xs[column], ys[row], xs[column + 1], ys[row]);
        if (isOwn(shades[cell], shades[cell - 1])) trails.add(xs[column], ys[row], xs[column], ys[row + 1]);
      }
    }
    return trails.paths();
  }
}
