// Box counting: how many squares of a grid a figure meets, as the grid is halved.
import type { Backend } from "../backend/backend.ts";
import { alphaOf } from "../colour/colour.ts";
import { Descent } from "../descent/descent.ts";
import { endlessTree } from "../descent/nearest.ts";
import type { PlacedTree } from "../descent/piece.ts";
import { InputError } from "../errors.ts";
import { visitCells } from "../figure/cells.ts";
import type { Figure, Layer } from "../figure/figure.ts";
import type { CellsLayer } from "../figure/layers/cells.ts";
import { invert, place } from "../geometry/affine.ts";
import { type Box, boxOfRect, flatBox, heightOf, imageOf, sideOf, widthOf } from "../geometry/box.ts";
import type { Rect } from "../geometry/rect.ts";
import { clipSegment } from "../geometry/segment.ts";

export interface BoxGrid {
  /** Of a box, in the picture's pixels. The first box has the picture's top-left corner. */
  side: number;
  columns: number;
  rows: number;
  /** By rows: 1 for a box that the figure meets. */
  met: Uint8Array;
  count: number;
}

export interface BoxCount {
  /** From 2 boxes along the picture's longer side, halved again and again. */
  grids: BoxGrid[];
  /** Of the logarithm of the count against that of the boxes across, fitted to the finer half of the grids. */
  slope: number;
}

export const HALVINGS = { least: 2, fewest: 4, usual: 8, most: 10 };

/** A piece that is smaller than this share of a box is taken for a point. */
const SPECK = 1 / 64;
/** Pieces of the descent, and cells of a lattice: a few seconds' worth of each. */
const MOST_PIECES = 2e7;
const MOST_CELLS = 2 ** 26;

class Marker {
  readonly columns: number;
  readonly rows: number;
  readonly met: Uint8Array;

  constructor(
    readonly side: number,
    readonly area: Rect,
    { width, height }: Figure,
  ) {
    this.columns = Math.ceil(width / side);
    this.rows = Math.ceil(height / side);
    this.met = new Uint8Array(this.columns * this.rows);
  }

  mark(x: number, y: number): void {
    const { left, top, width, height } = this.area;
    const isInside = x >= left && x < left + width && y >= top && y < top + height;
    if (isInside) this.met[Math.floor(y / this.side) * this.columns + Math.floor(x / this.side)] = 1;
  }

  /** Whether something within a box could still mark another square. */
  couldMark({ minX, maxX, minY, maxY }: Box): boolean {
    const { side, columns, rows, met } = this;
    for (let row = Math.max(0, Math.floor(minY / side)); row < rows && row * side <= maxY; row++) {
      for (let column = Math.max(0, Math.floor(minX / side)); column < columns && column * side <= maxX; column++)
        if (!met[row * columns + column]) return true;
    }
    return false;
  }

  line(x0: number, y0: number, x1: number, y1: number): void {
    const ends = clipSegment(this.area, x0, y0, x1, y1);
    if (!ends) return;
    const steps = Math.ceil(Math.hypot(ends[2] - ends[0], ends[3] - ends[1]) / this.side / SPECK) || 1;
    for (let step = 0.5; step < steps; step++)
      this.mark(ends[0] + ((ends[2] - ends[0]) * step) / steps, ends[1] + ((ends[3] - ends[1]) * step) / steps);
  }
}

function markTree(marker: Marker, { shapes, root, toPixels }: PlacedTree): void {
  const descent = new Descent({ ...endlessTree(shapes), tagOf: () => null }, toPixels);
  descent.walk(descent.root(root, null), boxOfRect(marker.area), ({ box }) => {
    if (descent.work > MOST_PIECES)
      throw new InputError("halvings", "this figure has too many pieces to count. Choose fewer.");
    if (!marker.couldMark(box)) return "done";
    const isInOneSquare = [
      [box.minX, box.maxX],
      [box.minY, box.maxY],
    ].every(([least, most]) => Math.floor(least / marker.side) === Math.floor(most / marker.side));
    if (!isInOneSquare && sideOf(box) > SPECK * marker.side) return "open";
    marker.mark((box.minX + box.maxX) / 2, (box.minY + box.maxY) / 2);
    return "done";
  });
}

