// What a path given for output really leads to.
import * as fs from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { InputError, quote } from "../errors.ts";

export type Destination =
  /** One that the process was given open, such as /dev/stdout. Opening it again would lose its position. */
  | { type: "descriptor"; descriptor: number }
  /** A device or a pipe. */
  | { type: "stream"; path: string }
  /** A file that may not exist yet. `path` is at the end of any symbolic links. */
  | { type: "file"; path: string; existing: fs.Stats | undefined };

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

const DESCRIPTOR_FOLDERS = ["/dev/fd", `/proc/${process.pid}/fd`];

/** One that exists, or that is written as one. */
export const isFolder = (path: string): boolean =>
  path.endsWith(sep) || (fs.existsSync(path) && fs.statSync(path).isDirectory());

function follow(given: string): Destination {
  // This also refuses a loop of links, so the walk below ends.
  const existing = fs.statSync(given, { throwIfNoEntry: false });
  if (isFolder(given)) throw new InputError("output", `${quote(given)} is a folder. Name a file in it.`);
  for (let link = given; ; ) {
    const folder = fs.realpathSync.native(dirname(link));
    const path = join(folder, basename(link));
    if (DESCRIPTOR_FOLDERS.includes(folder)) {
      const descriptor = Number(basename(link));
      if (descriptor === 1 || fs.fstatSync(descriptor).isFile()) return { type: "descriptor", descriptor };
      return { type: "stream", path };
    }
    if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink())
      return existing && !existing.isFile() ? { type: "stream", path } : { type: "file", path, existing };
    const target = fs.readlinkSync(path);
    link = isAbsolute(target) ? target : folder + sep + target;
  }
}

export function isWritable(path: string): boolean {
  try {
    fs.accessSync(path, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Checks a destination before the work is done, rather than after. */
export function destinationOf(path: string): Destination {
  try {
    const destination = follow(path);
    if (destination.type === "file")
      fs.accessSync(destination.existing ? destination.path : dirname(destination.path), fs.constants.W_OK);
    return destination;
  } catch (error) {
    if (error instanceof InputError) throw error;
    const remedy = "Choose a folder that exists and is writable.";
    throw new InputError("output", `cannot write ${quote(path)} (${codeOf(error)}). ${remedy}`);
  }
}

export const requireWritable = (path: string): void => void destinationOf(path);
