import type { Platform } from "../engine/platform.ts";
import { nodePlatformOf } from "./nodeHost.ts";

/** The threads' source is embedded because bundlers lose a worker file that is found by URL. It loads on first use. */
export const nodePlatform: Platform = nodePlatformOf(async () => (await import("virtual:thread-source")).default);
