import { InputError } from "../../errors.ts";
import { byRows } from "../../figure/cells.ts";
import type { Lattice } from "../../figure/layers/cells.ts";
import { Listing, type Places, placesOf } from "../../numbers/listing.ts";
import type { Vector } from "../../numbers/matrix.ts";
import { type Reading, upToLevel } from "../../numbers/readings.ts";
import type { Digits, System } from "../../numbers/system.ts";
import { openWindow } from "../../numbers/window.ts";
import { once } from "../../once.ts";
import type { FlowerOptions } from "./parameters.ts";

/** The cells of a flower, found by encoding where that works and by listing numerals where it does not. */
export interface Numerals {
  /** Absent for the whole plane. */
  level: number | undefined;
  places(level: number): Places;
  /** Set where the numerals are listed. */
  listing?: () => Listing;
  /** Rows count downward from y = 0. With `zeros`, a cell stands for all those that it is the high part of. */
  lattice(reading: Reading | "multiplicity", zeros?: number): Lattice;
  at(cell: Vector): Digits | undefined;
}

const USUAL_COUNT = 20_000;

/** The vectors of each place, with the two variants that no matrix gives. */
function variantPlaces(system: System, options: FlowerOptions, level: number): Places {
  const places = placesOf(system, level);
  if (options.system === "paper" && level > 4)
    throw new InputError("level", "paper ends at iteration 4. Choose up to 4.");
  if (options.system === "paper" && level === 4)
    places[3] = [
      [0, 0],
      [-5, 10],
      [10, 5],
      [5, -10],
      [-10, -5],
    ];
  if (options.patched && system.dimension === 3 && level >= 2) places[1].push([1, 1, -1], [-1, -1, 1]);
  return places;
}

export function encodedLattice(system: System, reading: Reading, zeros = 0): Lattice {
  return (x, y, width, height, backend) => {
    const { dimension } = system;
    const [corner, extents] = [[x, -y - BigInt(height - 1)].slice(0, dimension), [width, height].slice(0, dimension)];
    const draw = openWindow({ system, corner, extents, axes: [0, dimension > 1 ? 1 : -1], reading, zeros }, backend);
    return (first, count, out) => draw([0, height - 1 - first].slice(0, dimension), width, count, out, 0, width);
  };
}

export function listedValues(listing: Listing, reading: Reading | "multiplicity"): Int8Array {
  return Int8Array.from(listing.multiplicities, (multiplicity, index) => {
    if (reading === "multiplicity") return Math.min(multiplicity - 1, 5);
    const digits = listing.numeral(index);
    return reading.of(digits, digits.length, 0);
  });
}

/** `across` gives the other coordinates of a row. */
export function listedLattice(
  listing: () => Listing,
  reading: Reading | "multiplicity",
  across: (row: number) => number[],
): Lattice {
  const values = once(() => listedValues(listing(), reading));
  return byRows((x, y, out) => {
    out.fill(-1);
    const { cells, dimension } = listing();
    const [left, others] = [Number(x), across(Number(y))];
    for (
      let at = listing().seek([left, ...others]), end = listing().seek([left + out.length, ...others]);
      at < end;
      at++
    ) {
      out[cells[at * dimension] - left] = values()[at];
    }
  });
}

export function numeralsOf(system: System, options: FlowerOptions): Numerals {
  const places = (level: number): Places => variantPlaces(system, options, level);
  const isPaper = options.system === "paper";
  if (system.isComplete && system.dimension < 3 && !isPaper && options.count === undefined) {
    const { level } = options;
    return {
      level,
      places,
      lattice: (reading, zeros) =>
        encodedLattice(system, upToLevel(reading === "multiplicity" ? { of: () => 0 } : reading, level), zeros),
      at(cell) {
        const digits = system.encode(cell);
        return digits && digits.length <= (level ?? Infinity) ? digits : undefined;
      },
    };
  }
  const levelFor = (count: number): number => Math.log(count) / Math.log(system.digits.length);
  const usual = isPaper ? 4 : system.dimension > 2 ? 3 : Math.floor(levelFor(USUAL_COUNT));
  const level = options.level ?? (options.count && !isPaper ? Math.ceil(levelFor(options.count) - 1e-9) : usual);
  const listing = once(() => new Listing(places(level), system.dimension, options.count));
  return {
    level,
    places,
    listing,
    lattice: (reading) => listedLattice(listing, reading, (row) => (system.dimension > 1 ? [-row] : [])),
    at(cell) {
      const index = listing().seek(cell.map(Number));
      return cell.every((part, axis) => Number(part) === listing().cells[index * system.dimension + axis])
        ? listing().numeral(index)
        : undefined;
    },
  };
}
