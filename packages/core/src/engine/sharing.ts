// Shares a list of jobs between the calling thread and the pool.
//
// The calling thread is one of those that work: it is ready first, and has the figure already. It takes the next job,
// fills the pool's threads with the ones after it, and does its own. It never waits long for another thread, which may
// still be warming up or be busy with another call, but does that job again itself.
import { now } from "../clock.ts";
import { Overtime } from "../interruption.ts";
import type { PoolJob, PoolResult } from "./messages.ts";
import { NoThreads, type Pool } from "./pool.ts";

/** What the calling thread's own jobs have taken so far, in milliseconds. The first also warms caches, so it says least. */
export class Pace {
  done = 0;
  total = 0;
  first = 0;
  private longestLater: number | undefined;

  add(milliseconds: number): void {
    if (this.done++ === 0) this.first = milliseconds;
    else this.longestLater = Math.max(this.longestLater ?? 0, milliseconds);
    this.total += milliseconds;
  }

  get longest(): number {
    return this.longestLater ?? this.first;
  }

  /** The mean of all but the first, or 0 until there is one. */
  get usual(): number {
    return this.done > 1 ? (this.total - this.first) / (this.done - 1) : 0;
  }

  /** What the rest of `count` jobs would take. */
  restOf(count: number): number {
    return this.usual * (count - this.done);
  }
}

export interface Sharing<Work extends PoolJob, Output> {
  jobs: Iterable<Work>;
  /** Does a job on the calling thread. After an Overtime, that job and all later ones are left to the pool. */
  here(job: Work): Output | Promise<Output>;
  /** Takes a result of the pool, as soon as it comes. */
  use(job: Work, result: PoolResult): Output;
  /** Whether the pool should get jobs. */
  mayShare(pace: Pace): boolean;
  /** Outputs are given in order, so this many jobs are taken ahead, to let quick ones pass a slow one. */
  ahead: number;
}

/** The scheduler's ways to wait. They throw if the call should stop. */
export interface Waits {
  pause(isDue: boolean): Promise<void>;
  waitFor(promise: Promise<unknown>): Promise<unknown>;
}

/** The calling thread waits for another's job this many times as long as its own longest took. */
const PATIENCE = 1.5;

interface Turn<Work, Output> {
  job: Work;
  /** Gives the output, or throws what went wrong. */
  outcome?: () => Output;
  /** For a job that was sent: it settles once the pool has answered. */
  answered?: Promise<void>;
  /** Set once the calling thread has taken it on, after which the pool's answer is ignored. */
  isHere?: boolean;
}

async function withTimeLimit(wait: Waits["waitFor"], promise: Promise<void>, milliseconds: number): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeIsUp = new Promise<void>((resolve) => {
    if (milliseconds < Infinity) timer = setTimeout(resolve, milliseconds);
  });
  await wait(Promise.race([promise, timeIsUp])).finally(() => clearTimeout(timer));
}

/** The outputs of the jobs, in order. */
export async function* shared<Work extends PoolJob, Output>(
  { jobs, here, use, mayShare, ahead }: Sharing<Work, Output>,
  pool: Pool,
  { pause, waitFor }: Waits,
): AsyncGenerator<Output> {
  const turns: Turn<Work, Output>[] = [];
  const rest = jobs[Symbol.iterator]();
  let isWanted = true;
  let jobsAreLong = false;
  const pace = new Pace();

  function take(): Turn<Work, Output> | undefined {
    const next = turns.length < ahead ? rest.next() : undefined;
    if (!next || next.done) return undefined;
    turns.push({ job: next.value });
    return turns.at(-1);
  }

  function send(turn: Turn<Work, Output>): void {
    const isAwaited = (): boolean => isWanted && !turn.isHere;
    turn.answered = pool
      .run(turn.job, isAwaited)
      .then((result) => {
        if (!isAwaited()) return;
        const output = use(turn.job, result);
        turn.outcome = () => output;
      })
      .catch((error) => {
        if (error instanceof NoThreads) jobsAreLong = false;
        else if (isAwaited())
          turn.outcome = () => {
            throw error;
          };
      });
  }

  function fillPool(): void {
    const isShared = mayShare(pace);
    while (jobsAreLong || (isShared && pool.hasRoom)) {
      const turn = take();
      if (!turn) return;
      send(turn);
    }
  }

  async function doHere(turn: Turn<Work, Output>): Promise<void> {
    const started = now();
    turn.isHere = true;
    try {
      const output = await here(turn.job);
      turn.outcome = () => output;
    } catch (error) {
      if (!(error instanceof Overtime)) throw error;
      jobsAreLong = true;
      turn.isHere = false;
      if (!turn.answered) send(turn);
    }
    pace.add(now() - started);
  }

  try {
    for (;;) {
      // Answers come in only during a pause.
      await pause(pool.isBusy);
      for (; turns[0]?.outcome; turns.shift()) yield turns[0].outcome();
      const own = jobsAreLong ? undefined : take();
      fillPool();
      const [first] = turns;
      if (!first) return;
      if (own) await doHere(own);
      else if (!first.outcome) {
        await withTimeLimit(waitFor, first.answered as Promise<void>, jobsAreLong ? Infinity : PATIENCE * pace.longest);
        if (!first.outcome) await doHere(first);
      }
    }
  } finally {
    isWanted = false;
    pool.dropUnwanted();
  }
}
