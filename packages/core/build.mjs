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
const oneScript = { minify: true, codeSplitting: false };
const library = { entryFileNames: "index.js", chunkFileNames: "[name].js" };
const browserThread = await bundle("src/platform/browserThread.ts", "browser", { ...oneScript, format: "iife" });
await bundle("src/index.ts", "browser", { dir: "dist/browser", ...library }, browserThread);

const nodeThread = await bundle("src/platform/nodeThread.ts", "node", { ...oneScript, format: "cjs" });
await bundle("src/node.ts", "node", { dir: "dist/node", ...library }, nodeThread);

// CommonJS spares a starting process the module loader.
await bundle(
  "src/cli/main.ts",
  "node",
  {
    dir: "dist/cli",
    entryFileNames: "fractaloom.cjs",
    chunkFileNames: "[name].cjs",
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
