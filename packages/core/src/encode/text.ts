/** Characters to a chunk of a file, and numbers to a piece of a row: few enough that no string grows long. */
const CHUNK = 1 << 16;

/** Gathers small pieces of text into chunks of UTF-8. */
export function* textChunks(pieces: Iterable<string>): Generator<Uint8Array> {
  let held = "";
  for (const piece of pieces) {
    held += piece;
    if (held.length < CHUNK) continue;
    yield new TextEncoder().encode(held);
    held = "";
  }
  yield new TextEncoder().encode(held);
}

/** One row a line, with single spaces. */
export function* gridText(data: Int8Array | Int16Array | Uint32Array | Float64Array, width: number): Generator<string> {
  for (let start = 0; start < data.length; start += width) {
    for (let at = start; at < start + width; at += CHUNK) {
      const end = Math.min(at + CHUNK, start + width);
      yield data.subarray(at, end).join(" ") + (end === start + width ? "\n" : " ");
    }
  }
}
