// A list of marks. Each is a head of three numbers, and then x, y and z for each of its points.

/** Places in a mark's head, after the count of the numbers of its points. What they mean is up to the list's user. */
export const WIDTH = 1;
export const INK = 2;
export const HEAD = 3;

/** The count of a segment. Any longer mark is a polygon. */
export const SEGMENT = 6;

export interface Measures {
  /** The least and the greatest y, and the same of the depth. */
  highest: number;
  lowest: number;
  farthest: number;
  nearest: number;
  /** How the depth grows with x and with y. */
  slopeAcross: number;
  slopeDown: number;
}

/** The slopes come from Newell's normal, which suits a polygon that is not quite flat. */
export function measurePolygon(marks: Float64Array, mark: number): Measures {
  const end = mark + HEAD + marks[mark];
  const z0 = marks[mark + HEAD + 2];
  let highest = Infinity;
  let lowest = -Infinity;
  let farthest = Infinity;
  let nearest = -Infinity;
  let normalX = 0;
  let normalY = 0;
  let normalZ = 0;
  for (let to = mark + HEAD, from = end - 3; to < end; from = to, to += 3) {
    const x = marks[to];
    const y = marks[to + 1];
    const z = marks[to + 2];
    if (y < highest) highest = y;
    if (y > lowest) lowest = y;
    if (z < farthest) farthest = z;
    if (z > nearest) nearest = z;
    normalX += (marks[from + 1] - y) * (marks[from + 2] - z0 + (z - z0));
    normalY += (marks[from + 2] - z) * (marks[from] + x);
    normalZ += (marks[from] - x) * (marks[from + 1] + y);
  }
  return { highest, lowest, farthest, nearest, slopeAcross: -normalX / normalZ, slopeDown: -normalY / normalZ };
}
