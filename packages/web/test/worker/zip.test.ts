import { inflateRawSync } from "node:zlib";
import { expect, test } from "vitest";
import { zipChunks } from "../../src/worker/zip.ts";

const ENTRY_SIGNATURE = 0x04034b50;
const DEFLATED = 8;

/** Reads from the front, as a stream must, without the directory at the end. */
function* entriesIn(zip) {
  for (let at = 0; zip.readUInt32LE(at) === ENTRY_SIGNATURE; ) {
    expect(zip.readUInt16LE(at + 8)).toBe(DEFLATED);
    const nameEnd = at + 30 + zip.readUInt16LE(at + 26);
    const start = nameEnd + zip.readUInt16LE(at + 28);
    const { buffer, engine } = inflateRawSync(zip.subarray(start), { info: true });
    const descriptor = start + engine.bytesWritten;
    expect([8, 12].map((field) => zip.readUInt32LE(descriptor + field))).toEqual([engine.bytesWritten, buffer.length]);
    yield [String(zip.subarray(at + 30, nameEnd)), buffer.toString("hex")];
    at = descriptor + 16;
  }
}

test("a reader that streams finds the end of each file in a zip", async () => {
  const files = [5, 0, 300_000].map((length) => [`${length}.png`, Buffer.alloc(length, "PK\x07\x08 frame")]);
  const parts = [];
  for await (const part of zipChunks(files.map(([name, bytes]) => ({ name, bytes })))) parts.push(part);
  expect([...entriesIn(Buffer.concat(parts))]).toEqual(files.map(([name, bytes]) => [name, bytes.toString("hex")]));
});
