// Work on the calling thread cannot hear an abort while it runs. Loops that can last call `checkpoint`, which gives
// the engine a chance to take overlong work off that thread.
import { now } from "./clock.ts";

/** Thrown by `checkpoint`. Only the engine catches it. */
export class Overtime extends Error {}

/** Synchronous work runs alone on its thread, so one deadline serves every engine there. */
let deadline = Infinity;

/** Call it every few milliseconds of work. It may throw, so leave no cache half filled across it. */
export function checkpoint(): void {
  if (deadline < Infinity && now() > deadline) throw new Overtime();
}

/** Runs synchronous work, which ends in an Overtime if it reaches a checkpoint after `milliseconds`. */
export function within<Result>(milliseconds: number, work: () => Result): Result {
  const outer = deadline;
  deadline = now() + milliseconds;
  try {
    return work();
  } finally {
    deadline = outer;
  }
}
