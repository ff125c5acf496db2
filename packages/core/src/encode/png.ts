// A PNG in bands. Each band is deflated on its own and ends on a byte, so threads can pack bands in any order.
import { adler32, deflateBand } from "#zlib";
import type { Backend } from "../backend/backend.ts";
import { alphaOf, type Colour, channelsOf } from "../colour/colour.ts";
import type { Size } from "../geometry/rect.ts";
import { bigEndian, chunkOf, SIGNATURE } from "./chunks.ts";

export interface Packing {
  width: number;
  /** Set for an indexed picture. */
  palette: Colour[] | undefined;
  opaque: boolean;
}

export interface PackedBand {
  chunk: Uint8Array;
  /** The Adler-32 and the length of the band before deflating. */
  checksum: number;
  length: number;
}

/** The modulus of the Adler-32 checksum. */
const ADLER = 65521;

/** The colour types of a PNG's header. */
const RGB = 2;
const INDEXED = 3;
const RGBA = 6;

const METRES_PER_INCH = 0.0254;

/** Deflate with a window of 32 kB, and then the empty block that ends such a stream. */
const ZLIB_HEADER = [0x78, 0x9c];
const FINAL_BLOCK = [3, 0];

const depthOf = (palette: Colour[]): number => [1, 2, 4].find((bits) => palette.length <= 1 << bits) ?? 8;

export function pngOpening(
  { width, height }: Size,
  { palette, opaque }: Packing,
  dpi: number | undefined,
  scene: Uint8Array,
): Uint8Array[] {
  const format = palette ? [depthOf(palette), INDEXED] : [8, opaque ? RGB : RGBA];
  const chunks = [SIGNATURE, chunkOf("IHDR", [...bigEndian(width), ...bigEndian(height), ...format, 0, 0, 0]), scene];
  const perMetre = bigEndian(Math.round((dpi ?? 0) / METRES_PER_INCH));
  if (dpi) chunks.push(chunkOf("pHYs", [...perMetre, ...perMetre, 1]));
  const entries = palette?.flatMap((colour) => channelsOf(colour).slice(0, 3));
  if (entries) chunks.push(chunkOf("PLTE", entries));
  if (palette && !opaque) chunks.push(chunkOf("tRNS", palette.map(alphaOf)));
  return [...chunks, chunkOf("IDAT", ZLIB_HEADER)];
}

/** Finds a multiplier that gives each colour a slot of its own, so a pixel's index is one multiplication and one load. */
function perfectHash(palette: Colour[]): { multiplier: number; indices: Uint8Array } {
  for (let multiplier = 0x9e3779b1 | 0; ; multiplier = (Math.imul(multiplier, 0x2c1b3c6d) + 2) | 0) {
    const slots = palette.map((colour) => Math.imul(colour, multiplier) >>> 16);
    if (new Set(slots).size < palette.length) continue;
    const indices = new Uint8Array(1 << 16);
    for (const [index, slot] of slots.entries()) indices[slot] = index;
    return { multiplier, indices };
  }
}

/**
 * `pixels` is a scratch array. Rows are left unfiltered: in these pictures whole colours repeat, and differences would
 * hide that from deflate.
 */
export function packBand(pixels: Uint32Array, { width, palette, opaque }: Packing, backend: Backend): PackedBand {
  const height = pixels.length / width;
  const depth = palette ? depthOf(palette) : opaque ? 24 : 32;
  const rows = backend.scratch(Uint8Array, height * (1 + Math.ceil((width * depth) / 8)));
  if (palette) {
    const { multiplier, indices } = perfectHash(palette);
    backend.kernels.indexRows(pixels, width, height, depth, multiplier, backend.copy(Uint8Array, indices), rows);
  } else backend.kernels.colourRows(pixels, width, height, depth / 8, rows);
  return { chunk: chunkOf("IDAT", deflateBand(rows)), checksum: adler32(rows), length: rows.length };
}

/**
 * The Adler-32 of the bands so far followed by one more. It starts at 1. Its low half is 1 plus the sum of the bytes,
 * and its high half adds up the low half after each byte, so the earlier bands' sum counts once for each new byte.
 */
export function extendChecksum(checksum: number, band: PackedBand): number {
  const carried = (checksum & 0xffff) - 1 + ADLER;
  const low = (carried + (band.checksum & 0xffff)) % ADLER;
  const high = ((checksum >>> 16) + (band.checksum >>> 16) + carried * (band.length % ADLER)) % ADLER;
  return (high << 16) | low;
}

/** An empty final block, the checksum, and the end. */
export const pngClosing = (checksum: number): Uint8Array[] => [
  chunkOf("IDAT", [...FINAL_BLOCK, ...bigEndian(checksum)]),
  chunkOf("IEND", []),
];
