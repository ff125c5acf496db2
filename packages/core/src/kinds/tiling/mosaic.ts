// The layers of a patch of tiles: for pixels, and for a vector file.
import { over } from "../../backend/js/picture/colour.ts";
import { POLYGON_FIELDS } from "../../backend/js/picture/mosaic.ts";
import { type Colour, channelsOf, premultiply } from "../../colour/colour.ts";
import type { Layer } from "../../figure/figure.ts";
import type { RasterLayer } from "../../figure/layers/raster.ts";
import { closedLine, strokes } from "../../figure/strokes.ts";
import { signedArea } from "../../geometry/polygon.ts";
import { tiles } from "../../geometry/rect.ts";
import type { Inks } from "./colours.ts";
import { type Fineness, inset, outlineOf, SAME_PLACE, wholeOutlineOf } from "./outlines.ts";
import { type Patch, type Placed, placedOutline } from "./patch.ts";
import type { Supertile } from "./supertile.ts";

export interface Look {
  inks: Inks;
  line: Colour;
  /** In pixels. It is 0 where there are no lines. */
  lineWidth: number;
  fineness: Fineness;
  /** Pixels to an edge. */
  scale: number;
}

/** Polygons to a kernel call. */
const BATCH = 2048;
/** A pixel's sums take 16 bytes, so a band is painted in parts of this width, which stay near the cache. */
const PART_WIDTH = 480;

/** The outlines of what is drawn, in each shape's own coordinates. */
export function outlinesIn({
  fineness,
  scale,
}: Pick<Look, "fineness" | "scale">): (tile: Pick<Placed, "shape" | "isCut">) => number[] {
  const known = [new Map<Supertile, number[]>(), new Map<Supertile, number[]>()];
  return ({ shape, isCut }) => {
    const found = known[Number(isCut)].get(shape);
    if (found) return found;
    const own = { ...fineness, smallest: fineness.smallest / (scale * 2 ** shape.exponent) };
    const outline = isCut ? outlineOf(shape, SAME_PLACE, own) : wholeOutlineOf(shape, own);
    known[Number(isCut)].set(shape, outline);
    return outline;
  };
}

/**
 * Each polygon adds the difference of its colour from what lies under it, times the share of a pixel that it covers, so
 * tiles that meet leave no seam. Lines are what shows between tiles that are drawn a little too small. On the endless
 * plane they are the ground, and elsewhere each tile is first drawn whole in their colour.
 */
export function mosaicLayer(patch: Patch, shapes: Supertile[], look: Look): RasterLayer {
  const outlineOfTile = outlinesIn(look);
  const corners: number[] = [];
  // By tone and then by whether it is cut: where its outline and its inner polygon start, their corners, and their sense.
  const spans = shapes.map((shape) =>
    [false, true].map((isCut) => {
      const outer = outlineOfTile({ shape, isCut });
      const inner = inset(outer, look.lineWidth / 2 / (look.scale * 2 ** shape.exponent));
      const start = corners.length;
      for (const value of [...outer, ...inner]) corners.push(value);
      return {
        outer: start,
        inner: start + outer.length,
        count: outer.length / 2,
        sense: Math.sign(signedArea(outer)),
      };
    }),
  );
  const draw: RasterLayer["draw"] = (area, pixels, ground, backend) => {
    const fills = look.inks.colours.map((colour) => over(premultiply(colour), ground));
    const line = look.lineWidth > 0 ? over(premultiply(look.line), ground) : undefined;
    const base = patch.hasEdge ? ground : (line ?? fills[0]);
    const change = (from: Colour, to: Colour): number[] =>
      channelsOf(to).map((value, at) => value - channelsOf(from)[at]);
    const changes = backend.copy(Int32Array, [
      ...fills.flatMap((fill) => change(line ?? base, fill)),
      ...change(base, line ?? base),
    ]);
    const points = backend.copy(Float64Array, corners);
    const partWidth = Math.min(PART_WIDTH, area.width);
    const sums = backend.scratch(Int32Array, 4 * (partWidth + 1) * area.height).fill(0);
    const polygons = backend.scratch(Float64Array, POLYGON_FIELDS * BATCH);
    let waiting = 0;
    let part = area;
    const flush = (): void => {
      const { left, top, width, height } = part;
      backend.kernels.addPolygons(polygons, waiting, points, changes, sums, left, top, width, height);
      waiting = 0;
    };
    const add = (
      { xx, xy, yx, yy, tx, ty }: Placed,
      start: number,
      count: number,
      sense: number,
      colour: number,
    ): void => {
      const at = POLYGON_FIELDS * waiting;
      polygons[at] = xx;
      polygons[at + 1] = xy;
      polygons[at + 2] = yx;
      polygons[at + 3] = yy;
      polygons[at + 4] = tx;
      polygons[at + 5] = ty;
      polygons[at + 6] = start;
      polygons[at + 7] = count;
      polygons[at + 8] = xx * yy > xy * yx ? sense : -sense;
      polygons[at + 9] = colour;
      if (++waiting === BATCH) flush();
    };
    const needsUnderlay = patch.hasEdge && line !== undefined;
    const addTile = (tile: Placed): void => {
      const { outer, inner, count, sense } = spans[tile.shape.tone][tile.isCut ? 1 : 0];
      if (needsUnderlay) add(tile, outer, count, sense, fills.length);
      add(tile, inner, count, sense, look.inks.indexOf(tile));
    };
    for (part of tiles(area, partWidth, area.height)) {
      patch.eachTile(part, addTile);
      flush();
      const own = pixels.subarray(part.left - area.left);
      backend.kernels.sumRows(sums, part.width, part.height, base | 0, own, area.width);
    }
  };
  return { type: "raster", draw };
}

export function vectorLayers(patch: Patch, look: Look, picture: Parameters<Patch["eachTile"]>[0]): Layer[] {
  const outlineOfTile = outlinesIn(look);
  const { colours, indexOf } = look.inks;
  const used = new Set<Colour>();
  patch.eachTile(picture, (tile) => used.add(colours[indexOf(tile)]));
  const fills = [...new Set(colours)]
    .filter((colour) => used.has(colour))
    .map(
      (colour): Layer => ({
        type: "polygons",
        colour,
        areSeparate: true,
        draw: (fill, area) =>
          patch.eachTile(area, (tile) => {
            if (colours[indexOf(tile)] === colour) fill(placedOutline(outlineOfTile(tile), tile));
          }),
      }),
    );
  const lines = strokes(look.line, look.lineWidth, (pen, area) =>
    patch.eachTile(area, (tile) => closedLine(pen, placedOutline(outlineOfTile(tile), tile))),
  );
  return look.lineWidth > 0 ? [...fills, lines] : fills;
}
