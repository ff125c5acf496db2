import type { Figure } from "../../figure/figure.ts";
import { requestedSize } from "../../figure/page.ts";
import { type Listing, spanOf } from "../../numbers/listing.ts";
import { levels } from "../../numbers/readings.ts";
import type { System } from "../../numbers/system.ts";
import { once } from "../../once.ts";
import { colouringOf } from "./colouring.ts";
import { listedLattice, listedValues, type Numerals } from "./numerals.ts";
import type { FlowerOptions } from "./parameters.ts";

export function solidFigure(system: System, numerals: Numerals, options: FlowerOptions): Figure {
  const [listing, level] = [numerals.listing as () => Listing, numerals.level as number];
  const { reading, colours } = colouringOf(system, options);
  const voxels = once(() => {
    const values = listedValues(listing(), reading);
    return new Int32Array(4 * values.length).map((_, at) =>
      at % 4 === 3 ? values[at >> 2] : listing().cells[3 * (at >> 2) + (at % 4)],
    );
  });
  const [[left, right], [near, far], [bottom, top]] = [0, 1, 2].map((axis) =>
    spanOf(numerals.places(level), (vector) => vector[axis]),
  );
  const depth = far - near + 1;
  // The grid is the level slices from the top down, one under another.
  const slices = listedLattice(listing, levels(), (row) => [far - (row % depth), top - Math.floor(row / depth)]);
  listing();
  return {
    ...(requestedSize(options) ?? { width: 1024, height: 1024 }),
    layers: [{ type: "voxels", voxels, framed: voxels, colours, direction: options.direction }],
    grid: { lattice: slices, x: BigInt(left), y: 0n, width: right - left + 1, height: depth * (top - bottom + 1) },
  };
}
