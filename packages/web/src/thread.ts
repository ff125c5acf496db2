import { type Remote, wrap } from "comlink";
import type { Outcome, Tasks } from "./worker/index.ts";
import type { News } from "./worker/news.ts";

/** The engine's InputError, on this side of the line. */
export class Refusal extends Error {
  constructor(
    readonly field: string,
    readonly problem: string,
    readonly choices?: string[],
  ) {
    super(field ? `${field}: ${problem}` : problem);
  }
}

/** The worker was ended on purpose before it answered. */
export class Halted extends Error {}

/** A worker that starts when it is first needed, and can be ended whatever it is doing. */
export class Thread {
  private line?: { worker: Worker; perform: Remote<(name: string, args: unknown[]) => Outcome> };
  private readonly waiting = new Set<(error: Error) => void>();

  constructor(private readonly onNews?: (news: News) => void) {}

  call<Name extends keyof Tasks>(
    name: Name,
    ...args: Parameters<Tasks[Name]>
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    this.line ??= this.start();
    const answer = this.line.perform(name, args);
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      answer
        .then((outcome) => {
          if ("value" in outcome) resolve(outcome.value as Awaited<ReturnType<Tasks[Name]>>);
          else reject(new Refusal(outcome.field, outcome.problem, outcome.choices));
        }, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  halt(reason: Error = new Halted()): void {
    this.line?.worker.terminate();
    this.line = undefined;
    for (const reject of this.waiting) reject(reason);
    this.waiting.clear();
  }

  private start(): NonNullable<Thread["line"]> {
    const worker = new Worker(new URL("./worker/index.ts", import.meta.url), { type: "module" });
    worker.addEventListener("message", ({ data }) => "id" in data || this.onNews?.(data));
    worker.addEventListener("error", ({ message }) =>
      this.halt(new Error(`The engine stopped (${message ?? "it could not load"}). Try again, or reload the page.`)),
    );
    return { worker, perform: wrap(worker) };
  }
}
