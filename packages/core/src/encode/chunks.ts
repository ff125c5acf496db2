// The container of a PNG file.
import { crc32 } from "#zlib";

export const SIGNATURE = Uint8Array.of(137, 80, 78, 71, 13, 10, 26, 10);

export const isPng = (bytes: Uint8Array): boolean => SIGNATURE.every((byte, at) => bytes[at] === byte);

export const bigEndian = (value: number): number[] => [
  value >>> 24,
  (value >> 16) & 255,
  (value >> 8) & 255,
  value & 255,
];

/** A chunk is the length of its data, a type of four letters, the data, and a CRC of the type and the data. */
export function chunkOf(type: string, data: ArrayLike<number>): Uint8Array {
  const chunk = new Uint8Array(data.length + 12);
  chunk.set([...bigEndian(data.length), ...Array.from(type, (letter) => letter.charCodeAt(0))]);
  chunk.set(data, 8);
  chunk.set(bigEndian(crc32(chunk.subarray(4, -4))), data.length + 8);
  return chunk;
}

export function* readChunks(png: Uint8Array): Generator<{ type: string; data: Uint8Array; isIntact(): boolean }> {
  const view = new DataView(png.buffer, png.byteOffset, png.length);
  for (let at = SIGNATURE.length; at + 8 <= png.length; ) {
    const start = at + 4;
    const end = start + 4 + view.getUint32(at);
    const type = String.fromCharCode(...png.subarray(start, start + 4));
    if (!/^[a-z]{4}$/i.test(type)) return;
    const isIntact = (): boolean => end + 4 <= png.length && crc32(png.subarray(start, end)) === view.getInt32(end);
    yield { type, data: png.subarray(start + 4, end), isIntact };
    at = end + 4;
  }
}
