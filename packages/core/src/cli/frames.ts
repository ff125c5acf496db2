// A film as numbered PNG files. It takes the place of an earlier film whole, or not at all.
import { closeSync, existsSync, mkdirSync, openSync, readdirSync, readSync, statSync, unlinkSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isPng, readChunks } from "../encode/chunks.ts";
import { KEYWORD } from "../encode/embedded.ts";
import { InputError, quote } from "../errors.ts";
import { destinationOf } from "./destination.ts";
import { claimName, withSpool } from "./output.ts";
import { type Replacement, replaceFiles } from "./replace.ts";
import type { Chunks } from "./spool.ts";

/** The files FOLDER/PREFIX-0001.png and so on. */
interface Film {
  folder: string;
  prefix: string;
}

const DIGITS = 4;

/** A picture of ours starts its scene within this many bytes. */
const HEAD_BYTES = 256;

const pathOf = ({ folder, prefix }: Film, number: number): string =>
  join(folder, `${prefix}-${String(number).padStart(DIGITS, "0")}.png`);

function isOurs(path: string): boolean {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  const head = new Uint8Array(HEAD_BYTES);
  const file = openSync(path, "r");
  readSync(file, head);
  closeSync(file);
  return isPng(head) && [...readChunks(head)].some(({ data }) => KEYWORD.every((byte, at) => data[at] === byte));
}

/** The frames that are there already. Any file that a player would take for one has to be ours to replace. */
function earlierFrames(film: Film): string[] {
  const { folder, prefix } = film;
  const isFrame = (name: string): boolean =>
    name.startsWith(`${prefix}-`) && new RegExp(`^\\d{${DIGITS}}\\.png$`).test(name.slice(prefix.length + 1));
  const paths = (existsSync(folder) ? readdirSync(folder) : []).filter(isFrame).map((name) => join(folder, name));
  const foreign = paths.find((path) => !isOurs(path));
  if (foreign === undefined) return paths;
  throw new InputError(
    "output",
    `${quote(foreign)} is named like a frame, but Fractaloom did not make it. Move it, or choose another folder.`,
  );
}

function filmAt(output: string): Film {
  if (output === "-") throw new InputError("output", "frames are separate files. Name a folder for them.");
  const existing = statSync(output, { throwIfNoEntry: false });
  if (existing?.isDirectory()) return { folder: output, prefix: "frame" };
  if (/\.png$/i.test(output)) return { folder: dirname(output), prefix: basename(output).slice(0, -".png".length) };
  if (existing) throw new InputError("output", `${quote(output)} is a file. Name a folder for the frames.`);
  return { folder: output, prefix: "frame" };
}

/**
 * Writes into the folder `output`, or beside it if it ends in .png, or else into a new folder named after `name`.
 * Returns the folder.
 */
export function writeFrames(output: string | undefined, name: string, frames: Iterable<Chunks>): Promise<string> {
  const given = output === undefined ? undefined : filmAt(output);
  if (given) earlierFrames(given);
  // A new folder is made only when there is a film to put in it.
  const isNewFolder = !given || (given.folder === output && !existsSync(output));
  const first = isNewFolder ? (given?.folder.replace(/[/\\]+$/, "") ?? join(".", `${name}.png`)) : pathOf(given, 1);
  destinationOf(first);

  return withSpool(dirname(first), output ?? name, async (spool) => {
    const contents: Iterable<Uint8Array>[] = [];
    for (const chunks of frames) contents.push(await spool.take(chunks));

    const film = given ?? { folder: claimName(name, "", mkdirSync), prefix: "frame" };
    mkdirSync(film.folder, { recursive: true });
    const paths = contents.map((_, index) => pathOf(film, index + 1));
    const surplus = earlierFrames(film).filter((path) => !paths.includes(path));
    const replacements = paths.map((path, index) => ({ ...destinationOf(path), content: contents[index] }));
    await replaceFiles(replacements as Replacement[], () => surplus.forEach(unlinkSync));
    return film.folder;
  });
}
