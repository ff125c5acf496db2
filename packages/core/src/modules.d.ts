/** The bundled source of platform/browserThread.ts, which build.mjs supplies. */
declare module "virtual:thread-source" {
  const source: string;
  export default source;
}

declare module "gifenc/dist/gifenc.esm.js" {
  type Format = "rgb565" | "rgba4444";
  export function quantize(
    rgba: Uint8ClampedArray,
    colours: number,
    options: { format: Format; oneBitAlpha: boolean },
  ): number[][];
  export function applyPalette(rgba: Uint8ClampedArray, palette: number[][], format: Format): Uint8Array;
  export function GIFEncoder(): {
    writeFrame(
      indices: Uint8Array,
      width: number,
      height: number,
      options: { palette: number[][]; delay: number; transparent: boolean; transparentIndex: number },
    ): void;
    finish(): void;
    bytes(): Uint8Array;
    stream: { reset(): void };
  };
}
