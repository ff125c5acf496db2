// The areas between the dashes. Dashes are edges of the diamonds (i, j) = (⌊(x − y)/2⌋, ⌊(x + y)/2⌋): the edge into
// column i is a dash when 1 + i + j + s(i) is odd, and the edge into row j when i + j + s(−j) is. Those are the stitches
// of s at the cell (i, −1 − j), so the regions are the pattern of `fill`, turned by 45°:
//
//     colour(i, j) = 1 if (a(i) + a(−1 − j)) mod 4 ≥ 2
import type { Backend } from "../../backend/backend.ts";
import { over } from "../../backend/js/picture/colour.ts";
import { type Colour, mix, premultiply, unpremultiply } from "../../colour/colour.ts";
import { floorDiv, parityOf } from "../../exact/integers.ts";
import { probeOf } from "../../figure/cells.ts";
import type { LatticeView } from "../../figure/latticeView.ts";
import type { CellsLayer, Lattice } from "../../figure/layers/cells.ts";
import type { RasterLayer } from "../../figure/layers/raster.ts";
import { affine, compose } from "../../geometry/affine.ts";
import type { Rect } from "../../geometry/rect.ts";
import { once } from "../../once.ts";
import type { Sequence } from "../../sequences/sequence.ts";
import { heightModFour, heightsModFour } from "../../sequences/walk.ts";
import { meansLayer, type NotedLayer } from "../fill/means.ts";
import type { Look } from "./styles.ts";

/** a(−1 − j) mod 4 for `count` rows from `first`. */
const rowHeights = (touches: Sequence, first: bigint, count: number): Uint8Array =>
  heightsModFour(touches, -first - BigInt(count), count).reverse();

/** The diamonds themselves, for outlines. */
function diamondsLayer(touches: Sequence, view: LatticeView, colours: Colour[]): CellsLayer {
  const lattice: Lattice = (i, j, width, height, backend) => {
    const across = backend.copy(Int8Array, heightsModFour(touches, i, width));
    // Adding 2 swaps the colours of `fill`.
    const swapped = rowHeights(touches, j, height).map((value) => value ^ 2);
    const down = backend.copy(Int8Array, swapped);
    return (first, count, out) => backend.kernels.fillRows(across, down.subarray(first), width, count, out);
  };
  const i = floorDiv(view.x - view.y, 2n);
  const j = floorDiv(view.x + view.y, 2n);
  const toCells = affine({ xx: 1, xy: 1, tx: Number(i + j - view.x), yx: -1, yy: 1, ty: Number(j - i - view.y) });
  return { type: "cells", lattice, x: i, y: j, placement: compose(view.placement, toCells), colours };
}

/** The heights along one family of diagonals. Bit k of a byte belongs to sample k. */
interface Planes {
  /** The two bits of the height mod 4. */
  high: Uint8Array;
  low: Uint8Array;
}

/** Diagonal n is read at the places first + n · step + each of `offsets`, which count diamonds from `origin`. */
interface Crossings {
  origin: bigint;
  first: number;
  step: number;
  offsets: number[];
}

function planesOf(
  heightsFrom: (first: bigint, count: number) => Uint8Array,
  { origin, first, step, offsets }: Crossings,
  count: number,
): Planes {
  const least = Math.floor(first + Math.min(...offsets));
  const most = Math.floor(first + count * step + Math.max(...offsets));
  const heights = heightsFrom(origin + BigInt(least), most - least + 1);
  const high = new Uint8Array(count);
  const low = new Uint8Array(count);
  offsets.forEach((offset, sample) => {
    for (let diagonal = 0; diagonal < count; diagonal++) {
      const height = heights[Math.floor(first + diagonal * step + offset) - least];
      high[diagonal] |= (height >> 1) << sample;
      low[diagonal] |= (height & 1) << sample;
    }
  });
  return { high, low };
}

/** A grid of squares, pixels or cells, laid over the table. Each square is read at the same few points. */
interface Sampling {
  /** The cell from which places are counted, and the place of the grid's top-left corner. */
  x: bigint;
  y: bigint;
  left: number;
  top: number;
  /** Of a square, in cells. */
  side: number;
  width: number;
  height: number;
  /** Up to eight points, in sides. */
  points: number[][];
}

/**
 * A point's column of diamonds depends only on x − y, and its row on x + y. So a grid needs one table for its falling
 * diagonals and one for its rising ones. Returns what writes, for an area of it, how many points have colour 1.
 */
