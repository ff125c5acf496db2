// What kinds produce and painters consume. Positions are in pixels of the whole picture, with y downward.
import type { Backend } from "../backend/backend.ts";
import type { Batch } from "../game/batches.ts";
import type { Colour } from "../paint/colour.ts";
import type { Size } from "../scene/common.ts";
import type { HitCounts } from "./hitCounts.ts";

export interface Rect extends Size {
  left: number;
  top: number;
}

/** [a, b, c, d, e, f] takes (x, y) to (ax + by + e, cx + dy + f). */
export type Placement = [number, number, number, number, number, number];

export type Facts = Record<string, string>;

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
  placement: Placement;
  hexagonal?: boolean;
  /** By value. */
  colours: Colour[];
  /** Each cell needs a long division of its own, so a far view should visit fewer of them. */
  isCostly?: boolean;
  /** Where the cells end, if they do. */
  extent?: Rect;
}

export interface Pen {
  line(x0: number, y0: number, x1: number, y1: number): void;
  /** Joins `count` points of a scratch array that are at most `spacing` units apart. `placement` is without shear. */
  path(points: Float64Array, count: number, placement: Placement, spacing: number): void;
}

export interface StrokesLayer {
  type: "strokes";
  colour: Colour;
  width: number;
  /** Draws at least the strokes whose centre lines meet `area`. */
  draw(pen: Pen, area: Rect, backend: Backend): void;
}

export interface HitStyle {
  /** What picks among `colours`: a hit's label, its pixel, or the density there. */
  by: "label" | "pixel" | "density";
  colours: Colour[];
  gamma: number;
  opacity: number;
  dotSize: number;
}

export interface HitsLayer {
  type: "hits";
  style: HitStyle;
  /** Filled in by the engine, if the layer has a `game`. */
  counts?: HitCounts;
  game?: {
    /** Equal keys give equal counts. */
    key: string;
    points: number;
    /** Rounds of batches. Each round is a fair sample of the whole picture. */
    rounds(): Iterable<Iterable<Batch>>;
    /** What users should know about their accuracy. */
    notes(): string[];
  };
}

/** Unit cubes: x, y, z and a value each, with z upward. */
export interface VoxelsLayer {
  type: "voxels";
  voxels(): Int32Array;
  colours: Colour[];
  /** Azimuth and elevation of the eye, in degrees. */
  direction: [number, number];
  /** The voxels to keep in view, which are more than those drawn while a figure grows. */
  framed(): Int32Array;
}

export type Layer = CellsLayer | StrokesLayer | HitsLayer | VoxelsLayer;

/** The values before colouring, for a lattice. */
export interface CellGrid extends Size {
  lattice: Lattice;
  x: bigint;
  y: bigint;
  /** Added to every value but −1, for values that do not fit a byte. */
  bias?: number;
}

/** Moves the picture's pixel p to zoom · p + (x, y). */
export interface Gesture {
  x: number;
  y: number;
  zoom: number;
}

export interface View {
  /** The scene keys for the view after a gesture, centred first on `target` if there is one. */
  move(gesture: Gesture, target?: string): Record<string, string>;
  /** What is under a pixel. `at` is its cell or point, as a scene would give it. */
  locate(x: number, y: number): { at: string; cell?: bigint[]; row?: bigint };
}

export interface Figure extends Size {
  layers: Layer[];
  /** Nothing is drawn outside it. */
  clip?: Rect;
  grid?: CellGrid;
  view?: View;
  /** What there is to say about a cell, given its coordinates and its value. */
  describe?(cell: bigint[], value: number): Facts;
  /** The pixels of a path that leads to a cell. */
  pathTo?(cell: bigint[]): number[][];
  /** The far corner of a table, for dragging. */
  corner?: [number, number];
  notes?: string[];
}
