// The surface of one convex solid, as triangles that are sure to close.
import { cross, dot, lengthOf, minus, type Point3, type Solid } from "../../geometry/space.ts";

/** Corners are rounded to this many steps across the solid, so that doubles hold the volumes between them exactly. */
const STEPS = 2 ** 15;

const heightOver = ([origin, first, second]: Point3[], point: Point3): number =>
  dot(cross(minus(first, origin), minus(second, origin)), minus(point, origin));

const edgesOf = (triangle: Point3[]): Point3[][] => triangle.map((corner, at) => [corner, triangle[(at + 1) % 3]]);

/** The incremental convex hull: each point replaces the triangles that it sees by a fan from their rim. */
function hullOf(points: Point3[]): Point3[][] {
  const farthestBy = (measure: (point: Point3) => number): Point3 =>
    points.reduce((best, point) => (measure(point) > measure(best) ? point : best));
  const [first] = points;
  const second = farthestBy((point) => lengthOf(minus(point, first)));
  const third = farthestBy((point) => lengthOf(cross(minus(second, first), minus(point, first))));
  const apex = farthestBy((point) => Math.abs(heightOver([first, second, third], point)));
  let triangles = [
    [first, second, third],
    [first, third, second],
  ];
  for (const point of [apex, ...points]) {
    const seen = triangles.filter((triangle) => heightOver(triangle, point) > 0);
    const edges = seen.flatMap(edgesOf);
    const rim = edges.filter(([from, to]) => !edges.some(([start, end]) => start === to && end === from));
    triangles = [...triangles.filter((triangle) => !seen.includes(triangle)), ...rim.map((edge) => [...edge, point])];
  }
  return triangles;
}

export function shellOf(solid: Solid): Point3[][] {
  const corners = [...new Set(solid.flat())];
  const [origin] = corners;
  const step = Math.max(...corners.flatMap((corner) => minus(corner, origin).map(Math.abs))) / STEPS;
  const rounded = corners.map((corner) => minus(corner, origin).map((part) => Math.round(part / step)));
  return hullOf(rounded).map((triangle) =>
    triangle.map((corner) => corner.map((part, axis) => origin[axis] + part * step)),
  );
}