const NOT_FLAT = "this figure has no points or lines in the plane to count. Choose a flat one.";
const TOO_FAR = "this view is too far out to count its cells one by one. Zoom in.";

/** Each cell is marked at points that are at most half a box apart. */
function markCells(marker: Marker, { lattice, x, y, placement, colours }: CellsLayer, backend: Backend): void {
  const seen = imageOf(boxOfRect(marker.area), invert(placement));
  if (!(widthOf(seen) * heightOf(seen) <= MOST_CELLS)) throw new InputError("cells", TOO_FAR);
  const [left, top] = [Math.floor(seen.minX), Math.floor(seen.minY)];
  const window = { left, top, width: Math.ceil(seen.maxX) - left, height: Math.ceil(seen.maxY) - top };
  const cell = imageOf(flatBox({ minX: 0, maxX: 1, minY: 0, maxY: 1 }), placement);
  const points = Math.min(4 * marker.columns, Math.ceil((2 * sideOf(cell)) / marker.side));
  visitCells(lattice, x, y, window, backend, (column, row, value) => {
    if (value < 0 || !alphaOf(colours[value] ?? 0)) return;
    for (let down = 0.5; down < points; down++) {
      for (let right = 0.5; right < points; right++)
        marker.mark(...place(placement, column + right / points, row + down / points));
    }
  });
}

function markLayer(marker: Marker, layer: Layer, backend: Backend): void {
  if (layer.type === "cells") markCells(marker, layer, backend);
  else if (layer.type === "strokes") backend.scope(() => layer.draw(marker, marker.area, backend));
  else if (layer.type === "raster") throw new InputError("cells", TOO_FAR);
  else throw new InputError("kind", NOT_FLAT);
}

function gridOf({ side, columns, rows, met }: Omit<BoxGrid, "count">): BoxGrid {
  return { side, columns, rows, met, count: met.reduce((sum, each) => sum + each, 0) };
}

function doubled(fine: BoxGrid): BoxGrid {
  const [columns, rows] = [Math.ceil(fine.columns / 2), Math.ceil(fine.rows / 2)];
  const met = new Uint8Array(columns * rows);
  fine.met.forEach((isMet, at) => {
    met[(Math.floor(at / fine.columns) >> 1) * columns + ((at % fine.columns) >> 1)] |= isMet;
  });
  return gridOf({ side: 2 * fine.side, columns, rows, met });
}

/** By least squares. */
function slopeOf(grids: BoxGrid[]): number {
  const offsets = grids.map((_, at) => at - (grids.length - 1) / 2);
  const rise = grids.reduce((sum, { count }, at) => sum + offsets[at] * Math.log2(count), 0);
  return rise / offsets.reduce((sum, offset) => sum + offset * offset, 0);
}

/** Boxes that are smaller than a curve's steps would measure those, so halving stops before that. */
function usualHalvings({ width, height, step = 0 }: Figure): number {
  const coarser = Math.floor(Math.log2(Math.max(width, height) / step));
  return Math.max(HALVINGS.fewest, Math.min(HALVINGS.usual, coarser));
}

export function countBoxes(figure: Figure, backend: Backend, halvings = usualHalvings(figure)): BoxCount {
  if (!Number.isInteger(halvings) || halvings < HALVINGS.least || halvings > HALVINGS.most)
    throw new InputError("halvings", `${halvings} is out of range. Choose from ${HALVINGS.least} to ${HALVINGS.most}.`);
  const { width, height } = figure;
  const marker = new Marker(
    Math.max(width, height) / 2 ** halvings,
    figure.clip ?? { left: 0, top: 0, width, height },
    figure,
  );
  const tree = figure.tree?.();
  if (tree && tree.shapes.boundsOf(tree.root).maxZ > tree.shapes.boundsOf(tree.root).minZ)
    throw new InputError("kind", NOT_FLAT);
  if (tree) markTree(marker, tree);
  else for (const layer of figure.layers) markLayer(marker, layer, backend);
  const grids = [gridOf(marker)];
  if (grids[0].count === 0) throw new InputError("", "this view is empty, so no box is met. Move to the figure.");
  while (grids.length < halvings) grids.unshift(doubled(grids[0]));
  return { grids, slope: slopeOf(grids.slice(Math.floor((halvings - 1) / 2))) };
}
