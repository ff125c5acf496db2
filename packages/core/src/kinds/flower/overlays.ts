import type { Backend } from "../../backend/backend.ts";
import { type Colour, fade, isLight } from "../../colour/colour.ts";
import { isWeakOn } from "../../colour/contrast.ts";
import { backgroundOf, contrastOf, ink } from "../../colour/palettes.ts";
import { InputError, inField } from "../../errors.ts";
import { readWindow, visitCells } from "../../figure/cells.ts";
import type { Layer } from "../../figure/figure.ts";
import type { LatticeView } from "../../figure/latticeView.ts";
import type { Pen } from "../../figure/layers/strokes.ts";
import { cellsNear } from "../../figure/marks.ts";
import { strokePixels } from "../../figure/page.ts";
import { arrow, dot, strokes, writeDigits } from "../../figure/strokes.ts";
import type { Affine } from "../../geometry/affine.ts";
import { affine, compose, place } from "../../geometry/affine.ts";
import { cellEdges, cellsUnder } from "../../geometry/cells.ts";
import { eachCell, type Rect, tiles } from "../../geometry/rect.ts";
import { minus, plus, power, times, type Vector } from "../../numbers/matrix.ts";
import { digitAt, NO_CELL, residues } from "../../numbers/readings.ts";
import { inDoubles } from "../../numbers/small.ts";
import { type Digits, formatNumeral, type System } from "../../numbers/system.ts";
import { colouringOf } from "./colouring.ts";
import { encodedLattice, flowerPlaces, levelWithin, type Numerals } from "./numerals.ts";
import type { FlowerOptions, Residue } from "./parameters.ts";

export interface Stage {
  system: System;
  numerals: Numerals;
  view: LatticeView;
  options: FlowerOptions;
}

/** In pixels along a cell: the smallest that can hold a legible label, a visible outline, or a hint of a residue. */
const SMALLEST_LABELLED_CELL = 9;
const SMALLEST_OUTLINED_CELL = 0.5;
const SMALLEST_VEILED_CELL = 1 / 4;

/** Two copies that touch differ in the last digits of their prefixes, if enough are taken to spell this many numerals. */
const COPIES_TOLD_APART = 24;

/** Cells along a tile of outlines. A window for each of its few digits then fits scratch memory. */
const OUTLINED_AT_ONCE = 1024;

const LONGEST_CHAIN = 100;

const NEARLY_BLACK = 0xff140c0c;
const WHITE = 0xffffffff;

const opaque = (colour: Colour): Colour => colour | 0xff000000;

const middleOf = (view: LatticeView, [x, y = 0n]: Vector): number[] => view.pixelOf(x, -y, 0.5, 0.5);

export const decimalValue = (system: System, digits: Digits): string =>
  String(digits.reduceRight((value, digit) => value * BigInt(system.digits.length) + BigInt(digit), 0n));

/** The pixels passed in spelling numerals one after another, each from its leading digit. */
export function chainOf({ system, numerals, view, options }: Stage, ...terms: Digits[]): number[][] {
  const places = flowerPlaces(system, options, Math.max(...terms.map(({ length }) => length), numerals.level ?? 0));
  let end = system.digits[0];
  const stops = [middleOf(view, end)];
  for (const digits of terms) {
    for (let at = digits.length - 1; at >= 0; at--) {
      if (digits[at] === 0) continue;
      end = plus(end, places[at][digits[at]]);
      stops.push(middleOf(view, end));
    }
  }
  return stops;
}

/** Places a lattice whose cells are centred on the multiples of the base's power. Its cell (0, 0) is near the view. */
function powerPlacement({ system, view }: Stage, exponent: number): Affine {
  const matrix = power(system.matrix, exponent);
  const corner = [view.x, -view.y].slice(0, system.dimension);
  const divisor = system.determinant ** BigInt(exponent);
  const anchor = times(power(system.adjugate, exponent), corner).map((part) => part / divisor);
  const [right, up = 0] = minus(times(matrix, anchor), corner).map(Number);
  const [[xx, xy = 0], [yx, yy] = [0, Math.abs(xx)]] = inDoubles(matrix);
  // Rows count downward in both lattices, which turns the signs of xy and yx.
  const fromMiddle = affine({ xx: 1, tx: -0.5, yy: 1, ty: -0.5 });
  const toCells = affine({ xx, xy: -xy, tx: right + 0.5, yx: -yx, yy, ty: 0.5 - up });
  return compose(view.placement, compose(toCells, fromMiddle));
}

