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
  /** The checkout's time over the baseline's, in each round. Empty where the baseline lacks the workload. */
  ratios: number[];
}

/** The checkout fails by taking this many times as long, in most rounds. */
export const FAILING = 1.25;
/** A first round that comes this near is repeated, since noise can hide a slowdown as well as make one. */
const SUSPECT = 1.12;
const ROUNDS = 5;
/** The first turns warm the compiler, and other load can only add to a time, so the best turn counts. */
const TURNS = 8;

const median = (values: number[]): number => values.toSorted((first, second) => first - second)[values.length >> 1];

export const ratioOf = ({ ratios }: Comparison): number | undefined => (ratios.length > 0 ? median(ratios) : undefined);

export const hasFailed = (comparison: Comparison): boolean => (ratioOf(comparison) ?? 0) >= FAILING;

async function bestRatio(workload: Workload, baseline: Timer, checkout: Timer): Promise<number | undefined> {
  let before = Infinity;
  let after = Infinity;
  for (let turn = 0; turn < TURNS; turn++) {
    const ours = await checkout.time(workload);
    if (ours === undefined) throw new Error(`The checkout refuses the workload "${workload.name}".`);
    const theirs = await baseline.time(workload);
    if (theirs === undefined) return undefined;
    before = Math.min(before, theirs);
    after = Math.min(after, ours);
  }
  return after / before;
}

export async function compare(workloads: Workload[], contestants: Contestants): Promise<Comparison[]> {
  const entries = workloads.map((workload) => ({ workload, ratios: [] as number[] }));
  let open = entries;
  for (let round = 0; round < ROUNDS && open.length > 0; round++) {
    const baseline = await contestants.baseline();
    const checkout = await contestants.checkout();
    try {
      for (const { workload, ratios } of open) {
        const ratio = await bestRatio(workload, baseline, checkout);
        if (ratio !== undefined) ratios.push(ratio);
      }
    } finally {
      await baseline.close();
      await checkout.close();
    }
    open = open.filter(({ ratios: [first] }) => first >= SUSPECT);
  }
  return entries.map(({ workload, ratios }) => ({ name: workload.name, ratios }));
}
