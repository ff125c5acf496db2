// Scenes inside pictures: a text chunk of a PNG, and a metadata element of an SVG.

import { inflate } from "#zlib";
import { concatenate } from "../bytes.ts";
import { readChunks } from "../encode/chunks.ts";
import { COMMENT_MARK, isSceneChunk, KEYWORD } from "../encode/embedded.ts";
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

const MARK = new TextEncoder().encode(COMMENT_MARK);
const BLANK = 0x20;

function indexOfMark(bytes: Uint8Array): number {
  let at = bytes.indexOf(MARK[0]);
  while (at >= 0 && !MARK.every((byte, offset) => bytes[at + offset] === byte)) at = bytes.indexOf(MARK[0], at + 1);
  return at;
}

/** The JSON in the comment of a GIF or a video, if it has one of ours. A GIF's comes in blocks, each after its length. */
export function sceneInFilm(film: Uint8Array): string | undefined {
  const start = indexOfMark(film);
  if (start < 1) return undefined;
  const isGif = film[0] === "G".charCodeAt(0);
  const parts = isGif ? [] : [film.subarray(start, Math.max(start, film.indexOf(BLANK, start)))];
  for (let at = start - 1; isGif && film[at] > 0; at += 1 + film[at])
    parts.push(film.subarray(at + 1, at + 1 + film[at]));
  try {
    return decodeURIComponent(new TextDecoder().decode(concatenate(parts)).slice(MARK.length).split(" ")[0]);
  } catch {
    throw new InputError("file", "the scene in this film is damaged. Use the original file.");
  }
}
