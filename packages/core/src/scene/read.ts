// Finds the scene in whatever a user opens or pastes.

import { isPng } from "../encode/chunks.ts";
import { findName, InputError, inField, quote, suggest } from "../errors.ts";
import { entriesOfMaps } from "../kinds/ifs/pasted.ts";
import { isHtmlTable } from "../kinds/ifs/readers/markup.ts";
import { entriesOfObject, entriesOfSystems } from "../kinds/lsystem/pasted.ts";
import { type Entry, firstReading } from "../kinds/notation.ts";
import { limits } from "../limits.ts";
import { SCENE_ID, sceneInFilm, sceneInPng, sceneInSvg } from "./embedded.ts";
import { foreignType } from "./foreign.ts";
import { parseJson } from "./json.ts";
import { isLink, parseLink } from "./link.ts";
import { normalizeScene, type SavedScene } from "./scene.ts";
import { decodeText } from "./text.ts";

export interface Reading {
  scene: SavedScene;
  /** Where the input was not read in the plain way. */
  notes: string[];
  /** Only a scene file, which its user can read, may name other files. */
  isSceneFile: boolean;
}

/** Read past the limit, so that a character which is cut in two does not hide that the file is too long. */
const SPARE_BYTES = 4096;

function requireShort(length: number): void {
  if (length > limits.sceneBytes)
    throw new InputError("file", `a scene may have ${limits.sceneBytes} bytes, and this has more. Use a smaller file.`);
}

/** Names such as `02c` and `02c-` differ only in what `findName` overlooks, so closer matches come first. */
function chooseEntry(entries: Entry[], typed: string | undefined): Entry {
  const names = entries.map(({ name }) => name);
  if (typed === undefined) {
    if (entries.length === 1) return entries[0];
    throw new InputError("entry", `the file has ${entries.length} entries. Choose one.`, names);
  }
  if (names[0] === "") throw new InputError("entry", "this file has no entries. Leave it out.");
  const wanted = names.includes(typed) ? typed : typed.replace(/\(3d\)$/i, "").trim();
  const entry =
    entries.find(({ name }) => name === wanted) ??
    entries.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()) ??
    entries.find(({ name }) => findName(wanted, [name]));
  if (entry) return entry;
  throw new InputError("entry", `there is no entry ${quote(typed)}. ${suggest(typed, names)}`, names);
}

const WHAT_IS_READ =
  "a scene, a link, a picture, film or page made here, a table of maps, an L-system, or an .ifs or .l file";

/** L-systems or maps, in a Fractint file or bare. */
function fromNotation(text: string, wanted: string | undefined): Reading {
  const entries = inField("file", () => firstReading([entriesOfSystems, entriesOfMaps], text));
  if (!entries) throw new InputError("file", `this is not ${WHAT_IS_READ}. Check its name.`);
  const { name, read } = chooseEntry(entries, wanted);
  const { scene, notes } = inField(name ? `entry ${quote(name)}` : "file", read);
  return { scene: normalizeScene(scene), notes, isSceneFile: false };
}

/** An object opens with a key, or is empty. A Fractint file may open with a brace too, and prose after it. */
function isJsonObject(text: string): boolean {
  const code = text.replace(/\/\*[\s\S]*?(?:\*\/|$)|\/\/.*/g, "").trimStart();
  if (!code.startsWith("{")) return code === "";
  const hasLaterEntry = /^[ \t]*(?:axiom\b|[^\s"{:]{1,100} ?(?:\(3d\))?\s{0,40}\{)/im.test(code);
  return /^\{\s*"[^"\n]*"\s*:/.test(code) || (!hasLaterEntry && !/^\{\s*[-+.\d{;]/.test(code));
}

/** `isGuess` says that the text's encoding is uncertain. */
function fromJson(text: string, isGuess: boolean): SavedScene {
  const given = parseJson(text.endsWith("\x1a") ? text.slice(0, -1) : text);
  const isBareMaps = typeof given === "object" && Object.keys(given ?? {}).join() === "maps";
  const scene = normalizeScene(isBareMaps ? { kind: "ifs", ...given } : given);
  const unclear = isGuess && Object.keys(scene).find((key) => /[^\0-~]/.test(String(scene[key])));
  if (!unclear) return scene;
  throw new InputError(
    unclear,
    "the file is not UTF-8 or UTF-16, so this value's letters are uncertain. Save it as UTF-8.",
  );
}

/** Takes off the fence of a block that was copied from Markdown. */
const withoutFence = (text: string): string => text.replace(/^[ \t]*```\w*[ \t]*$/gm, "");

export function readInput(input: string | Uint8Array, entry?: string): Reading {
  const isPicture = typeof input !== "string" && isPng(input);
  const foreign = typeof input !== "string" && !isPicture && foreignType(input);
  const inFilm = foreign && /GIF|video/.test(foreign) && sceneInFilm(input);
  if (inFilm) return { scene: fromJson(inFilm, false), notes: [], isSceneFile: false };
  if (foreign) throw new InputError("file", `this is ${foreign}, which holds no scene. Give ${WHAT_IS_READ}.`);
  // An SVG may be any size, and has its scene near the start.
  const head = isPicture ? sceneInPng(input) : input;
  const decoded =
    typeof head === "string"
      ? { text: head, isGuess: false }
      : decodeText(head.subarray(0, limits.sceneBytes + SPARE_BYTES));
  const unfenced = withoutFence(decoded.text);
  const text = unfenced.trim();
  const plain = (scene: SavedScene): Reading => ({ scene, notes: [], isSceneFile: false });
  if (!text) throw new InputError("file", "it is empty. Choose a file that holds a scene.");
  if (!isPicture && text.startsWith("<") && (SCENE_ID.test(text) || !isHtmlTable(text)))
    return plain(normalizeScene(parseJson(sceneInSvg(text))));
  requireShort(head.length);
  if (isPicture) return plain(fromJson(text, decoded.isGuess));
  if (isLink(text)) return plain(normalizeScene(parseLink(text)));
  if (isJsonObject(text) && !inField("file", () => entriesOfObject(text)))
    return { ...plain(fromJson(text, decoded.isGuess)), isSceneFile: true };
  // Blank lines at the start count, so that messages give the lines that an editor shows.
  return fromNotation(unfenced, entry);
}

export interface ReadOptions {
  /** Which entry of an .ifs or .l file. */
  entry?: string;
  /** Told where the input was not read in the plain way, as when a column is taken for running sums. */
  onNote?: (note: string) => void;
}

/**
 * The scene in a scene file, a link, a PNG or SVG made here, a table of maps, or a Fractint .ifs or .l file. For a file
 * of several entries, name one; the error that is thrown otherwise lists them as its `choices`.
 */
export function readScene(input: string | Uint8Array, options: ReadOptions = {}): SavedScene {
  const { scene, notes } = readInput(input, options.entry);
  for (const note of notes) options.onNote?.(note);
  return scene;
}
