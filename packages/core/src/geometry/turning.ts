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
