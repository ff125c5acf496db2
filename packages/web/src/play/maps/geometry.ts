// A map of the plane is shown as the parallelogram that it makes of one rectangle, the frame.
import type { Point } from "../../worker/placement.ts";

export interface Frame {
  left: number;
  bottom: number;
  width: number;
  height: number;
}

/** The images of the frame's bottom-left corner, and of the corners to the right of it and above it. */
export type Parallelogram = Record<"origin" | "right" | "top", Point>;

/** A flat attractor still gets a frame of this shape, so that both its sides can be taken hold of. */
const THINNEST = 1 / 4;

const apply = ([a, b, c, d, e, f]: number[], { x, y }: Point): Point => ({
  x: a * x + b * y + e,
  y: c * x + d * y + f,
});

export function frameAround({ minX, maxX, minY, maxY }: Record<"minX" | "maxX" | "minY" | "maxY", number>): Frame {
  const shortest = THINNEST * Math.max(maxX - minX, maxY - minY) || 1;
  const width = Math.max(shortest, maxX - minX);
  const height = Math.max(shortest, maxY - minY);
  return { left: (minX + maxX - width) / 2, bottom: (minY + maxY - height) / 2, width, height };
}

export const imageOf = (map: number[], { left, bottom, width, height }: Frame): Parallelogram => ({
  origin: apply(map, { x: left, y: bottom }),
  right: apply(map, { x: left + width, y: bottom }),
  top: apply(map, { x: left, y: bottom + height }),
});

/** The one map that makes this parallelogram of the frame: its columns are the two sides, over the frame's own. */
export function mapOnto({ origin, right, top }: Parallelogram, { left, bottom, width, height }: Frame): number[] {
  const a = (right.x - origin.x) / width;
  const b = (top.x - origin.x) / height;
  const c = (right.y - origin.y) / width;
  const d = (top.y - origin.y) / height;
  return [a, b, c, d, origin.x - a * left - b * bottom, origin.y - c * left - d * bottom];
}

export const farCorner = ({ origin, right, top }: Parallelogram): Point => ({
  x: right.x + top.x - origin.x,
  y: right.y + top.y - origin.y,
});

export const middleOf = ({ right, top }: Parallelogram): Point => ({
  x: (right.x + top.x) / 2,
  y: (right.y + top.y) / 2,
});

export const areaOf = ({ origin, right, top }: Parallelogram): number =>
  Math.abs((right.x - origin.x) * (top.y - origin.y) - (right.y - origin.y) * (top.x - origin.x));

/** What is taken hold of: the whole, one side by its end, or the far corner, which turns and scales about the origin. */
export type Grip = "whole" | "right" | "top" | "far";

/** The parallelogram after a grip has been moved by `by`. */
export function pulled(shape: Parallelogram, grip: Grip, by: Point): Parallelogram {
  const shifted = ({ x, y }: Point): Point => ({ x: x + by.x, y: y + by.y });
  if (grip === "whole") return { origin: shifted(shape.origin), right: shifted(shape.right), top: shifted(shape.top) };
  if (grip !== "far") return { ...shape, [grip]: shifted(shape[grip]) };
  // As complex numbers about the origin, everything is multiplied by 1 + by / diagonal.
  const { origin } = shape;
  const far = farCorner(shape);
  const diagonal = { x: far.x - origin.x, y: far.y - origin.y };
  const squared = diagonal.x ** 2 + diagonal.y ** 2 || 1;
  const real = 1 + (by.x * diagonal.x + by.y * diagonal.y) / squared;
  const imaginary = (by.y * diagonal.x - by.x * diagonal.y) / squared;
  const turned = ({ x, y }: Point): Point => ({
    x: origin.x + real * (x - origin.x) - imaginary * (y - origin.y),
    y: origin.y + imaginary * (x - origin.x) + real * (y - origin.y),
  });
  return { origin, right: turned(shape.right), top: turned(shape.top) };
}
