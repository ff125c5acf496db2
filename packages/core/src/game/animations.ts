// The animations that the kinds `chaos` and `ifs` share.
import type { Step } from "../declare/kind.ts";
import { levelAtTime, levelSteps } from "../declare/levels.ts";
import type { Settings } from "../settings.ts";
import type { Game } from "./game.ts";
import { type GameOptions, MOST_LEVELS } from "./parameters.ts";
import { stretchOf } from "./stretch.ts";

/** At first the film makes one jump in each of its usual frames. */
const JUMPS_AT_FIRST_PACE = 60;
/** Then their number grows as LAST_JUMP^(PACE · (time − 1) + 1), which overtakes the first pace after SINGLE_JUMPS. */
const LAST_JUMP = 1e5;
const PACE = 1.3;
const SINGLE_JUMPS = 25;
const MILESTONES = [50, 100, 300, 1000, 3000, 10_000, 30_000, LAST_JUMP];

/** One jump a frame at first, then ever faster. */
export const jumpsAt = (time: number): Settings => ({
  jumps: Math.round(Math.max(JUMPS_AT_FIRST_PACE * time, LAST_JUMP ** (PACE * (time - 1) + 1))),
});

export function jumpSteps(): Step[] {
  const singles = Array.from({ length: SINGLE_JUMPS + 1 }, (_, jump) => ({
    time: jump / JUMPS_AT_FIRST_PACE,
    name: jump === 0 ? "Start" : `Jump ${jump}`,
  }));
  const timeOf = (jumps: number): number => 1 + (Math.log(jumps) / Math.log(LAST_JUMP) - 1) / PACE;
  return [...singles, ...MILESTONES.map((jumps) => ({ time: timeOf(jumps), name: `${jumps} jumps` }))];
}

/** Without a level of its own, growth ends before there are more copies than this, or the largest is a smaller share of the view. */
const MANY_COPIES = 20_000;
const SMALL_SHARE = 1 / 150;

function lastLevelOf(game: Game, { level, zoom }: GameOptions): number {
  if (level !== undefined) return level;
  const stretches = game.maps.map(stretchOf);
  const choices = Math.max(2, ...game.moves.map((moves) => moves.length));
  const levelsToShrink = (share: number, stretch: number): number =>
    stretch < 1 ? Math.log(share) / Math.log(stretch) : Infinity;
  const inView = Math.min(
    Math.log(MANY_COPIES) / Math.log(choices),
    levelsToShrink(SMALL_SHARE, Math.max(...stretches)),
  );
  // The quickest map sets the levels that a zoom adds, so that the copies in view stay few.
  const toView = levelsToShrink(1 / Math.max(1, zoom.toNumber()), Math.min(...stretches));
  return Math.max(1, Math.min(MOST_LEVELS, Math.floor(inView + (Number.isFinite(toView) ? toView : 0))));
}

export const growthAt = (game: Game, options: GameOptions, time: number): Settings => ({
  level: levelAtTime(time, lastLevelOf(game, options)).level,
  jumps: "auto",
});

export const growthSteps = (game: Game, options: GameOptions): Step[] => levelSteps(lastLevelOf(game, options));

export const endlessGame = (): Settings => ({ points: "infinite", jumps: "auto", level: "auto", outlines: "auto" });

/** The grain of a game would flicker from frame to frame, and its limit has none. */
export const chosenInGame = ({ points }: GameOptions): Settings => (points === undefined ? { points: "infinite" } : {});
