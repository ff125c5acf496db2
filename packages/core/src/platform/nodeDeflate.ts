import { constants, deflateRawSync } from "node:zlib";
import type { Deflate } from "../encode/png.ts";

export const deflate: Deflate = (bytes) =>
  deflateRawSync(bytes, { level: 3, finishFlush: constants.Z_SYNC_FLUSH, chunkSize: 1 << 18 });
