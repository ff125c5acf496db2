import type { Platform } from "../engine/platform.ts";

/** A browser, with threads that run the script at the address that `loadAddress` gives. */
export const browserPlatformOf = (loadAddress: () => Promise<string>): Platform => ({
  cores: () => globalThis.navigator?.hardwareConcurrency ?? 1,
  // Timers are slowed when nested, and in hidden tabs; messages are not.
  pause: () =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(port1.close());
      port2.postMessage(0);
    }),
  async spawn(onMessage, onDeath) {
    const worker = new Worker(await loadAddress());
    worker.onmessage = ({ data }) => onMessage(data);
    worker.onmessageerror = () => onDeath("its answer was lost");
    worker.onerror = (event) => {
      event.preventDefault();
      onDeath(event.message ?? "it could not start");
    };
    return {
      post: (message) => worker.postMessage(message),
      hold() {},
      stop: () => worker.terminate(),
    };
  },
});
