import { backgroundOf } from "../../colour/palettes.ts";
import { gifWriter } from "../../encode/gif.ts";
import { timingOf } from "../../encode/options.ts";
import { InputError } from "../../errors.ts";
import { eachOnce } from "../../once.ts";
import type { AnyScene } from "../../scene/scene.ts";
import type { EncodeOptions } from "../types.ts";
import type { Workshop } from "./writer.ts";

/** A frame is held whole while its colours are chosen, and the format has 16 bits for a side. */
const MOST_GIF_PIXELS = 2 ** 24;
const LONGEST_GIF_SIDE = 65_535;

export async function* writeGif(
  { engine, draw }: Workshop,
  scene: AnyScene,
  given: EncodeOptions,
): AsyncGenerator<Uint8Array> {
  const { signal, onProgress } = given;
  const timing = timingOf(given);
  const frames = engine.frames(scene, given);
  const onNote = eachOnce(given.onNote);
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
