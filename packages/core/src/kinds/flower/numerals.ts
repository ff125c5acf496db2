// Which numerals a scene draws, and how the cells of a flat flower are found.
import { InputError } from "../../errors.ts";
import { bitLength } from "../../exact/integers.ts";
import type { Lattice } from "../../figure/layers/cells.ts";
import type { Vector } from "../../numbers/matrix.ts";
import { digitsOfRank, numeralCount, type Places, placesOf, spansByLevel } from "../../numbers/places.ts";
import { biasAbout, presence, type Reading, upToLevel } from "../../numbers/readings.ts";
import type { Digits, System } from "../../numbers/system.ts";
import { levelBias, openWindow } from "../../numbers/window.ts";
import { once } from "../../once.ts";
import { MULTIPLICITY, type Question } from "./colouring.ts";
import type { Flower } from "./copies.ts";
import type { FlowerOptions } from "./parameters.ts";
import { StampedCells } from "./stamped.ts";
import { FlowerTree } from "./tree.ts";

/** The cells of a flower in one or two dimensions. */
export interface Numerals {
  /** Absent for the whole plane. */
  level: number | undefined;
  /** Whether cells are found by encoding them. If not, they are found by the descent. */
  areEncoded: boolean;
  /** For the descent. The whole plane has no tree. */
  flower?: () => Omit<Flower, "reading">;
  /** Rows count downward from y = 0. */
  lattice(question: Question): Lattice;
  at(cell: Vector): Digits | undefined;
  /** What to take from the levels near a cell, so that they fit a byte. */
  levelBias(cell: Vector): number;
}

/** Without a level, a flower that cannot fill the plane gets the highest that has at most this many numerals. */
const USUAL_COUNT = 20_000;
const USUAL_SOLID_LEVEL = 3;

const PAPER_LEVEL = 4;
const PAPER_COPIES = [
  [0n, 0n],
  [-5n, 10n],
  [10n, 5n],
  [5n, -10n],
  [-10n, -5n],
];
const CUBEFLOWER_PATCHES = [
  [1n, 1n, -1n],
  [-1n, -1n, 1n],
];

/** The vectors of each place, with the two variants that no matrix gives. */
export function flowerPlaces(system: System, options: FlowerOptions, level: number): Places {
  const places = placesOf(system, level);
  if (options.system === "paper" && level > PAPER_LEVEL)
    throw new InputError("level", `paper ends at iteration ${PAPER_LEVEL}. Choose up to ${PAPER_LEVEL}.`);
  if (options.system === "paper" && level === PAPER_LEVEL) places[PAPER_LEVEL - 1] = PAPER_COPIES;
  if (options.patched && system.dimension === 3 && level >= 2) places[1] = [...places[1], ...CUBEFLOWER_PATCHES];
  return places;
}

const isEncoded = (system: System, options: FlowerOptions): boolean =>
  system.isComplete && system.dimension < 3 && options.system !== "paper" && options.count === undefined;

/** The highest level that has at most this many numerals. */
export function levelWithin(system: System, count: number): number {
  let level = 0;
  for (let numerals = system.digits.length; numerals <= count; numerals *= system.digits.length) level++;
  return level;
}

/** The longest numerals that are drawn. Absent for the whole plane. */
export function levelOf(system: System, options: FlowerOptions): number | undefined {
  const { level, count } = options;
  if (level !== undefined || isEncoded(system, options)) return level;
  if (options.system === "paper") return PAPER_LEVEL;
  if (count !== undefined) return count > 1 ? levelWithin(system, count - 1) + 1 : 0;
  return system.dimension > 2 ? USUAL_SOLID_LEVEL : levelWithin(system, USUAL_COUNT);
}

export function encodedLattice(system: System, reading: Reading): Lattice {
  const { dimension } = system;
  const axes = { across: 0, down: dimension > 1 ? 1 : undefined };
  return (x, y, width, height, backend) => {
    const corner = [x, -y - BigInt(height - 1)].slice(0, dimension);
    const extents = [width, height].slice(0, dimension);
    const draw = openWindow({ system, corner, extents, axes, reading }, backend);
    return (first, rows, out) =>
      draw({ offset: [0, height - 1 - first].slice(0, dimension), width, rows, start: 0, stride: width }, out);
  };
}

function flowerOf(system: System, options: FlowerOptions, level: number): Omit<Flower, "reading"> {
  const { count = Infinity } = options;
  const places = flowerPlaces(system, options, level);
  return {
    tree: new FlowerTree(places),
    mayCoincide: system.classes.size < system.digits.length,
    last: count < numeralCount(places) ? digitsOfRank(places, count - 1) : undefined,
  };
}

/** The first level that reaches as far out as a cell, which is near the cell's own level if it has one. */
function levelReaching(places: Places, cell: Vector): number {
  const levels = cell.map((part, axis) =>
    spansByLevel(places, (vector) => vector[axis]).findIndex(
      ({ least, most }) => bitLength(most - least) >= bitLength(part),
    ),
  );
  return Math.max(...levels);
}

export function numeralsOf(system: System, options: FlowerOptions): Numerals {
  const level = levelOf(system, options);
  if (level === undefined || isEncoded(system, options)) {
    return {
      level,
      areEncoded: true,
      flower: level === undefined ? undefined : once(() => flowerOf(system, options, level)),
      lattice: (question) => encodedLattice(system, upToLevel(question === MULTIPLICITY ? presence : question, level)),
      at(cell) {
        const digits = system.encode(cell);
        return digits && digits.length <= (level ?? Infinity) ? digits : undefined;
      },
      levelBias: (cell) => levelBias(system, cell),
    };
  }
  const flower = flowerOf(system, options, level);
  const cells = new StampedCells(flower, system.dimension);
  return {
    level,
    areEncoded: false,
    flower: () => flower,
    lattice: (question) => cells.lattice(question),
    at: (cell) => cells.numeralAt(cell),
    levelBias: (cell) => biasAbout(levelReaching(flower.tree.places, cell)),
  };
}
