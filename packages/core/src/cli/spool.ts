// Holds output until it is whole.
//
// A spool has no name in any folder: it is memory, and past that an open file that is already deleted. So while a
// picture is drawn there is nothing to clean up, no signal needs a handler, and Ctrl-C ends the process at once.
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Most files are smaller than this many bytes, and so are written to disk only once. */
const MOST_IN_MEMORY = 16 << 20;
const BYTES_TO_A_READ = 4 << 20;

let temporaries = 0;

export const temporaryIn = (folder: string): string =>
  join(folder, `.fractaloom-${process.pid}-${Date.now().toString(36)}-${temporaries++}.tmp`);

export class Spool {
  private bytesInMemory = 0;
  private bytesOnDisk = 0;
  private file: number | undefined;

  /** `folder` should be on the disk that the output is for, which has to have room for it anyway. */
  constructor(private readonly folder: string) {}

  /** Takes in one whole file, and returns it as chunks that can be read, each before the next, until `close`. */
  async take(chunks: Chunks): Promise<Iterable<Uint8Array>> {
    const head: Uint8Array[] = [];
    const start = this.bytesOnDisk;
    for await (const chunk of chunks) {
      if (this.bytesInMemory < MOST_IN_MEMORY) {
        head.push(chunk);
        this.bytesInMemory += chunk.length;
      } else {
        writeFileSync(this.descriptor(), chunk);
        this.bytesOnDisk += chunk.length;
      }
    }
    const end = this.bytesOnDisk;
    return { [Symbol.iterator]: () => this.read(head, start, end) };
  }

  close(): void {
    if (this.file !== undefined) closeSync(this.file);
    this.file = undefined;
  }

  private descriptor(): number {
    if (this.file === undefined) {
      const path = temporaryIn(this.folder);
      this.file = openSync(path, "wx+", 0o600);
      unlinkSync(path);
    }
    return this.file;
  }

  private *read(head: Uint8Array[], start: number, end: number): Generator<Uint8Array> {
    yield* head;
    const buffer = Buffer.allocUnsafe(Math.min(BYTES_TO_A_READ, end - start));
    for (let position = start; position < end; ) {
      const length = readSync(this.descriptor(), buffer, 0, Math.min(buffer.length, end - position), position);
      position += length;
      yield buffer.subarray(0, length);
    }
  }
}
