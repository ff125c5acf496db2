import { hexOf } from "../../colour/colour.ts";
import type { SolidsLayer } from "../../figure/layers/solids.ts";
import { eachMark, inPlane, type Mark, meanDepthOf } from "../../figure/markList.ts";
import { requireDrawableParts } from "../../figure/parts.ts";
import type { Rect } from "../../geometry/rect.ts";
import { RegionClipper } from "./clip.ts";
import { layerOpening, opacityOf } from "./layers.ts";
import { PathData } from "./pathData.ts";
import { Paths } from "./paths.ts";

/** A face is an element of its own, which weighs about as much as this many cells. */
const PARTS_TO_A_FACE = 4;

/** The faces from the back to the front, by their middles. Each has a thin rim of its own colour, which closes the seams. */
export function* solidElements(layer: SolidsLayer, window: Rect): Generator<string> {
  const faces: (Mark & { depth: number })[] = [];
  eachMark(
    (list) => layer.faces(window, list),
    (face) => requireDrawableParts(PARTS_TO_A_FACE * faces.push({ ...face, depth: meanDepthOf(face) })),
  );
  const paths = new Paths();
  const data = new PathData();
  yield `${layerOpening("1 solids", 1)} stroke-width=".4" stroke-linejoin="round">\n`;
  for (const { points, ink: colour } of faces.sort((first, second) => first.depth - second.depth)) {
    const before = paths.count;
    const clipper = new RegionClipper(window, paths);
    clipper.add(inPlane(points));
    clipper.finish();
    for (let path = before; path < paths.count; path++) data.add(paths, path, paths.firstOf(path));
    if (data.length > 0)
      yield `<path fill="${hexOf(colour)}" stroke="${hexOf(colour)}"${opacityOf(colour)} d="${data.take()}"/>\n`;
  }
  yield "</g>\n";
}
