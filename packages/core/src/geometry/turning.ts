import { type Affine, affine } from "./affine.ts";
import type { Size } from "./rect.ts";

/** Turns a picture's pixels anticlockwise, as it is seen, about its middle. */
export function aboutMiddle([cosine, sine]: [number, number], { width, height }: Size): Affine {
  const [x, y] = [width / 2, height / 2];
  return affine({
    xx: cosine,
    xy: sine,
    tx: x - cosine * x - sine * y,
    yx: -sine,
    yy: cosine,
    ty: y + sine * x - cosine * y,
  });
}

/** Taylor's series, which within 45° is good to the last bit or two. */
function seriesOf(squared: number, firstOrder: number): number {
  let sum = 1;
  for (let order = firstOrder + 16; order > firstOrder; order -= 2) sum = 1 - (sum * squared) / (order * (order - 1));
  return sum;
}

/** Exact at right angles, and the same in every JavaScript engine, which `Math.sin` is not. */
export function sineOfDegrees(degrees: number): number {
  const quarters = Math.round(degrees / 90);
  const rest = ((degrees - 90 * quarters) * Math.PI) / 180;
  const value = quarters & 1 ? seriesOf(rest * rest, 0) : rest * seriesOf(rest * rest, 1);
  return quarters & 2 ? -value : value;
}
