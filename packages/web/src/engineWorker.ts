import { type Remote, wrap } from "comlink";
import { startWorker } from "#startWorker";
import type { WorkerMessage } from "./worker/messages.ts";
import type { Outcome, Tasks } from "./worker/serve.ts";

/** The engine's InputError, as the page gets it. */
export class BadInput extends Error {
  constructor(
    readonly field: string,
    readonly problem: string,
    readonly choices?: string[],
  ) {
    super(field ? `${field}: ${problem}` : problem);
  }
}

/** The worker was ended on purpose before it answered. */
export class WorkerEnded extends Error {}

interface Connection {
  stop(): void;
  perform: Remote<(name: string, args: unknown[]) => Outcome>;
}

export type ResultOf<Name extends keyof Tasks> = Awaited<ReturnType<Tasks[Name]>>;

/** A worker that starts when it is first needed, and can be ended whatever it is doing. */
export class EngineWorker {
  private connection?: Connection;
  /** Rejects each call that has no answer yet. */
  private readonly unanswered = new Set<(error: Error) => void>();

  constructor(public onMessage?: (message: WorkerMessage) => void) {}

  call<Name extends keyof Tasks>(name: Name, ...args: Parameters<Tasks[Name]>): Promise<ResultOf<Name>> {
    this.connection ??= this.start();
    const answer = this.connection.perform(name, args);
    return new Promise((resolve, reject) => {
      this.unanswered.add(reject);
      answer
        .then((outcome) => {
          if ("value" in outcome) resolve(outcome.value as ResultOf<Name>);
          else reject(new BadInput(outcome.field, outcome.problem, outcome.choices));
        }, reject)
        .finally(() => this.unanswered.delete(reject));
    });
  }

  /** The next call starts a new worker. */
  end(reason: Error = new WorkerEnded()): void {
    this.connection?.stop();
    this.connection = undefined;
    for (const reject of this.unanswered) reject(reason);
    this.unanswered.clear();
  }

  private start(): Connection {
    const { port, stop } = startWorker((reason) =>
      this.end(new Error(`The engine stopped (${reason}). Try again, or reload the page.`)),
    );
    port.addEventListener("message", (event) => {
      const { data } = event as MessageEvent;
      const isAnswer = "id" in data;
      if (!isAnswer) this.onMessage?.(data);
    });
    return { stop, perform: wrap(port) };
  }
}
