// From a scene to the chunks of a file, in each format.

import type { Backend } from "../backend/backend.ts";
import { alphaOf } from "../colour/colour.ts";
import { backgroundOf } from "../colour/palettes.ts";
import { gifWriter } from "../encode/gif.ts";
import type { Format } from "../encode/options.ts";
import { stlChunks } from "../encode/stl.ts";
import { svgText } from "../encode/svg.ts";
import { gridText, textChunks } from "../encode/text.ts";
import { InputError } from "../errors.ts";
import type { VoxelsLayer } from "../figure/layers/voxels.ts";
import type { AnyScene } from "../scene/scene.ts";
import type { Drawing } from "./jobs.ts";
import type { Painter } from "./painter.ts";
import type { CallOptions, EncodeOptions, Engine } from "./types.ts";

/** The parts of an engine that files are made with. */
export interface Workshop {
  engine: Engine;
  painter: Painter;
  backend: Backend;
  draw(scene: AnyScene, options?: CallOptions, vector?: boolean): Drawing;
}

const LARGEST_GIF = 2 ** 24;

export const voxelsOf = ({ figure }: Drawing): VoxelsLayer | undefined =>
  figure.layers.find((layer) => layer.type === "voxels");

async function* gif(
  { engine, draw }: Workshop,
  scene: AnyScene,
  { animation, frames: count, signal, onProgress }: EncodeOptions,
): AsyncGenerator<Uint8Array> {
  const frames = engine.frames(scene, { animation, frames: count });
  const { figure, options } = draw(frames[0]);
  if (figure.width * figure.height > LARGEST_GIF || Math.max(figure.width, figure.height) > 65535) {
    throw new InputError("size", `a GIF may have ${LARGEST_GIF} pixels. Choose fewer, or save PNG frames.`);
  }
  const write = gifWriter(figure, alphaOf(backgroundOf(options)) === 255);
  for (const [index, frame] of frames.entries()) {
    const [done, total] = [index + 1, frames.length];
    yield write((await engine.render(frame, { signal })).data, done === total);
    onProgress?.({ fraction: done / total, done, total, unit: "frames" });
  }
}

export async function* chunksOf(
  workshop: Workshop,
  scene: AnyScene,
  format: Format,
  options: EncodeOptions,
): AsyncGenerator<Uint8Array> {
  const { engine, painter, backend, draw } = workshop;
  if (format === "gif") return yield* gif(workshop, scene, options);
  if (format === "grid") {
    const { data, width } = await engine.grid(scene, options);
    return yield* textChunks(gridText(data, width));
  }
  const drawing = draw(scene, options, format === "svg");
  if (format === "png") return yield* painter.png(drawing, options);
  if (format === "svg") return yield* textChunks(svgText(drawing.figure, drawing, backend));
  if (format === "json") return yield* textChunks([`${JSON.stringify(drawing.saved, null, 2)}\n`]);
  const layer = voxelsOf(drawing);
  if (!layer) throw new InputError("format", "STL needs voxels. Use a 3D flower, or the orthotope's slices.");
  yield* stlChunks(layer.voxels());
}
