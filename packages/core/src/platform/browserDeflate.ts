import { Deflate as Deflater } from "fflate/browser";
import { concatenate } from "../encode/chunks.ts";
import type { Deflate } from "../encode/png.ts";

export const deflate: Deflate = (bytes) => {
  const parts: Uint8Array[] = [];
  const stream = new Deflater({ level: 3 }, (part) => parts.push(part));
  stream.push(bytes);
  stream.flush(true);
  return concatenate(parts);
};
