import type { Rect } from "./rect.ts";

/** The sides of a rectangle: the axis that each cuts, where, and the direction that leads out of it. */
export const sidesOf = ({ left, top, width, height }: Rect): { axis: number; edge: number; outward: number }[] => [
  { axis: 0, edge: left, outward: -1 },
  { axis: 1, edge: top, outward: -1 },
  { axis: 0, edge: left + width, outward: 1 },
  { axis: 1, edge: top + height, outward: 1 },
];

/**
 * The part of a segment inside `area`, as x0, y0, x1, y1. An end that is cut off is worked out from the other one,
 * which keeps it precise however far away it was.
 */
export function clipSegment(area: Rect, x0: number, y0: number, x1: number, y1: number): number[] | undefined {
  const start = [x0, y0];
  const end = [x1, y1];
  for (const { axis, edge, outward } of sidesOf(area)) {
    const startsOutside = (start[axis] - edge) * outward > 0;
    const endsOutside = (end[axis] - edge) * outward > 0;
    if (startsOutside && endsOutside) return undefined;
    if (!startsOutside && !endsOutside) continue;
    const moved = startsOutside ? start : end;
    const kept = startsOutside ? end : start;
    const other = 1 - axis;
    const slope = (moved[other] - kept[other]) / (moved[axis] - kept[axis]);
    moved[other] = kept[other] + (edge - kept[axis]) * slope;
    moved[axis] = edge;
  }
  return [start[0], start[1], end[0], end[1]];
}
