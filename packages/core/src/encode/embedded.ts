// Puts a scene inside a picture: in a text chunk of a PNG, or a metadata element of an SVG.

import { compress } from "#zlib";
import { concatenate } from "../bytes.ts";
import type { Settings } from "../settings.ts";
import { chunkOf } from "./chunks.ts";

export const KEYWORD = new TextEncoder().encode("fractaloom\0");
const TEXT_CHUNKS = ["iTXt", "tEXt", "zTXt"];
const OPENING = '<metadata id="fractaloom-scene">';

/** JSON in ASCII, with nothing that XML would take for markup. */
export const inertJson = (value: unknown): string =>
  JSON.stringify(value).replace(
    /[^ -~]|[<>&]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** Longer scenes are deflated. Shorter ones stay legible to `strings` and `grep`. */
const LONGEST_PLAIN = 2000;
const DEFLATE_METHOD = Uint8Array.of(0);

/** ImageMagick carries tEXt and zTXt over to the files that it writes, and drops iTXt. ASCII is valid in all three. */
export function sceneChunk(scene: Settings): Uint8Array {
  const json = new TextEncoder().encode(inertJson(scene));
  if (json.length <= LONGEST_PLAIN) return chunkOf("tEXt", concatenate([KEYWORD, json]));
  return chunkOf("zTXt", concatenate([KEYWORD, DEFLATE_METHOD, compress(json)]));
}

export const isSceneChunk = ({ type, data }: { type: string; data: Uint8Array }): boolean =>
  TEXT_CHUNKS.includes(type) && KEYWORD.every((byte, at) => data[at] === byte);

export const sceneElement = (scene: Settings): string => `${OPENING}${inertJson(scene)}</metadata>`;

export const COMMENT_MARK = "fractaloom-scene:";

/** For the comment of a GIF or a video. It has no sign that any container or tool gives a meaning, and ends in a blank and a stop. */
export const sceneComment = (scene: Settings): string => `${COMMENT_MARK}${encodeURIComponent(inertJson(scene))} .`;
