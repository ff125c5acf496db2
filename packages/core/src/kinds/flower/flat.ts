import { mix } from "../../colour/colour.ts";
import { abs } from "../../exact/integers.ts";
import type { Facts } from "../../facts.ts";
import type { Context, Figure } from "../../figure/figure.ts";
import { type Home, LatticeView } from "../../figure/latticeView.ts";
import type { CellsLayer } from "../../figure/layers/cells.ts";
import { spanOf } from "../../numbers/listing.ts";
import { levels } from "../../numbers/readings.ts";
import { formatNumeral, type System } from "../../numbers/system.ts";
import { levelBias } from "../../numbers/window.ts";
import { colouringOf } from "./colouring.ts";
import type { Numerals } from "./numerals.ts";
import { chainOf, coarseLattice, decimalValue, overlaysOf, type Stage } from "./overlays.ts";
import type { FlowerOptions } from "./parameters.ts";

const PLANE = 181;

/** The cells of the flower's level, or the middle of the plane. Hexagonal rows lean, so a picture measures them upright. */
function homeOf({ dimension }: System, { level, places }: Numerals, options: FlowerOptions, hexagonal: boolean): Home {
  const home = { yUpward: true, hexagonal };
  const lean = hexagonal ? 0.5 : 0;
  if (level === undefined || options.cells) {
    const { width, height } = options.cells ?? { width: PLANE, height: dimension > 1 ? PLANE : 31 };
    const top = -Math.floor(height / 2);
    return { ...home, width, height, left: -Math.floor(width / 2) + lean * top, top, endless: true };
  }
  const vectors = places(level);
  const [left, right] = spanOf(vectors, ([x, y = 0]) => x + lean * y);
  const width = right - left + 1;
  const [bottom, top] =
    dimension > 1 ? spanOf(vectors, ([, y]) => y) : [-Math.floor(width / 12), Math.floor(width / 12)];
  const height = top - bottom + 1;
  const border = options.origin || dimension === 1 ? 0 : Math.round(0.03 * Math.max(width, height) + lean);
  return {
    ...home,
    width: width || Infinity,
    height: height || Infinity,
    left: left - lean * (top - 0.5),
    top: -top,
    border,
  };
}

/** Far out, each cell drawn stands for all those whose numerals start with it: about half a pixel's worth. */
function mainLayer(stage: Stage, vector: boolean): CellsLayer {
  const { system, numerals, view, options } = stage;
  const { reading, colours } = colouringOf(system, options);
  const zeros = Math.floor((system.dimension * Math.log(0.7 / view.scale)) / Math.log(Number(abs(system.determinant))));
  if (numerals.listing || vector || view.scale >= 1 / 4 || zeros < 1)
    return view.layer(numerals.lattice(reading), colours);
  const isBlurred = options.colour === "digit" && options.place < zeros;
  const mean = colours.reduce((sum, colour, at) => mix(sum, colour, 1 / (at + 1)));
  return {
    type: "cells",
    lattice: numerals.lattice(reading, zeros),
    colours: isBlurred ? [mean] : colours,
    ...coarseLattice(stage, zeros),
  };
}

export const isHexagonal = (system: System, options: FlowerOptions): boolean =>
  options.system === "gosper" && system.dimension === 2;

export const flatView = (system: System, numerals: Numerals, options: FlowerOptions): LatticeView =>
  new LatticeView(options, homeOf(system, numerals, options, isHexagonal(system, options)));

export function flatFigure(system: System, numerals: Numerals, options: FlowerOptions, { vector }: Context): Figure {
  const view = flatView(system, numerals, options);
  const stage = { system, numerals, view, options };
  const { layers, notes } = overlaysOf(stage);
  const numeralAt = (cell: bigint[]): number[] | undefined => numerals.at(cell.slice(0, system.dimension));
  // The grid is a rectangle in the cells' own coordinates, which for hexagons is not the picture's.
  const window = view.isHexagonal ? new LatticeView(options, homeOf(system, numerals, options, false)) : view;
  const bias = numerals.listing ? 0 : levelBias(system, [window.x, -window.y].slice(0, system.dimension));
  const lattice = numerals.lattice(levels(bias));
  return {
    ...view.figure([mainLayer(stage, vector), ...layers], lattice),
    grid: { ...window.grid(lattice), bias, ...(system.dimension === 1 && { height: 1 }) },
    notes,
    describe(cell): Facts {
      const digits = numeralAt(cell);
      return digits
        ? { numeral: formatNumeral(digits), value: decimalValue(system, digits), level: String(digits.length) }
        : {};
    },
    pathTo: (cell) => chainOf(stage, numeralAt(cell) ?? []),
  };
}
