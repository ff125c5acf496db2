// `#zlib` in Node. browser.ts has the same functions, and documents them.
import { constants, deflateRawSync, deflateSync, inflateSync, crc32 as unsignedCrc32 } from "node:zlib";

/** Bytes to spare, so that a stored copy of a band fits one buffer. */
const ROOM_FOR_HEADERS = 1 << 12;

export const deflateBand = (bytes: Uint8Array): Uint8Array =>
  deflateRawSync(bytes, { level: 3, finishFlush: constants.Z_SYNC_FLUSH, chunkSize: 1 << 18 });

export const crc32 = (bytes: Uint8Array): number => unsignedCrc32(bytes) | 0;

/** Node has no call for it, but a zlib stream ends with it, and level 0 only copies. */
export function adler32(bytes: Uint8Array): number {
  const stored = deflateSync(bytes, { level: 0, chunkSize: bytes.length + ROOM_FOR_HEADERS });
  return stored.readInt32BE(stored.length - 4);
}

export const compress = (bytes: Uint8Array): Uint8Array => deflateSync(bytes);

export function inflate(packed: Uint8Array, most: number): Uint8Array | undefined {
  try {
    return inflateSync(packed, { maxOutputLength: most });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
