import type { Step } from "../declare/kind.ts";
import type { FileOptions } from "../encode/options.ts";
import type { Facts } from "../facts.ts";
import type { Gesture, Spot } from "../figure/figure.ts";
import type { BoxCount } from "../measure/boxes.ts";
import type { AnyScene, SavedScene, SceneInput } from "../scene/types.ts";

export interface EngineOptions {
  /** `auto`, the default, uses WebAssembly where it can. */
  backend?: "auto" | "wasm" | "js";
  /** Every core by default. Threads start with the first large picture. */
  threads?: number;
}

/** Pixels by rows, as RGBA, fit for ImageData. */
export interface Picture {
  width: number;
  height: number;
  data: Uint8ClampedArray<ArrayBuffer>;
}

export type GridData = Int8Array | Int16Array | Uint32Array | Float64Array;

/** The values before colouring, by rows: hits, bits or levels, and −1 for none. */
export interface Grid {
  width: number;
  height: number;
  data: GridData;
}

export interface Progress {
  /** Of the whole call, from 0 to 1. */
  fraction: number;
  /** How much of the present stage is done. */
  done: number;
  total: number;
  unit: "points" | "pixels" | "cells" | "frames";
  /** Paints the picture so far. It is given, by `render`, when there is something new to see. */
  preview?(): Picture;
}

export interface CallOptions {
  /** Ends the call within half a second. Work that would hold the calling thread for longer moves to another. */
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
  /** Hears what users should know about a picture that could still be drawn. */
  onNote?(note: string): void;
}

export interface EncodeOptions extends CallOptions, FileOptions {}

export type FilmOptions = Pick<FileOptions, "animation" | "frames" | "fps" | "to" | "seconds" | "bounce">;

export interface Film {
  /** The one scene that holds it, with any stops. */
  scene: SavedScene;
  width: number;
  height: number;
  /** How many there are, and how many of them make a second. */
  frames: number;
  fps: number;
  /** How long it should last, if it says or has a pace of its own. */
  seconds: number | undefined;
  pictures(): AsyncIterable<Picture>;
  /** Each is one whole file. */
  pngs(): AsyncIterable<Uint8Array<ArrayBuffer>>;
}

/** What a scene is drawn on. */
export interface Page {
  /** In pixels. */
  width: number;
  height: number;
  /** The resolution in print, if the scene has one. */
  dpi: number | undefined;
  /** Red, green, blue and alpha, from 0 to 255. */
  background: number[];
  /** In pixels, the sizes that the kind chose because the scene gave none, where they do not grow in step with the picture. */
  usualSizes?: { strokeWidth?: number; dotSize?: number };
}

/** What a scene makes use of, for those who build controls for it. */
export interface Usage {
  /** The keys that do nothing in it. */
  idle: string[];
  /** The colours of its palette that it shows, like #1a2b3c. */
  colours: string[];
  /** All of them, if the palette is a list. */
  ownColours?: string[];
}

/** What is under a pixel. */
export interface Location {
  /** The cell or point, as a scene would give it. */
  at: string;
  facts: Record<string, string>;
  /** The same facts as values. */
  values: Facts;
  /** Pixels of a path that leads there, such as the chain of vectors of a numeral. */
  path: number[][];
  /** The pixel of a billiard table's far corner. */
  corner?: [number, number];
}

/** The voxels of a 3D figure. */
export interface Voxels {
  /** x, y, z (upward) and an index into `colours`, for each voxel. */
  data: Int32Array;
  /** Red, green and blue, from 0 to 255. */
  colours: number[][];
}

export interface Engine {
  readonly backend: "wasm" | "js";
  /** Why `auto` could not use WebAssembly, if it could not. */
  readonly fallbackReason: string | undefined;
  /** As many as were asked for, or 1 once it turns out that none can start. */
  readonly threads: number;
  render<Name extends string>(scene: SceneInput<Name>, options?: CallOptions): Promise<Picture>;
  /** `into` reuses an array, such as the last call's `data`. */
  grid<Name extends string>(
    scene: SceneInput<Name>,
    options?: CallOptions & { into?: GridData | Int32Array | Float32Array },
  ): Promise<Grid>;
  /** A file, in chunks. A PNG is made in bands, so it may be far larger than `render` could hold. */
  encode<Name extends string>(scene: SceneInput<Name>, options?: EncodeOptions): AsyncIterable<Uint8Array<ArrayBuffer>>;
  /** What is known about a scene's mathematics, by name. */
  info<Name extends string>(scene: SceneInput<Name>): Record<string, string>;
  /** The same as values, for programs. */
  facts<Name extends string>(scene: SceneInput<Name>): Facts;
  /** Counts the boxes of ever finer grids that a flat figure meets. */
  boxes<Name extends string>(scene: SceneInput<Name>, options?: { halvings?: number }): Promise<BoxCount>;
  /** The size and background of its picture, without drawing it. */
  page<Name extends string>(scene: SceneInput<Name>): Page;
  usage<Name extends string>(scene: SceneInput<Name>): Usage;
  /** The scene of an animation at a time from 0 to 1. */
  frame<Name extends string>(scene: SceneInput<Name>, time: number, animation?: string): SavedScene;
  /** The scenes of an animation's frames, all of one size. A list of scenes is the stops of a flight. */
  frames<Name extends string>(scene: SceneInput<Name> | readonly AnyScene[], options?: FilmOptions): SavedScene[];
  /** The same frames as pictures, drawn on every core as they are asked for. */
  film<Name extends string>(scene: SceneInput<Name> | readonly AnyScene[], options?: FilmOptions & CallOptions): Film;
  /** The moments of an animation that mean something, in order. It has none if it only flows. */
  steps<Name extends string>(scene: SceneInput<Name>, animation?: string): Step[];
  /** The scene after panning and zooming its picture, or after going to coordinates such as "1e30,5". */
  move<Name extends string>(scene: SceneInput<Name>, gesture: Partial<Gesture> & { to?: string }): SavedScene;
  /** Nothing for a 3D figure. */
  locate<Name extends string>(scene: SceneInput<Name>, x: number, y: number): Location | undefined;
  /**
   * The drawn point that is nearest to a pixel, the middle one by default. Its `at` is fine enough to centre a view
   * that is `closer` times as deep. Nothing for a lattice, or where nothing is drawn. `detail` is how many times
   * the view can be magnified before nothing new appears, where there is an end to that.
   */
  nearest<Name extends string>(
    scene: SceneInput<Name>,
    options?: { x?: number; y?: number; closer?: number },
  ): (Spot & { detail?: number }) | undefined;
  /** Nothing for a flat figure. */
  voxels<Name extends string>(scene: SceneInput<Name>): Voxels | undefined;
  close(): Promise<void>;
}
