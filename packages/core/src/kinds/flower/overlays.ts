import { fade, isLight } from "../../colour/colour.ts";
import { backgroundOf, contrastOf, ink } from "../../colour/palettes.ts";
import { InputError, inField } from "../../errors.ts";
import { cellReader } from "../../figure/cells.ts";
import type { Layer } from "../../figure/figure.ts";
import type { LatticeView } from "../../figure/latticeView.ts";
import { cellsNear } from "../../figure/marks.ts";
import { strokePixels } from "../../figure/page.ts";
import { arrow, strokes, writeDigits } from "../../figure/strokes.ts";
import type { Affine } from "../../geometry/affine.ts";
import { affine, compose, place } from "../../geometry/affine.ts";
import { cellEdges, cellsUnder } from "../../geometry/cells.ts";
import { eachCell } from "../../geometry/rect.ts";
import { minus, power, times, type Vector } from "../../numbers/matrix.ts";
import { digitAt, residues } from "../../numbers/readings.ts";
import { type Digits, formatNumeral, type System } from "../../numbers/system.ts";
import { encodedLattice, type Numerals } from "./numerals.ts";
import type { FlowerOptions } from "./parameters.ts";

export interface Stage {
  system: System;
  numerals: Numerals;
  view: LatticeView;
  options: FlowerOptions;
}

const SMALLEST_LABELLED_CELL = 9;
const SMALLEST_OUTLINED_CELL = 0.5;

const middleOf = (view: LatticeView, [x, y = 0n]: Vector): number[] => view.pixelOf(x, -y, 0.5, 0.5);

export const decimalValue = (system: System, digits: Digits): string =>
  String(digits.reduceRight((value, digit) => value * BigInt(system.digits.length) + BigInt(digit), 0n));

/** The pixels passed in spelling a numeral from its leading digit. */
export function chainOf({ system, numerals, view }: Stage, digits: Digits): number[][] {
  const places = numerals.listing && numerals.places(Math.max(digits.length, numerals.level ?? 0));
  let end = system.digits[0];
  const stops = [middleOf(view, end)];
  for (let at = digits.length - 1; at >= 0; at--) {
    if (digits[at] === 0) continue;
    const vector = places?.[at][digits[at]].map(BigInt) ?? times(power(system.matrix, at), system.digits[digits[at]]);
    end = end.map((part, axis) => part + vector[axis]);
    stops.push(middleOf(view, end));
  }
  return stops;
}

/** The lattice of the multiples of the base's power, anchored near the view. */
export function coarseLattice({ system, view }: Stage, exponent: number): { x: bigint; y: bigint; placement: Affine } {
  const matrix = power(system.matrix, exponent);
  const corner = [view.x, -view.y].slice(0, system.dimension);
  const divisor = system.determinant ** BigInt(exponent);
  const anchor = times(power(system.adjugate, exponent), corner).map((part) => part / divisor);
  const [right, up = 0] = minus(times(matrix, anchor), corner).map(Number);
  const entries = matrix.flat().map(Number);
  const [a, b, c, d] = system.dimension > 1 ? entries : [entries[0], 0, 0, Math.abs(entries[0])];
  const placement = compose(
    view.placement,
    affine({ xx: a, xy: -b, tx: right + 0.5 - (a - b) / 2, yx: -c, yy: d, ty: 0.5 - up - (d - c) / 2 }),
  );
  return { x: anchor[0], y: -(anchor[1] ?? 0n), placement };
}

function powerGrid(stage: Stage, exponent: number, width: number): Layer {
  const { placement } = coarseLattice(stage, exponent);
  return strokes(fade(contrastOf(stage.options), 0.75), width * (0.2 + 0.3 * exponent), (pen) => {
    const { left, top, width: columns, height: rows } = cellsUnder(placement, stage.view.frame);
    if (!(Math.max(columns, rows) < Math.max(stage.view.width, stage.view.height) / 2)) return;
    const line = (x0: number, y0: number, x1: number, y1: number): void =>
      pen.line(...place(placement, x0, y0), ...place(placement, x1, y1));
    for (let x = left; x <= left + columns; x++) line(x, top, x, top + rows);
    if (stage.system.dimension > 1) for (let y = top; y <= top + rows; y++) line(left, y, left + columns, y);
  });
}

