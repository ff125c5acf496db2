import type { Rect } from "./rect.ts";
/** The part of a segment inside `area`. Each end is moved from its own side, which keeps a near end precise. */
export function clipSegment(area: Rect, x0: number, y0: number, x1: number, y1: number): number[] | undefined {
  const ends = [x0, y0, x1, y1];
  for (let side = 0; side < 4; side++) {
    const axis = side & 1;
    const edge = [area.left, area.top, area.left + area.width, area.top + area.height][side];
    const outside = (end: number): boolean => (side < 2 ? ends[end + axis] < edge : ends[end + axis] > edge);
    if (outside(0) && outside(2)) return undefined;
    if (!outside(0) && !outside(2)) continue;
    const [moved, kept] = outside(0) ? [0, 2] : [2, 0];
    const slope = (ends[moved + 1 - axis] - ends[kept + 1 - axis]) / (ends[moved + axis] - ends[kept + axis]);
    ends[moved + 1 - axis] = ends[kept + 1 - axis] + (edge - ends[kept + axis]) * slope;
    ends[moved + axis] = edge;
  }
  return ends;
}
