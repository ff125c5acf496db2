import type { Backend } from "../backend/backend.ts";
import { type Drawing, type Job, perform, type Result } from "./jobs.ts";
import type { Platform } from "./platform.ts";
import { Pool } from "./pool.ts";

/** Milliseconds of work on the calling thread between chances to cancel. */
const BREATH = 12;

export interface Run<Work extends Job, Output> {
  drawing: Drawing;
  jobs: Iterable<Work>;
  /** Whether there is enough to do to be worth other threads. */
  isLarge: boolean;
  signal: AbortSignal | undefined;
  /** Takes the results in the order of the jobs. It may not keep their arrays. */
  use(job: Work, result: Result): Output;
}

function orAbort<Value>(promise: Promise<Value>, signal: AbortSignal | undefined): Promise<Value> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener("abort", abort);
    promise.then(resolve, reject).finally(() => signal?.removeEventListener("abort", abort));
  });
}

/** Runs the jobs of every kind, on the calling thread or on others. */
export class Scheduler {
  private readonly pool: Pool | undefined;
  private isClosed = false;

  constructor(
    readonly backend: Backend,
    readonly platform: Platform,
    threads: number,
  ) {
    if (threads > 1) this.pool = new Pool(threads, platform, backend.name);
  }

  requireOpen(signal?: AbortSignal): void {
    if (this.isClosed) throw new Error("The engine is closed. Create another with createEngine.");
    signal?.throwIfAborted();
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.pool?.close();
    this.platform.onClose?.();
  }

  async *run<Work extends Job, Output>({
    drawing,
    jobs,
    isLarge,
    signal,
    use,
  }: Run<Work, Output>): AsyncGenerator<Output> {
    const { backend, platform } = this;
    const pool = isLarge ? this.pool : undefined;
    const pending: [Work, Promise<Result>][] = [];
    const next = async (): Promise<Output> => {
      this.requireOpen(signal);
      const [job, result] = pending.shift() as [Work, Promise<Result>];
      return use(job, await orAbort(result, signal));
    };
    let isWanted = true;
    let breathed = performance.now();
    try {
      for (const job of jobs) {
        this.requireOpen(signal);
        // The calling thread does the work until another is ready, so starting threads never delays a picture.
        if (pool && (pool.isReady() || pending.length > 0)) {
          const result = pool.run(job, () => isWanted);
          result.catch(() => {});
          if (pending.push([job, result]) >= 6 * pool.size) yield await next();
        } else
          yield backend.scope(() =>
            use(
              job,
              perform(job, backend, () => drawing),
            ),
          );
        if (performance.now() - breathed < BREATH) continue;
        await platform.pause();
        breathed = performance.now();
      }
      while (pending.length > 0) yield await next();
      this.requireOpen(signal);
    } finally {
      isWanted = false;
    }
  }
}
