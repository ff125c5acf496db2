// A zip that is written as its files are made. It loads on demand, and takes only what it names of the library.
import { Zip, ZipDeflate } from "fflate";

export interface ZippedFile {
  name: string;
  chunks: AsyncIterable<Uint8Array>;
}

/**
 * A streamed entry has its size after its data. Readers that stream too, such as Java's, can find the end of that only
 * if it is deflated. Level 0 gives deflate's framing without the work, which a PNG would not repay.
 */
export async function* zipChunks(files: AsyncIterable<ZippedFile> | Iterable<ZippedFile>): AsyncGenerator<Uint8Array> {
  const written: Uint8Array[] = [];
  const zip = new Zip((error, part) => {
    if (error) throw error;
    written.push(part);
  });
  for await (const { name, chunks } of files) {
    const entry = new ZipDeflate(name, { level: 0 });
    zip.add(entry);
    for await (const chunk of chunks) {
      entry.push(chunk);
      yield* written.splice(0);
    }
    entry.push(new Uint8Array(), true);
  }
  zip.end();
  yield* written;
}
