// Keeps a call open to its abort signal when some part of it is too long for the calling thread.
//
// The call starts on the calling thread, which is quickest. If it runs into an Overtime there, it starts again on a
// thread of its own, the deputy, which can be ended at any moment. Calls are deterministic, so the deputy makes the
// same output, and what the caller has already been given is left out.
import { Overtime } from "../interruption.ts";
import { eachOnce } from "../once.ts";
import { type Call, type CallAnswer, errorOf } from "./messages.ts";
import type { Scheduler } from "./scheduler.ts";
import type { CallOptions } from "./types.ts";

class NoDeputy extends Error {}

/** Runs a call on a new thread, and yields its outputs: one picture or grid, or the chunks of a file. */
async function* delegate<Output>(call: Call, options: CallOptions, scheduler: Scheduler): AsyncGenerator<Output> {
  const inbox: (CallAnswer | { death: string })[] = [];
  let wake = (): void => {};
  const receive = (answer: (typeof inbox)[number]): void => {
    inbox.push(answer);
    wake();
  };
  let isReady = false;
  const onAnswer = (answer: unknown): void => receive(answer as CallAnswer);
  const thread = await scheduler.platform.spawn(onAnswer, (death) => receive({ death })).catch(() => undefined);
  if (!thread) throw new NoDeputy();
  try {
    thread.post({ call, engine: { backend: scheduler.backend.name, threads: scheduler.threads } });
    for (;;) {
      scheduler.requireOpen(options.signal);
      const answer = inbox.shift();
      if (answer === undefined)
        await scheduler.waitFor(new Promise<void>((resolve) => (wake = resolve)), options.signal);
      else if (answer === "ready") isReady = true;
      else if (answer === "done") return;
      else if ("failure" in answer) throw errorOf(answer);
      else if ("death" in answer) throw isReady ? new Error(`A worker thread died (${answer.death}).`) : new NoDeputy();
      else if ("note" in answer) options.onNote?.(answer.note);
      else if ("progress" in answer) {
        const { progress, picture } = answer;
        options.onProgress?.(picture ? { ...progress, preview: () => picture } : progress);
      } else {
        // A reader may never come back for the next chunk, and should not keep the process alive meanwhile.
        thread.hold(false);
        yield answer.output as Output;
        thread.hold(true);
        thread.post("more");
      }
    }
  } finally {
    thread.stop();
  }
}

/** Options that tell each note once and never let progress go back, however often the call starts. */
function withoutRepeats(options: CallOptions): CallOptions {
  let reached = 0;
  return {
    signal: options.signal,
    onNote: eachOnce(options.onNote),
    onProgress(progress) {
      if (progress.fraction < reached) return;
      reached = progress.fraction;
      options.onProgress?.(progress);
    },
  };
}

/**
 * The outputs of a call. `runHere` runs it on the calling thread. `startsHere` is false for a call that is sure to be
 * long. Where no thread can start, the call runs here after all, and hears an abort only between its parts.
 */
export async function* abortable<Output>(
  call: Call,
  given: CallOptions,
  scheduler: Scheduler,
  runHere: (options: CallOptions) => AsyncIterable<Output>,
  startsHere = true,
): AsyncGenerator<Output> {
  const options = withoutRepeats(given);
  let outputsGiven = 0;
  async function* unseen(outputs: AsyncIterable<Output>): AsyncGenerator<Output> {
    let count = 0;
    for await (const output of outputs) {
      if (++count <= outputsGiven) continue;
      outputsGiven++;
      yield output;
    }
  }

  try {
    if (startsHere || !scheduler.isTimed(options.signal)) return yield* unseen(runHere(options));
  } catch (error) {
    if (!(error instanceof Overtime)) throw error;
  }
  try {
    yield* unseen(delegate<Output>(call, options, scheduler));
  } catch (error) {
    if (!(error instanceof NoDeputy)) throw error;
    scheduler.giveUpThreads();
    yield* unseen(runHere(options));
  }
}
