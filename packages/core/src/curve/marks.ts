// Gathers marks and leaves out those that add nothing. This is what lets a curve that runs over its own track cost no
// more than its picture.
import { DOT_FIELDS, type Marks, SEGMENT_FIELDS, type Stamp, TONES } from "../figure/layers/strokes.ts";
import { type Box, heightOf, widthOf } from "../geometry/box.ts";
import type { Rect } from "../geometry/rect.ts";

export const NO_NUMBERS = new Float64Array(0);

export const countOf = ({ segments, dots }: Marks): number =>
  segments.length / SEGMENT_FIELDS + dots.length / DOT_FIELDS;

/** A segment costs as much as this many dots, to merge or to paint. */
const DOTS_OF_A_SEGMENT = 6;

/** In dots. */
export const costOf = ({ segments, dots }: Marks): number =>
  (DOTS_OF_A_SEGMENT * segments.length) / SEGMENT_FIELDS + dots.length / DOT_FIELDS;

/** A segment of up to this many grains has the usual cost. A longer one costs in proportion to paint. */
const USUAL_LENGTH = 16;

const knownLengths = new WeakMap<Float64Array, number>();

/** Of all the segments together. */
function lengthOf(segments: Float64Array): number {
  let length = knownLengths.get(segments);
  if (length !== undefined) return length;
  length = 0;
  for (let at = 0; at < segments.length; at += SEGMENT_FIELDS) {
    const across = segments[at + 2] - segments[at];
    const up = segments[at + 3] - segments[at + 1];
    length += Math.sqrt(across * across + up * up);
  }
  knownLengths.set(segments, length);
  return length;
}

/** In dots. */
export function paintingCostOf({ marks, map }: Stamp, grain: number): number {
  const grains = (lengthOf(marks.segments) * Math.sqrt(map.xx * map.xx + map.yx * map.yx)) / grain;
  const further = Math.max(0, grains / USUAL_LENGTH - marks.segments.length / SEGMENT_FIELDS);
  return costOf(marks) + DOTS_OF_A_SEGMENT * further;
}

/** Dots are merged in a plain grid if that has at most this many cells for each, and else by hashing. */
const CELLS_OF_A_DOT = 16;

const KEY_FIELDS = 5;

/** Cells start at this odd share of a cell from the origin, so that lattice points are not on their edges. */
const CELL_OFFSET = 0.4371;

/** A set of keys of five integers, which numbers them as they come. It is a hash table with linear probing. */
class KeySet {
  size = 0;
  private readonly keys: Int32Array;
  /** The number of a key plus 1, or 0 for a free slot. */
  private readonly slots: Int32Array;

  constructor(capacity: number) {
    this.keys = new Int32Array(KEY_FIELDS * capacity);
    this.slots = new Int32Array(2 ** (33 - Math.clz32(capacity)));
  }

  /** The number of the key, which is the old `size` if it is new. */
  add(a: number, b: number, c: number, d = 0, e = 0): number {
    const { keys, slots } = this;
    const { imul } = Math;
    const hash = imul(a, 0x9e3779b1) + imul(b, 0x85ebca77) + imul(c, 0xc2b2ae3d) + imul(d, 0x27d4eb2f) + e;
    const mask = slots.length - 1;
    let slot = (imul(hash ^ (hash >>> 15), 0x2c1b3c6d) >>> 7) & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const at = KEY_FIELDS * (slots[slot] - 1);
      if (keys[at] === a && keys[at + 1] === b && keys[at + 2] === c && keys[at + 3] === d && keys[at + 4] === e)
        return slots[slot] - 1;
    }
    const at = KEY_FIELDS * this.size;
    keys[at] = a;
    keys[at + 1] = b;
    keys[at + 2] = c;
    keys[at + 3] = d;
    keys[at + 4] = e;
    slots[slot] = ++this.size;
    return this.size - 1;
  }
}

/** The same for the cells of a box, in so many layers. It is several times quicker. */
class Grid {
  size = 0;
  private readonly numbers: Int32Array;

  constructor(
    private readonly cells: Rect,
    layers: number,
  ) {
    this.numbers = new Int32Array(cells.width * cells.height * layers);
  }

  add(column: number, row: number, layer: number): number {
    const { left, top, width, height } = this.cells;
    const at = (layer * height + row - top) * width + column - left;
    if (this.numbers[at] === 0) this.numbers[at] = ++this.size;
    return this.numbers[at] - 1;
  }
}

/** How marks are told apart. */
export interface Sieve {
  /** Cells to a unit of length, for the ends of segments and for dots. */
  segmentCells: number;
  dotCells: number;
  /** Whether segments of different tones are different. */
  mindsTones: boolean;
  /** Holds all the marks. */
  bounds: Box;
  nibs: number;
  /** Whether more dots may be kept than there are cells, against pinholes in a filled area. */
  avoidsGaps: boolean;
}

