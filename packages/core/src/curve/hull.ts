// Convex hulls. A box or a disc around a shape grows each time that it is turned and joined, and after a thousand
// levels bounds nothing. A hull stays tight.

export interface Corner {
  x: number;
  y: number;
}

/** Points as x, y, x, y, ... A curve has thousands of hulls, and objects for their corners would cost most of its time. */
export type Points = number[];

export const cornerOf = (points: Points, index: number): Corner => ({ x: points[2 * index], y: points[2 * index + 1] });

/** Up to this many points are sorted by insertion. */
const FEW_POINTS = 200;

/** Where the points start in their array, from left to right, and upward where they are level. */
function leftToRight(points: Points): number[] {
  const order: number[] = [];
  if (points.length > 2 * FEW_POINTS) {
    for (let at = 0; at < points.length; at += 2) order.push(at);
    return order.sort((first, second) => points[first] - points[second] || points[first + 1] - points[second + 1]);
  }
  for (let at = 0; at < points.length; at += 2) {
    const x = points[at];
    const y = points[at + 1];
    let place = order.length;
    for (; place > 0; place--) {
      const before = order[place - 1];
      if (points[before] < x || (points[before] === x && points[before + 1] <= y)) break;
      order[place] = before;
    }
    order[place] = at;
  }
  return order;
}

const turnsLeft = (points: Points, from: number, by: number, to: number): boolean =>
  (points[by] - points[from]) * (points[to + 1] - points[from + 1]) >
  (points[by + 1] - points[from + 1]) * (points[to] - points[from]);

/** The corners of the convex hull, anticlockwise, by Andrew's monotone chain. */
export function convexHull(points: Points): Points {
  const order = leftToRight(points);
  const chain: number[] = [];
  let size = 0;
  const extend = (point: number, kept: number): void => {
    while (size > kept && !turnsLeft(points, chain[size - 2], chain[size - 1], point)) size--;
    chain[size++] = point;
  };
  for (const point of order) extend(point, 1);
  const lower = size;
  for (let at = order.length - 2; at >= 0; at--) extend(order[at], lower);
  const hull: Points = [];
  // The upper chain ends where the lower one began.
  for (let at = 0; at < Math.max(1, size - 1); at++) hull.push(points[chain[at]], points[chain[at] + 1]);
  return hull;
}

/** How far along a segment its nearest point to `point` is, from 0 to 1. */
export function shareAlong(point: Corner, from: Corner, to: Corner): number {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy) || 0;
  return Math.max(0, Math.min(1, along));
}

function distanceToSegment(point: Corner, from: Corner, to: Corner): number {
  const share = shareAlong(point, from, to);
  const gapX = point.x - from.x - share * (to.x - from.x);
  const gapY = point.y - from.y - share * (to.y - from.y);
  return Math.sqrt(gapX * gapX + gapY * gapY);
}

/** Of the corners from number `first` up to `end`, the one that is farthest from a segment. */
export function farthestFrom(
  from: Corner,
  to: Corner,
  hull: Points,
  first = 0,
  end = hull.length / 2,
): { index: number; distance: number } {
  const farthest = { index: first, distance: 0 };
  for (let index = first; index < end; index++) {
    const distance = distanceToSegment(cornerOf(hull, index), from, to);
    if (distance <= farthest.distance) continue;
    farthest.index = index;
    farthest.distance = distance;
  }
  return farthest;
}

/** Some of a hull's corners, whose own hull is within `tolerance` of the rest, by Douglas and Peucker's method. */
export function thinHull(hull: Points, tolerance: number): Points {
  const corners = hull.length / 2;
  const kept: Points = [];
  const thin = (first: number, end: number): void => {
    const from = cornerOf(hull, first);
    const { index, distance } = farthestFrom(from, cornerOf(hull, end % corners), hull, first + 1, end);
    if (distance <= tolerance) kept.push(from.x, from.y);
    else {
      thin(first, index);
      thin(index, end);
    }
  };
  thin(0, corners);
  return kept;
}

/** The greatest value of x·X + y·Y at a corner (X, Y). */
export function support(hull: Points, x: number, y: number): number {
  let greatest = -Infinity;
  for (let at = 0; at < hull.length; at += 2) {
    const value = x * hull[at] + y * hull[at + 1];
    if (value > greatest) greatest = value;
  }
  return greatest;
}
