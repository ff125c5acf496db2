import type { SavedScene } from "../scene/types.ts";
import { errorOf, type JobAnswer, type PoolJob, type PoolResult } from "./messages.ts";
import type { Platform, Thread } from "./platform.ts";

/** A job, and the promise of its result. */
interface Task {
  job: PoolJob;
  isWanted(): boolean;
  /** A thread has already died while it ran this job. */
  isRetry: boolean;
  resolve(result: PoolResult): void;
  reject(error: Error): void;
}

interface Worker {
  thread?: Thread;
  isReady: boolean;
  /** In the order that the thread will answer. */
  tasks: Task[];
  watchdog?: ReturnType<typeof setTimeout>;
}

/** A second job waits at each thread, so that it is not idle while its last result is used. */
const JOBS_AT_A_THREAD = 2;

/** Browsers do not report a worker that is killed. One that says nothing for this many milliseconds counts as dead. */
const LONGEST_SILENCE = 120_000;

/** A job that nobody wants gets this long to end by itself, which is about what a new thread costs to start and warm up. */
const GRACE = 500;

/** Every thread died before it was ready, so this platform has none to give. */
export class NoThreads extends Error {}

const loadOf = ({ tasks }: Worker): number => tasks.filter(({ job }) => job.type !== "foresee").length;

/** Threads that start when first wanted. A job whose thread dies is redone once. */
export class Pool {
  /** Set once it is known that no thread can start. */
  failure: NoThreads | undefined;
  private workers: Worker[] = [];
  private waiting: Task[] = [];
  private hasStarted = false;

  constructor(
    readonly size: number,
    private readonly platform: Platform,
    private readonly backend: "wasm" | "js",
  ) {}

  start(): void {
    if (!this.hasStarted) for (let count = 0; count < this.size; count++) this.startWorker();
    this.hasStarted = true;
  }

  /** Whether a job would go to a thread at once. */
  get hasRoom(): boolean {
    return this.workers.some((worker) => worker.isReady && loadOf(worker) < JOBS_AT_A_THREAD);
  }

  /** Whether any answer is to come. */
  get isBusy(): boolean {
    return this.workers.some((worker) => !worker.isReady || worker.tasks.length > 0);
  }

  /** Has each idle thread work out a scene's figure, while the calling thread does so too. It starts none. */
  foresee(scene: SavedScene): void {
    // A thread gives it up by itself if it is long.
    const isWanted = (): boolean => true;
    const ignore = (): void => {};
    for (const worker of this.workers) {
      if (worker.tasks.length > 0) continue;
      // One that is starting reads its messages in order too.
      this.give(worker, { job: { type: "foresee", scene }, isWanted, isRetry: false, resolve: ignore, reject: ignore });
    }
  }

  /** The job waits for a thread to be ready. */
  run(job: PoolJob, isWanted: () => boolean): Promise<PoolResult> {
    if (this.failure) return Promise.reject(this.failure);
    this.start();
    return new Promise((resolve, reject) => {
      this.waiting.push({ job, isWanted, isRetry: false, resolve, reject });
      this.dispatch();
    });
  }

  /** Frees the threads that are busy with jobs that are no longer wanted. */
  dropUnwanted(): void {
    for (const worker of this.workers) if (worker.tasks.length > 0) this.watch(worker);
  }

  close(): void {
    const workers = this.workers.splice(0);
    for (const worker of workers) this.stopWorker(worker);
    const unfinished = [...workers.flatMap((worker) => worker.tasks), ...this.waiting.splice(0)];
    for (const task of unfinished) task.reject(new Error("The engine was closed."));
  }

  private startWorker(): void {
    const worker: Worker = { isReady: false, tasks: [] };
    this.workers.push(worker);
    this.watch(worker);
    const onAnswer = (answer: unknown): void => this.receive(worker, answer as JobAnswer);
    const onDeath = (reason: string): void => this.replaceWorker(worker, reason);
    this.platform.spawn(onAnswer, onDeath).then(
      (thread) => {
        worker.thread = thread;
        if (!this.workers.includes(worker)) return thread.stop();
        thread.post({ backend: this.backend });
        for (const { job } of worker.tasks) thread.post(job);
      },
      (error: Error) => onDeath(error.message),
    );
  }

  private stopWorker(worker: Worker): void {
    clearTimeout(worker.watchdog);
    worker.thread?.hold(false);
    worker.thread?.stop();
  }

  /** A worker that owes an answer keeps the process alive, and has a time by which to give it. */
  private watch(worker: Worker): void {
    const [running] = worker.tasks;
    const owesAnswer = !worker.isReady || running !== undefined;
    clearTimeout(worker.watchdog);
    worker.thread?.hold(owesAnswer);
    if (!owesAnswer) return;
    const patience = worker.isReady && !running.isWanted() ? GRACE : LONGEST_SILENCE;
    worker.watchdog = setTimeout(() => this.replaceWorker(worker, "it stopped answering"), patience);
  }

  private receive(worker: Worker, answer: JobAnswer): void {
    if (!this.workers.includes(worker)) return;
    if (answer === "ready") worker.isReady = true;
    else if ("result" in answer) worker.tasks.shift()?.resolve(answer.result);
    else if (worker.isReady) worker.tasks.shift()?.reject(errorOf(answer));
    else {
      this.replaceWorker(worker, answer.failure);
      return;
    }
    this.watch(worker);
    this.dispatch();
  }

  /** One that never got ready is not replaced, since the next would fare no better. */
  private replaceWorker(worker: Worker, reason: string): void {
    if (!this.workers.includes(worker)) return;
    this.workers = this.workers.filter((other) => other !== worker);
    this.stopWorker(worker);
    if (worker.isReady) this.startWorker();

    const [running, ...queued] = worker.tasks;
    if (running?.isRetry) {
      const remedy = "Try one thread, or a smaller picture.";
      running.reject(new Error(`A worker thread died (${reason}), and its job could not be redone. ${remedy}`));
    } else if (running) queued.unshift({ ...running, isRetry: true });
    this.waiting.unshift(...queued);

    if (this.workers.length === 0) {
      this.failure = new NoThreads(reason);
      for (const task of this.waiting.splice(0)) task.reject(this.failure);
    }
    this.dispatch();
  }

  /** Every thread gets a first job before any gets a second. */
  private dispatch(): void {
    this.waiting = this.waiting.filter((task) => task.isWanted());
    for (let depth = 0; depth < JOBS_AT_A_THREAD; depth++) {
      for (const worker of this.workers) {
        const task = worker.isReady && loadOf(worker) === depth ? this.waiting.shift() : undefined;
        if (task) this.give(worker, task);
      }
    }
  }

  private give(worker: Worker, task: Task): void {
    worker.tasks.push(task);
    if (worker.tasks.length === 1) this.watch(worker);
    worker.thread?.post(task.job);
  }
}
