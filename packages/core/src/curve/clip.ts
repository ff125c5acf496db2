import { type Point, Rational } from "../exact/rational.ts";
import type { Rect } from "../geometry/rect.ts";
import { sidesOf } from "../geometry/segment.ts";

/** `clipSegment` for ends that may both be too far away for doubles, by Liang and Barsky's method. */
export function clipLongSegment(area: Rect, start: Point, end: Point): number[] | undefined {
  const move = [end[0].minus(start[0]), end[1].minus(start[1])];
  const isBelow = (first: Rational, second: Rational): boolean => first.minus(second).numerator < 0n;
  // The points start + t · move are inside for t from `enter` to `leave`.
  let enter = new Rational(0n);
  let leave = new Rational(1n);
  for (const { axis, edge, outward } of sidesOf(area)) {
    const gap = Rational.of(edge).minus(start[axis]);
    const speed = move[axis].numerator * BigInt(outward);
    if (speed === 0n) {
      if (gap.numerator * BigInt(outward) < 0n) return undefined;
      continue;
    }
    const crossing = gap.over(move[axis]);
    if (speed < 0n && isBelow(enter, crossing)) enter = crossing;
    if (speed > 0n && isBelow(crossing, leave)) leave = crossing;
  }
  if (isBelow(leave, enter)) return undefined;
  return [enter, leave].flatMap((time) => start.map((from, axis) => from.plus(time.times(move[axis])).toNumber()));
}
