// Scenes inside pictures: a text chunk of a PNG, and a metadata element of an SVG.

import { inflate } from "#zlib";
import { readChunks } from "../encode/chunks.ts";
import { isSceneChunk, KEYWORD } from "../encode/embedded.ts";
import { InputError } from "../errors.ts";
import { limits } from "../limits.ts";

const NO_SCENE = "this picture carries no scene. Use a PNG or SVG as Fractaloom saved it; editors may strip the scene.";

function unpack(packed: Uint8Array): Uint8Array {
  let text: Uint8Array | undefined;
  try {
    text = inflate(packed, limits.sceneBytes);
  } catch {
    throw new InputError("file", "the scene in this picture is damaged. Use the original file.");
  }
  if (text) return text;
  throw new InputError(
    "file",
    `the scene in this picture inflates past the limit of ${limits.sceneBytes} bytes. Use the original file.`,
  );
}

/** The chunk is tEXt or zTXt. It is iTXt in the files of early releases, and after some editors. */
export function sceneInPng(png: Uint8Array): Uint8Array {
  for (const { type, data, isIntact } of readChunks(png)) {
    if (!isSceneChunk({ type, data })) continue;
    if (!isIntact())
      throw new InputError("file", "the scene in this picture is damaged or cut short. Use the original file.");
    const body = data.subarray(KEYWORD.length);
    if (type !== "iTXt") return type === "tEXt" ? body : unpack(body.subarray(1));
    // An iTXt has a flag and a method of compression, then a language and a translated keyword that each end in 0.
    const text = body.subarray(body.indexOf(0, body.indexOf(0, 2) + 1) + 1);
    return body[0] ? unpack(text) : text;
  }
  throw new InputError("file", NO_SCENE);
}

export const SCENE_ID = /id=["']fractaloom-scene["']/;

/** A live page holds its scene in the same way. */
export function sceneInSvg(svg: string): string {
  const id = svg.search(SCENE_ID);
  const start = svg.indexOf(">", id) + 1;
  const end = svg.indexOf("<", start);
  if (id < 0 || start === 0 || end < 0) throw new InputError("file", NO_SCENE);
  return svg
    .slice(start, end)
    .replace(/&quot;|&#34;/g, '"')
    .replace(/&apos;|&#39;/g, "'");
}
