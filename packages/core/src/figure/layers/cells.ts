import type { Backend } from "../../backend/backend.ts";
import type { Colour } from "../../colour/colour.ts";
import type { Affine } from "../../geometry/affine.ts";
import type { Rect, Size } from "../../geometry/rect.ts";
/** Writes `count` rows of a window, from its row `first`, to a scratch array of the backend. −1 is no cell. */
export type RowReader = (first: number, count: number, out: Int8Array) => void;

export const LARGEST_WINDOW = 8192;

/** Prepares a window of up to LARGEST_WINDOW cells a side. The reader lasts as long as the backend's current scope. */
export type Lattice = (x: bigint, y: bigint, width: number, height: number, backend: Backend) => RowReader;

export interface CellsLayer {
  type: "cells";
  lattice: Lattice;
  /** The cell whose top-left corner `placement` knows as (0, 0). */
  x: bigint;
  y: bigint;
  placement: Affine;
  hexagonal?: boolean;
  /** By value. */
  colours: Colour[];
  /** Each cell needs a long division of its own, so a far view should visit fewer of them. */
  isCostly?: boolean;
  /** Where the cells end, if they do. */
  extent?: Rect;
}

/** The values before colouring, for a lattice. */
export interface CellGrid extends Size {
  lattice: Lattice;
  x: bigint;
  y: bigint;
  /** Added to every value but −1, for values that do not fit a byte. */
  bias?: number;
}
