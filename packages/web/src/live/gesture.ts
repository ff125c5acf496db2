import type { Move } from "../worker/moves.ts";
import type { Point } from "../worker/placement.ts";

/** Moves the pixel p to zoom · p + (x, y), in device pixels of the stage. */
export interface Gesture extends Point {
  zoom: number;
  /** It zooms about the middle, and may shift the view to keep the figure in sight. */
  steers?: boolean;
}

export const STILL: Gesture = { x: 0, y: 0, zoom: 1 };

/** Past this factor, doubles would no longer place a gesture within a pixel. */
const LARGEST_ZOOM = 1e9;
/** Where a steered zoom goes is not yet known. The old picture follows it only this far, since its middle may be blank. */
const STEERED_STAND_IN = 2;

export const followedBy = (first: Gesture, second: Gesture): Gesture => ({
  x: second.zoom * first.x + second.x,
  y: second.zoom * first.y + second.y,
  zoom: first.zoom * second.zoom,
});

export const gesturesOf = (moves: Move[]): Gesture[] => moves.filter((move) => move.type === "gesture");

/** How an old picture, already moved by `start`, must be moved to stand in for the one after `moves`. */
export function standInAfter(start: Gesture, moves: Move[], middle: Point): Gesture {
  return gesturesOf(moves).reduce((sum, gesture) => {
    if (!gesture.steers) return followedBy(sum, gesture);
    const least = Math.min(sum.zoom, 1 / STEERED_STAND_IN);
    const most = Math.max(sum.zoom, STEERED_STAND_IN);
    const zoom = Math.max(least, Math.min(most, sum.zoom * gesture.zoom));
    return followedBy(sum, zoomAbout(middle, zoom / sum.zoom));
  }, start);
}

/** Two moves as one, if they are gestures of one sort whose sum stays precise. */
function joined(first: Move | undefined, second: Move): Move | undefined {
  if (first?.type === "hold" && second.type === "hold") return second;
  if (first?.type !== "gesture" || second.type !== "gesture" || first.steers !== second.steers) return undefined;
  const both = followedBy(first, second);
  return both.zoom <= LARGEST_ZOOM && both.zoom >= 1 / LARGEST_ZOOM ? { ...first, ...both } : undefined;
}

/** The same movement in as few moves as can be. */
export function condensed(moves: Move[]): Move[] {
  const kept: Move[] = [];
  for (const move of moves) {
    const both = joined(kept.at(-1), move);
    if (both) kept.pop();
    kept.push(both ?? move);
  }
  return kept;
}

/** Magnifies about a pixel that stays where it is. */
export const zoomAbout = ({ x, y }: Point, zoom: number): Gesture => ({ x: x * (1 - zoom), y: y * (1 - zoom), zoom });
