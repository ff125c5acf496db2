// How the cells of a small iteration are spread over the pixels around its cell 0, as a summed-area table: at each node
// of a grid, the share of the cells' area that lies to the left of it and above it. Four look-ups then give the share
// in any pixel, wherever a copy falls.
//
// Iteration k is copies of iteration k − 1, so its table is the mean of moved copies of the one before. The work
// therefore follows the number of levels and not the number of cells.

import { type Affine, affine, place } from "../../../geometry/affine.ts";
import { type Box, flatBox, heightOf, sideOf, widthOf } from "../../../geometry/box.ts";
import { cellSides } from "../../../geometry/cells.ts";
import type { Size } from "../../../geometry/rect.ts";
import { checkpoint } from "../../../interruption.ts";
import type { Places } from "../../../numbers/places.ts";

export interface Spread {
  /** In pixels from the middle of cell 0. The grid fills it. */
  box: Box;
  /** The gaps between nodes, each way. */
  columns: number;
  rows: number;
  /** (columns + 1) × (rows + 1), by rows. */
  shares: Float64Array;
  /** Whether it has just GAPS_TO_A_PIXEL gaps to a pixel, each way. */
  isInStep: boolean;
}

/** Between nodes the table is taken to be linear, which blurs by one gap. At this many gaps to a pixel, errors are under 1%. */
export const GAPS_TO_A_PIXEL = 12;

/** Up to this many cells to a pixel, the nodes are the corners of the cells, and the table is exact. */
const MOST_EXACT_GAPS_TO_A_PIXEL = 12;

/** Small iterations get finer grids, so that their blurs do not add up from level to level. */
const FEWEST_GAPS = 72;

/** An iteration that spans less than this many pixels is taken to fill its box evenly. */
export const FINEST_DETAIL = 1 / 16;

/** A cell is given at least this side in pixels, so that no box is lost to rounding. */
const SMALLEST_CELL = 2 ** -20;

/** The iterations of a flower as they lie in a picture. Far above the picture's size, their numbers are not finite. */
export interface PlacedIterations {
  /** By level. */
  boxes: Box[];
  /** By place, and then by digit: how far a copy is moved, in pixels. */
  moves: [number, number][][];
  /** In pixels: the edges of all cells lie on a grid of this pitch. */
  pitch: Size;
}

/** A cell counts as an upright rectangle. For a hexagon, that is the brick of the same area and middle. */
export function placeIterations(places: Places, toPixels: Affine): PlacedIterations {
  const linear = affine({ ...toPixels, tx: 0, ty: 0 });
  const moves = places.map((vectors) => vectors.map(([x, y = 0n]) => place(linear, Number(x), Number(y))));
  const halfWidth = Math.max(SMALLEST_CELL, cellSides(toPixels).width) / 2;
  const halfHeight = Math.max(SMALLEST_CELL, cellSides(toPixels).height) / 2;
  const boxes = [flatBox({ minX: -halfWidth, maxX: halfWidth, minY: -halfHeight, maxY: halfHeight })];
  moves.forEach((ofPlace, level) => {
    const xs = ofPlace.map(([x]) => x);
    const ys = ofPlace.map(([, y]) => y);
    const part = boxes[level];
    boxes.push(
      flatBox({
        minX: part.minX + Math.min(...xs),
        maxX: part.maxX + Math.max(...xs),
        minY: part.minY + Math.min(...ys),
        maxY: part.maxY + Math.max(...ys),
      }),
    );
  });
  // Each row of bricks is half a brick along from the last.
  return {
    boxes,
    moves,
    pitch: { width: toPixels.xy === 0 && toPixels.yx === 0 ? 2 * halfWidth : halfWidth, height: 2 * halfHeight },
  };
}

const isExactAt = (pitch: number): boolean => pitch * MOST_EXACT_GAPS_TO_A_PIXEL >= 1;

function gapsAlong(side: number, pitch: number): number {
  if (isExactAt(pitch)) return Math.round(side / pitch);
  return Math.max(FEWEST_GAPS, Math.ceil(GAPS_TO_A_PIXEL * side));
}

/** The memory of a box's table, in pixels' worth of nodes. A small or thin box has more than its area would. */
export function tabulatedPixels(box: Box, pitch: Size): number {
  const nodes = gapsAlong(widthOf(box), pitch.width) * gapsAlong(heightOf(box), pitch.height);
  return nodes / (GAPS_TO_A_PIXEL * GAPS_TO_A_PIXEL);
}

