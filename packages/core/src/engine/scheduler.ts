import type { Backend } from "../backend/backend.ts";
import { now } from "../clock.ts";
import { requestedSize } from "../figure/page.ts";
import { within } from "../interruption.ts";
import type { CheckedScene } from "../scene/scene.ts";
import type { FrameJob, Shot } from "./film/frameJob.ts";
import { Gains, WORTH_SHARING } from "./gains.ts";
import { type Drawing, type Job, perform, type Result } from "./jobs.ts";
import type { PoolJob } from "./messages.ts";
import type { Platform } from "./platform.ts";
import { Pool } from "./pool.ts";
import { type Pace, type Sharing, shared } from "./sharing.ts";

/** Milliseconds of work on the calling thread between pauses, in which timers, messages and aborts get in. */
const BETWEEN_PAUSES = 12;

/**
 * Milliseconds that one piece of work may hold the calling thread, in a call that can be aborted. An abort may have to
 * wait for two of these, and has to settle within half a second.
 */
const LONGEST_HOLD = 200;

/** Jobs that are taken ahead, for each thread. A frame is large. */
const JOBS_AHEAD = 6;
const FRAMES_AHEAD = 3;

/**
 * A thread takes about this many milliseconds to start and to compile its code, and slows the others meanwhile. So threads
 * start once a picture has that much work left, or once the engine's earlier pictures have taken as much.
 */
const WORTH_THREADS = 500;
/** A picture of fewer pixels has too few bands to share. */
const FEW_PIXELS = 2 ** 19;
/** A frame that takes more milliseconds than this keeps all threads busy by itself. */
const SLOW_FRAME = 15_000;

export interface Run<Work extends Job, Output> {
  drawing: Drawing;
  jobs: Iterable<Work>;
  /** How many they are, if that is known. */
  count?: number;
  /** The milliseconds that they are known to take at least. */
  leastTime?: number;
  /**
   * With `preferablyHere`, the calling thread works alone unless a job proves too long for it. With `here` it does so
   * however long a job takes, since the jobs need what only it has.
   */
  where: "anywhere" | "preferablyHere" | "here";
  signal: AbortSignal | undefined;
  /** Takes the results in any order. It may not keep their arrays. */
  use(job: Work, result: Result): Output;
}

/** Runs the jobs of every kind, on the calling thread or on others, and keeps the calling thread responsive. */
export class Scheduler {
  private readonly pool: Pool;
  private isClosed = false;
  private isThreadless = false;
  private lastPause = now();
  /** Milliseconds that this thread has spent on jobs that others could have done. */
  private shareable = 0;
  /** While this thread makes a frame of a film, the others have frames of their own, and no time for its bands. */
  private framesInHand = 0;
  private readonly gains = new Gains();
  /** Each ends one wait. */
  private readonly waits = new Set<() => void>();

  constructor(
    readonly backend: Backend,
    readonly platform: Platform,
    private readonly wantedThreads: number,
  ) {
    // The calling thread is one of them, but even alone it may need another for a job that is too long.
    this.pool = new Pool(Math.max(1, wantedThreads - 1), platform, backend.name);
  }

  private get hasThreads(): boolean {
    return !this.isThreadless && !this.pool.failure;
  }

  /** As many as were asked for, or 1 once it turns out that none can start. */
  get threads(): number {
    return this.hasThreads ? this.wantedThreads : 1;
  }

  private get canShare(): boolean {
    return this.threads > 1 && this.framesInHand === 0;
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
  async pauseIfDue(signal: AbortSignal | undefined, isDue = false): Promise<void> {
    if (isDue || now() - this.lastPause >= BETWEEN_PAUSES) {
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

  /** For work that is known to be long. */
  startThreads(): void {
    if (this.threads > 1) this.pool.start();
  }

  /** Has other threads work out a picture's figure while this one does. */
  foresee({ saved, options }: CheckedScene): void {
    const size = requestedSize(options);
    const pixels = size ? size.width * size.height : FEW_PIXELS;
    if (pixels < FEW_PIXELS || !this.canShare) return;
    if (this.shareable > WORTH_THREADS) this.startThreads();
    if (this.gains.foresees(saved, pixels)) this.pool.foresee(saved);
  }

  private share<Work extends PoolJob, Output>(
    sharing: Sharing<Work, Output>,
    signal: AbortSignal | undefined,
  ): AsyncGenerator<Output> {
    return shared(sharing, this.pool, {
      pause: (isDue) => this.pauseIfDue(signal, isDue),
      waitFor: (promise) => this.waitFor(promise, signal),
    });
  }

  /** Whole frames, in order. The first tells what the others will cost. */
  shoot(
    jobs: FrameJob[],
    make: (job: FrameJob) => Promise<Shot>,
    signal: AbortSignal | undefined,
  ): AsyncGenerator<Shot> {
    let sharesFrames = false;
    const mayShare = (pace: Pace): boolean => {
      const areQuick = pace.longest < SLOW_FRAME;
      if (areQuick && pace.restOf(jobs.length) > WORTH_THREADS) this.startThreads();
      sharesFrames = areQuick && this.canShare && pace.total > WORTH_SHARING;
      return sharesFrames;
    };
    const here = (job: FrameJob): Promise<Shot> => {
      if (!sharesFrames) return make(job);
      this.framesInHand++;
      return make(job).finally(() => this.framesInHand--);
    };
    const ahead = FRAMES_AHEAD * this.threads;
    return this.share({ jobs, here, use: (_, shot) => shot as Shot, mayShare, ahead }, signal);
  }

  /** The outputs of the jobs, in order. */
  run<Work extends Job, Output>(given: Run<Work, Output>): AsyncGenerator<Output> {
    const { drawing, jobs, count = 0, leastTime = 0, where, signal, use } = given;
    const { backend } = this;
    let handling = 0;
    const here = (job: Work): Output =>
      backend.scope(() => {
        const started = now();
        const result = this.timed(where === "here" ? undefined : signal, () => perform(job, backend, () => drawing));
        const performed = now();
        if (where === "anywhere") this.shareable += performed - started;
        const output = use(job, result);
        handling += now() - performed;
        return output;
      });
    // Threads that have caught up are kept to the end.
    let isFavoured = leastTime > WORTH_SHARING;
    const mayShare = (pace: Pace): boolean => {
      if (where !== "anywhere") return false;
      // A new thread has to work out the figure too, and gains only half of what is left after that.
      if (pace.restOf(count) > WORTH_THREADS + 2 * drawing.took) this.startThreads();
      if (this.gains.favours({ drawing, count, pace, handling })) isFavoured = true;
      return isFavoured && this.canShare;
    };
    return this.share(
      {
        jobs,
        here,
        use: (job, result) => use(job, result as Result),
        mayShare,
        ahead: JOBS_AHEAD * this.threads,
      },
      signal,
    );
  }
}
