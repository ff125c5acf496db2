// A film as numbered PNG files. It takes the place of an earlier film whole, or not at all.
import { closeSync, existsSync, mkdirSync, openSync, readdirSync, readSync, statSync, unlinkSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isPng, readChunks } from "../encode/chunks.ts";
import { isSceneChunk } from "../encode/embedded.ts";
import type { Film as Frames } from "../engine/types.ts";
import { InputError, quote } from "../errors.ts";
import { destinationOf, requireWritable } from "./destination.ts";
import { claimName, withSpool } from "./output.ts";
import { type Replacement, replaceFiles } from "./replace.ts";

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
  return isPng(head) && [...readChunks(head)].some(isSceneChunk);
}

/** The files that a player would take for frames of the film. */
function earlierFrames({ folder, prefix }: Film): string[] {
  const isFrame = (name: string): boolean =>
    name.startsWith(`${prefix}-`) && new RegExp(`^\\d{${DIGITS}}\\.png$`).test(name.slice(prefix.length + 1));
  return (existsSync(folder) ? readdirSync(folder) : []).filter(isFrame).map((name) => join(folder, name));
}

function requireOurs(frames: string[]): void {
  const foreign = frames.find((path) => !isOurs(path));
  if (foreign === undefined) return;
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

/** The first thing that will be made: a frame, or the folder, which waits until there is a film to put in it. */
function firstPathOf(film: Film, output: string | undefined): string {
  const isNewFolder = film.folder === output && !existsSync(output);
  return isNewFolder ? film.folder.replace(/[/\\]+$/, "") : pathOf(film, 1);
}

/**
 * Writes into the folder `output`, or beside it if it ends in .png, or else into a new folder named after `name`.
 * Returns the folder.
 */
export function writeFrames(output: string | undefined, name: string, frames: Frames): Promise<string> {
  if (frames.frames >= 10 ** DIGITS)
    throw new InputError("frames", `numbered files go up to ${10 ** DIGITS - 1}. Choose fewer, or a video.`);
  const given = output === undefined ? undefined : filmAt(output);
  if (given) requireOurs(earlierFrames(given));
  const first = given ? firstPathOf(given, output) : `${name}.png`;
  requireWritable(first);

  return withSpool(dirname(first), output ?? name, async (spool) => {
    const contents: Iterable<Uint8Array>[] = [];
    for await (const png of frames.pngs()) contents.push(await spool.take([png]));

    const film = given ?? { folder: claimName(name, "", mkdirSync), prefix: "frame" };
    mkdirSync(film.folder, { recursive: true });
    const paths = contents.map((_, index) => pathOf(film, index + 1));
    // The folder may have changed while the frames were drawn.
    const earlier = earlierFrames(film);
    requireOurs(earlier);
    const surplus = earlier.filter((path) => !paths.includes(path));
    const replacements = paths.map((path, index) => ({ ...destinationOf(path), content: contents[index] }));
    await replaceFiles(replacements as Replacement[], () => surplus.forEach(unlinkSync));
    return film.folder;
  });
}
