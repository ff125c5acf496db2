// Answers the calls that come through a port.
import { InputError, listKinds } from "@fractaloom/core";
import { loadKinds, NotLoaded } from "@fractaloom/core/on-demand";
import { expose } from "comlink";
import { engineFor } from "./engines.ts";
import { reportTo } from "./messages.ts";
import * as pictures from "./pictures.ts";
import * as questions from "./questions.ts";
import { prepare } from "./view.ts";

/** Fetches a kind's code and compiles the kernels, side by side, while the page is still being laid out. */
async function warmUp(kind: string): Promise<void> {
  const isKnown = listKinds().some(({ name }) => name === kind);
  await Promise.all([loadKinds(isKnown ? [kind] : []), engineFor("auto")]);
}

/** What a picture needs. The other tasks are loaded, with every kind, when one of them is first called. */
const firstTasks = { warmUp, listKinds, prepare, ...pictures, ...questions };

export type Tasks = typeof firstTasks & typeof import("./laterTasks.ts");

/** Errors lose their fields between threads, so bad input comes back as a value. */
export type Outcome = { value: unknown } | { field: string; problem: string; choices?: string[] };

/** A first task loads only the code that it turns out to need, and then starts again. */
async function perform(task: (...given: unknown[]) => unknown, args: unknown[]): Promise<unknown> {
  for (;;) {
    try {
      return await task(...args);
    } catch (error) {
      if (!(error instanceof NotLoaded)) throw error;
      await error.loading;
    }
  }
}

/** `loadLaterTasks` gives the same promise to all calls, so that they start in the order in which they came. */
export function serve(port: MessagePort, loadLaterTasks?: () => Promise<Partial<Tasks>>): void {
  reportTo(port);
  expose(async (name: keyof Tasks, args: unknown[]): Promise<Outcome> => {
    const tasks: Partial<Tasks> | undefined = name in firstTasks ? firstTasks : await loadLaterTasks?.();
    try {
      return { value: await perform(tasks?.[name] as (...given: unknown[]) => unknown, args) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { field: error.field, problem: error.problem, choices: error.choices };
    }
  }, port);
}
