// A zip that is written as its files are made. It loads on demand, and takes only what it names of the library.
import { Zip, ZipDeflate } from "fflate";

export interface ZippedFile {
  name: string;
  bytes: Uint8Array;
}

/**
 * A streamed entry has its size after its data. Readers that stream too, such as Java's, can find the end of that only
 * if it is deflated. Level 0 gives deflate's framing without the work, which a PNG would not repay.
 */
export async function* zipChunks(files: AsyncIterable<ZippedFile>): AsyncGenerator<Uint8Array> {
  const written: Uint8Array[] = [];
  const zip = new Zip((error, part) => {
    if (error) throw error;
    written.push(part);
  });
  for await (const { name, bytes } of files) {
    const entry = new ZipDeflate(name, { level: 0 });
    zip.add(entry);
    entry.push(bytes, true);
    yield* written.splice(0);
  }
  zip.end();
  yield* written;
}
