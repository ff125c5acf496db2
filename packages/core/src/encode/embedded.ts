// Puts a scene inside a picture: in a text chunk of a PNG, or a metadata element of an SVG.

import { compress } from "#zlib";
import { concatenate } from "../bytes.ts";
import type { Settings } from "../settings.ts";
import { chunkOf } from "./chunks.ts";

export const KEYWORD = new TextEncoder().encode("fractaloom\0");
const OPENING = '<metadata id="fractaloom-scene">';

/** JSON in ASCII, with nothing that XML would take for markup. */
const inertJson = (scene: Settings): string =>
  JSON.stringify(scene).replace(
    /[^ -~]|[<>&]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

export function sceneChunk(scene: Settings): Uint8Array {
  const json = new TextEncoder().encode(inertJson(scene));
  const isLong = json.length > 2000;
  return chunkOf(
    "iTXt",
    concatenate([KEYWORD, Uint8Array.of(Number(isLong), 0, 0, 0), isLong ? compress(json) : json]),
  );
}

export const sceneElement = (scene: Settings): string => `${OPENING}${inertJson(scene)}</metadata>`;
