// `#startWorker` in the explorer, whose worker is a file of the site.

export interface Started {
  port: Worker | MessagePort;
  stop(): void;
}

export function startWorker(onDeath: (reason: string) => void): Started {
  const worker = new Worker(new URL("./worker/index.ts", import.meta.url), { type: "module" });
  worker.addEventListener("error", ({ message }) => onDeath(message ?? "it could not load"));
  return { port: worker, stop: () => worker.terminate() };
}