function sampler(touches: Sequence, grid: Sampling): (area: Rect, out: Int8Array, backend: Backend) => void {
  const { x, y, left, top, height, points } = grid;
  const step = grid.side / 2;
  const diagonals = grid.width + height - 1;
  const odd = parityOf(x + y);
  const falling = planesOf(
    (first, count) => heightsModFour(touches, first, count),
    {
      origin: floorDiv(x - y, 2n),
      first: (odd + left - top) / 2 - (height - 1) * step,
      step,
      offsets: points.map(([right, down]) => (right - down) * step),
    },
    diagonals,
  );
  const rising = planesOf(
    (first, count) => rowHeights(touches, first, count),
    {
      origin: floorDiv(x + y, 2n),
      first: (odd + left + top) / 2,
      step,
      offsets: points.map(([right, down]) => (right + down) * step),
    },
    diagonals,
  );
  return (area, out, backend) =>
    backend.scope(() => {
      const length = area.width + area.height - 1;
      const held = ({ high, low }: Planes, first: number): Uint8Array => {
        const both = backend.scratch(Uint8Array, 2 * length);
        both.set(high.subarray(first, first + length));
        both.set(low.subarray(first, first + length), length);
        return both;
      };
      const heldFalling = held(falling, area.left + height - area.top - area.height);
      const heldRising = held(rising, area.left + area.top);
      backend.kernels.crossDiagonals(heldFalling, heldRising, length, area.width, area.height, out);
    });
}

/** Keeps samples off the diamonds' edges, where rounding would decide, and differently in another window. */
const NUDGE = 1e-4 * Math.SQRT2;

/** Eight points of a pixel, no two of them in one row or column. */
const PIXEL_POINTS = [7, 11, 15, 3, 1, 13, 9, 5].map((down, at) => [(2 * at + 1) / 16 + NUDGE, down / 16]);

/** Diamonds that are over two pixels wide, with smooth edges. */
function smoothLayer(touches: Sequence, view: LatticeView, colours: Colour[]): RasterLayer {
  const { x, y, width, height, scale, placement } = view;
  const grid = { x, y, left: -placement.tx / scale, top: -placement.ty / scale, side: 1 / scale, width, height };
  const countPoints = once(() => sampler(touches, { ...grid, points: PIXEL_POINTS }));
  const [dark, light] = colours.map(premultiply);
  const points = PIXEL_POINTS.length;
  const tints = Array.from({ length: points + 1 }, (_, count) => mix(dark, light, count / points));
  return {
    type: "raster",
    tints,
    draw(area, pixels, ground, backend) {
      const counts = backend.scratch(Int8Array, area.width * area.height);
      countPoints()(area, counts, backend);
      const table = backend.scratch(Uint32Array, 256);
      table.set(tints.map((tint) => over(tint, ground)));
      backend.kernels.colourCells(counts, counts.length, table, pixels);
    },
  };
}

/**
 * For views where cells are specks. A diagonal cuts each cell into two halves, each within one diamond, of which one has
 * the middle of the cell's top edge and one that of its bottom edge. A cell's value is how many have colour 1.
 */
function halvedCells(touches: Sequence, view: LatticeView, [dark, light]: Colour[]): CellsLayer {
  const points = [
    [0.5, 0],
    [0.5, 1],
  ];
  const lattice: Lattice = (x, y, width, height, backend) => {
    const countPoints = sampler(touches, { x, y, left: 0, top: 0, side: 1, width, height, points });
    return (first, count, out) => countPoints({ left: 0, top: first, width, height: count }, out, backend);
  };
  const heightOf = heightModFour(touches);
  const atTop = (x: bigint, y: bigint): number =>
    ((heightOf((x - y) >> 1n) + heightOf(-1n - ((x + y) >> 1n))) >> 1) & 1;
  // Pixels round a half up, so the split cell's colour rounds it down, and the two errors do not add.
  const split = unpremultiply(mix(premultiply(dark), premultiply(light), 127 / 255));
  return { ...view.layer(lattice, [dark, split, light]), probe: probeOf((x, y) => atTop(x, y) + atTop(x, y + 1n)) };
}

export function regions(touches: Sequence, look: Look, contrast: number | undefined): NotedLayer {
  const { view, context } = look;
  const colours = look.palette.bits;
  if (context.vector) return { layer: diamondsLayer(touches, view, colours), notes: [] };
  if (view.scale > 1) return { layer: smoothLayer(touches, view, colours), notes: [] };
  const walks = { columns: touches, rows: touches, isTurned: true };
  return (
    meansLayer(walks, view, { colours: colours.toReversed(), contrast }, context) ?? {
      layer: halvedCells(touches, view, colours),
      notes: [],
    }
  );
}
