// `#zlib` in Node. browser.ts has the same functions, and documents them.
import { constants, deflateRawSync, deflateSync, inflateSync } from "node:zlib";

export const deflateBand = (bytes: Uint8Array): Uint8Array =>
  deflateRawSync(bytes, { level: 3, finishFlush: constants.Z_SYNC_FLUSH, chunkSize: 1 << 18 });

export const compress = (bytes: Uint8Array): Uint8Array => deflateSync(bytes);

export function inflate(packed: Uint8Array, most: number): Uint8Array | undefined {
  try {
    return inflateSync(packed, { maxOutputLength: most });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