function blankSpread(box: Box, columns: number, rows: number, isInStep: boolean): Spread {
  return { box, columns, rows, shares: new Float64Array((columns + 1) * (rows + 1)), isInStep };
}

/** A table of zeros whose nodes end with the box. */
function fittedTo(box: Box, pitch: Size): Spread {
  return blankSpread(box, gapsAlong(widthOf(box), pitch.width), gapsAlong(heightOf(box), pitch.height), false);
}

/** A table of zeros that is in step with the pixels, and so ends up to a gap past the box. */
function inStepOver(box: Box): Spread {
  const columns = Math.ceil(GAPS_TO_A_PIXEL * widthOf(box));
  const rows = Math.ceil(GAPS_TO_A_PIXEL * heightOf(box));
  const ends = { maxX: box.minX + columns / GAPS_TO_A_PIXEL, maxY: box.minY + rows / GAPS_TO_A_PIXEL };
  return blankSpread({ ...box, ...ends }, columns, rows, true);
}

function evenSpread(box: Box): Spread {
  return { box, columns: 1, rows: 1, shares: Float64Array.of(0, 0, 0, 1), isInStep: false };
}

/** For each of `count + 1` nodes along one axis: the node of another grid before it, and how far it is past that. */
function nodesAmong(
  first: number,
  step: number,
  count: number,
  gaps: number,
): { before: Int32Array; past: Float64Array } {
  const before = new Int32Array(count + 1);
  const past = new Float64Array(count + 1);
  for (let node = 0; node <= count; node++) {
    const position = Math.max(0, Math.min(gaps, first + node * step));
    before[node] = Math.min(gaps - 1, Math.floor(position));
    past[node] = position - before[node];
  }
  return { before, past };
}

/** Adds `weight` times the table of `part`, moved by (right, down), to that of `whole`. */
function addMoved(whole: Spread, part: Spread, [right, down]: [number, number], weight: number): void {
  const gapsAcross = part.columns / widthOf(part.box);
  const gapsDown = part.rows / heightOf(part.box);
  const columns = nodesAmong(
    (whole.box.minX - right - part.box.minX) * gapsAcross,
    (widthOf(whole.box) / whole.columns) * gapsAcross,
    whole.columns,
    part.columns,
  );
  const rows = nodesAmong(
    (whole.box.minY - down - part.box.minY) * gapsDown,
    (heightOf(whole.box) / whole.rows) * gapsDown,
    whole.rows,
    part.rows,
  );
  const from = part.shares;
  const to = whole.shares;
  const stride = part.columns + 1;
  for (let row = 0, at = 0; row <= whole.rows; row++) {
    const start = rows.before[row] * stride;
    const lowerWeight = weight * rows.past[row];
    const upperWeight = weight - lowerWeight;
    for (let column = 0; column <= whole.columns; column++, at++) {
      const node = start + columns.before[column];
      const left = upperWeight * from[node] + lowerWeight * from[node + stride];
      const next = upperWeight * from[node + 1] + lowerWeight * from[node + stride + 1];
      to[at] += left + (next - left) * columns.past[column];
    }
  }
}

/** The spreads of a flower's iterations, each made when it is first needed. */
export class Spreads {
  private readonly byLevel: Spread[] = [];

  /** With `only`, they are of the numerals that have one digit at one place. `all` then has the levels below that. */
  constructor(
    private readonly iterations: PlacedIterations,
    /** The highest level that is asked for. Nearly all copies that are painted have it. */
    private readonly stampLevel: number,
    private readonly only?: { place: number; digit: number; all: Spreads },
  ) {}

  of(level: number): Spread {
    if (this.only && level <= this.only.place) return this.only.all.of(level);
    this.byLevel[level] ??= this.make(level);
    return this.byLevel[level];
  }

  private make(level: number): Spread {
    const box = this.iterations.boxes[level];
    if (level === 0 || sideOf(box) < FINEST_DETAIL) return evenSpread(box);
    const part = this.of(level - 1);
    checkpoint();
    const { pitch } = this.iterations;
    const isLarge = GAPS_TO_A_PIXEL * Math.min(widthOf(box), heightOf(box)) >= FEWEST_GAPS;
    const isStamped = level === this.stampLevel && isLarge && !isExactAt(Math.max(pitch.width, pitch.height));
    const spread = isStamped ? inStepOver(box) : fittedTo(box, pitch);
    const everyMove = this.iterations.moves[level - 1];
    const moves = this.only?.place === level - 1 ? [everyMove[this.only.digit]] : everyMove;
    for (const move of moves) addMoved(spread, part, move, 1 / moves.length);
    return spread;
  }
}
