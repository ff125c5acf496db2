import { EngineWorker } from "../engineWorker.ts";

/** Workers that pictures take turns on. Each starts when it is first needed. */
export class Workers {
  readonly all: EngineWorker[];
  private readonly free: EngineWorker[];
  private readonly queue: ((worker: EngineWorker) => void)[] = [];

  constructor(count: number) {
    this.all = Array.from({ length: count }, () => new EngineWorker());
    this.free = this.all.toReversed();
  }

  /** `work` has the worker to itself, and may end it. */
  async lend<Result>(work: (worker: EngineWorker) => Promise<Result>): Promise<Result> {
    const worker = this.free.pop() ?? (await new Promise<EngineWorker>((resolve) => this.queue.push(resolve)));
    try {
      return await work(worker);
    } finally {
      worker.onMessage = undefined;
      const next = this.queue.shift();
      if (next) next(worker);
      else this.free.push(worker);
    }
  }
}
