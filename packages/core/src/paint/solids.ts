// Paints faces at two samples to a pixel each way. Each sample keeps the nearest face that covers it.
import { premultiply } from "../colour/colour.ts";
import type { SolidsLayer } from "../figure/layers/solids.ts";
import { HEAD, INK, MarkList } from "../figure/markList.ts";
import { tiles } from "../geometry/rect.ts";
import type { Band } from "./surface.ts";

/** A pixel takes 48 bytes of scratch memory, so a very wide band is painted in strips. */
const STRIP_PIXELS = 1 << 18;

/** From the picture's pixels to samples that count from the band's left edge. */
function toSamples(faces: Float64Array, left: number): void {
  for (let face = 0; face < faces.length; face += HEAD + faces[face]) {
    faces[face + INK] = premultiply(faces[face + INK]) >>> 0;
    for (let at = face + HEAD; at < face + HEAD + faces[face]; at += 3) {
      faces[at] = 2 * (faces[at] - left);
      faces[at + 1] *= 2;
    }
  }
}

function paintStrip(layer: SolidsLayer, band: Band): void {
  const { backend } = band;
  const [top, width, height] = [band.top, band.width, band.height].map((pixels) => 2 * pixels);
  const samples = backend.scratch(Uint32Array, width * height).fill(0);
  const depths = backend.scratch(Float64Array, width * height);
  const sides = backend.scratch(Int32Array, 2 * height);
  const list = new MarkList((marks) =>
    backend.scope(() => {
      const faces = backend.copy(Float64Array, marks);
      toSamples(faces, band.left);
      backend.kernels.fillFaces(faces, faces.length, samples, depths, sides, top, width, height);
    }),
  );
  layer.faces(band, list);
  list.flush();
  const means = backend.scratch(Uint32Array, band.width * band.height).fill(0);
  backend.kernels.resolveSamples(samples, band.width, band.height, means, 0, band.width);
  backend.kernels.layPixels(means, means.length, band.pixels);
}

export function paintSolids(layer: SolidsLayer, band: Band): void {
  const { backend, width } = band;
  for (const strip of tiles(band, width, Math.floor(STRIP_PIXELS / width))) {
    const pixels = band.pixels.subarray((strip.top - band.top) * width);
    backend.scope(() => paintStrip(layer, { ...strip, pixels, backend }));
  }
}
