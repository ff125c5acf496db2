// Compares the checkout with another build. Times differ from machine to machine and from minute to minute, so the
// only fair reference for a time is another time, taken in turn with it.
import type { Workload } from "./workloads.ts";

export interface Timer {
  /** Milliseconds, or nothing if the build does not know the workload. */
  time(workload: Workload): Promise<number | undefined>;
  close(): Promise<void>;
}

/** Each call starts afresh. A process can be lucky or unlucky in its compiled code, and stays so. */
export type Contestants = Record<"baseline" | "checkout", () => Promise<Timer>>;

export interface Comparison {
  name: string;
  /** The checkout's good time over the baseline's. Absent where the baseline lacks the workload. */
  ratio: number | undefined;
  rounds: number;
}

/** The checkout fails if its good time is this many times the baseline's after all the rounds. */
const FAILING = 1.25;
/** Times this near each other need no further round. Noise can hide a slowdown as well as make one, so it works both ways. */
const ALIKE = 1.1;
const ROUNDS = 6;
/** A shared machine may run at half speed for many turns together, so a second look is longer than the first. */
const FIRST_TURNS = 8;
const LATER_TURNS = 16;

export const hasFailed = ({ ratio = 0 }: Comparison): boolean => ratio >= FAILING;

/** The times of all turns so far. */
interface Tally {
  workload: Workload;
  baseline: number[];
  checkout: number[];
  rounds: number;
}

async function playRound(tally: Tally, baseline: Timer, checkout: Timer): Promise<void> {
  const { workload } = tally;
  const turns = tally.rounds++ === 0 ? FIRST_TURNS : LATER_TURNS;
  for (let turn = 0; turn < turns; turn++) {
    const ours = await checkout.time(workload);
    if (ours === undefined) throw new Error(`The checkout refuses the workload "${workload.name}".`);
    const theirs = await baseline.time(workload);
    if (theirs === undefined) return;
    tally.baseline.push(theirs);
    tally.checkout.push(ours);
  }
}

/**
 * The time that a tenth of the turns beat. Most turns are slowed by warming up or by other load, and the very best
 * may be a fluke, such as memory that was already mapped.
 */
const goodTime = (times: number[]): number =>
  times.toSorted((first, second) => first - second)[Math.floor(times.length / 10)];

const ratioOf = ({ baseline, checkout }: Tally): number | undefined =>
  baseline.length > 0 ? goodTime(checkout) / goodTime(baseline) : undefined;

function isInDoubt(tally: Tally): boolean {
  const ratio = ratioOf(tally) ?? 1;
  // A gain that two rounds agree on is taken as real.
  return ratio > ALIKE || (ratio < 1 / ALIKE && tally.rounds < 2);
}

export async function compare(workloads: Workload[], contestants: Contestants): Promise<Comparison[]> {
  const tallies = workloads.map((workload): Tally => ({ workload, baseline: [], checkout: [], rounds: 0 }));
  let open = tallies;
  for (let round = 0; round < ROUNDS && open.length > 0; round++) {
    const baseline = await contestants.baseline();
    const checkout = await contestants.checkout();
    try {
      for (const tally of open) await playRound(tally, baseline, checkout);
    } finally {
      await baseline.close();
      await checkout.close();
    }
    open = open.filter(isInDoubt);
  }
  return tallies.map((tally) => ({ name: tally.workload.name, ratio: ratioOf(tally), rounds: tally.rounds }));
}
