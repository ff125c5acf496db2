// The explorer's worker. Everything in this folder runs in a worker, and the page imports only its types.
import { loadKinds } from "@fractaloom/core/on-demand";
import { serve, type Tasks } from "./serve.ts";

let laterTasks: Promise<Partial<Tasks>> | undefined;

// A worker's scope takes and sends messages as a port does.
serve(self as unknown as MessagePort, () => {
  laterTasks ??= Promise.all([import("./laterTasks.ts"), loadKinds()]).then(([tasks]) => tasks);
  return laterTasks;
});
