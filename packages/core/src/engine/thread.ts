// The other end of a thread: a worker of the pool, or the deputy for one whole call.

import type { Backend } from "../backend/backend.ts";
import { loadBackend } from "../backend/load.ts";
import { now } from "../clock.ts";
import { within } from "../interruption.ts";
import type { SavedScene } from "../scene/types.ts";
import { engineOn, startEngine } from "./engine.ts";
import { shoot } from "./film/shoot.ts";
import { type Drawing, drawingOf, perform } from "./jobs.ts";
import {
  type Call,
  type CallAnswer,
  type CallRequest,
  failureOf,
  type JobAnswer,
  type JobRequest,
} from "./messages.ts";
import type { Platform } from "./platform.ts";
import type { CallOptions, Engine, EngineOptions } from "./types.ts";

type Post<Answer> = (answer: Answer, transfer: ArrayBuffer[]) => void;

/** A preview has to be painted before anyone asks for it, so a deputy sends only one in this many milliseconds. */
const PREVIEW_INTERVAL = 300;

/** In milliseconds. A figure that takes longer may prove to have no bands to share, and would fill the memory of every thread. */
const LONGEST_FORESIGHT = 1000;

/** Either backend gives the same bytes, so a thread that is denied WebAssembly can still help. */
const lenient = (backend: EngineOptions["backend"]): "auto" | "js" => (backend === "js" ? "js" : "auto");

export function serveJobs(post: Post<JobAnswer>, platform?: Platform): (request: JobRequest) => Promise<void> {
  let backend: Backend;
  let last: { key: string; drawing: Drawing } | undefined;
  const drawingFor = (scene: object): Drawing => {
    const key = JSON.stringify(scene);
    if (last?.key !== key) last = { key, drawing: drawingOf(scene, backend) };
    return last.drawing;
  };
  /** A figure leaves some of its work to its first band, so one row is painted too. */
  const foresee = (scene: SavedScene): void => {
    const rows = { left: 0, top: 0, width: drawingFor(scene).figure.width, height: 1 };
    backend.scope(() => perform({ type: "paint", scene, rows }, backend, drawingFor));
  };
  let engine: Engine | undefined;
  const answer = async (request: JobRequest): Promise<void> => {
    try {
      if ("backend" in request) {
        ({ backend } = await loadBackend(lenient(request.backend)));
        post("ready", []);
        return;
      }
      if (request.type === "foresee") {
        within(LONGEST_FORESIGHT, () => foresee(request.scene));
        post({ result: undefined }, []);
        return;
      }
      if (request.type === "frame") {
        engine ??= engineOn(backend, platform as Platform, 1);
        const result = await shoot(request, engine, backend);
        post({ result }, [result.bytes.buffer]);
        return;
      }
      backend.scope(() => {
        const made = perform(request, backend, drawingFor);
        const result = "chunk" in made ? made : made.slice();
        post({ result }, [("chunk" in result ? result.chunk : result).buffer as ArrayBuffer]);
      });
    } catch (error) {
      post(failureOf(error), []);
    }
  };
  // Answers go out in the order of their requests.
  let answered = Promise.resolve();
  return (request) => (answered = answered.then(() => answer(request)));
}

/** Options that pass a call's notes and progress on. */
function reportingTo(post: Post<CallAnswer>): CallOptions {
  let previewed = now();
  return {
    onNote: (note) => post({ note }, []),
    onProgress({ preview, ...progress }) {
      const picture = now() - previewed > PREVIEW_INTERVAL ? preview?.() : undefined;
      if (picture) previewed = now();
      post({ progress, picture }, picture ? [picture.data.buffer] : []);
    },
  };
}

/** Everything that a thread may be asked. `platform` starts the threads of a deputy's own engine. */
export function serveThread(
  post: Post<JobAnswer | CallAnswer>,
  platform: Platform,
): (request: JobRequest | CallRequest) => void {
  const serveJob = serveJobs(post, platform);
  let resume = (): void => {};

  async function serveCall({ method, scene, file }: Call, { backend, threads }: EngineOptions): Promise<void> {
    const engine = await startEngine(platform, { backend: lenient(backend), threads });
    const options = reportingTo(post);
    post("ready", []);
    if (method === "encode") {
      for await (const output of engine.encode(scene, { ...file, ...options })) {
        await new Promise<void>((resolve) => {
          resume = resolve;
          post({ output }, []);
        });
      }
    } else {
      const output = await engine[method](scene, options);
      post({ output }, [output.data.buffer as ArrayBuffer]);
    }
    post("done", []);
  }

  return (request) => {
    if (request === "more") resume();
    else if ("call" in request) serveCall(request.call, request.engine).catch((error) => post(failureOf(error), []));
    else void serveJob(request);
  };
}
