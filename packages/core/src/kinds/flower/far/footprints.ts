// A spread that is painted thousands of times is worth differencing beforehand. Its footprint is its share of each pixel,
// for one place of its box within a pixel. The table is linear between nodes, so the footprint at any place is a blend
// of those at the four nodes around it, and painting a copy reads four small images in order.
import { GAPS_TO_A_PIXEL, type Spread } from "./spread.ts";

export interface Footprints {
  /** Of each image, in pixels. */
  width: number;
  height: number;
  /** PHASES × PHASES images, by rows. In image (i, j), the box starts i gaps right of and j gaps below the first pixel's corner. */
  shares: Float32Array;
  /** For each row: the first column that has a share in any image, and the one after the last. */
  spans: Int32Array;
}

/** Places along a pixel, with both its ends. */
export const PHASES = GAPS_TO_A_PIXEL + 1;

/** A table's entries are at most 1, so a smaller difference than this is their rounding. */
const LEAST_SHARE = 2 ** -46;

/** The node at each edge of `pixels` pixels, where the table starts `phase` gaps after the first edge. */
function nodesAtEdges(pixels: number, phase: number, gaps: number): Int32Array {
  const nodes = new Int32Array(pixels + 1);
  for (let edge = 1; edge <= pixels; edge++) nodes[edge] = Math.min(gaps, edge * GAPS_TO_A_PIXEL - phase);
  return nodes;
}

/** For a spread that is in step with the pixels. */
export function footprintsOf({ columns, rows, shares: table }: Spread): Footprints {
  const width = Math.ceil(columns / GAPS_TO_A_PIXEL) + 1;
  const height = Math.ceil(rows / GAPS_TO_A_PIXEL) + 1;
  const shares = new Float32Array(PHASES * PHASES * width * height);
  const spans = new Int32Array(2 * height);
  for (let y = 0; y < height; y++) spans[2 * y] = width;
  for (let image = 0, at = 0; image < PHASES * PHASES; image++) {
    const across = nodesAtEdges(width, image % PHASES, columns);
    const down = nodesAtEdges(height, Math.floor(image / PHASES), rows);
    for (let y = 0; y < height; y++) {
      const upper = down[y] * (columns + 1);
      const lower = down[y + 1] * (columns + 1);
      for (let x = 0, stripBefore = 0; x < width; x++, at++) {
        const strip = table[lower + across[x + 1]] - table[upper + across[x + 1]];
        const share = strip - stripBefore;
        stripBefore = strip;
        if (share < LEAST_SHARE) continue;
        shares[at] = share;
        spans[2 * y] = Math.min(spans[2 * y], x);
        spans[2 * y + 1] = Math.max(spans[2 * y + 1], x + 1);
      }
    }
  }
  return { width, height, shares, spans };
}