/** Neighbouring copies of iteration n differ in one of the next few digits. */
function copyOutlines({ system, view, options }: Stage, iteration: number, width: number): Layer {
  if (!system.isComplete)
    throw new InputError("copies", "only a system with one digit in each class tiles by copies. Leave it out.");
  const places = Array.from(
    { length: Math.ceil(Math.log(24) / Math.log(system.digits.length)) },
    (_, at) => iteration + at,
  );
  return strokes(backgroundOf(options) | 0xff000000, width, (pen, area, backend) => {
    const readers = places.map((at) => cellReader(encodedLattice(system, digitAt(at)), view.x, view.y, backend));
    eachCell(cellsNear(view, area), (column, row) => {
      for (const [right, down, x0, y0, x1, y1] of cellEdges(view.isHexagonal)) {
        if (readers.every((read) => read(column, row) === read(column + right, row + down))) continue;
        pen.line(...place(view.placement, column + x0, row + y0), ...place(view.placement, column + x1, row + y1));
      }
    });
  });
}

function labels({ system, numerals, view, options }: Stage): Layer {
  if (options.labels === "numerals" && system.digits.length > 10)
    throw new InputError("labels", "numerals are written with up to 10 digits. Use values.");
  const colour = isLight(ink(options.palette, 0)) ? 0xff140c0c : 0xffffffff;
  return strokes(colour, Math.min(100, Math.max(0.8, view.scale / 30)), (pen, area) => {
    eachCell(cellsNear(view, area), (column, row) => {
      const cell = [view.x + BigInt(column), -view.y - BigInt(row)];
      const digits = system.dimension > 1 || cell[1] === 0n ? numerals.at(cell.slice(0, system.dimension)) : undefined;
      if (!digits) return;
      const text = options.labels === "numerals" ? formatNumeral(digits) : decimalValue(system, digits);
      writeDigits(pen, text, ...place(view.placement, column + 0.5, row + 0.5), 0.76 * view.scale, 0.34 * view.scale);
    });
  });
}

export function overlaysOf(stage: Stage): { layers: Layer[]; notes: string[] } {
  const { system, numerals, view, options } = stage;
  const { residue, chain, copies } = options;
  const [layers, notes]: [Layer[], string[]] = [[], []];
  const width = strokePixels(options, view) ?? Math.max(1, Math.max(view.width, view.height) / 400);
  const isLargeEnough = (what: string, smallest: number): boolean =>
    view.scale >= smallest ||
    notes.push(`The cells are too small to show ${what}. Zoom in, or choose a larger size.`) < 0;

  if (residue && isLargeEnough("a residue", 1 / 4)) {
    const veil = fade(backgroundOf(options) | 0xff000000, 0.82);
    const colours = Array.from({ length: 2 * residue.modulus }, (_, value) =>
      value % residue.modulus === residue.remainder ? 0 : veil,
    );
    layers.push(view.layer(numerals.lattice(residues(system.digits.length, residue.modulus)), colours));
  }
  if (copies !== undefined && isLargeEnough("the copies", SMALLEST_OUTLINED_CELL))
    layers.push(copyOutlines(stage, copies, width));
  if (options.grids > 0 && system.determinant === 0n)
    throw new InputError("grids", "a base with determinant 0 has no grids. Leave it out.");
  for (let exponent = 1; exponent <= options.grids; exponent++) layers.push(powerGrid(stage, exponent, width));
  if (options.labels !== "none" && isLargeEnough("labels", SMALLEST_LABELLED_CELL)) layers.push(labels(stage));
  if (chain !== undefined) {
    const { digits, places } = inField("chain", () => system.digitsOf(chain));
    if (places > 0 || digits.length > 100) throw new InputError("chain", "give a whole numeral of up to 100 digits.");
    const stops = chainOf(stage, digits);
    for (const [colour, thickness] of [
      [0xff140c0c, 2.4],
      [0xffffffff, 1.2],
    ]) {
      layers.push(
        strokes(colour, thickness * width, (pen) => {
          for (let at = 1; at < stops.length; at++) arrow(pen, stops[at - 1], stops[at], 6 * width);
        }),
      );
    }
  }
  return { layers, notes };
}
