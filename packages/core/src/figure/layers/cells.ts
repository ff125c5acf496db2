import type { Backend } from "../../backend/backend.ts";
import type { Colour } from "../../colour/colour.ts";
import type { Affine } from "../../geometry/affine.ts";
import type { Rect, Size } from "../../geometry/rect.ts";
import type { Axis } from "../axis.ts";

/** Writes `count` rows of a window, from its row `first`, to a scratch array of the backend. −1 is no cell. */
export type RowReader = (first: number, count: number, out: Int8Array) => void;

export const LARGEST_WINDOW = 8192;

/** Prepares a window of up to LARGEST_WINDOW cells a side. The reader lasts as long as the backend's current scope. */
export type Lattice = (x: bigint, y: bigint, width: number, height: number, backend: Backend) => RowReader;

/** The value of one cell, anywhere. */
export type CellAt = (x: bigint, y: bigint) => number;

/**
 * Reads scattered single cells, for views that have too many to visit. What `column` and `row` return is kept and used
 * for many cells, so long arithmetic that needs only one coordinate belongs there.
 */
export interface Probe<Column = unknown, Row = unknown> {
  column(x: bigint): Column;
  row(y: bigint): Row;
  cell(column: Column, row: Row): number;
  /** How many cells to read for a pixel: 16 if `cell` is a few operations on doubles, and 4 if it needs bigints. */
  samples: number;
}

export interface CellsLayer {
  type: "cells";
  lattice: Lattice;
  /** The cell whose top-left corner `placement` knows as (0, 0). */
  x: bigint;
  y: bigint;
  placement: Affine;
  /** The placement without rounding, for upright square cells. */
  axes?: { across: Axis; down: Axis };
  hexagonal?: boolean;
  /** By value. */
  colours: Colour[];
  /** Each cell needs a long division of its own, so a far view should visit fewer of them. */
  isCostly?: boolean;
  /** Where the cells end, if they do. */
  extent?: Rect;
  /** Without one, a far view reads windows of a single cell, which is slow and allows one sample to a pixel. */
  probe?: Probe;
  /** Set where the cells are known to mix evenly: the colour that every large area of them averages to. */
  evenColour?: Colour;
}

/** The values before colouring, for a lattice. */
export interface CellGrid extends Size {
  lattice: Lattice;
  x: bigint;
  y: bigint;
  /** Added to every value but −1, for values that do not fit a byte. */
  bias?: number;
}
