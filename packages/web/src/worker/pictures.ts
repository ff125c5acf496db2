import type { AnyScene, Picture } from "@fractaloom/core";
import { type BackendChoice, engineFor } from "./engines.ts";
import { bitmapOf, type Pace, progressReporter, sendPicture } from "./messages.ts";
import { asThumbnail } from "./page.ts";

export interface Painted {
  pace: Pace;
  notes: string[];
  /** The picture has one colour only. */
  isEmpty: boolean;
}

/** A picture that takes more milliseconds than this is shown band by band. */
const PREVIEW_GAP = 400;

let painting = new AbortController();

function hasOneColour({ data }: Picture): boolean {
  const pixels = new Uint32Array(data.buffer, data.byteOffset, data.length / 4);
  for (let at = 1; at < pixels.length; at++) if (pixels[at] !== pixels[0]) return false;
  return true;
}

export { readLink } from "@fractaloom/core/on-demand";

/** Sends the picture, and earlier ones as it forms. Returns nothing if it was stopped. */
export async function paint(scene: AnyScene, backend: BackendChoice): Promise<Painted | undefined> {
  painting = new AbortController();
  const { signal } = painting;
  const engine = await engineFor(backend);
  const reporter = progressReporter();
  const notes = new Set<string>();
  let previewed = performance.now();
  let sending = Promise.resolve();
  try {
    const picture = await engine.render(scene, {
      signal,
      onNote: (note) => notes.add(note),
      onProgress(progress) {
        reporter.report(progress);
        const isDue = progress.unit === "points" || performance.now() - previewed >= PREVIEW_GAP;
        if (!progress.preview || !isDue) return;
        const preview = progress.preview();
        sending = sending.then(() => sendPicture(preview));
        previewed = performance.now();
      },
    });
    await sending;
    await sendPicture(picture);
    return { pace: reporter.pace(), notes: [...notes], isEmpty: hasOneColour(picture) };
  } catch (error) {
    await sending;
    if (signal.aborted) return undefined;
    throw error;
  }
}

export const stopPainting = (): void => painting.abort();

export async function thumbnail(scene: AnyScene, width: number, height: number): Promise<ImageBitmap> {
  return bitmapOf(await (await engineFor("auto")).render(asThumbnail(scene, { width, height })));
}
