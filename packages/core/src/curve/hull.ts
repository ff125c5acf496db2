// Convex hulls. A box or a disc around a shape grows each time that it is turned and joined, and after a thousand
// levels bounds nothing. A hull stays tight.

export interface Corner {
  x: number;
  y: number;
}

/** The corners of the convex hull, anticlockwise, by Andrew's monotone chain. It sorts `points`. */
export function convexHull(points: Corner[]): Corner[] {
  points.sort((first, second) => first.x - second.x || first.y - second.y);
  const hull: Corner[] = [];
  const extend = (point: Corner, kept: number): void => {
    while (hull.length > kept && !turnsLeft(hull[hull.length - 2], hull[hull.length - 1], point)) hull.pop();
    hull.push(point);
  };
  for (const point of points) extend(point, 1);
  const lower = hull.length;
  for (let at = points.length - 2; at >= 0; at--) extend(points[at], lower);
  // The upper chain ends where the lower one began.
  if (hull.length > 1) hull.pop();
  return hull;
}

const turnsLeft = (from: Corner, by: Corner, to: Corner): boolean =>
  (by.x - from.x) * (to.y - from.y) > (by.y - from.y) * (to.x - from.x);

/** How far along a segment its nearest point to `point` is, from 0 to 1. */
export function shareAlong(point: Corner, from: Corner, to: Corner): number {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy) || 0;
  return Math.max(0, Math.min(1, along));
}

export function distanceToSegment(point: Corner, from: Corner, to: Corner): number {
  const share = shareAlong(point, from, to);
  const gapX = point.x - from.x - share * (to.x - from.x);
  const gapY = point.y - from.y - share * (to.y - from.y);
  return Math.sqrt(gapX * gapX + gapY * gapY);
}

/** Some of a hull's corners, whose own hull is within `tolerance` of the rest, by Douglas and Peucker's method. */
export function thinHull(hull: readonly Corner[], tolerance: number): Corner[] {
  const kept: Corner[] = [];
  const thin = (first: number, end: number): void => {
    let farthest = first;
    let greatest = tolerance;
    for (let at = first + 1; at < end; at++) {
      const distance = distanceToSegment(hull[at], hull[first], hull[end % hull.length]);
      if (distance <= greatest) continue;
      farthest = at;
      greatest = distance;
    }
    if (farthest === first) kept.push(hull[first]);
    else {
      thin(first, farthest);
      thin(farthest, end);
    }
  };
  thin(0, hull.length);
  return kept;
}

/** The greatest value of x·X + y·Y at a corner (X, Y). */
export function support(hull: readonly Corner[], x: number, y: number): number {
  let greatest = -Infinity;
  for (const corner of hull) greatest = Math.max(greatest, x * corner.x + y * corner.y);
  return greatest;
}
