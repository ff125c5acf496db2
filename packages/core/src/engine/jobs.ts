import type { Backend } from "../backend/backend.ts";
import { now } from "../clock.ts";
import { backgroundOf } from "../colour/palettes.ts";
import { pictureNotes } from "../declare/pictureNotes.ts";
import { type PackedBand, type Packing, packBand } from "../encode/png.ts";
import type { Batch } from "../figure/batch.ts";
import type { Context, Figure, Shelf } from "../figure/figure.ts";
import { playBatch } from "../game/play.ts";
import type { Rect } from "../geometry/rect.ts";
import { paintBand } from "../paint/band.ts";
import { type CheckedScene, checkScene } from "../scene/scene.ts";
import type { SavedScene } from "../scene/types.ts";

/** Plain data that any thread can turn into the same result. */
export type Job =
  | { type: "play"; batch: Batch }
  | { type: "paint"; scene: SavedScene; rows: Rect; packing?: Packing }
  | { type: "pack"; pixels: Uint32Array; packing: Packing };

/** Counters, pixels, or a band of a PNG. Arrays may be scratch memory. */
export type Result = Uint32Array | PackedBand;

export interface Drawing extends CheckedScene {
  figure: Figure;
  /** What the figure took to work out, in milliseconds. */
  took: number;
}

/** The keys that a pan, a zoom, a turn in space or the next frame of a dive or a drawing changes. */
const PASSING_KEYS = ["center", "zoom", "rotation", "direction", "origin", "cells", "size", "drawn"];

/** For each backend: the last scene without those keys, and what its kind has kept. So one scene's worth is held. */
const shelves = new WeakMap<Backend, { subject: string; shelf: Shelf }>();

function contextOf(saved: SavedScene, backend: Backend, vector: boolean): Context {
  const subject = JSON.stringify(Object.entries(saved).filter(([key]) => !PASSING_KEYS.includes(key)));
  const last = shelves.get(backend);
  const shelf = last?.subject === subject ? last.shelf : new Map();
  shelves.set(backend, { subject, shelf });
  return { backend, vector, shelf };
}

export function drawingOfChecked(checked: CheckedScene, backend: Backend, vector = false): Drawing {
  const started = now();
  const figure = checked.kind.figure(checked.options, contextOf(checked.saved, backend, vector));
  return { ...checked, figure, took: now() - started };
}

export const drawingOf = (scene: unknown, backend: Backend, vector = false): Drawing =>
  drawingOfChecked(checkScene(scene), backend, vector);

export const notesOf = ({ saved, options, figure }: Drawing): string[] => [
  ...pictureNotes(saved, options, figure),
  ...(figure.notes ?? []),
];

export function perform(job: Job, backend: Backend, drawingFor: (scene: SavedScene) => Drawing): Result {
  if (job.type === "play") return playBatch(job.batch, backend);
  if (job.type === "pack") return packBand(backend.copy(Uint32Array, job.pixels), job.packing, backend);
  const { figure, options } = drawingFor(job.scene);
  const pixels = paintBand(figure, backgroundOf(options), job.rows, backend);
  return job.packing ? packBand(pixels, job.packing, backend) : pixels;
}
