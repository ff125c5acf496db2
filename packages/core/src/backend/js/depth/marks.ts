// Smooth lines and flat polygons that come in any order, with the near ones over the far.
//
// A pixel keeps two inks, each a tone with its coverage and depth: the nearest, and the one that shows best behind that.
// That is the next nearest, unless it would fill under half of what a farther one does. It takes the greatest coverage
// of all that are behind, so that no ground shows through a solid.
// Lines of one tone do not add up, so joints do not show. Polygons do, so neither do the edges that they share.
//
// `inks` has a word for each pixel: the front ink in its low half and the back one in its high, each as its tone times
// 256 plus its coverage. `depths` has the front and the back depths of each four pixels in turn. Rows are `width` rounded
// up to a multiple of 4.

import { covering, over } from "../picture/colour.ts";
import { addEdgeInRow, byteOfCoverage } from "./coverage.ts";
import { HEAD, INK, measurePolygon, SEGMENT, WIDTH } from "./markList.ts";

interface Canvas {
  inks: Uint32Array;
  depths: Float32Array;
  top: number;
  width: number;
  height: number;
}

export const strideOf = (width: number): number => (width + 3) & ~3;

function put({ inks, depths }: Canvas, at: number, tone: number, coverage: number, depth: number, adds: boolean): void {
  const ink = (tone << 8) | coverage;
  const front = inks[at] & 0xffff;
  const back = inks[at] >>> 16;
  const frontAt = at + (at & ~3);
  const backAt = frontAt + 4;
  const frontCoverage = front & 255;
  const backCoverage = back & 255;
  const isNearer = front === 0 || depth >= depths[frontAt];
  const isBeforeBack = back === 0 || depth >= depths[backAt];
  if (front >> 8 === tone && (coverage <= frontCoverage || isNearer || isBeforeBack)) {
    const joined = adds ? Math.min(255, coverage + frontCoverage) : Math.max(coverage, frontCoverage);
    inks[at] = (back << 16) | (tone << 8) | joined;
    if (coverage > frontCoverage || (coverage === frontCoverage && isNearer)) depths[frontAt] = depth;
    return;
  }
  // The farther of the new ink and the front one contests the place at the back.
  const kept = isNearer ? ink : front;
  const rival = isNearer ? front : ink;
  const rivalDepth = isNearer ? depths[frontAt] : depth;
  const isRivalNearer = back === 0 || rivalDepth >= depths[backAt];
  const nearCoverage = isRivalNearer ? rival & 255 : backCoverage;
  const farCoverage = isRivalNearer ? backCoverage : rival & 255;
  const nearWins = 2 * nearCoverage >= Math.min(farCoverage, 255 - (kept & 255));
  const rivalWins = isRivalNearer === nearWins;
  inks[at] = ((((rivalWins ? rival : back) & 0xff00) | Math.max(nearCoverage, farCoverage)) << 16) | kept;
  if (isNearer) depths[frontAt] = depth;
  if (rivalWins) depths[backAt] = rivalDepth;
}

/** A line that is thinner than a pixel is drawn a pixel wide, and fainter. */
function drawSegment(marks: Float64Array, mark: number, canvas: Canvas): void {
  const { top, width, height } = canvas;
  const x0 = marks[mark + HEAD];
  const y0 = marks[mark + HEAD + 1];
  const z0 = marks[mark + HEAD + 2];
  const x1 = marks[mark + HEAD + 3];
  const y1 = marks[mark + HEAD + 4];
  const reach = Math.max(marks[mark + WIDTH], 1) * 0.5 + 0.5;
  const firstRow = Math.max(top, Math.ceil(Math.min(y0, y1) - reach - 0.5));
  const lastRow = Math.min(top + height - 1, Math.floor(Math.max(y0, y1) + reach - 0.5));
  const first = Math.max(0, Math.ceil(Math.min(x0, x1) - reach - 0.5));
  const last = Math.min(width - 1, Math.floor(Math.max(x0, x1) + reach - 0.5));
  if (!(firstRow <= lastRow && first <= last)) return;
  const right = x1 - x0;
  const down = y1 - y0;
  const nearer = marks[mark + HEAD + 5] - z0;
  const squared = right * right + down * down;
  const inverse = squared > 0 ? 1 / squared : 0;
  const ink = 255.5 * Math.min(marks[mark + WIDTH], 1);
  const tone = marks[mark + INK] | 0;
  // A slanted segment crosses only a short run of each row of its box.
  const isSlanted = last - first > 8 && Math.abs(down) > 1;
  const slope = isSlanted ? right / down : 0;
  const spread = isSlanted ? reach * (1 + Math.abs(slope)) : Infinity;
  for (let row = firstRow | 0; row <= lastRow; row++) {
    const offY = row + 0.5 - y0;
    const from = Math.min(last, Math.max(first, Math.floor(x0 + offY * slope - spread)));
    const to = Math.max(first, Math.min(last, Math.ceil(x0 + offY * slope + spread)));
    const start = (row - top) * strideOf(width);
    for (let column = from & ~3; column <= (to | 3); column++) {
      const offX = column + 0.5 - x0;
      const share = Math.max(0, Math.min(1, (offX * right + offY * down) * inverse));
      const gapX = offX - share * right;
      const gapY = offY - share * down;
      const coverage = Math.floor(Math.min(reach - Math.sqrt(gapX * gapX + gapY * gapY), 1) * ink);
      if (coverage > 0) put(canvas, start + column, tone, coverage | 0, Math.fround(z0 + share * nearer), false);
    }
  }
}

