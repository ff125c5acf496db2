// A flower among the copies of it that touch it.
import { type Colour, fade } from "../../colour/colour.ts";
import { contrastOf, distinctInks } from "../../colour/palettes.ts";
import { InputError } from "../../errors.ts";
import { byRows } from "../../figure/cells.ts";
import type { Context, Figure } from "../../figure/figure.ts";
import { LatticeView } from "../../figure/latticeView.ts";
import { power } from "../../numbers/matrix.ts";
import { inOwnLattice, neighboursOf } from "../../numbers/neighbours.ts";
import { placesOf } from "../../numbers/places.ts";
import { inDoubles, timesVector } from "../../numbers/small.ts";
import type { System } from "../../numbers/system.ts";
import { once } from "../../once.ts";
import { homeOfCells, isHexagonal } from "./flat.ts";
import { levelWithin } from "./numerals.ts";
import type { FlowerOptions } from "./parameters.ts";

/** The cells of the middle tile, unless the scene has a level, and at most. All are listed. */
const NUMERALS = { usual: 2 ** 17, most: 2 ** 19 };
const MOST_CELLS = 2 ** 26;
/** A cell's value is 0 in the middle, and then two for each neighbour: its own cells, and the rim that faces it. */
const MOST_NEIGHBOURS = 63;
/** The rim's thickness, as a share of the side of a square of the tile's area. */
const RIM = 1 / 30;
const NEIGHBOUR_STRENGTH = 0.3;

function offsetsOf(system: System, level: number): number[][] {
  if (system.dimension !== 2 || !system.isComplete)
    throw new InputError(
      "neighbours",
      "only a system of the plane with one digit in each class has a tile. Choose such a one.",
    );
  const { tile, basis } = inOwnLattice(system.matrix, system.digits);
  const vectors = neighboursOf(tile)?.vectors;
  if (!vectors || vectors.length > MOST_NEIGHBOURS)
    throw new InputError(
      "neighbours",
      `up to ${MOST_NEIGHBOURS} can be drawn, and this tile has more. Choose digits that lie closer.`,
    );
  const toCells = inDoubles(power(system.matrix, level));
  const offsets = vectors.map((vector) => timesVector(toCells, timesVector(basis, vector)));
  return offsets.sort((first, second) => Math.atan2(first[1], first[0]) - Math.atan2(second[1], second[0]));
}

/** Marks a cell of the middle tile that is about to join the rim. */
const DUE = -2;

/** Lets the neighbours' colours run some cells into the middle tile, whose cells are at `places`. */
function paintRim(values: Int8Array, places: Int32Array, width: number): void {
  const around = [1, -1, width, -width, width + 1, width - 1, 1 - width, -1 - width];
  const besideOf = (place: number): number => {
    for (let at = 0; at < around.length; at++) if (values[place + around[at]] > 0) return values[place + around[at]];
    return 0;
  };
  let front: number[] = [];
  for (let at = 0; at < places.length; at++) if (besideOf(places[at]) > 0) front.push(places[at]);
  for (let depth = Math.max(1, Math.round(RIM * Math.sqrt(places.length))); depth > 0; depth--) {
    const colours = front.map(besideOf);
    front.forEach((place, at) => {
      values[place] = colours[at] + (colours[at] & 1);
    });
    if (depth > 1) front = claimAround(values, front, around);
  }
}

/** The cells of the middle tile that lie beside some others, each once. */
function claimAround(values: Int8Array, places: number[], around: number[]): number[] {
  const claimed: number[] = [];
  for (const place of places) {
    for (const step of around) {
      if (values[place + step] !== 0) continue;
      values[place + step] = DUE;
      claimed.push(place + step);
    }
  }
  return claimed;
}

/** Every sum of `start` and one step from each list. */
function sumsOf(start: number, lists: number[][]): Int32Array {
  let sums = Int32Array.of(start);
  for (const steps of lists) {
    const longer = new Int32Array(sums.length * steps.length);
    for (let digit = 0, to = 0; digit < steps.length; digit++)
      for (let at = 0; at < sums.length; at++) longer[to++] = sums[at] + steps[digit];
    sums = longer;
  }
  return sums;
}

function paintCopy(values: Int8Array, places: Int32Array, step: number, value: number): void {
  for (let at = 0; at < places.length; at++) values[places[at] + step] = value;
}

function coloursOf(options: FlowerOptions, count: number): Colour[] {
  const ofNeighbours = distinctInks(options.palette, count).flatMap((ink) => [fade(ink, NEIGHBOUR_STRENGTH), ink]);
  return [fade(contrastOf(options), 0.9), ...ofNeighbours];
}

export function neighboursFigure(system: System, options: FlowerOptions, context: Context): Figure {
  const highest = levelWithin(system, NUMERALS.most);
  const level = Math.min(highest, options.level ?? levelWithin(system, NUMERALS.usual));
  const offsets = [[0, 0], ...offsetsOf(system, level)];
  const places = placesOf(system, level);
  const withNeighbours = [...places, offsets.map((offset) => offset.map(BigInt))];
  const box = homeOfCells(system, withNeighbours, options, false);
  const { left = 0, top = 0, width, height } = box;
  if (width * height > MOST_CELLS)
    throw new InputError("level", "these tiles spread over too many cells. Choose a lower level.");
  // Rows count downward.
  const stepOf = ([x, y]: number[]): number => x - y * width;
  const values = once(() => {
    const steps = places.map((vectors) => inDoubles(vectors).map(stepOf));
    const cells = sumsOf(-Math.round(left) - top * width, steps);
    const all = new Int8Array(width * height).fill(-1);
    for (const [at, offset] of offsets.entries()) paintCopy(all, cells, stepOf(offset) | 0, Math.max(0, 2 * at - 1));
    paintRim(all, cells, width);
    return all;
  });
  const lattice = byRows((x, y, out) => {
    const [column, row] = [Number(x) - Math.round(left), Number(y) - top];
    const [from, end] = [Math.max(0, column), Math.min(width, column + out.length)];
    out.fill(-1);
    if (row >= 0 && row < height && from < end)
      out.set(values().subarray(row * width + from, row * width + end), from - column);
  });
  const view = new LatticeView(options, homeOfCells(system, withNeighbours, options, isHexagonal(system, options)));
  const notes = level < (options.level ?? 0) ? [`Neighbours are drawn up to level ${highest}, which this is.`] : [];
  const figure = view.figure([view.layer(lattice, coloursOf(options, offsets.length - 1))], lattice, notes, context);
  return { ...figure, grid: new LatticeView(options, box).grid(lattice) };
}
