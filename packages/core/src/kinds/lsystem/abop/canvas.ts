// Paints the marks of a plant, with the near ones over the far. backend/js/depth/marks.ts has the method.
import type { Backend } from "../../../backend/backend.ts";
import { strideOf } from "../../../backend/js/depth/marks.ts";
import { type Colour, premultiply } from "../../../colour/colour.ts";
import type { RasterLayer } from "../../../figure/layers/raster.ts";
import { MarkList } from "../../../figure/markList.ts";
import type { Rect, Size } from "../../../geometry/rect.ts";

/** Adds at least the marks that meet `area`, in pixels and with their tones as inks. */
export type Tracer = (area: Rect, list: MarkList) => void;

/** Rows that are drawn at once where each drawing takes a whole walk. At 12 bytes a pixel, they fit the kernels' memory. */
const SLAB_PIXELS = 4e6;

/** The inks of some whole rows, as a scratch array. */
function inksOf(trace: Tracer, rows: Rect, backend: Backend): Uint32Array {
  const { top, width, height } = rows;
  const inks = backend.scratch(Uint32Array, strideOf(width) * height).fill(0);
  const depths = backend.scratch(Float32Array, 2 * inks.length);
  const sums = backend.scratch(Int32Array, width + 8).fill(0);
  const list = new MarkList((marks) =>
    backend.scope(() =>
      backend.kernels.drawMarks(
        backend.copy(Float64Array, marks),
        marks.length,
        inks,
        depths,
        sums,
        top,
        width,
        height,
      ),
    ),
  );
  trace(rows, list);
  list.flush();
  return inks;
}

export function canvasLayer(trace: Tracer, picture: Size, colours: Colour[], isWalkedAgain = false): RasterLayer {
  const premultiplied = colours.map(premultiply);
  const stride = strideOf(picture.width);
  let slab: { top: number; inks: Uint32Array } | undefined;

  function inksFromSlab({ top, width, height }: Rect, backend: Backend): Uint32Array {
    if (!slab || top < slab.top || (top - slab.top + height) * stride > slab.inks.length) {
      const rows = Math.min(picture.height - top, Math.max(height, Math.floor(SLAB_PIXELS / width)));
      slab = { top, inks: backend.scope(() => inksOf(trace, { left: 0, top, width, height: rows }, backend).slice()) };
    }
    const first = (top - slab.top) * stride;
    return backend.copy(Uint32Array, slab.inks.subarray(first, first + height * stride));
  }

  return {
    type: "raster",
    needsWholeRows: true,
    isOneWork: isWalkedAgain,
    draw(area, pixels, ground, backend) {
      const inks = isWalkedAgain ? inksFromSlab(area, backend) : inksOf(trace, area, backend);
      pixels.fill(ground);
      backend.kernels.resolveMarks(inks, area.width, area.height, backend.copy(Uint32Array, premultiplied), pixels);
    },
  };
}
