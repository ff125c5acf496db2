import { checkpoint } from "../interruption.ts";

/** Turns of a light loop between two looks at the clock: about a millisecond's worth. */
const TURNS = 4096;

/** Gives an abort its chance, on some of the turns of a loop. */
export function checkpointAt(turn: number): void {
  if (turn % TURNS === 0) checkpoint();
}
