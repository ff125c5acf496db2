// Films that go through the levels from 0 to a last one, and give each the same time.
import type { Step } from "./kind.ts";

/** A step's own time must give its level, though the division that made it was rounded. */
const ROUNDING = 1e-9;

const MOST_STEPS = 250;

/** The level that is shown at a time. `progress` adds the share of that level's time that has passed. */
export function levelAtTime(time: number, last: number): { level: number; progress: number } {
  const progress = Math.min(last, time * (last + 1) + ROUNDING);
  return { level: Math.floor(progress), progress };
}

/** A step for each level, or for every few if there are too many. */
export function levelSteps(last: number): Step[] {
  const stride = Math.ceil((last + 1) / MOST_STEPS);
  return Array.from({ length: last + 1 }, (_, level) => level)
    .filter((level) => level % stride === 0 || level === last)
    .map((level) => ({ time: level === last ? 1 : level / (last + 1), name: `Level ${level}` }));
}
