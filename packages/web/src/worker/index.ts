// Everything in this folder runs in a worker. The page imports only its types.
import { InputError, listKinds } from "@fractaloom/core";
import { expose } from "comlink";
import * as files from "./files.ts";
import * as mathematics from "./mathematics.ts";
import * as pictures from "./pictures.ts";
import { race } from "./race.ts";

const tasks = { listKinds, race, ...files, ...mathematics, ...pictures };

export type Tasks = typeof tasks;

/** Errors lose their fields between threads, so bad input comes back as a value. */
export type Outcome = { value: unknown } | { field: string; problem: string; choices?: string[] };

expose(async (name: keyof Tasks, args: unknown[]): Promise<Outcome> => {
  try {
    return { value: await (tasks[name] as (...given: unknown[]) => unknown)(...args) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { field: error.field, problem: error.problem, choices: error.choices };
  }
});
