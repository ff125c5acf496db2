// `#zlib` in browsers, whose own streams can neither flush nor work synchronously.
import { Deflate, Unzlib, zlibSync } from "fflate/browser";
import { concatenate } from "../bytes.ts";

/** The checksums of a zlib stream and of a PNG's chunk, as signed numbers. */
export { buf as adler32 } from "adler-32";
export { buf as crc32 } from "crc-32";

/** Raw deflate that ends with a sync flush instead of a final block. */
export function deflateBand(bytes: Uint8Array): Uint8Array {
  const parts: Uint8Array[] = [];
  const stream = new Deflate({ level: 3 }, (part) => parts.push(part));
  stream.push(bytes);
  stream.flush(true);
  return concatenate(parts);
}

export const compress = (bytes: Uint8Array): Uint8Array => zlibSync(bytes);

/** Deflate packs at most about 1000 to 1, so a step of this size overshoots a limit by 2 MB at most. */
const STEP_BYTES = 2048;

/** Gives up, returning nothing, as soon as there are more than `most` bytes. It throws if the data is damaged. */
export function inflate(packed: Uint8Array, most: number): Uint8Array | undefined {
  const parts: Uint8Array[] = [];
  let size = 0;
  const stream = new Unzlib((part) => {
    parts.push(part);
    size += part.length;
  });
  for (let at = 0; at < packed.length && size <= most; at += STEP_BYTES) {
    stream.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
  }
  return size > most ? undefined : concatenate(parts);
}
