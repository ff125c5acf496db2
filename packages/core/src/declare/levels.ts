// Films that go through the levels from 0 to a last one, and give each the same time, but for the first.
import type { Settings } from "../settings.ts";
import type { Step } from "./kind.ts";

/** A step's own time must give its level, though the division that made it was rounded. */
const ROUNDING = 1e-9;

const MOST_STEPS = 250;

/** Level 0 is one cell or one line, so a film leaves it almost at once. */
const firstShare = (last: number): number => Math.min(1 / 60, 1 / (last + 1));

/** The level that is shown at a time. `progress` adds the share of that level's time that has passed. */
export function levelAtTime(time: number, last: number): { level: number; progress: number } {
  const first = firstShare(last);
  const passed = time < first ? time / first : 1 + (last * (time - first)) / (1 - first);
  const progress = Math.min(last, passed + ROUNDING);
  return { level: Math.floor(progress), progress };
}

function timeOfLevel(level: number, last: number): number {
  if (level === last) return 1;
  return level === 0 ? 0 : firstShare(last) + ((1 - firstShare(last)) * (level - 1)) / last;
}

/** Degrees that a solid turns while it grows, so that there is something to see between its few levels. */
const GROWING_TURN = 60;

/** The key `direction` on the way to the scene's own. */
export const turningTo = ([azimuth, elevation]: [number, number], time: number): Settings =>
  time === 1 ? {} : { direction: `${+((azimuth - GROWING_TURN * (1 - time)) % 360).toFixed(2)},${elevation}` };

/** A step for each level, or for every few if there are too many. */
export function levelSteps(last: number): Step[] {
  const stride = Math.ceil((last + 1) / MOST_STEPS);
  return Array.from({ length: last + 1 }, (_, level) => level)
    .filter((level) => level % stride === 0 || level === last)
    .map((level) => ({ time: timeOfLevel(level, last), name: `Level ${level}` }));
}
