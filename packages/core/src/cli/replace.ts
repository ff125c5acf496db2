// Puts finished files in their places, so that an interruption or a full disk leaves the old ones whole.

import * as fs from "node:fs";
import { dirname } from "node:path";
import { now } from "../clock.ts";
import { quote } from "../errors.ts";
import { codeOf, isWritable } from "./destination.ts";
import { temporaryIn } from "./spool.ts";

export interface Replacement {
  path: string;
  existing: fs.Stats | undefined;
  content: Iterable<Uint8Array>;
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** A signal's handler runs only between turns of the event loop, so one is let in after this many milliseconds. */
const BETWEEN_PAUSES = 50;

const pause = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/** Has `clean` run before a signal ends the process. Returns a function that runs it at once instead. */
export function onInterruption(clean: () => void): () => void {
  function tidy(): void {
    clean();
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
  function interrupt(signal: NodeJS.Signals): void {
    tidy();
    process.kill(process.pid, signal);
  }
  for (const signal of SIGNALS) process.on(signal, interrupt);
  return tidy;
}

/** A new file would be parted from the old one's other names, or cannot be made in its folder. */
const mustStay = ({ path, existing }: Replacement): boolean =>
  existing !== undefined && (existing.nlink > 1 || !isWritable(dirname(path)));

function overwrite({ path, content }: Replacement): void {
  const file = fs.openSync(path, "w");
  try {
    for (const chunk of content) fs.writeFileSync(file, chunk);
  } catch (error) {
    throw new Error(`${quote(path)} had to be written in place, and is cut short: ${(error as Error).message}.`);
  } finally {
    fs.closeSync(file);
  }
}

/** Only root may give a file away, but its owner may keep any group of theirs. A change of owner clears mode bits. */
function inherit(file: number, { uid, gid, mode }: fs.Stats): void {
  for (const owner of [uid, -1]) {
    try {
      fs.fchownSync(file, owner, gid);
      break;
    } catch {
      // Not allowed, so the file is the user's own.
    }
  }
  fs.fchmodSync(file, mode);
}

async function writeTemporary(temporary: string, { existing, content }: Replacement): Promise<void> {
  const file = fs.openSync(temporary, "wx", existing ? 0o600 : 0o666);
  try {
    let paused = now();
    for (const chunk of content) {
      fs.writeFileSync(file, chunk);
      if (now() - paused < BETWEEN_PAUSES) continue;
      await pause();
      paused = now();
    }
    if (existing) inherit(file, existing);
  } finally {
    fs.closeSync(file);
  }
  await pause();
}

function moveIntoPlace(temporary: string | undefined, replacement: Replacement): void {
  if (temporary === undefined) {
    overwrite(replacement);
    return;
  }
  try {
    fs.renameSync(temporary, replacement.path);
  } catch (error) {
    // The file is a mount point, as in a container, or is another user's in a shared folder.
    if (!replacement.existing || !["EBUSY", "EPERM"].includes(codeOf(error) ?? "")) throw error;
    overwrite(replacement);
  }
}

/**
 * Writes every file under a temporary name, and then renames them all in one turn, which no handled signal can split.
 * `beforeRenaming` runs in that turn, and may change the paths within their folders.
 */
export async function replaceFiles(replacements: Replacement[], beforeRenaming = (): void => {}): Promise<void> {
  const temporaries = replacements.map((each) => (mustStay(each) ? undefined : temporaryIn(dirname(each.path))));
  const tidy = onInterruption(() => {
    for (const temporary of temporaries) if (temporary) fs.rmSync(temporary, { force: true });
  });
  try {
    for (const [index, temporary] of temporaries.entries())
      if (temporary) await writeTemporary(temporary, replacements[index]);
    beforeRenaming();
    for (const [index, temporary] of temporaries.entries()) moveIntoPlace(temporary, replacements[index]);
  } finally {
    tidy();
  }
}
