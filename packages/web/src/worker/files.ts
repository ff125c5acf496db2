import { type AnyScene, type Engine, type Format, readScene, type SavedScene, sceneLink } from "@fractaloom/core";
import { type BackendChoice, engineFor } from "./engines.ts";
import { paceKeeper } from "./news.ts";

/** A scene is at the start of any picture larger than this that was made here. */
const MOST_BYTES = 1 << 26;

export const readLink = (link: string): SavedScene => readScene(link);

export const linkTo = (scene: AnyScene): string => sceneLink(scene);

export async function readFile(file: Blob, entry?: string): Promise<SavedScene> {
  return readScene(new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer()), { entry });
}

export interface FileOrder {
  scene: AnyScene;
  backend: BackendChoice;
  format: Format | "frames";
  animation?: string;
  frames?: number;
}

/** Each chunk becomes a blob at once, which the browser may keep on disk. */
async function collect(chunks: AsyncIterable<Uint8Array>): Promise<Blob> {
  const parts: Blob[] = [];
  for await (const chunk of chunks) parts.push(new Blob([chunk as Uint8Array<ArrayBuffer>]));
  return new Blob(parts);
}

async function* zipOfFrames(engine: Engine, order: FileOrder): AsyncGenerator<Uint8Array> {
  const { Zip, ZipPassThrough } = await import("./zip.ts");
  const [frames, keeper, parts] = [engine.frames(order.scene, order), paceKeeper(), [] as Uint8Array[]];
  const zip = new Zip((_, part) => parts.push(part));
  for (const [index, frame] of frames.entries()) {
    const entry = new ZipPassThrough(`frame-${String(index + 1).padStart(4, "0")}.png`);
    zip.add(entry);
    for await (const chunk of engine.encode(frame)) entry.push(chunk);
    entry.push(new Uint8Array(), true);
    keeper.hear({ fraction: (index + 1) / frames.length, done: index + 1, unit: "frames" });
    yield* parts.splice(0);
  }
  zip.end();
  yield* parts;
}

export async function makeFile(order: FileOrder): Promise<Blob> {
  const { scene, format, animation, frames } = order;
  const engine = await engineFor(order.backend);
  if (format === "frames") return collect(zipOfFrames(engine, order));
  return collect(engine.encode(scene, { format, animation, frames, onProgress: paceKeeper().hear }));
}
