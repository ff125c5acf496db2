// Scenes inside pictures: an iTXt chunk of a PNG, and a metadata element of an SVG.
import { Unzlib, zlibSync } from "fflate/browser";
import { chunkOf, concatenate, readChunks } from "../encode/chunks.ts";
import { InputError } from "../errors.ts";
import { limits } from "../limits.ts";
import type { SavedScene } from "./scene.ts";

const KEYWORD = new TextEncoder().encode("fractaloom\0");
const OPENING = '<metadata id="fractaloom-scene">';
const NO_SCENE = "this picture carries no scene. Use a PNG or SVG as Fractaloom saved it; editors may strip the scene.";

/** JSON in ASCII, with nothing that XML would take for markup. */
const inertJson = (scene: SavedScene): string =>
  JSON.stringify(scene).replace(
    /[^ -~]|[<>&]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

export function sceneChunk(scene: SavedScene): Uint8Array {
  const json = new TextEncoder().encode(inertJson(scene));
  const isLong = json.length > 2000;
  return chunkOf(
    "iTXt",
    concatenate([KEYWORD, Uint8Array.of(Number(isLong), 0, 0, 0), isLong ? zlibSync(json) : json]),
  );
}

/** Inflates a little at a time, so that a bomb is refused before it takes memory. */
function inflate(packed: Uint8Array): Uint8Array {
  const parts: Uint8Array[] = [];
  let size = 0;
  const stream = new Unzlib((part) => {
    size += parts[parts.push(part) - 1].length;
  });
  try {
    for (let at = 0; at < packed.length && size <= limits.sceneBytes; at += 2048)
      stream.push(packed.subarray(at, at + 2048), at + 2048 >= packed.length);
  } catch {
    throw new InputError("file", "the scene in this picture is damaged. Use the original file.");
  }
  if (size > limits.sceneBytes)
    throw new InputError(
      "file",
      `the scene in this picture inflates past the limit of ${limits.sceneBytes} bytes. Use the original file.`,
    );
  return concatenate(parts);
}

/** Tools that rewrite a PNG may turn the chunk into tEXt or zTXt. */
export function sceneInPng(png: Uint8Array): Uint8Array {
  for (const { type, data, isIntact } of readChunks(png)) {
    if (!["iTXt", "tEXt", "zTXt"].includes(type) || !KEYWORD.every((byte, at) => data[at] === byte)) continue;
    if (!isIntact())
      throw new InputError("file", "the scene in this picture is damaged or cut short. Use the original file.");
    const body = data.subarray(KEYWORD.length);
    if (type !== "iTXt") return type === "tEXt" ? body : inflate(body.subarray(1));
    const text = body.subarray(body.indexOf(0, body.indexOf(0, 2) + 1) + 1);
    return body[0] ? inflate(text) : text;
  }
  throw new InputError("file", NO_SCENE);
}

export const sceneElement = (scene: SavedScene): string => `${OPENING}${inertJson(scene)}</metadata>`;

export function sceneInSvg(svg: string): string {
  const id = svg.search(/id=["']fractaloom-scene["']/);
  const start = svg.indexOf(">", id) + 1;
  const end = svg.indexOf("<", start);
  if (id < 0 || start === 0 || end < 0) throw new InputError("file", NO_SCENE);
  return svg
    .slice(start, end)
    .replace(/&quot;|&#34;/g, '"')
    .replace(/&apos;|&#39;/g, "'");
}
