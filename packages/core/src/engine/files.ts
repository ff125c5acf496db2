// From a scene to the chunks of a file, in each format.

import type { Backend } from "../backend/backend.ts";
import { backgroundOf } from "../colour/palettes.ts";
import { gifWriter } from "../encode/gif.ts";
import type { Format } from "../encode/options.ts";
import { modelSizeOf, outlineOf, timingOf } from "../encode/options.ts";
import { stlChunks } from "../encode/stl/file.ts";
import { svgText } from "../encode/svg/document.ts";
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

/** A frame is held whole while its colours are chosen, and the format has 16 bits for a side. */
const MOST_GIF_PIXELS = 2 ** 24;
const LONGEST_GIF_SIDE = 65_535;

const voxelsOf = ({ figure }: Drawing): VoxelsLayer | undefined =>
  figure.layers.find((layer) => layer.type === "voxels");

async function* gif({ engine, draw }: Workshop, scene: AnyScene, given: EncodeOptions): AsyncGenerator<Uint8Array> {
  const { signal, onProgress } = given;
  const timing = timingOf(given);
  const frames = engine.frames(scene, given);
  const told = new Set<string>();
  const onNote = (note: string): void => {
    if (!told.has(note)) given.onNote?.(note);
    told.add(note);
  };
  // Frames have their size in plain pixels, so what is said of the size as it was typed comes from the scene itself.
  draw(scene, { signal, onNote });
  const { figure, options } = draw(frames[0]);
  if (figure.width * figure.height > MOST_GIF_PIXELS || Math.max(figure.width, figure.height) > LONGEST_GIF_SIDE) {
    throw new InputError("size", `a GIF may have ${MOST_GIF_PIXELS} pixels. Choose fewer, or save PNG frames.`);
  }
  const write = gifWriter(figure, backgroundOf(options), timing);
  const total = frames.length;
  for (const [index, frame] of frames.entries()) {
    const done = index + 1;
    const { data } = await engine.render(frame, { signal, onNote });
    yield write(data, done === total);
    onProgress?.({ fraction: done / total, done, total, unit: "frames" });
  }
}

function stl(drawing: Drawing, options: EncodeOptions): Iterable<Uint8Array> {
  const layer = voxelsOf(drawing);
  if (!layer) throw new InputError("format", "STL needs voxels. Use a 3D flower, or the orthotope's slices.");
  const model = { size: modelSizeOf(options), isJoined: Boolean(options.join) };
  return stlChunks(layer.voxels(), model, options.onNote);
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
  if (format === "svg") return yield* textChunks(svgText(drawing, outlineOf(options), backend));
  if (format === "json") return yield* textChunks([`${JSON.stringify(drawing.saved, null, 2)}\n`]);
  yield* stl(drawing, options);
}
