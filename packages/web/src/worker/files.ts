import {
  type AnyScene,
  type EncodeOptions,
  type Engine,
  type Format,
  readScene,
  type SavedScene,
  sceneLink,
} from "@fractaloom/core";
import { decodeText, pageOfScene } from "@fractaloom/core/on-demand";
import { type BackendChoice, engineFor } from "./engines.ts";
import { layOut } from "./layout.ts";
import type { Reading } from "./link.ts";
import { bitmapOf, progressReporter } from "./messages.ts";
import { SCREEN_DPI, type Size } from "./page.ts";
import type { ZippedFile } from "./zip.ts";

/** A scene is at the start of any picture larger than this that was made here. */
const MOST_BYTES = 1 << 26;
/** The width of a preview's outlines in its pixels, and the most millimetres that the engine takes for them. */
const PREVIEW_LINE = 2;
const WIDEST_OUTLINE = 10;
const MILLIMETRES_TO_AN_INCH = 25.4;

function read(input: string | Uint8Array, entry?: string): Reading {
  const notes: string[] = [];
  return { scene: readScene(input, { entry, onNote: (note) => notes.push(note) }), notes };
}

export const readFile = async (file: Blob, entry?: string): Promise<Reading> =>
  read(new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer()), entry);

/** In whichever encoding it was saved. */
export const textOf = async (file: Blob): Promise<string> => decodeText(new Uint8Array(await file.arrayBuffer())).text;

export const readText = (text: string): Reading => read(text);

export interface FileRequest {
  scene: SavedScene;
  backend: BackendChoice;
  format: Format | "frames" | "html" | "mp4" | "webm";
  /** For a live page: its title, and the code of the element. */
  page?: { title: string; element: string };
  options: Omit<EncodeOptions, "format">;
}

/** Each chunk becomes a blob at once, which the browser may keep on disk. */
async function collect(chunks: AsyncIterable<Uint8Array>): Promise<Blob> {
  const parts: Blob[] = [];
  for await (const chunk of chunks) parts.push(new Blob([chunk as Uint8Array<ArrayBuffer>]));
  return new Blob(parts);
}

/** The outlines of a small page, in lines that can be seen however fine the file's are. */
export async function outlinesOf(preview: SavedScene): Promise<Blob> {
  const engine = await engineFor("auto");
  const outlineWidth = (PREVIEW_LINE * MILLIMETRES_TO_AN_INCH) / (engine.page(preview).dpi ?? SCREEN_DPI);
  const file = await collect(
    engine.encode(preview, { format: "svg", outlineWidth: Math.min(WIDEST_OUTLINE, outlineWidth) }),
  );
  return new Blob([file], { type: "image/svg+xml" });
}

/** Throws whatever an SVG of this scene would be refused with. Refusals come before the first chunk. */
export async function tryAsSvg(preview: SavedScene): Promise<void> {
  for await (const _ of (await engineFor("auto")).encode(preview, { format: "svg" })) return;
}

async function* zipOfFrames(engine: Engine, scene: SavedScene, options: EncodeOptions): AsyncGenerator<Uint8Array> {
  const { zipChunks } = await import("./zip.ts");
  async function* files(): AsyncGenerator<ZippedFile> {
    let number = 0;
    for await (const bytes of engine.film(scene, options).pngs())
      yield { name: `frame-${String(++number).padStart(4, "0")}.png`, bytes };
  }
  yield* zipChunks(files());
}

export async function makeFile({
  scene,
  backend,
  format,
  options,
  page,
}: FileRequest): Promise<{ file: Blob; notes: string[] }> {
  if (format === "html") {
    const { title = "", element = "" } = page ?? {};
    return { file: new Blob([pageOfScene(scene, sceneLink(scene), title, element)]), notes: [] };
  }
  const engine = await engineFor(backend);
  const notes = new Set<string>();
  const heard = { ...options, onProgress: progressReporter().report, onNote: (note: string) => notes.add(note) };
  if (format === "mp4" || format === "webm") {
    const { videoOf } = await import("./video.ts");
    return { file: await videoOf(engine, scene, format, heard), notes: [...notes] };
  }
  const chunks = format === "frames" ? zipOfFrames(engine, scene, heard) : engine.encode(scene, { ...heard, format });
  return { file: await collect(chunks), notes: [...notes] };
}

/** What a stage shows of a scene, `width` pixels wide. */
export async function printed(
  scene: AnyScene,
  stage: Size,
  width: number,
): Promise<{ picture: ImageBitmap; notes: string[] }> {
  const page = { size: String(width), paper: "", dpi: "", margin: "" };
  const layout = await layOut(readScene(sceneLink(scene)), stage, page);
  const notes: string[] = [];
  const picture = await (await engineFor("auto")).render(layout.scene, { onNote: (note) => notes.push(note) });
  return { picture: await bitmapOf(picture), notes };
}
