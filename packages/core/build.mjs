// Bundles the library for Node and for browsers, the command, and the threads. Dependencies are bundled in, which
// lets the command start quickly and the package install with nothing else; their licences ship alongside.
import { chmodSync, rmSync, writeFileSync } from "node:fs";
import { rolldown } from "rolldown";
import { licenceNotices } from "../../scripts/licences.mjs";

const THREAD_SOURCE = "virtual:thread-source";

/** Escapes all but ASCII, so that a script means the same whatever charset it is served with. @type {(code: string) => string} */
const inAscii = (code) => code.replace(/[^\0-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/**
 * Returns the entry's code. `threadSource` is what the bundle gets when it imports the source of its threads.
 * @type {(input: string, platform: "node" | "browser", output: import("rolldown").OutputOptions, threadSource?: string) => Promise<string>}
 */
async function bundle(input, platform, output, threadSource) {
  /** @type {import("rolldown").Plugin} */
  const plugin = {
    name: "fractaloom",
    resolveId: { filter: { id: /^virtual:/ }, handler: (id) => (id === THREAD_SOURCE ? id : null) },
    load: { filter: { id: /^virtual:/ }, handler: () => `export default ${JSON.stringify(threadSource)};` },
    generateBundle(_, files) {
      for (const file of Object.values(files)) if (file.type === "chunk") file.code = inAscii(file.code);
    },
  };
  const build = await rolldown({ input, platform, plugins: [plugin] });
  const made = await (output.dir ? build.write(output) : build.generate(output));
  return made.output[0].code;
}

rmSync("dist", { recursive: true, force: true });
const library = { entryFileNames: "index.js", chunkFileNames: "thread.js" };
const browserThread = await bundle("src/platform/browserThread.ts", "browser", { format: "iife", minify: true });
await bundle("src/index.ts", "browser", { ...library, dir: "dist/browser" }, browserThread);

const nodeThread = await bundle("src/platform/nodeThread.ts", "node", { format: "cjs", minify: true });
await bundle("src/node.ts", "node", { ...library, dir: "dist/node" }, nodeThread);

// CommonJS spares a starting process the module loader.
await bundle(
  "src/cli/main.ts",
  "node",
  {
    dir: "dist/cli",
    entryFileNames: "fractaloom.cjs",
    chunkFileNames: "thread.cjs",
    banner: ({ isEntry }) => (isEntry ? "#!/usr/bin/env node" : ""),
    format: "cjs",
    minify: true,
    dynamicImportInCjs: false,
  },
  nodeThread,
);
chmodSync("dist/cli/fractaloom.cjs", 0o755);

const schemaModule = await bundle("src/scene/schema.ts", "node", {});
const { sceneSchema } = await import(`data:text/javascript;base64,${Buffer.from(schemaModule).toString("base64")}`);
writeFileSync("dist/scene.schema.json", `${JSON.stringify(sceneSchema(), null, 2)}\n`);

writeFileSync("dist/third-party-licences.txt", licenceNotices("."));
