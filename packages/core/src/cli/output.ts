import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname } from "node:path";
import { InputError, quote } from "../errors.ts";
import { codeOf, destinationOf, isWritable } from "./destination.ts";
import { replaceFiles } from "./replace.ts";
import { type Chunks, Spool } from "./spool.ts";

/** If the reader goes, as `head` does, the rest is quietly not made. */
export async function print(chunks: Chunks): Promise<void> {
  // Each write hears of its own failure. Without a listener, the stream would also throw it.
  process.stdout.on("error", () => {});
  for await (const chunk of chunks) {
    const error = await new Promise((resolve) => process.stdout.write(chunk, resolve));
    if (error && codeOf(error) === "EPIPE") return;
    if (error) throw error;
  }
}

export const printText = (text: string): Promise<void> => print([Buffer.from(`${text}\n`)]);

/** Lends a spool to work that writes `name`, and puts a failure of the disk in plain words. */
export async function withSpool<Result>(
  folder: string,
  name: string,
  work: (spool: Spool) => Promise<Result>,
): Promise<Result> {
  const spool = new Spool(isWritable(folder) ? folder : tmpdir());
  try {
    return await work(spool);
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    throw new Error(`cannot write ${quote(name)}: ${(error as Error).message}. No file was changed.`);
  } finally {
    spool.close();
  }
}

/** Replaces a file in one step. Devices, pipes and open descriptors are written to as they are. */
export async function writeWhole(output: string, chunks: Chunks): Promise<void> {
  const destination = destinationOf(output);
  if (destination.type === "stream") return fs.promises.writeFile(destination.path, chunks);
  if (destination.type === "file") {
    return withSpool(dirname(destination.path), output, async (spool) =>
      replaceFiles([{ ...destination, content: await spool.take(chunks) }]),
    );
  }
  if (destination.descriptor === 1) return print(chunks);
  for await (const chunk of chunks) fs.writeFileSync(destination.descriptor, chunk);
}

/** The first of NAME, NAME-2, NAME-3, ... that `claim` does not find taken. */
export function claimName(name: string, extension: string, claim: (path: string) => void): string {
  for (let number = 1; ; number++) {
    const path = `${name}${number > 1 ? `-${number}` : ""}${extension}`;
    try {
      claim(path);
      return path;
    } catch (error) {
      if (codeOf(error) !== "EEXIST") throw error;
    }
  }
}

/** Writes under a name that no file has, and returns it. */
export function writeNew(name: string, extension: string, chunks: Chunks): Promise<string> {
  if (!isWritable(".")) throw new InputError("output", "this folder is not writable. Name a file elsewhere with -o.");
  return withSpool(".", name + extension, async (spool) => {
    const replacement = { path: name, existing: undefined, content: await spool.take(chunks) };
    await replaceFiles([replacement], () => {
      replacement.path = claimName(name, extension, (free) => fs.closeSync(fs.openSync(free, "wx")));
    });
    return replacement.path;
  });
}
