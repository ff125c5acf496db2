import { InputError } from "../errors.ts";
import type { Job, Result } from "./jobs.ts";
import type { Platform, Thread } from "./platform.ts";
import type { Answer } from "./thread.ts";

interface Ticket {
  job: Job;
  isWanted(): boolean;
  hasFailed: boolean;
  resolve(result: Result): void;
  reject(error: Error): void;
}

interface Hand {
  thread?: Thread;
  isReady: boolean;
  /** In the order that the thread will answer. */
  tickets: Ticket[];
  watchdog?: ReturnType<typeof setTimeout>;
}

/** A second job waits at each thread, so that it is not idle while its last result is used. */
const JOBS_AT_A_THREAD = 2;

/** Browsers do not report a worker that is killed. One that says nothing for this long counts as dead. */
const SILENCE = 120_000;

/** Threads that start when first wanted. A job whose thread dies is redone once. */
export class Pool {
  private hands: Hand[] = [];
  private waiting: Ticket[] = [];
  private hasStarted = false;

  constructor(
    readonly size: number,
    private readonly platform: Platform,
    private readonly backend: "wasm" | "js",
  ) {}

  /** Starts the threads if need be, and says whether any can take a job yet. They may never be able to. */
  isReady(): boolean {
    if (!this.hasStarted) for (let count = 0; count < this.size; count++) this.hire();
    this.hasStarted = true;
    return this.hands.some((hand) => hand.isReady);
  }

  run(job: Job, isWanted: () => boolean): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ job, isWanted, hasFailed: false, resolve, reject });
      this.dispatch();
    });
  }

  close(): void {
    const hands = this.hands.splice(0);
    for (const hand of hands) this.dismiss(hand);
    for (const ticket of [...hands.flatMap((hand) => hand.tickets), ...this.waiting.splice(0)])
      ticket.reject(new Error("The engine was closed."));
  }

  private hire(): void {
    const hand: Hand = { isReady: false, tickets: [] };
    this.hands.push(hand);
    this.watch(hand, true);
    this.platform
      .spawn(
        (answer) => this.hear(hand, answer as Answer),
        (reason) => this.bury(hand, reason),
      )
      .then(
        (thread) => {
          hand.thread = thread;
          if (this.hands.includes(hand)) thread.post({ backend: this.backend });
          else thread.stop();
        },
        (error: Error) => this.bury(hand, error.message),
      );
  }

  private watch(hand: Hand, isBusy: boolean): void {
    clearTimeout(hand.watchdog);
    hand.thread?.hold(isBusy);
    if (isBusy) hand.watchdog = setTimeout(() => this.bury(hand, "it stopped answering"), SILENCE);
  }

  private dismiss(hand: Hand): void {
    this.watch(hand, false);
    hand.thread?.stop();
  }

  private hear(hand: Hand, answer: Answer): void {
    if (!this.hands.includes(hand)) return;
    if (answer === "ready") hand.isReady = true;
    else if ("result" in answer) hand.tickets.shift()?.resolve(answer.result);
    else if (!hand.isReady) this.bury(hand, answer.failure);
    else
      hand.tickets
        .shift()
        ?.reject(answer.field === undefined ? new Error(answer.failure) : new InputError(answer.field, answer.failure));
    this.watch(hand, hand.tickets.length > 0);
    this.dispatch();
  }

  private bury(hand: Hand, reason: string): void {
    if (!this.hands.includes(hand)) return;
    this.hands = this.hands.filter((other) => other !== hand);
    this.dismiss(hand);
    if (hand.isReady) this.hire();
    const [running, ...queued] = hand.tickets;
    const failure = new Error(
      `A worker thread died (${reason}), and its job could not be redone. Try one thread, or a smaller picture.`,
    );
    if (running?.hasFailed) running.reject(failure);
    else if (running) queued.unshift({ ...running, hasFailed: true });
    this.waiting.unshift(...queued);
    if (this.hands.length === 0) for (const ticket of this.waiting.splice(0)) ticket.reject(failure);
    this.dispatch();
  }

  private dispatch(): void {
    this.waiting = this.waiting.filter((ticket) => ticket.isWanted());
    for (let depth = 0; depth < JOBS_AT_A_THREAD; depth++) {
      for (const hand of this.hands) {
        const ticket = hand.isReady && hand.tickets.length === depth ? this.waiting.shift() : undefined;
        if (!ticket) continue;
        if (hand.tickets.push(ticket) === 1) this.watch(hand, true);
        hand.thread?.post(ticket.job);
      }
    }
  }
}
