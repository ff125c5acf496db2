import type { Platform } from "../engine/platform.ts";
import { browserPlatformOf } from "./browserHost.ts";

let address: string | undefined;

/** The threads' source is embedded because bundlers lose a worker file that is found by URL. It loads on first use. */
export const browserPlatform: Platform = browserPlatformOf(async () => {
  const { default: source } = await import("virtual:thread-source");
  if (!source) throw new Error("this build has no threads");
  address ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  return address;
});
