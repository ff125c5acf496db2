import { EDGE_BITS } from "../exact/edge.ts";
import { floorDiv } from "../exact/integers.ts";
import type { Rational } from "../exact/rational.ts";

/** Where pixels lie on a line of cells, exactly: pixel p covers the cells from start + p · pitch to the next pixel. */
export interface Axis {
  start: Rational;
  pitch: Rational;
}

/** The near edge of any pixel. It is rounded from the exact place, so windows that share a pixel agree on it. */
export function edgesOf({ start, pitch }: Axis): (pixel: number) => bigint {
  const first = (start.top * pitch.bottom) << EDGE_BITS;
  const step = (pitch.top * start.bottom) << EDGE_BITS;
  const denominator = start.bottom * pitch.bottom;
  return (pixel) => floorDiv(first + BigInt(pixel) * step, denominator);
}

/** The edges of `count` pixels from pixel 0, which are one more than the pixels. */
export function listEdges(axis: Axis, count: number): bigint[] {
  const edgeOf = edgesOf(axis);
  return Array.from({ length: count + 1 }, (_, pixel) => edgeOf(pixel));
}
