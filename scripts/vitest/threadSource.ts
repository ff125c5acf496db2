import { join } from "node:path";
import { rolldown } from "rolldown";
import type { Plugin } from "vitest/config";
import { root } from "../setUp.mjs";

const ID = "virtual:thread-source";

/** Gives the library its threads' script, as core's build does, from the source as it is now. */
export const threadSource: Plugin = {
  name: "thread-source",
  // Vitest keeps a module until its own text changes, and this one's follows from other files.
  configureVitest: ({ experimental_defineCacheKeyGenerator: defineKey }) =>
    defineKey(({ id }) => (id === `\0${ID}` ? false : undefined)),
  resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
  async load(id) {
    if (id !== `\0${ID}`) return undefined;
    const input = join(root, "packages/core/src/platform/nodeThreadEntry.ts");
    const build = await rolldown({ input, platform: "node" });
    const { output } = await build.generate({ format: "cjs", codeSplitting: false });
    for (const file of await build.watchFiles) this.addWatchFile(file);
    return `export default ${JSON.stringify(output[0].code)};`;
  },
};
