// The surface of a union of convex solids.
//
// Each face loses the parts of it that lie in another solid. What is left is convex pieces, whose edges are then broken
// at every corner that lies on them, so that the pieces meet edge to edge.
import { between, dot, lengthOf, minus, normalOf, type Point3, type Solid } from "../../geometry/space.ts";
import { checkpoint } from "../../interruption.ts";

interface Plane {
  normal: Point3;
  height: number;
}

/** Shares of the model's size. The first covers the error of a hull's corners, and the second is more than a float's step. */
const ON_A_PLANE = 2e-8;
const SAME_POINT = 4e-7;

/** Things by the cubes of a grid that their boxes meet. */
class Grid<Item> {
  private readonly cubes = new Map<string, Item[]>();

  constructor(private readonly side: number) {}

  private keysOf(points: readonly Point3[], margin: number): string[] {
    const spans = [0, 1, 2].map((axis) => {
      const values = points.map((point) => point[axis]);
      const [first, last] = [Math.min(...values) - margin, Math.max(...values) + margin].map((end) =>
        Math.floor(end / this.side),
      );
      return Array.from({ length: last - first + 1 }, (_, step) => first + step);
    });
    return spans[0].flatMap((x) => spans[1].flatMap((y) => spans[2].map((z) => `${x} ${y} ${z}`)));
  }

  add(item: Item, points: readonly Point3[]): void {
    for (const key of this.keysOf(points, 0)) {
      const items = this.cubes.get(key);
      if (items) items.push(item);
      else this.cubes.set(key, [item]);
    }
  }

  near(points: readonly Point3[], margin: number): Item[] {
    return [...new Set(this.keysOf(points, margin).flatMap((key) => this.cubes.get(key) ?? []))];
  }
}

/** The parts of a polygon above a plane and below it. Either may be empty. */
function split(polygon: Point3[], { normal, height }: Plane, tolerance: number): Point3[][] {
  const heights = polygon
    .map((point) => dot(point, normal) - height)
    .map((each) => (Math.abs(each) < tolerance ? 0 : each));
  return [1, -1].map((side) => {
    if (!heights.some((each) => each * side > 0)) return [];
    return polygon.flatMap((point, at) => {
      const next = (at + 1) % polygon.length;
      const crossing =
        heights[at] * heights[next] < 0
          ? [between(point, polygon[next], heights[at] / (heights[at] - heights[next]))]
          : [];
      return heights[at] * side >= 0 ? [point, ...crossing] : crossing;
    });
  });
}

/** What is left of a polygon outside a solid. One that lies in a face of it is lost to that face only if `yields`. */
function outside(polygon: Point3[], normal: Point3, planes: Plane[], yields: boolean, tolerance: number): Point3[][] {
  const isClearOf = (plane: Plane): boolean =>
    polygon.every((point) => dot(point, plane.normal) > plane.height + tolerance);
  if (planes.some(isClearOf)) return [polygon];
  const pieces: Point3[][] = [];
  let rest = polygon;
  for (const plane of planes) {
    const [above, below] = split(rest, plane, tolerance);
    const liesInIt = above.length + below.length === 0;
    if (liesInIt && (yields || dot(normal, plane.normal) < 0)) continue;
    if (below.length === 0) return [polygon];
    if (above.length > 0) pieces.push(above);
    rest = below;
  }
  return pieces;
}

const widthOf = (points: readonly Point3[]): number =>
  Math.max(
    ...[0, 1, 2].map((axis) => {
      const values = points.map((point) => point[axis]);
      return (
        values.reduce((most, value) => Math.max(most, value)) - values.reduce((least, value) => Math.min(least, value))
      );
    }),
  );

/** Makes near corners one, and puts each corner into the edges that it lies on. */
function stitched(polygons: Point3[][], side: number, tolerance: number): Point3[][] {
  const grid = new Grid<Point3>(side);
  const welded = polygons.map((polygon) => {
    checkpoint();
    const corners = polygon.map((point) => {
      const twin = grid.near([point], tolerance).find((other) => lengthOf(minus(other, point)) < tolerance);
      if (!twin) grid.add(point, [point]);
      return twin ?? point;
    });
    return [...new Set(corners)];
  });
  return welded
    .filter(({ length }) => length > 2)
    .map((polygon) => {
      checkpoint();
      const nearby = grid.near(polygon, tolerance);
      return polygon.flatMap((start, at) => {
        const end = polygon[(at + 1) % polygon.length];
        const along = minus(end, start);
        const shareOf = (point: Point3): number => dot(minus(point, start), along) / dot(along, along);
        const isOnIt = (point: Point3): boolean =>
          point !== start &&
          point !== end &&
          shareOf(point) > 0 &&
          shareOf(point) < 1 &&
          lengthOf(minus(point, between(start, end, shareOf(point)))) < tolerance;
        return [start, ...nearby.filter(isOnIt).sort((first, second) => shareOf(first) - shareOf(second))];
      });
    });
}

/** Whether each edge is met once in each direction. */
function isClosed(polygons: Point3[][]): boolean {
  const ends = new Map<Point3, Point3[]>();
  for (const polygon of polygons) {
    for (const [at, start] of polygon.entries())
      ends.set(start, [...(ends.get(start) ?? []), polygon[(at + 1) % polygon.length]]);
  }
  return [...ends].every(([start, list]) =>
    list.every((end, at) => list.indexOf(end) === at && ends.get(end)?.includes(start)),
  );
}

/** Corners are looked up in cubes that are this many to a solid's width. */
const CORNER_CUBES = 4;

/** There are no `polygons` if slivers keep the surface from closing. `parts` counts the groups of solids that hang together. */
export function unionOf(solids: Solid[]): { polygons: Point3[][] | undefined; parts: number } {
  const size = widthOf(solids.flat(2));
  const side = solids.reduce((sum, solid) => sum + widthOf(solid.flat()), 0) / solids.length;
  const grid = new Grid<number>(side);
  for (const [index, solid] of solids.entries()) grid.add(index, solid.flat());
  const planes = solids.map((solid) =>
    solid.map((face): Plane => {
      const normal = normalOf(face);
      return { normal, height: dot(normal, face[0]) };
    }),
  );
  const leaders = [...solids.keys()];
  const leaderOf = (index: number): number => {
    let at = index;
    for (; leaders[at] !== at; at = leaders[at]) leaders[at] = leaders[leaders[at]];
    return at;
  };
  const polygons = solids.flatMap((solid, index) => {
    checkpoint();
    return solid.flatMap((face, at) => {
      let pieces = [face];
      for (const other of grid.near(face, ON_A_PLANE * size)) {
        if (other === index) continue;
        const before = pieces;
        pieces = before.flatMap((piece) =>
          outside(piece, planes[index][at].normal, planes[other], other < index, ON_A_PLANE * size),
        );
        if (before.some((piece, place) => piece !== pieces[place])) leaders[leaderOf(index)] = leaderOf(other);
      }
      return pieces;
    });
  });
  const surface = stitched(polygons, side / CORNER_CUBES, SAME_POINT * size);
  return {
    polygons: isClosed(surface) ? surface : undefined,
    parts: leaders.filter((leader, index) => leader === index).length,
  };
}
