import { availableParallelism } from "node:os";
import type { Platform } from "../engine/platform.ts";

/** Node, with threads that run the script that `loadSource` gives. Each gets that text too, to start its own with. */
export function nodePlatformOf(loadSource: () => Promise<string>): Platform {
  return {
    cores: availableParallelism,
    pause: () => new Promise((resolve) => setImmediate(resolve)),
    async spawn(onMessage, onDeath) {
      const { Worker } = process.getBuiltinModule("node:worker_threads");
      const source = await loadSource();
      // The parent's own flags, such as --input-type, are not for the thread.
      const worker = new Worker(source, { eval: true, workerData: source, execArgv: [] });
      worker.on("message", onMessage);
      worker.on("error", (error) => onDeath(error.message));
      worker.on("exit", (code) => onDeath(`it exited with code ${code}`));
      return {
        post: (message) => worker.postMessage(message),
        hold: (isHeld) => (isHeld ? worker.ref() : worker.unref()),
        stop: () => void worker.terminate(),
      };
    },
  };
}
