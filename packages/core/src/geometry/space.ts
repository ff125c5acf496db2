// Points of space as [x, y, z], and convex solids.

export type Point3 = number[];

export const minus = (first: Point3, second: Point3): Point3 => [
  first[0] - second[0],
  first[1] - second[1],
  first[2] - second[2],
];
export const dot = (first: Point3, second: Point3): number =>
  first[0] * second[0] + first[1] * second[1] + first[2] * second[2];
export const cross = (first: Point3, second: Point3): Point3 => [
  first[1] * second[2] - first[2] * second[1],
  first[2] * second[0] - first[0] * second[2],
  first[0] * second[1] - first[1] * second[0],
];
export const lengthOf = (vector: Point3): number => Math.sqrt(dot(vector, vector));
export const middleOf = (points: readonly Point3[]): Point3 =>
  [0, 1, 2].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
export const between = (from: Point3, to: Point3, share: number): Point3 =>
  from.map((part, axis) => part + share * (to[axis] - part));

/** The unit normal of a flat polygon, toward the side from which its corners run anticlockwise. */
export function normalOf(polygon: readonly Point3[]): Point3 {
  let sum = [0, 0, 0];
  for (let at = 2; at < polygon.length; at++) {
    const [x, y, z] = cross(minus(polygon[at - 1], polygon[0]), minus(polygon[at], polygon[0]));
    sum = [sum[0] + x, sum[1] + y, sum[2] + z];
  }
  const length = lengthOf(sum);
  return sum.map((part) => part / length);
}

/** A convex solid as its faces, whose corners run anticlockwise as seen from outside. */
export type Solid = Point3[][];
