import { Bench } from "tinybench";

/** One measured number. It is absent where its reference is not installed. */
export interface Figure {
  name: string;
  value: number | undefined;
  /** Ratios have none. */
  unit?: "ms" | "kB" | "MB";
  /** Exactly one of these says which way is better. A bound of 0 or Infinity sets no target. */
  atLeast?: number;
  atMost?: number;
  /** The target is on how a cost grows, so the check fails if it is missed. It is so for every size. */
  isBound?: boolean;
}

/** Figures that are measured together, because they are ratios of the same timings. */
export interface Suite {
  name: string;
  run(): Promise<Figure[]>;
}

export const median = (values: number[]): number =>
  values.toSorted((first, second) => first - second)[values.length >> 1];

const PASSES = 3;
const PAIRS = 5;

/** In a hurry there are fewer pairs, and a pass of more milliseconds than this is not repeated. */
const HURRIED = { pairs: 3, longestPass: 3000 };
let hurries = false;

export const isHurried = (): boolean => hurries;

/** Trades steadiness for time. That is safe for a check, which runs a suite again before it fails. */
export function hurry(): void {
  hurries = true;
}

/**
 * The best time of each task, in milliseconds. Tasks take turns, so that a busy spell of the machine hits them alike,
 * and other load can only add to a time, so the least is the truest.
 */
export async function bestTimes<Name extends string>(
  tasks: Record<Name, () => unknown>,
): Promise<Record<Name, number>> {
  const best: Record<string, number> = {};
  for (let pass = 0; pass < PASSES; pass++) {
    const started = performance.now();
    const bench = new Bench({ time: 200, iterations: 1, warmup: false, throws: true });
    for (const [name, task] of Object.entries<() => unknown>(tasks)) bench.add(name, async () => void (await task()));
    for (const { name, result } of await bench.run()) {
      if (result.state === "completed") best[name] = Math.min(best[name] ?? Infinity, result.latency.min);
    }
    if (hurries && performance.now() - started > HURRIED.longestPass) break;
  }
  return best;
}

/** Runs a task, and returns its milliseconds. */
type Timed = () => number | Promise<number>;

export async function timeOf(task: () => unknown): Promise<number> {
  const started = performance.now();
  await task();
  return performance.now() - started;
}

/**
 * One time over another, as the median of some pairs of turns. Where the two tasks are alike, this is steadier
 * than their best times, of which one may fall in a quick spell of the machine and the other not.
 */
export async function pairedRatio(numerator: Timed, denominator: Timed): Promise<number> {
  const ratios: number[] = [];
  const pairs = hurries ? HURRIED.pairs : PAIRS;
  for (let pair = 0; pair < pairs; pair++) ratios.push((await numerator()) / (await denominator()));
  return median(ratios);
}
