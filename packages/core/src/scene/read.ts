import { isPng } from "../encode/chunks.ts";
import { findName, InputError, quote, suggest } from "../errors.ts";
import { readFractint } from "../kinds/ifs/fractint.ts";
import { limits } from "../limits.ts";
import { sceneInPng, sceneInSvg } from "./embedded.ts";
import { parseJson } from "./json.ts";
import { isLink, parseLink } from "./link.ts";
import { normalizeScene, type SavedScene } from "./scene.ts";
import { decodeText } from "./text.ts";

export interface Reading {
  scene: SavedScene;
  /** Only a scene file, which its user can read, may name other files. */
  isSceneFile: boolean;
}

function requireShort(length: number): void {
  if (length > limits.sceneBytes)
    throw new InputError("file", `a scene may have ${limits.sceneBytes} bytes, and this has more. Use a smaller file.`);
}

function fromFractint(text: string, wanted: string | undefined): object {
  const entries = readFractint(text);
  const names = entries.map(({ name }) => name);
  if (entries.length === 0)
    throw new InputError(
      "file",
      "this is not a scene, a link, a PNG or SVG made here, or an .ifs file. Check its name.",
    );
  if (wanted === undefined && entries.length > 1)
    throw new InputError("entry", `the file has ${entries.length} entries. Choose one.`, names);
  const name = wanted === undefined ? names[0] : findName(wanted.replace(/\(3d\)$/i, ""), names);
  if (name === undefined)
    throw new InputError("entry", `there is no entry ${quote(wanted ?? "")}. ${suggest(wanted ?? "", names)}`, names);
  const entry = entries[names.indexOf(name)];
  if ("problem" in entry) throw new InputError(`entry ${quote(name)}`, entry.problem);
  return { kind: "ifs", maps: entry.maps };
}

export function readInput(input: string | Uint8Array, entry?: string): Reading {
  const isPicture = typeof input !== "string" && isPng(input);
  // An SVG may be any size, and has its scene near the start.
  const head = isPicture ? sceneInPng(input) : input;
  const { text: whole, isGuess } =
    typeof head === "string" ? { text: head, isGuess: false } : decodeText(head.subarray(0, limits.sceneBytes + 4096));
  const text = whole.trim();
  if (!text) throw new InputError("file", "it is empty. Choose a file that holds a scene.");
  if (!isPicture && text.startsWith("<"))
    return { scene: normalizeScene(parseJson(sceneInSvg(text))), isSceneFile: false };
  requireShort(head.length);
  if (!isPicture && isLink(text)) return { scene: normalizeScene(parseLink(text)), isSceneFile: false };
  if (!isPicture && !/^[{[/]/.test(text))
    return { scene: normalizeScene(fromFractint(text, entry)), isSceneFile: false };
  const scene = normalizeScene(parseJson(text.endsWith("\x1a") ? text.slice(0, -1) : text));
  const unclear = isGuess && Object.keys(scene).find((key) => /[^\0-~]/.test(String(scene[key])));
  if (unclear)
    throw new InputError(
      unclear,
      "the file is not UTF-8 or UTF-16, so this value's letters are uncertain. Save it as UTF-8.",
    );
  return { scene, isSceneFile: !isPicture };
}

/**
 * The scene in a scene file, a link, a PNG or SVG made here, or a Fractint .ifs file. For an .ifs file of several
 * entries, name one; the error that is thrown otherwise lists them as its `choices`.
 */
export const readScene = (input: string | Uint8Array, options: { entry?: string } = {}): SavedScene =>
  readInput(input, options.entry).scene;
