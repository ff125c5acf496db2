import type { Backend } from "../backend/backend.ts";
import { backgroundOf } from "../colour/palettes.ts";
import { pictureNotes } from "../declare/pictureNotes.ts";
import { type PackedBand, type Packing, packBand } from "../encode/png.ts";
import type { Batch } from "../figure/batch.ts";
import type { Figure } from "../figure/figure.ts";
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
}

export function drawingOf(scene: unknown, backend: Backend, vector = false): Drawing {
  const checked = checkScene(scene);
  return { ...checked, figure: checked.kind.figure(checked.options, { backend, vector }) };
}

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
