// Polygons by signed area. Each edge adds, to every pixel at or right of it, the part of that pixel's row that it
// spans: positive on a polygon's left side and negative on its right. What is stored is the difference from the pixel
// before, so an edge touches only the pixels that it crosses, and a running sum gives the coverage. Coverages add, so
// polygons that abut leave no seam.

import { over } from "../picture/colour.ts";
import { rampIntegral } from "../picture/mosaic.ts";
import { HEAD } from "./markList.ts";

/** The coverage of a whole pixel. Whole numbers add exactly, so a row's sum comes back to 0 after each polygon. */
export const FULL = 1 << 12;

export const byteOfCoverage = (coverage: number): number => (Math.min(FULL, coverage) * 255 + FULL / 2) >> 12;

/**
 * Adds the part of an edge that lies in the row `y` to `differences`, where that row has `width` + 1 entries from
 * `start` on. It is worked out from the edge's own ends, so it is the same in any band. `reach` has the least column that
 * has been touched at `at`, and the greatest after it.
 */
export function addEdgeInRow(
  fromX: number,
  fromY: number,
  toX: number,
  toY: number,
  y: number,
  differences: Int32Array,
  start: number,
  width: number,
  reach: Int32Array,
  at: number,
): void {
  // Going clockwise, edges on the left run upward.
  const rises = toY < fromY;
  const topX = rises ? toX : fromX;
  const topY = Math.min(fromY, toY);
  const bottomY = Math.max(fromY, toY);
  const slope = (toX - fromX) / (toY - fromY);
  const upper = Math.max(y, topY);
  const lower = Math.min(y + 1, bottomY);
  const span = Math.floor(lower * FULL + 0.5) - Math.floor(upper * FULL + 0.5);
  const upperX = topX + (upper - topY) * slope;
  const lowerX = topX + (lower - topY) * slope;
  const low = Math.min(upperX, lowerX);
  const high = Math.max(upperX, lowerX);
  const first = Math.min(width, Math.max(0, Math.floor(low))) | 0;
  const end = Math.min(width, Math.max(0, Math.ceil(high))) | 0;
  const sign = rises ? 1 : -1;
  const isSteep = high <= Math.floor(low) + 1;
  let before = 0;
  for (let column = first; column < end; column++) {
    const right = isSteep
      ? column + 1 - (low + high) * 0.5
      : (rampIntegral(column + 1 - low) - rampIntegral(column + 1 - high)) / (high - low);
    const covered = Math.floor(span * right + 0.5) | 0;
    differences[start + column] += sign * (covered - before);
    before = covered;
  }
  differences[start + end] += sign * (span - before);
  reach[at] = Math.min(reach[at], first);
  reach[at + 1] = Math.max(reach[at + 1], end);
}

/**
 * Adds polygons to some whole rows of a picture.
 *
 *     marks        `length` numbers of a MarkList. Corners run clockwise on the screen
 *     differences  height rows of width + 4, changed in place
 *     reaches      for each row, the least and the greatest column that edges have touched
 */
export function coverPolygons(
  marks: Float64Array,
  length: number,
  differences: Int32Array,
  reaches: Int32Array,
  top: number,
  width: number,
  height: number,
): void {
  for (let mark = 0; mark < length; mark += HEAD + marks[mark]) {
    const end = mark + HEAD + marks[mark];
    for (let to = mark + HEAD, from = end - 3; to < end; from = to, to += 3) {
      const fromY = marks[from + 1];
      const toY = marks[to + 1];
      if (fromY === toY) continue;
      const stop = Math.min(top + height, Math.max(fromY, toY));
      for (let y = Math.max(top, Math.floor(Math.min(fromY, toY))); y < stop; y++) {
        const row = (y - top) | 0;
        addEdgeInRow(marks[from], fromY, marks[to], toY, y, differences, row * (width + 4), width, reaches, 2 * row);
      }
    }
  }
}

/**
 * Lays tints[coverage] over the pixels, for what `coverPolygons` has added, and leaves the differences at 0.
 *
 *     tints   256 premultiplied colours, of which the first is clear
 *     pixels  height rows of width
 */
export function coverRows(
  differences: Int32Array,
  reaches: Int32Array,
  width: number,
  height: number,
  tints: Uint32Array,
  pixels: Uint32Array,
): void {
  for (let row = 0; row < height; row++) {
    const start = row * (width + 4);
    for (let column = reaches[2 * row], sum = 0; column <= reaches[2 * row + 1]; column++) {
      sum += differences[start + column];
      differences[start + column] = 0;
      const at = row * width + column;
      if (sum > 0 && column < width) pixels[at] = over(tints[byteOfCoverage(sum)], pixels[at]);
    }
  }
}
