// What kinds produce and painters consume. Positions are in pixels of the whole picture, with y downward.

import type { Backend } from "../backend/backend.ts";
import type { FixedPoint } from "../descent/fixedPoints.ts";
import type { PlacedTree } from "../descent/piece.ts";
import type { Point, Rational } from "../exact/rational.ts";
import type { Facts } from "../facts.ts";
import type { Rect, Size } from "../geometry/rect.ts";
import type { CellGrid, CellsLayer } from "./layers/cells.ts";
import type { HitsLayer } from "./layers/hits.ts";
import type { PolygonsLayer } from "./layers/polygons.ts";
import type { RasterLayer } from "./layers/raster.ts";
import type { SolidsLayer } from "./layers/solids.ts";
import type { StrokesLayer } from "./layers/strokes.ts";
import type { VoxelsLayer } from "./layers/voxels.ts";

export type Layer = Readonly<
  CellsLayer | StrokesLayer | HitsLayer | VoxelsLayer | RasterLayer | PolygonsLayer | SolidsLayer
>;

/** What a kind has to hand while it makes a figure. */
export interface Context {
  backend: Backend;
  /** Set for SVG, where strokes stay strokes however small they are. */
  vector: boolean;
  /** What `kept` has made for other views of this scene. */
  shelf?: Shelf;
}

export type Shelf = Map<string, unknown>;

/**
 * Makes something once for all the views of a scene. It may depend on no key that says where a view looks or how large
 * it is, nor on `drawn`, and using it may not change what it gives, so that a picture never depends on the one before.
 */
export function kept<Value>({ shelf }: Context, name: string, make: () => Value): Value {
  if (shelf?.has(name)) return shelf.get(name) as Value;
  const value = make();
  shelf?.set(name, value);
  return value;
}

/** Moves the picture's pixel p to zoom · p + (x, y). */
export interface Gesture {
  x: number;
  y: number;
  zoom: number;
}

/** Where a view looks, in its figure's own coordinates. */
export interface Camera {
  centre: Point;
  /** Pixels to the unit. */
  scale: Rational;
  /** In degrees anticlockwise. */
  rotation: number;
  /** For a lattice: its window's width over its height. */
  shape?: number;
}

export interface View {
  readonly camera: Camera;
  /** For a view of the plane: the camera of the zoom 1 that its `zoom` counts from. */
  readonly fitted?: Camera;
  /** The point under a pixel, as a camera's centre. */
  pointUnder(x: number, y: number): Point;
  /** The scene keys for another camera. */
  keysFor(camera: Camera): Record<string, string>;
  /** The magnification of a view of the plane. */
  readonly zoom?: number;
  /** The scene keys for the view after a gesture, centred first on `target` if there is one. */
  move(gesture: Gesture, target?: string): Record<string, string>;
  /** What is under a pixel. `at` is its cell or point, as a scene would give it. */
  locate(x: number, y: number): { at: string; cell?: bigint[]; row?: bigint };
}

/** A point of a figure: as a scene would give it, and as a pixel, which may lie outside the picture. */
export interface Spot {
  at: string;
  x: number;
  y: number;
}

/** Nothing changes a figure once its kind has returned it, so calls and threads can share one. */
export interface Figure extends Readonly<Size> {
  readonly layers: readonly Layer[];
  /** Nothing is drawn outside it. Its edges may fall between pixels, and painters round them. */
  readonly clip?: Rect;
  readonly grid?: CellGrid;
  /** In place of a grid of cells: adds the measure in each pixel of some whole rows to `out`, which starts at 0. */
  weigh?(rows: Rect, out: Float64Array, backend: Backend): void;
  /** Its tiles: a header, and a row for each. No cell has a comma or a quote. */
  table?(): Iterable<string[]>;
  readonly view?: View;
  /** What there is to say about a cell, given its coordinates and its value. */
  describe?(cell: bigint[], value: number): Facts;
  /** The pixels of a path that leads to a cell. */
  pathTo?(cell: bigint[]): number[][];
  /** The drawn point that is nearest to a pixel. Its `at` is written finely enough for `closer` times the zoom. */
  nearest?(x: number, y: number, closer: number): Spot | undefined;
  /** As `nearest`, where some other point is more worth diving into. */
  diveTarget?(x: number, y: number, closer: number): Spot | undefined;
  /** What it is a picture of, if that is a tree for the descent. */
  tree?(): PlacedTree;
  /** Candidates for the middle of a seamless loop, for a figure that has no tree to find them in. */
  fixedPoints?(): FixedPoint[];
  /** How many times this view can be magnified before no more detail appears. Absent where there is no end to it. */
  readonly detail?: number;
  /** In pixels: the length of a curve's steps, below which it is a plain line. */
  readonly step?: number;
  /** In pixels, the sizes that the kind chose because the scene gave none, where they do not grow in step with the picture. */
  readonly usualSizes?: Readonly<{ strokeWidth?: number; dotSize?: number }>;
  /** The far corner of a table, for dragging. */
  readonly corner?: [number, number];
  /** What users should know about the picture: above all, where it is not exact. */
  readonly notes?: readonly string[];
}
