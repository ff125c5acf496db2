// The styles that `billiard` and `rebuild` share. Dashes join the lattice points where x + y is even.

import type { Colour } from "../../colour/colour.ts";
import { ink, type Palette } from "../../colour/palettes.ts";
import { floorDiv, parityOf } from "../../exact/integers.ts";
import { recoded } from "../../figure/cells.ts";
import type { Context, Layer } from "../../figure/figure.ts";
import type { LatticeView } from "../../figure/latticeView.ts";
import type { Lattice } from "../../figure/layers/cells.ts";
import type { Pen } from "../../figure/layers/strokes.ts";
import { marksAreDrawn, marksLayer } from "../../figure/marks.ts";
import { affine, compose } from "../../geometry/affine.ts";
import { readBits, type Sequence } from "../../sequences/sequence.ts";

export interface Look {
  view: LatticeView;
  palette: Palette;
  strokeWidth: number | undefined;
  context: Context;
}

/** Value 1 is ╲ and 2 is ╱. */
function drawDiagonal(pen: Pen, value: number, left: number, top: number, side: number): void {
  if (value === 1) pen.line(left, top, left + side, top + side);
  else pen.line(left + side, top, left, top + side);
}

function diagonals(
  bits: Lattice,
  colour: Colour,
  look: Look,
  isDrawn: (bit: number, oddX: number, oddY: number) => boolean,
): Layer {
  const lattice = recoded(bits, (bit, oddX, oddY) => (isDrawn(bit, oddX, oddY) ? 1 + (oddX ^ oddY) : 0));
  const marks = {
    lattice,
    colour,
    width: look.strokeWidth,
    usualWidth: 0.3,
    lengths: [0, Math.SQRT2, Math.SQRT2],
    mark: drawDiagonal,
  };
  return marksLayer(look.view, marks, look.context);
}

export const dashes = (bits: Lattice, look: Look): Layer =>
  diagonals(bits, ink(look.palette, 0), look, (bit) => bit === 0);

/** Step t has bit t mod 2, and while the ball moves right, x and t have the same parity. */
export const directions = (bits: Lattice, look: Look): Layer[] =>
  [0, 1].map((leftward) =>
    diagonals(bits, ink(look.palette, leftward), look, (bit, oddX) => (bit ^ oddX) === leftward),
  );

/** For `count` indices n from `first`, the parity of n(n + 1)/2 plus the ones in s(0 … n), or in s(−n … −1). */
function runningParities(touches: Sequence, first: bigint, count: number, backward: boolean): Uint8Array {
  const bits = backward
    ? readBits(touches, -first - BigInt(count - 1), count).reverse()
    : readBits(touches, first, count);
  let parity = parityOf((first * (first - 1n)) / 2n) ^ touches.parity(backward ? 1n - first : first);
  const odd = parityOf(first);
  return bits.map((bit, at) => (parity ^= bit ^ ((odd + at) & 1)));
}

/**
 * The colour of the diamond (i, j) = (⌊(x − y)/2⌋, ⌊(x + y)/2⌋). Crossing into column i flips it when
 * 1 + i + j + s(i) is odd, and into row j when i + j + s(−j) is: those edges are the dashes.
 */
function diamonds(touches: Sequence): Lattice {
  return (i, j, width, height) => {
    const [across, down] = [runningParities(touches, i, width, false), runningParities(touches, j, height, true)];
    const [oddI, oddJ] = [parityOf(i), parityOf(j)];
    return (first, count, out) => {
      for (let row = first, at = 0; row < first + count; row++) {
        const evenRow = ~(oddJ + row) & 1;
        for (let column = 0; column < width; column++)
          out[at++] = across[column] ^ down[row] ^ ((oddI + column) & evenRow);
      }
    };
  };
}

/** Each square cell takes the colour of the diamond about its odd top corner, for views where cells are specks. */
function speckled(regions: Lattice): Lattice {
  return (x, y, width, height, backend) => {
    const side = (width + height + 2) >> 1;
    const [i, j] = [floorDiv(x - y - BigInt(height - 1), 2n), floorDiv(x + y, 2n)];
    // One row and one column of diamonds determine the rest, but for the term i·j.
    const [row, column] = [backend.scratch(Int8Array, side), backend.scratch(Int8Array, side)];
    regions(i, j, side, 1, backend)(0, 1, row);
    regions(i, j, 1, side, backend)(0, side, column);
    const [shiftI, shiftJ] = [Number(x - y - 2n * i), Number(x + y - 2n * j)];
    return (first, count, out) => {
      for (let down = first, at = 0; down < first + count; down++) {
        for (let right = 0; right < width; right++) {
          const across = (shiftI + right - down) >> 1;
          const along = (shiftJ + right + down) >> 1;
          out[at++] = row[across] ^ column[along] ^ row[0] ^ (across & along & 1);
        }
      }
    };
  };
}

export function regions(touches: Sequence, { view, palette, context }: Look): Layer {
  if (!marksAreDrawn(view, context)) return view.layer(speckled(diamonds(touches)), palette.bits);
  const [i, j] = [floorDiv(view.x - view.y, 2n), floorDiv(view.x + view.y, 2n)];
  const placement = compose(
    view.placement,
    affine({ xx: 1, xy: 1, tx: Number(i + j - view.x), yx: -1, yy: 1, ty: Number(j - i - view.y) }),
  );
  return { type: "cells", lattice: diamonds(touches), x: i, y: j, placement, colours: palette.bits };
}
