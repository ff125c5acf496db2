import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { InputError, quote } from "../errors.ts";

type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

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

/** Checks a destination before the work is done, rather than after. */
export function requireWritable(path: string): void {
  try {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new InputError("output", `${quote(path)} is a folder. Name a file in it.`);
    fs.accessSync(existing ? path : dirname(path), fs.constants.W_OK);
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(
          "output",
          `cannot write ${quote(path)} (${codeOf(error)}). Choose a folder that exists and is writable.`,
        );
  }
}

/** Writes a temporary file beside `path`, and hands it to `place` only once it is whole. */
async function throughTemporary<Placed>(
  path: string,
  chunks: Chunks,
  place: (temporary: string) => Placed,
): Promise<Placed> {
  const temporary = join(dirname(path), `.fractaloom-${process.pid}-${Date.now().toString(36)}.tmp`);
  let file: number | undefined;
  const tidy = (): void => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    if (file !== undefined) fs.closeSync(file);
    file = undefined;
    fs.rmSync(temporary, { force: true });
  };
  function interrupt(signal: NodeJS.Signals): void {
    tidy();
    process.kill(process.pid, signal);
  }
  try {
    for await (const chunk of chunks) {
      // Until there is something to clean up, a signal may end the process at once.
      if (file === undefined) {
        for (const signal of SIGNALS) process.on(signal, interrupt);
        file = fs.openSync(temporary, "wx");
      }
      fs.writeFileSync(file, chunk);
    }
    if (file !== undefined) fs.closeSync(file);
    file = undefined;
    return place(temporary);
  } catch (error) {
    throw (error as NodeJS.ErrnoException).syscall
      ? new Error(`cannot write ${quote(path)}: ${(error as Error).message}. No file was changed.`)
      : error;
  } finally {
    tidy();
  }
}

/** Replaces a file in one step, keeping its permissions and any symbolic link to it. Devices and pipes are written as they are. */
export async function writeWhole(path: string, chunks: Chunks): Promise<void> {
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) return fs.promises.writeFile(path, chunks);
  const target = existing ? fs.realpathSync(path) : path;
  await throughTemporary(target, chunks, (temporary) => {
    if (existing) fs.chmodSync(temporary, existing.mode);
    fs.renameSync(temporary, target);
  });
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
  return throughTemporary(name, chunks, (temporary) => {
    const path = claimName(name, extension, (free) => fs.closeSync(fs.openSync(free, "wx")));
    fs.renameSync(temporary, path);
    return path;
  });
}
