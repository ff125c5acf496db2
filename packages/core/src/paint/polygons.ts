// Fills polygons by signed area, as backend/js/depth/coverage.ts explains.
import { type Colour, fade, premultiply } from "../colour/colour.ts";
import type { PolygonsLayer } from "../figure/layers/polygons.ts";
import { MarkList } from "../figure/markList.ts";
import { signedArea } from "../geometry/polygon.ts";
import type { Band } from "./surface.ts";

/** The premultiplied ink at each coverage. */
export const polygonTints = ({ colour }: PolygonsLayer): Colour[] =>
  Array.from({ length: 256 }, (_, coverage) => premultiply(fade(colour, coverage / 255)));

const knownTints = new WeakMap<PolygonsLayer, Colour[]>();

/** Adds a polygon with its corners clockwise, and x counted from `left`. */
function addPolygon(list: MarkList, corners: ArrayLike<number>, left: number): void {
  const area = signedArea(corners);
  if (!area) return;
  const count = corners.length / 2;
  const start = list.open(3 * count, 0, 0);
  for (let corner = 0; corner < count; corner++) {
    const from = 2 * (area > 0 ? corner : count - 1 - corner);
    list.numbers[start + 3 * corner] = corners[from] - left;
    list.numbers[start + 3 * corner + 1] = corners[from + 1];
  }
}

export function paintPolygons(layer: PolygonsLayer, band: Band): void {
  const { backend, left, top, width, height } = band;
  const differences = backend.scratch(Int32Array, (width + 4) * height);
  const reaches = backend.scratch(Int32Array, 2 * height);
  let hasPolygons = false;
  const list = new MarkList((marks) => {
    if (!hasPolygons) {
      differences.fill(0);
      reaches.fill(0);
      for (let row = 0; row < height; row++) reaches[2 * row] = width;
    }
    hasPolygons = true;
    backend.scope(() => {
      const polygons = backend.copy(Float64Array, marks);
      backend.kernels.coverPolygons(polygons, marks.length, differences, reaches, top, width, height);
    });
  });
  layer.draw((corners) => addPolygon(list, corners, left), band);
  list.flush();
  if (!hasPolygons) return;
  const tints = knownTints.get(layer) ?? polygonTints(layer);
  knownTints.set(layer, tints);
  backend.kernels.coverRows(differences, reaches, width, height, backend.copy(Uint32Array, tints), band.pixels);
}
