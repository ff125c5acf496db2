/** How other programs' files begin, read as Latin-1. */
const SIGNATURES: [RegExp, string][] = [
  [/^\xff\xd8\xff/, "a JPEG picture"],
  [/^GIF8[79]a/, "a GIF"],
  [/^%PDF-/, "a PDF"],
  [/^%!PS/, "a PostScript file"],
  [/^RIFF.{4}WEBP/s, "a WebP picture"],
  [/^(?:II\*\0|MM\0\*)/, "a TIFF picture"],
  [/^BM.{4}\0{4}/s, "a BMP picture"],
  [/^.{4}ftyp(?:hei|avi|mif)/s, "a HEIC or AVIF picture"],
  [/^.{4}ftyp|^.E\xdf\xa3/s, "a video"],
  [/^PK\p{Cc}{2}/u, "a ZIP archive, or a spreadsheet that has to be saved as CSV"],
  [/^solid\b.*\bfacet normal/s, "an STL model"],
  // Text in UTF-16 has at most two zeros in a row.
  [/\0{4}/, "a binary file"],
];

/** Enough for the header of any of them. */
const TELLING_BYTES = 256;

/** What a file is, if it is plainly another program's. */
export function foreignType(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, TELLING_BYTES));
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1];
}
