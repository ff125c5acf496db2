import type { Platform } from "../engine/platform.ts";

let address: string | undefined;

export const browserPlatform: Platform = {
  cores: () => globalThis.navigator?.hardwareConcurrency ?? 1,
  // Timers are slowed when nested, and in hidden tabs; messages are not.
  pause: () =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(port1.close());
      port2.postMessage(0);
    }),
  async spawn(onMessage, onDeath) {
    // The source is embedded because bundlers lose a worker file that is found by URL. It loads on first use.
    const { default: source } = await import("virtual:thread-source");
    address ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    const worker = new Worker(address);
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
};
