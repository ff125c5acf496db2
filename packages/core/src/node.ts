// The entry for Node.
import { startEngine } from "./engine/engine.ts";
import type { Engine, EngineOptions } from "./engine/types.ts";
import { measuresOf } from "./measure/index.ts";
import { nodePlatform } from "./platform/node.ts";

export * from "./library.ts";

export const createEngine = (options?: EngineOptions): Promise<Engine> =>
  startEngine(nodePlatform, options, measuresOf);
