// The entry for the explorer: the browser's library, with each kind loaded when it is first needed. It is not public.
import { startEngine } from "./engine/engine.ts";
import type { Engine, EngineOptions } from "./engine/types.ts";
import { browserPlatform } from "./platform/browser.ts";

export { sceneComment } from "./encode/embedded.ts";
export { livePage, pageOfScene } from "./encode/livePage.ts";
export { forVideo } from "./engine/film/video.ts";
export { factsAsText } from "./facts.ts";
export { NotLoaded } from "./latePart.ts";
export * from "./library.ts";
export type { FoundTile } from "./measure/search.ts";
export { loadKinds } from "./scene/kindsOnDemand.ts";
export { readLink } from "./scene/link.ts";
export { decodeText } from "./scene/text.ts";

export const loadMeasures = (): Promise<typeof import("./measure/index.ts")> => import("./measure/index.ts");

/** Its facts lack those that take a search, unless it is given `measuresOf`. */
export const createEngine = (options?: EngineOptions, measure?: Parameters<typeof startEngine>[2]): Promise<Engine> =>
  startEngine(browserPlatform, options, measure);
