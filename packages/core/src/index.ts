// The entry for browsers.
import { startEngine } from "./engine/engine.ts";
import type { Engine, EngineOptions } from "./engine/types.ts";
import { measuresOf } from "./measure/index.ts";
import { browserPlatform } from "./platform/browser.ts";

export * from "./library.ts";

/** Starts an engine. Close it when you are done. */
export const createEngine = (options?: EngineOptions): Promise<Engine> =>
  startEngine(browserPlatform, options, measuresOf);
