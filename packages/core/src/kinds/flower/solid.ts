// Flowers in three dimensions, which are drawn by listing their numerals.
import { byRows } from "../../figure/cells.ts";
import type { Figure } from "../../figure/figure.ts";
import type { CellGrid } from "../../figure/layers/cells.ts";
import { areaInsideMargin, requestedSize } from "../../figure/page.ts";
import { Listing } from "../../numbers/listing.ts";
import { type Places, spanOf } from "../../numbers/places.ts";
import { levels, NO_CELL } from "../../numbers/readings.ts";
import type { System } from "../../numbers/system.ts";
import { once } from "../../once.ts";
import { colouringOf } from "./colouring.ts";
import { flowerPlaces, levelOf } from "./numerals.ts";
import type { FlowerOptions } from "./parameters.ts";
import { listedValues } from "./stamped.ts";

const USUAL_SIZE = { width: 1024, height: 1024 };

function voxelsOf({ cells }: Listing, values: Int8Array): Int32Array {
  const voxels = new Int32Array(4 * values.length);
  values.forEach((value, index) => {
    for (let axis = 0; axis < 3; axis++) voxels[4 * index + axis] = cells[3 * index + axis];
    voxels[4 * index + 3] = value;
  });
  return voxels;
}

/** The levels of the horizontal slices from the top down, one under another. */
function slicedGrid(listing: Listing, places: Places): CellGrid {
  const [xs, ys, zs] = [0, 1, 2].map((axis) => spanOf(places, (vector) => vector[axis]));
  const depth = ys.most - ys.least + 1;
  const values = once(() => listedValues(listing, levels()));
  const lattice = byRows((column, row, out) => {
    const left = Number(column);
    const y = ys.most - (Number(row) % depth);
    const z = zs.most - Math.floor(Number(row) / depth);
    const end = listing.seek([left + out.length, y, z]);
    out.fill(NO_CELL);
    for (let index = listing.seek([left, y, z]); index < end; index++)
      out[listing.cells[3 * index] - left] = values()[index];
  });
  const height = depth * (zs.most - zs.least + 1);
  return { lattice, x: BigInt(xs.least), y: 0n, width: xs.most - xs.least + 1, height };
}

export function solidFigure(system: System, options: FlowerOptions): Figure {
  const places = flowerPlaces(system, options, levelOf(system, options) as number);
  const listing = new Listing(places, system.dimension, options.count);
  const { question, colours } = colouringOf(system, options);
  const voxels = once(() => voxelsOf(listing, listedValues(listing, question)));
  const size = requestedSize(options) ?? USUAL_SIZE;
  return {
    ...size,
    clip: areaInsideMargin(options, size),
    layers: [{ type: "voxels", voxels, framed: voxels, colours, direction: options.direction }],
    grid: slicedGrid(listing, places),
  };
}