/** What its edges wind round is inside, whichever way they do. */
function drawPolygon(marks: Float64Array, mark: number, canvas: Canvas, sums: Int32Array): void {
  const { top, width, height } = canvas;
  const { highest, lowest, farthest, nearest, slopeAcross, slopeDown } = measurePolygon(marks, mark);
  const end = mark + HEAD + marks[mark];
  const tone = marks[mark + INK] | 0;
  const atOrigin = marks[mark + HEAD + 2] + slopeAcross * (0.5 - marks[mark + HEAD]);
  for (let y = Math.max(top, Math.floor(highest)); y < Math.min(top + height, lowest); y++) {
    sums[0] = width;
    sums[1] = 0;
    for (let to = mark + HEAD, from = end - 3; to < end; from = to, to += 3) {
      const fromY = marks[from + 1];
      const toY = marks[to + 1];
      if (Math.min(y + 1, Math.max(fromY, toY)) > Math.max(y, Math.min(fromY, toY)))
        addEdgeInRow(marks[from], fromY, marks[to], toY, y, sums, 4, width, sums, 0);
    }
    const atRow = atOrigin + slopeDown * (y + 0.5 - marks[mark + HEAD + 1]);
    const start = ((y - top) | 0) * strideOf(width);
    for (let column = sums[0], sum = 0; column <= sums[1]; column++) {
      sum += sums[4 + column];
      sums[4 + column] = 0;
      const coverage = byteOfCoverage(Math.abs(sum));
      if (coverage === 0) continue;
      const onPlane = atRow + slopeAcross * column;
      const depth = onPlane > farthest ? Math.min(nearest, onPlane) : farthest;
      put(canvas, start + column, tone, coverage, Math.fround(depth), true);
    }
  }
}

/**
 * Draws marks on some whole rows of a picture.
 *
 *     marks  `length` numbers of a MarkList, in pixels. An ink is a tone, below 256
 *     sums   width + 8 zeros, which are left so but for the first four
 */
export function drawMarks(
  marks: Float64Array,
  length: number,
  inks: Uint32Array,
  depths: Float32Array,
  sums: Int32Array,
  top: number,
  width: number,
  height: number,
): void {
  const canvas = { inks, depths, top, width, height };
  for (let mark = 0; mark < length; mark += HEAD + marks[mark]) {
    if (marks[mark] === SEGMENT) drawSegment(marks, mark, canvas);
    else drawPolygon(marks, mark, canvas, sums);
  }
}

/**
 * Lays the inks over `pixels`, which are height rows of width. The back ink is taken to lie where the front one does not,
 * as it does where two polygons meet. `colours` are premultiplied, by tone.
 */
export function resolveMarks(
  inks: Uint32Array,
  width: number,
  height: number,
  colours: Uint32Array,
  pixels: Uint32Array,
): void {
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const both = inks[row * strideOf(width) + column];
      if (both === 0) continue;
      const frontCoverage = both & 255;
      const backCoverage = Math.min(255, Math.fround((255 * ((both >>> 16) & 255)) / Math.max(1, 255 - frontCoverage)));
      const behind = over(covering(colours[both >>> 24], backCoverage | 0), pixels[row * width + column]);
      pixels[row * width + column] = over(covering(colours[(both >>> 8) & 255], frontCoverage), behind);
    }
  }
}
