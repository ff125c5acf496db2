// The work of a game as plain data, which any thread can play.
import type { Rect } from "../geometry/rect.ts";

/** How the points of one state are made. The kernels play four chains at once, and one pick of a row moves all four. */
export interface StateTable {
  /** For each row, some entries of the four chains' maps. backend/js/game gives the layout for each kernel. */
  rows: Float32Array;
  rowCount: number;
  /** The alias table that picks a row, with a slot for each. */
  slots: Int32Array;
  /** For each state, the share of this one's points that are made from its points. */
  drawsOn: number[];
}

/** A game in the form that the kernels take, moved so that the attractor's mean is the origin. */
export interface Tables {
  solid: boolean;
  /** Set for a game that `playPolygon` can play: equally likely maps that all just scale by this. */
  keep?: number;
  states: StateTable[];
  /** The rows to apply before a chain has forgotten its start. */
  burnIn: number;
}

/** The numbers in the matrix of a piece: xx, xy, xz, tx, yx, yy, yz and ty. */
export const MATRIX_LENGTH = 8;

/** One job of a game: some points for each of a few neighbouring pieces, counted within `area`. */
export interface Batch {
  tables: Tables;
  seed: string;
  label: number;
  area: Rect;
  /** For each piece, its matrix. A point's image, rounded to the nearest whole numbers, is its pixel in `area`. */
  matrices: Float32Array;
  /** For each piece, the state whose points go through it, and how many do. */
  states: number[];
  counts: number[];
}