/** Of the segments that join the same two cells, either way, the first stays. */
function mergeSegments(stamps: readonly Stamp[], { segmentCells, mindsTones }: Sieve): Float64Array {
  const most = stamps.reduce((sum, { marks }) => sum + marks.segments.length, 0);
  if (most === 0) return NO_NUMBERS;
  const merged = new Float64Array(most);
  const seen = new KeySet(most / SEGMENT_FIELDS);
  const cellOf = (coordinate: number): number => Math.floor(coordinate * segmentCells + CELL_OFFSET) | 0;
  for (const { marks, map, toneBase, toneGain } of stamps) {
    const { segments } = marks;
    const { xx, xy, yx, yy, tx, ty } = map;
    for (let from = 0; from < segments.length; from += SEGMENT_FIELDS) {
      // It is written in the next free place, and stays there only if it proves to be new.
      const to = SEGMENT_FIELDS * seen.size;
      merged[to] = xx * segments[from] + xy * segments[from + 1] + tx;
      merged[to + 1] = yx * segments[from] + yy * segments[from + 1] + ty;
      merged[to + 2] = xx * segments[from + 2] + xy * segments[from + 3] + tx;
      merged[to + 3] = yx * segments[from + 2] + yy * segments[from + 3] + ty;
      merged[to + 4] = toneBase + toneGain * segments[from + 4];
      merged[to + 5] = segments[from + 5];
      const x0 = cellOf(merged[to]);
      const y0 = cellOf(merged[to + 1]);
      const x1 = cellOf(merged[to + 2]);
      const y1 = cellOf(merged[to + 3]);
      const look = (merged[to + 5] << 8) | (mindsTones ? merged[to + 4] % TONES : 0);
      if (x0 < x1 || (x0 === x1 && y0 < y1)) seen.add(x0, y0, x1, y1, look);
      else seen.add(x1, y1, x0, y0, look);
    }
  }
  return merged.slice(0, SEGMENT_FIELDS * seen.size);
}

/** Dots in this share of their box's cells fill an area, where a gap would show. */
const DENSE_SHARE = 1 / 4;

/** Each thinning widens the gaps between dots. So dense ones are all kept, if thinning would keep this share. */
const HARDLY_THINNED = 0.7;

/** The dots of several stamps, which take up `length` numbers. */
function allDots(stamps: readonly Stamp[], length: number): Float64Array {
  const all = new Float64Array(length);
  let to = 0;
  for (const { marks, map, toneBase, toneGain } of stamps) {
    const { dots } = marks;
    const { xx, xy, yx, yy, tx, ty } = map;
    for (let from = 0; from < dots.length; from += DOT_FIELDS, to += DOT_FIELDS) {
      all[to] = xx * dots[from] + xy * dots[from + 1] + tx;
      all[to + 1] = yx * dots[from] + yy * dots[from + 1] + ty;
      all[to + 2] = toneBase + toneGain * dots[from + 2];
      all[to + 3] = dots[from + 3];
    }
  }
  return all;
}

/**
 * Of the dots in one cell, the one nearest to its middle stays, which keeps them evenly spaced. Dots are never moved,
 * so each is a point of the curve however often it has been merged.
 */
function mergeDots(stamps: readonly Stamp[], { dotCells, bounds, nibs, avoidsGaps }: Sieve): Float64Array {
  const most = stamps.reduce((sum, { marks }) => sum + marks.dots.length, 0);
  if (most === 0) return NO_NUMBERS;
  const count = most / DOT_FIELDS;
  const cells = {
    left: Math.floor(bounds.minX * dotCells) - 1,
    top: Math.floor(bounds.minY * dotCells) - 1,
    width: Math.ceil(widthOf(bounds) * dotCells) + 4,
    height: Math.ceil(heightOf(bounds) * dotCells) + 4,
  };
  const room = cells.width * cells.height * nibs;
  const seen = room <= CELLS_OF_A_DOT * count ? new Grid(cells, nibs) : new KeySet(count);
  const merged = new Float64Array(DOT_FIELDS * Math.min(count, room));
  const gaps = new Float32Array(Math.min(count, room)).fill(1);
  for (const { marks, map, toneBase, toneGain } of stamps) {
    const { dots } = marks;
    const { xx, xy, yx, yy, tx, ty } = map;
    for (let from = 0; from < dots.length; from += DOT_FIELDS) {
      const x = xx * dots[from] + xy * dots[from + 1] + tx;
      const y = yx * dots[from] + yy * dots[from + 1] + ty;
      const across = x * dotCells + CELL_OFFSET;
      const up = y * dotCells + CELL_OFFSET;
      const column = Math.floor(across);
      const row = Math.floor(up);
      const known = seen.size;
      const dot = seen.add(column | 0, row | 0, dots[from + 3] | 0);
      const to = DOT_FIELDS * dot;
      // The first dot in a cell gives it its tone, as the first segment does.
      if (dot === known) merged[to + 2] = toneBase + toneGain * dots[from + 2];
      const gapX = across - column - 0.5;
      const gapY = up - row - 0.5;
      const gap = gapX * gapX + gapY * gapY;
      if (gap >= gaps[dot]) continue;
      gaps[dot] = gap;
      merged[to] = x;
      merged[to + 1] = y;
      merged[to + 3] = dots[from + 3];
    }
  }
  const isDense = seen.size > DENSE_SHARE * cells.width * cells.height;
  return avoidsGaps && isDense && seen.size > HARDLY_THINNED * count
    ? allDots(stamps, most)
    : merged.slice(0, DOT_FIELDS * seen.size);
}

/** The marks of several stamps, as those of one. */
export const mergeStamps = (stamps: readonly Stamp[], sieve: Sieve): Marks => ({
  segments: mergeSegments(stamps, sieve),
  dots: mergeDots(stamps, sieve),
});
