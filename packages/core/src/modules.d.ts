/** The bundled source of platform/browserThreadEntry.ts, which build.mjs supplies. */
declare module "virtual:thread-source" {
  const source: string;
  export default source;
}

declare module "gifenc/dist/gifenc.esm.js" {
  /** Both ignore alpha. A palette has red, green and blue for each colour. */
  export function quantize(rgba: Uint8ClampedArray, colours: number): number[][];
  export function applyPalette(rgba: Uint8ClampedArray, palette: number[][]): Uint8Array;
  export function GIFEncoder(options: { auto: false }): {
    writeHeader(): void;
    writeFrame(
      indices: Uint8Array,
      width: number,
      height: number,
      options: { first: boolean; palette: number[][]; delay: number; transparent: boolean; transparentIndex: number },
    ): void;
    bytes(): Uint8Array;
  };
}

declare module "json5/dist/index.min.mjs" {
  const JSON5: { parse(text: string): unknown };
  export default JSON5;
}
