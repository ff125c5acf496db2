// Whether threads that are running would speed up a picture. Each has to work out the figure for itself, and to send a
// copy of every result, so a quick picture is left to the calling thread.
import type { SavedScene } from "../scene/types.ts";
import type { Drawing } from "./jobs.ts";
import type { Pace } from "./sharing.ts";

/** A saving of fewer milliseconds would be lost to the messages. */
export const WORTH_SHARING = 16;
/** Until a picture of its kind has been drawn, one of this many pixels is taken to be slow. */
const MANY_PIXELS = 2 ** 22;

/** How a picture's jobs have gone so far on the calling thread. Times are in milliseconds. */
export interface Course {
  drawing: Drawing;
  /** How many jobs there are in all, or 0 if that is not known. */
  count: number;
  pace: Pace;
  /** The part of the pace's total that went to using the results. */
  handling: number;
}

export class Gains {
  /** By kind: the pixels from which its last picture would have gained. The next is mostly much like it. */
  private readonly pixelsToGain = new Map<string, number>();
  private readonly foreseen = new WeakSet<SavedScene>();

  /** Whether the other threads should work out a scene's figure at once. If so, they are taken to do it. */
  foresees(scene: SavedScene, pixels: number): boolean {
    const isLikely = pixels >= (this.pixelsToGain.get(scene.kind) ?? MANY_PIXELS);
    if (isLikely) this.foreseen.add(scene);
    return isLikely;
  }

  /** Whether they should get some of the jobs that are left. */
  favours({ drawing: { saved, figure, took }, count, pace, handling }: Course): boolean {
    // The batches of a game are not counted beforehand, and need no figure.
    if (count === 0) return pace.total > WORTH_SHARING;
    if (pace.done < 2) return this.foreseen.has(saved);
    // The calling thread still has to use each result, and the other spends as long again on its copy.
    const savedByAJob = Math.max(0, pace.usual - (2 * handling) / pace.done);
    // A figure leaves some of its work to its first job.
    const needed = WORTH_SHARING + took + pace.first;
    const savedByAPixel = (savedByAJob * count) / (figure.width * figure.height);
    this.pixelsToGain.set(saved.kind, needed / savedByAPixel);
    return this.foreseen.has(saved) || savedByAJob * (count - pace.done) > needed;
  }
}
