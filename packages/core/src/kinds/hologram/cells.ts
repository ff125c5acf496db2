// The cells of a hologram. The kernels add phases of 32 bits, each a little short of the true z mod 2, by less than a
// known margin. So a cell's value is certain unless its phase lies within that margin below the next value. The kernels
// report the rows that may have such a cell, and those few cells are settled in long numbers.

import { cosSin } from "../../exact/constants.ts";
import { abs, floorDiv } from "../../exact/integers.ts";
import { Rational } from "../../exact/rational.ts";
import type { Lattice, Probe } from "../../figure/layers/cells.ts";
import { checkpoint } from "../../interruption.ts";
import { type Form, numeratorAt, type Surface } from "./surface.ts";

/** The smooth form runs from 0 to this, the most that a cell holds. */
export const BRIGHTEST = 127;

/** The smooth form is looked up by the top ten bits of a phase, which errs by a fifth of a shade at most. */
const SHADE_BITS = 10;

const TWO_TO_32 = 2 ** 32;

let knownShades: Int8Array | undefined;

/** (1 + sin πz) / 2 in the middle of each step of the phase. */
function shadeTable(): Int8Array {
  knownShades ??= Int8Array.from({ length: 1 << SHADE_BITS }, (_, step) => {
    const [, sine] = cosSin(new Rational(BigInt(2 * step + 1), 2n << BigInt(SHADE_BITS)));
    return Math.round((BRIGHTEST * (1 + sine)) / 2);
  });
  return knownShades;
}

/** The value of one cell, in long numbers. */
function valueAt(surface: Surface, isSmooth: boolean, x: bigint, y: bigint): number {
  if (!isSmooth) return Number(surface.floorAt(x, y, 1n) & 1n);
  const step = surface.floorAt(x, y, 1n << BigInt(SHADE_BITS - 1));
  return shadeTable()[Number(BigInt.asUintN(SHADE_BITS, step))];
}

/** A phase of 64 bits, rounded down. */
class LongPhase {
  high: number;
  low: number;

  constructor(numerator: bigint, denominator: bigint) {
    const phase = BigInt.asUintN(64, floorDiv(numerator << 63n, denominator));
    this.high = Number(phase >> 32n);
    this.low = Number(BigInt.asUintN(32, phase));
  }

  add(other: LongPhase): void {
    const low = this.low + other.low;
    this.high = (this.high + other.high + (low >= TWO_TO_32 ? 1 : 0)) >>> 0;
    this.low = low >>> 0;
  }
}

/**
 * The phases of (constant + linear·n + square·n²) / denominator for n = 0, 1, ..., by two additions each. Over the
 * longest window the 64 bits fall short by 2^25, which is a small part of the one unit that is lost in keeping 32.
 */
function fillPhases(out: Uint32Array, constant: bigint, linear: bigint, square: bigint, denominator: bigint): void {
  const phase = new LongPhase(constant, denominator);
  const difference = new LongPhase(linear + square, denominator);
  const secondDifference = new LongPhase(2n * square, denominator);
  for (let n = 0; n < out.length; n++) {
    out[n] = phase.high;
    phase.add(difference);
    difference.add(secondDifference);
  }
}

/** Units that a phase may fall short by: over one each for its column and its row, and the `bias` of an irrational. */
const LEAST_MARGIN = 4;

/**
 * What is added to every phase. With fractions, z is a multiple of 1 / denominator, and so often lies exactly where a
 * value begins. If those multiples are more than two margins apart, adding one margin makes every cell certain. An
 * irrational's form may err either way by a trifle, so one unit less keeps its phases short of the truth.
 */
function biasOf(exact: Form | undefined, margin: number, valueBits: number): number {
  if (!exact) return -1;
  return exact.denominator * BigInt(2 * margin) < 1n << BigInt(32 - valueBits) ? margin : 0;
}

/** The columns of a row whose phases lie within `margin` below the next value. */
function unsureColumns(across: Uint32Array, down: number, slope: number, valueBits: number, margin: number): number[] {
  const withinValue = -1 >>> valueBits;
  const step = slope | 0;
  const columns: number[] = [];
  let ramp = (down + margin) | 0;
  for (let column = 0; column < across.length; column++) {
    if ((((across[column] | 0) + ramp) & withinValue) < margin) columns.push(column);
    ramp = (ramp + step) | 0;
  }
  return columns;
}

export function hologramCells(surface: Surface, isSmooth: boolean): Lattice {
  const valueBits = isSmooth ? SHADE_BITS : 1;
  return (left, top, width, height, backend) => {
    const form = surface.formWithin(abs(left) + abs(top) + BigInt(width + height));
    const { xx, xy, yy, denominator } = form;
    // z(left + i, top + j) is a quadratic in i, plus one in j, plus xy·i·j.
    const across = backend.scratch(Uint32Array, (width + 15) & ~15);
    const down = backend.scratch(Uint32Array, height);
    const slopes = backend.scratch(Uint32Array, height);
    fillPhases(across, numeratorAt(form, left, top), 2n * xx * left + xy * top, xx, denominator);
    fillPhases(down, 0n, 2n * yy * top + xy * left, yy, denominator);
    fillPhases(slopes, 0n, xy, 0n, denominator);

    // A slope is short by a unit too, and is added once for each column.
    const margin = LEAST_MARGIN + (xy === 0n ? 0 : width);
    const bias = biasOf(surface.exact, margin, valueBits);
    for (let row = 0; row < height; row++) down[row] += bias;
    const leastUnsure = TWO_TO_32 - margin * 2 ** valueBits;

    const settle = (row: number, cells: Int8Array): void => {
      checkpoint();
      for (const column of unsureColumns(across, down[row], slopes[row], valueBits, margin)) {
        if (column < width) cells[column] = valueAt(surface, isSmooth, left + BigInt(column), top + BigInt(row));
      }
    };

    const closest = backend.scratch(Uint32Array, height);
    const shades = isSmooth ? backend.copy(Int8Array, shadeTable()) : undefined;
    return (first, count, out) => {
      const window = [across, down.subarray(first), slopes.subarray(first), width, count, out, closest] as const;
      if (shades) backend.kernels.hologramShades(...window, shades);
      else backend.kernels.hologramBits(...window);
      for (let row = 0; row < count; row++) {
        if (closest[row] >= leastUnsure) settle(first + row, out.subarray(row * width));
      }
    };
  };
}

/** A column or a row of a far view: its own term of z as a phase, and its factor of the term in xy. */
interface Term {
  phase: number;
  factor: bigint;
}

/**
 * Scattered cells for a far view, whose pixels are estimates anyway. Each of the three phases is rounded up, so a cell
 * that lies just where a value begins is right, and only one within 2^−28 below that is not.
 */
export function hologramProbe(surface: Surface, isSmooth: boolean, reach: bigint): Probe<Term, Term> {
  const { xx, xy, yy, denominator } = surface.formWithin(reach);
  const phaseOf = (numerator: bigint): number => Number(BigInt.asIntN(32, (numerator << 31n) / denominator)) + 1;
  const shades = isSmooth ? shadeTable() : undefined;
  return {
    column: (x) => ({ phase: phaseOf(xx * x * x), factor: (xy * x) % (2n * denominator) }),
    row: (y) => ({ phase: phaseOf(yy * y * y), factor: y % (2n * denominator) }),
    cell(column, row) {
      const phase = column.phase + row.phase + (xy === 0n ? 0 : phaseOf(column.factor * row.factor));
      return shades ? shades[phase >>> (32 - SHADE_BITS)] : phase >>> 31;
    },
    samples: xy === 0n ? 16 : 4,
  };
}
