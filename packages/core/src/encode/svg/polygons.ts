import type { PolygonsLayer } from "../../figure/layers/polygons.ts";
import { requireDrawableParts } from "../../figure/parts.ts";
import { signedArea } from "../../geometry/polygon.ts";
import type { Rect } from "../../geometry/rect.ts";
import { checkpointAt } from "../pace.ts";
import { RegionClipper, reversed } from "./clip.ts";
import { Paths } from "./paths.ts";
import type { Region } from "./shape.ts";

/** All the polygons turn the same way, so the nonzero rule fills their union. */
export function polygonRegion(layer: PolygonsLayer, window: Rect): Region {
  function pieces(mostEdges: number): Paths[] {
    let piece = new Paths();
    let clipper = new RegionClipper(window, piece);
    const all = [piece];
    let polygons = 0;
    let edges = 0;
    layer.draw((corners) => {
      checkpointAt(polygons++);
      edges += corners.length / 2;
      requireDrawableParts(edges / 2);
      if (piece.xs.length >= mostEdges) {
        piece = new Paths();
        clipper = new RegionClipper(window, piece);
        all.push(piece);
      }
      clipper.add(signedArea(corners) > 0 ? corners : reversed(corners));
      clipper.finish();
    }, window);
    return all;
  }
  return {
    type: "region",
    colour: layer.colour,
    isUpright: false,
    isTiled: true,
    areSeparate: layer.areSeparate,
    pieces,
  };
}