function powerGrid(stage: Stage, exponent: number, width: number): Layer {
  const placement = powerPlacement(stage, exponent);
  return strokes(fade(contrastOf(stage.options), 0.75), width * (0.2 + 0.3 * exponent), (pen) => {
    const { left, top, width: columns, height: rows } = cellsUnder(placement, stage.view.frame);
    // Lines that are closer than two pixels would only be a haze.
    if (!(Math.max(columns, rows) < Math.max(stage.view.width, stage.view.height) / 2)) return;
    const line = (x0: number, y0: number, x1: number, y1: number): void =>
      pen.line(...place(placement, x0, y0), ...place(placement, x1, y1));
    for (let x = left; x <= left + columns; x++) line(x, top, x, top + rows);
    if (stage.system.dimension > 1) for (let y = top; y <= top + rows; y++) line(left, y, left + columns, y);
  });
}

function differ(windows: Int8Array[], cell: number, neighbour: number): boolean {
  for (const cells of windows) if (cells[cell] !== cells[neighbour]) return true;
  return false;
}

/** Neighbouring copies of iteration n differ in one of the next few digits. */
function copyOutlines({ system, view, options }: Stage, iteration: number, width: number): Layer {
  if (!system.isComplete)
    throw new InputError("copies", "only a system with one digit in each class tiles by copies. Leave it out.");
  const places = Array.from({ length: levelWithin(system, COPIES_TOLD_APART - 1) + 1 }, (_, at) => iteration + at);
  const lattices = places.map((at) => encodedLattice(system, digitAt(at)));
  const edges = cellEdges(view.isHexagonal);

  function outline(pen: Pen, tile: Rect, backend: Backend): void {
    // Edges are shared with the neighbours to the right and below, so one more column and row are read.
    const columns = tile.width + 1;
    const x = view.x + BigInt(tile.left);
    const y = view.y + BigInt(tile.top);
    const digits = lattices.map((lattice) => readWindow(lattice, x, y, columns, tile.height + 1, backend));
    eachCell(tile, (column, row) => {
      const at = (row - tile.top) * columns + column - tile.left;
      for (const edge of edges) {
        if (!differ(digits, at, at + edge[0] + edge[1] * columns)) continue;
        const [, , x0, y0, x1, y1] = edge;
        pen.line(...place(view.placement, column + x0, row + y0), ...place(view.placement, column + x1, row + y1));
      }
    });
  }

  return strokes(opaque(backgroundOf(options)), width, (pen, area, backend) => {
    for (const tile of tiles(cellsNear(view, area), OUTLINED_AT_ONCE)) backend.scope(() => outline(pen, tile, backend));
  });
}

/** Labels have one colour, except on the cells where that would hardly show. */
function labels({ system, numerals, view, options }: Stage): Layer[] {
  if (options.labels === "numerals" && system.digits.length > 10)
    throw new InputError("labels", "numerals are written with up to 10 digits. Use values.");
  const usual: Colour = isLight(ink(options.palette, 0)) ? NEARLY_BLACK : WHITE;
  const other: Colour = usual === WHITE ? NEARLY_BLACK : WHITE;
  const { question, colours } = colouringOf(system, options);
  const pens = colours.map((ground) => (isWeakOn(usual, ground) ? other : usual));
  const answers = numerals.lattice(question);
  const labelsIn = (colour: Colour): Layer =>
    strokes(colour, Math.min(100, Math.max(0.8, view.scale / 30)), (pen, area, backend) => {
      visitCells(answers, view.x, view.y, cellsNear(view, area), backend, (column, row, value) => {
        if (value === NO_CELL || pens[value] !== colour) return;
        const cell = [view.x + BigInt(column), -view.y - BigInt(row)];
        const digits =
          system.dimension > 1 || cell[1] === 0n ? numerals.at(cell.slice(0, system.dimension)) : undefined;
        if (!digits) return;
        const text = options.labels === "numerals" ? formatNumeral(digits) : decimalValue(system, digits);
        writeDigits(pen, text, ...place(view.placement, column + 0.5, row + 0.5), 0.76 * view.scale, 0.34 * view.scale);
      });
    });
  return [usual, other].filter((colour) => pens.includes(colour)).map(labelsIn);
}

