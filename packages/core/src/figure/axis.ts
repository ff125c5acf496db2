import { EDGE_BITS } from "../exact/edge.ts";
import { floorDiv, mod } from "../exact/integers.ts";
import type { Rational } from "../exact/rational.ts";

/** Where pixels lie on a line of cells, exactly: pixel p covers the cells from start + p · pitch to the next pixel. */
export interface Axis {
  start: Rational;
  pitch: Rational;
}

/** The edge of pixel p is (first + p · step) / denominator, rounded down. */
function progressionOf({ start, pitch }: Axis): { first: bigint; step: bigint; denominator: bigint } {
  return {
    first: (start.numerator * pitch.denominator) << EDGE_BITS,
    step: (pitch.numerator * start.denominator) << EDGE_BITS,
    denominator: start.denominator * pitch.denominator,
  };
}

/** The near edge of any pixel. It is rounded from the exact place, so windows that share a pixel agree on it. */
export function edgesOf(axis: Axis): (pixel: number) => bigint {
  const { first, step, denominator } = progressionOf(axis);
  return (pixel) => floorDiv(first + BigInt(pixel) * step, denominator);
}

/** The edges of `count` pixels from pixel 0, which are one more than the pixels. */
export function listEdges(axis: Axis, count: number): bigint[] {
  // Bresenham's method: carrying the remainder along saves a long division for each edge.
  const { first, step, denominator } = progressionOf(axis);
  const shortStep = floorDiv(step, denominator);
  const longStep = shortStep + 1n;
  const gained = mod(step, denominator);
  const lost = denominator - gained;
  let remainder = mod(first, denominator);
  const edges = [floorDiv(first, denominator)];
  for (let pixel = 0; pixel < count; pixel++) {
    const carries = remainder >= lost;
    remainder = carries ? remainder - lost : remainder + gained;
    edges.push(edges[pixel] + (carries ? longStep : shortStep));
  }
  return edges;
}
