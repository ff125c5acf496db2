// The work of a game as plain data, which any thread can play.
import type { Rect } from "../geometry/rect.ts";

/** A game in the form that the kernels take, moved so that the attractor's mean is the origin. */
export interface Tables {
  maps: Float32Array;
  solid: boolean;
  slots: Int32Array;
  slotCount: number;
  burnIn: number;
  /** Set for a game that `playPolygon` can play: a few equally likely maps that all just scale by this. */
  keep?: number;
  /** Set for a game that `playFlat` can play: the alias table that picks four moves at once. */
  quadSlots?: Int32Array;
}

/** One job of a game: some points for each of a few neighbouring pieces, counted within `area`. */
export interface Batch {
  tables: Tables;
  seed: string;
  label: number;
  area: Rect;
  /** Eight numbers for each piece: its matrix, to the pixels of `area`. */
  matrices: Float32Array;
  states: number[];
  counts: number[];
}