/** Dims every cell but those of one residue. */
function residueVeil({ system, numerals, view, options }: Stage, { modulus, remainder }: Residue): Layer {
  const veil = fade(opaque(backgroundOf(options)), 0.82);
  const colours = Array.from({ length: 2 * modulus }, (_, value) => (value % modulus === remainder ? 0 : veil));
  return view.layer(numerals.lattice(residues(system.digits.length, modulus)), colours);
}

/** In cells: the radius of the ring around a labelled cell at which an arrow starts or ends. */
const RING = 0.42;
/** In pixels. A disc is a stroke, whose cost grows with the square of its width. */
const WIDEST_DISC = 2000;

function termsOf({ system }: Stage, chain: string): Digits[] {
  const terms = chain.split("+").map((numeral) => inField("chain", () => system.digitsOf(numeral.trim())));
  const length = terms.reduce((sum, { digits }) => sum + digits.length, 0);
  if (terms.some(({ places }) => places > 0) || length > LONGEST_CHAIN)
    throw new InputError("chain", `give a whole numeral of up to ${LONGEST_CHAIN} digits, or a sum like 22+1.`);
  return terms.map(({ digits }) => digits);
}

/** White arrows with a dark edge, which show on any colour. */
function chainArrows(stops: number[][], width: number): Layer[] {
  const arrows = (colour: Colour, thickness: number): Layer =>
    strokes(colour, thickness * width, (pen) => {
      for (let at = 1; at < stops.length; at++) arrow(pen, stops[at - 1], stops[at], 6 * width);
    });
  return [arrows(NEARLY_BLACK, 2.4), arrows(WHITE, 1.2)];
}

/** The same for labels to be written over: each stop is a white disc, and the arrows end at its rim. */
function chainUnderLabels(stops: number[][], width: number, cell: number): Layer[] {
  const radius = RING * cell;
  const arrows = strokes(WHITE, 1.6 * width, (pen) => {
    for (let at = 1; at < stops.length; at++) {
      const [[x0, y0], [x1, y1]] = [stops[at - 1], stops[at]];
      const share = 1 - (radius + width) / Math.hypot(x1 - x0, y1 - y0);
      arrow(pen, [x0, y0], [x0 + share * (x1 - x0), y0 + share * (y1 - y0)], Math.min(7 * width, cell / 4));
    }
  });
  return [arrows, dot(WHITE, Math.min(WIDEST_DISC, 2 * radius), stops)];
}

export function overlaysOf(stage: Stage): { layers: Layer[]; notes: string[] } {
  const { system, view, options } = stage;
  const { residue, chain, copies } = options;
  const layers: Layer[] = [];
  const notes: string[] = [];
  const width = strokePixels(options, view) ?? Math.max(1, Math.max(view.width, view.height) / 400);
  const addIfVisible = (what: string, smallestCell: number, layer: () => Layer | Layer[]): void => {
    if (view.scale >= smallestCell) layers.push(...[layer()].flat());
    else notes.push(`The cells are too small to show ${what}. Zoom in, or choose a larger size.`);
  };

  if (residue) addIfVisible("a residue", SMALLEST_VEILED_CELL, () => residueVeil(stage, residue));
  if (copies !== undefined)
    addIfVisible("the copies", SMALLEST_OUTLINED_CELL, () => copyOutlines(stage, copies, width));
  if (options.grids > 0 && system.determinant === 0n)
    throw new InputError("grids", "a base with determinant 0 has no grids. Leave it out.");
  for (let exponent = 1; exponent <= options.grids; exponent++) layers.push(powerGrid(stage, exponent, width));
  const isLabelled = options.labels !== "none";
  if (chain !== undefined) {
    const stops = chainOf(stage, ...termsOf(stage, chain));
    const liesUnder = isLabelled && view.scale >= SMALLEST_LABELLED_CELL && isLight(ink(options.palette, 0));
    layers.push(...(liesUnder ? chainUnderLabels(stops, width, view.scale) : chainArrows(stops, width)));
  }
  if (isLabelled) addIfVisible("labels", SMALLEST_LABELLED_CELL, () => labels(stage));
  return { layers, notes };
}
