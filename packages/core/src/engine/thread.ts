import type { Backend } from "../backend/backend.ts";
import { loadBackend } from "../backend/load.ts";
import { InputError } from "../errors.ts";
import { type Drawing, drawingOf, type Job, perform, type Result } from "./jobs.ts";

/** A thread is first told its backend and answers that it is ready. Then it answers each job in turn. */
export type Request = { backend: "wasm" | "js" } | Job;
export type Answer = "ready" | { result: Result } | { failure: string; field?: string };

export function serveJobs(
  post: (answer: Answer, transfer: ArrayBuffer[]) => void,
): (request: Request) => Promise<void> {
  let backend: Backend;
  let last: { key: string; drawing: Drawing } | undefined;
  const drawingFor = (scene: object): Drawing => {
    const key = JSON.stringify(scene);
    if (last?.key !== key) last = { key, drawing: drawingOf(scene, backend) };
    return last.drawing;
  };
  return async (request) => {
    try {
      if ("backend" in request) {
        // Either backend gives the same bytes, so a thread that is denied WebAssembly can still help.
        ({ backend } = await loadBackend(request.backend === "js" ? "js" : "auto"));
        post("ready", []);
        return;
      }
      backend.scope(() => {
        const made = perform(request, backend, drawingFor);
        const result = "chunk" in made ? made : made.slice();
        post({ result }, [("chunk" in result ? result.chunk : result).buffer as ArrayBuffer]);
      });
    } catch (error) {
      post(
        error instanceof InputError ? { failure: error.problem, field: error.field } : { failure: String(error) },
        [],
      );
    }
  };
}
