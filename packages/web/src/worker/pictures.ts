import { type AnyScene, listKinds, type Picture } from "@fractaloom/core";
import { type BackendChoice, engineFor } from "./engines.ts";
import { bitmapOf, type Pace, progressReporter, sendPicture } from "./messages.ts";
import { asThumbnail, sidesOf } from "./page.ts";
import { zoomAboutMiddle } from "./zooms.ts";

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

export { readLink } from "./link.ts";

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

/** More cells than the first blur in a swatch, until from the second on the far view has a pattern of its own. */
const SWATCH_CELLS = 16;
const FAR_CELLS = 1e4;

/** A thumbnail that is too small for a whole lattice, and shows its middle. */
export async function swatch(scene: AnyScene, width: number, height: number): Promise<ImageBitmap> {
  const engine = await engineFor("auto");
  const whole = asThumbnail(scene, { width, height });
  const [across] = sidesOf(engine.move(whole, {}).cells);
  // A figure that grows by levels has large parts at any distance.
  const hasLevels = listKinds().some(({ name, main }) => name === scene.kind && main.includes("level"));
  const isBlurred = across > SWATCH_CELLS && across < FAR_CELLS && !hasLevels;
  const shown = isBlurred ? engine.move(whole, zoomAboutMiddle({ width, height }, across / SWATCH_CELLS)) : whole;
  return bitmapOf(await engine.render(shown));
}
