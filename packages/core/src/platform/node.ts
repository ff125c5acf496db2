import { availableParallelism } from "node:os";
import type { Platform } from "../engine/platform.ts";
import { prepareToExit } from "./nodeExit.ts";

export const nodePlatform: Platform = {
  cores: availableParallelism,
  pause: () => new Promise((resolve) => setImmediate(resolve)),
  onClose: prepareToExit,
  async spawn(onMessage, onDeath) {
    const { Worker } = await import("node:worker_threads");
    // The parent's own flags, such as --eval, are not for the thread.
    const worker = new Worker(new URL("../node/thread.cjs", import.meta.url), { execArgv: [] });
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
