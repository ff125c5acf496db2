import { closeSync, existsSync, fstatSync, openSync, readSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { concatenate } from "../bytes.ts";
import { isPng } from "../encode/chunks.ts";
import { findName, InputError, inField, quote, suggest } from "../errors.ts";
import { limits } from "../limits.ts";
import { listKinds } from "../scene/catalogue.ts";
import { isLink, readLink } from "../scene/link.ts";
import { checkScene, kindNamed, normalizeScene, type SavedScene } from "../scene/scene.ts";
import { decodeText } from "../scene/text.ts";

const BYTES_TO_A_READ = 1 << 20;

/** Reads no more of a file than a scene could need, so an endless or huge one is refused quickly. `-` is standard input. */
function readStart(path: string, field: string): Uint8Array {
  let file: number | undefined;
  try {
    file = path === "-" ? 0 : openSync(path, "r");
    const parts: Uint8Array[] = [];
    let size = 0;
    let most: number = limits.sceneBytes;
    while (size <= most) {
      const part = Buffer.allocUnsafe(BYTES_TO_A_READ);
      const length = readSync(file, part);
      if (length === 0) break;
      if (size === 0 && isPng(part) && fstatSync(file).size <= limits.pictureBytes) most = limits.pictureBytes;
      parts.push(part.subarray(0, length));
      size += length;
    }
    return concatenate(parts);
  } catch (error) {
    throw new InputError(
      field,
      `cannot read ${quote(path)} (${(error as NodeJS.ErrnoException).code}). Check the path.`,
    );
  } finally {
    if (file) closeSync(file);
  }
}

/** Replaces `@file` by the bits in the file, so that the scene is complete without it. */
export function withBitsFrom(value: string, folder: string, field: string): string {
  if (!value.trim().startsWith("@")) return value;
  const path = value.trim().slice(1);
  const bytes = readStart(path === "-" ? path : resolve(folder, path), field);
  const bits = decodeText(bytes)
    .text.replace(/[\s,_]/g, "")
    .replace("\x1a", "");
  if (bytes.length > limits.sceneBytes / 2)
    throw new InputError(field, `a file of bits may have ${limits.sceneBytes / 2} bytes. Use a shorter one.`);
  if (!/^[01]+$/.test(bits))
    throw new InputError(field, `${quote(path)} must hold only 0, 1, spaces and line breaks. Remove anything else.`);
  return bits;
}

function withFiles(scene: SavedScene, keys: string[], folder: string): SavedScene {
  const { parameters } = kindNamed(scene.kind);
  const sources = keys.filter((key) => parameters[key]?.control.type === "bits" && typeof scene[key] === "string");
  return {
    ...scene,
    ...Object.fromEntries(sources.map((key) => [key, withBitsFrom(String(scene[key]), folder, key)])),
  };
}

function tell(notes: string[]): void {
  for (const note of notes) console.error(`fractaloom: ${note}`);
}

/** The word `tiling` named a flower before it named a kind, and still does wherever the flags suit a flower. */
function isKindMeant(flags: Record<string, string>): boolean {
  try {
    checkScene({ ...flags, kind: "flower" });
    tell(["tiling alone is the flower's preset. For the kind tiling, add --system penrose or another."]);
    return false;
  } catch {
    return true;
  }
}

async function startingScene(
  subject: string,
  entry: string | undefined,
  flags: Record<string, string>,
): Promise<SavedScene> {
  const presets = listKinds().flatMap((kind) => [
    { name: kind.name, scene: { version: 1, kind: kind.name } as SavedScene },
    ...kind.presets,
  ]);
  const names = presets.map(({ name }) => name);
  const name = findName(subject, names);
  if (name === "tiling" && isKindMeant(flags)) return { version: 1, kind: name };
  if (name) return presets[names.indexOf(name)].scene;
  if (isLink(subject)) return readLink(subject.trim());
  if (subject !== "-" && !/[./\\]/.test(subject) && !existsSync(subject)) {
    throw new InputError(
      "",
      `${quote(subject)} is not a kind, a preset or a file. ${suggest(subject, names).replace(/^Choose.*/, "See fractaloom list.")}`,
    );
  }
  // Most runs read no file, and start sooner without the readers.
  const { readInput } = await import("../scene/read.ts");
  const { scene, notes, isSceneFile } = readInput(readStart(subject, "file"), entry);
  tell(notes);
  return isSceneFile ? withFiles(scene, Object.keys(scene), dirname(subject)) : scene;
}

/** A table of several lines has been pasted, so it is read as its file would be, and saved in the plain form. */
async function withPastedMaps(flags: Record<string, string>): Promise<Record<string, string>> {
  if (!/[\r\n]/.test(flags.maps?.trim() ?? "")) return flags;
  const { readMaps } = await import("../kinds/ifs/pasted.ts");
  const { tableText } = await import("../kinds/ifs/table/cells.ts");
  const table = inField("maps", () => readMaps(flags.maps));
  tell(table.notes);
  return { ...flags, maps: tableText(table) };
}

/** The scene of a kind, preset, link or file, with flags laid over it. */
export async function sceneFrom(subject: string, { entry, ...flags }: Record<string, string>): Promise<SavedScene> {
  const { size, ...start } = await startingScene(subject, entry, flags);
  if (entry !== undefined && start.kind !== "ifs" && start.kind !== "lsystem")
    throw new InputError("entry", "only an .ifs or .l file has entries. Leave it out.");
  // A paper from the flags sets the size too.
  const sized = size === undefined || flags.paper ? start : { ...start, size };
  return withFiles(normalizeScene({ ...sized, ...(await withPastedMaps(flags)) }), Object.keys(flags), ".");
}
