import type { Backend } from "../backend/backend.ts";
import { now } from "../clock.ts";
import { Overtime, within } from "../interruption.ts";
import type { FrameJob, Shot } from "./film/frameJob.ts";
import { type Drawing, type Job, perform, type Result } from "./jobs.ts";
import type { Platform } from "./platform.ts";
import { NoThreads, Pool } from "./pool.ts";

/** Milliseconds of work on the calling thread between pauses, in which timers, messages and aborts get in. */
const BETWEEN_PAUSES = 12;

/**
 * Milliseconds that one piece of work may hold the calling thread, in a call that can be aborted. An abort may have to
 * wait for two of these, and has to settle within half a second.
 */
const LONGEST_HOLD = 200;

/** Results are used in order, so jobs are sent this far ahead, for each thread, to let quick ones pass a slow one. */
const JOBS_AHEAD = 6;
const FRAMES_AHEAD = 2;

export interface Run<Work extends Job, Output> {
  drawing: Drawing;
  jobs: Iterable<Work>;
  /**
   * `anywhere` if there is enough to do to be worth other threads. Otherwise the calling thread works alone, and with
   * `here` it does so however long a job takes, since the jobs need what only it has.
   */
  where: "anywhere" | "preferablyHere" | "here";
  signal: AbortSignal | undefined;
  /** Takes the results in the order of the jobs. It may not keep their arrays. */
  use(job: Work, result: Result): Output;
}

/** Runs the jobs of every kind, on the calling thread or on others, and keeps the calling thread responsive. */
export class Scheduler {
  private readonly pool: Pool;
  private isClosed = false;
  private isThreadless = false;
  private lastPause = now();
  /** Each ends one wait. */
  private readonly waits = new Set<() => void>();

  constructor(
    readonly backend: Backend,
    readonly platform: Platform,
    threads: number,
  ) {
    this.pool = new Pool(threads, platform, backend.name);
  }

  private get hasThreads(): boolean {
    return !this.isThreadless && !this.pool.failure;
  }

  /** As many as were asked for, or 1 once it turns out that none can start. */
  get threads(): number {
    return this.hasThreads ? this.pool.size : 1;
  }

  giveUpThreads(): void {
    this.isThreadless = true;
  }

  requireOpen(signal?: AbortSignal): void {
    if (this.isClosed) throw new Error("The engine is closed. Create another with createEngine.");
    signal?.throwIfAborted();
  }

  close(): void {
    this.isClosed = true;
    this.pool.close();
    for (const end of this.waits) end();
  }

  /** Waits for a promise, unless the call is aborted or the engine closed first. */
  async waitFor<Value>(promise: Promise<Value>, signal: AbortSignal | undefined): Promise<Value> {
    this.requireOpen(signal);
    let end = (): void => {};
    const ended = new Promise<void>((resolve) => (end = resolve));
    this.waits.add(end);
    signal?.addEventListener("abort", end);
    try {
      await Promise.race([promise, ended]);
    } finally {
      this.waits.delete(end);
      signal?.removeEventListener("abort", end);
    }
    this.requireOpen(signal);
    return promise;
  }

  /** Call it between pieces of work. It throws if the call should stop. */
  async pauseIfDue(signal: AbortSignal | undefined): Promise<void> {
    if (now() - this.lastPause >= BETWEEN_PAUSES) {
      await this.platform.pause();
      this.lastPause = now();
    }
    this.requireOpen(signal);
  }

  /** Whether a call's work on this thread is limited: there is an abort to listen for, and another thread to turn to. */
  isTimed(signal: AbortSignal | undefined): boolean {
    return signal !== undefined && this.hasThreads;
  }

  /** Runs synchronous work, which throws an Overtime if the call is timed and the work is too long. */
  timed<Value>(signal: AbortSignal | undefined, work: () => Value): Value {
    return within(this.isTimed(signal) ? LONGEST_HOLD : Infinity, work);
  }

  /** Starts the threads if there are to be any, and says whether one is ready. */
  canShare(): boolean {
    return this.threads > 1 && this.pool.isReady();
  }

  /** Whole frames, in order, from the pool. Each is large, so few are made ahead. */
  async *shoot(
    first: number,
    end: number,
    jobOf: (index: number) => FrameJob,
    here: (job: FrameJob) => Promise<Shot>,
    signal: AbortSignal | undefined,
  ): AsyncGenerator<Shot> {
    const sent: Promise<unknown>[] = [];
    let isWanted = true;
    try {
      for (let index = first; index < end; index++) {
        while (sent.length <= FRAMES_AHEAD * this.pool.size && index + sent.length < end) {
          const result = this.pool.run(jobOf(index + sent.length), () => isWanted);
          result.catch(() => {});
          sent.push(result);
        }
        yield await this.waitFor(sent.shift() as Promise<Shot>, signal).catch((error) => {
          if (error instanceof NoThreads) return here(jobOf(index));
          throw error;
        });
      }
    } finally {
      isWanted = false;
      this.pool.dropUnwanted();
    }
  }

  /** The outputs of the jobs, in order. */
  async *run<Work extends Job, Output>({
    drawing,
    jobs,
    where,
    signal,
    use,
  }: Run<Work, Output>): AsyncGenerator<Output> {
    const { backend, pool } = this;
    const sent: { job: Work; result: Promise<Result> }[] = [];
    let isWanted = true;
    let jobsAreLong = false;

    const runHere = (job: Work, limit: AbortSignal | undefined): Output =>
      backend.scope(() => {
        const result = this.timed(limit, () => perform(job, backend, () => drawing));
        return use(job, result);
      });
    const send = (job: Work): void => {
      const result = pool.run(job, () => isWanted) as Promise<Result>;
      // A failure is heard when its turn comes, or not at all if the run has ended by then.
      result.catch(() => {});
      sent.push({ job, result });
    };
    const receive = async (): Promise<Output> => {
      const [{ job, result }] = sent.splice(0, 1);
      try {
        return use(job, await this.waitFor(result, signal));
      } catch (error) {
        if (error instanceof NoThreads) return runHere(job, undefined);
        throw error;
      }
    };

    try {
      await this.pauseIfDue(signal);
      for (const job of jobs) {
        // The calling thread does the work until another is ready, so starting threads never delays a picture.
        const isShared = where === "anywhere" && this.canShare();
        if (isShared || jobsAreLong || sent.length > 0) send(job);
        else {
          try {
            yield runHere(job, where === "here" ? undefined : signal);
          } catch (error) {
            if (!(error instanceof Overtime)) throw error;
            jobsAreLong = true;
            send(job);
          }
        }
        if (sent.length >= JOBS_AHEAD * pool.size) yield await receive();
        await this.pauseIfDue(signal);
      }
      while (sent.length > 0) {
        yield await receive();
        await this.pauseIfDue(signal);
      }
    } finally {
      isWanted = false;
      pool.dropUnwanted();
    }
  }
}
