// `#startWorker` in the element, which is one file and has to work under whatever policy its page has.
import engine from "virtual:engine";
import type { Started } from "../startWorker.ts";

/** Runs in a worker: says that it has started, and serves the port that it is then sent. */
export function awaitPort(serve: (port: MessagePort) => void): void {
  self.onmessage = ({ ports }) => serve(ports[0]);
  self.postMessage("ready");
}

/** Unless a bundler has taken the element in, its own file can be a worker. Every policy allows that of its own site. */
function fromOwnFile(): Worker {
  const { origin, pathname } = new URL(import.meta.url);
  if (origin !== location.origin || !pathname.endsWith("/element.js")) throw new Error("The file is not at hand.");
  return new Worker(import.meta.url, { type: "module" });
}

let address: string | undefined;

function fromBlob(): Worker {
  address ??= URL.createObjectURL(new Blob([`(${awaitPort})((${engine})())`], { type: "text/javascript" }));
  return new Worker(address);
}

/** Those that have not failed yet. */
let ways = [fromOwnFile, fromBlob];

async function firstThatStarts(): Promise<Worker | undefined> {
  for (const way of ways) {
    try {
      const worker = way();
      await new Promise((resolve, reject) => Object.assign(worker, { onmessage: resolve, onerror: reject }));
      return worker;
    } catch {
      ways = ways.filter((other) => other !== way);
    }
  }
  return undefined;
}

/** Where the page allows no worker at all, the engine runs on its own thread. */
export function startWorker(onDeath: (reason: string) => void): Started {
  const { port1, port2 } = new MessageChannel();
  const starting = firstThatStarts().then((worker) => {
    if (!worker) engine()(port2);
    worker?.addEventListener("error", ({ message }) => onDeath(message));
    worker?.postMessage("serve", [port2]);
    return worker;
  });
  const stop = (): void => {
    port1.close();
    void starting.then((worker) => worker?.terminate());
  };
  return { port: port1, stop };
}
