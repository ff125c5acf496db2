// Bundles the library for Node and for browsers, the command, and the threads. Dependencies are bundled in, which
// lets the command start quickly and the package install with nothing else; their licences ship alongside.
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { rolldown } from "rolldown";

const THREAD_SOURCE = "virtual:thread-source";

/** @type {(input: string, platform: "node" | "browser", output: import("rolldown").OutputOptions, plugins?: import("rolldown").Plugin[]) => Promise<string>} */
async function bundle(input, platform, output, plugins = []) {
  const build = await rolldown({ input, platform, plugins });
  const made = await (output.file || output.dir ? build.write(output) : build.generate(output));
  return made.output[0].code;
}

rmSync("dist", { recursive: true, force: true });
const source = await bundle("src/platform/browserThread.ts", "browser", { format: "iife", minify: true });
await bundle("src/index.ts", "browser", { dir: "dist/browser", chunkFileNames: "thread-[hash].js" }, [
  {
    name: THREAD_SOURCE,
    resolveId: (id) => (id === THREAD_SOURCE ? id : null),
    load: (id) => (id === THREAD_SOURCE ? `export default ${JSON.stringify(source)};` : null),
  },
]);
await bundle("src/node.ts", "node", { file: "dist/node/index.js" });
// CommonJS spares a starting process the module loader.
await bundle("src/platform/nodeThread.ts", "node", { file: "dist/node/thread.cjs", format: "cjs", minify: true });
await bundle("src/cli/main.ts", "node", {
  file: "dist/cli/fractaloom.cjs",
  banner: "#!/usr/bin/env node",
  format: "cjs",
  minify: true,
  dynamicImportInCjs: false,
});
chmodSync("dist/cli/fractaloom.cjs", 0o755);

const schemaModule = await bundle("src/scene/schema.ts", "node", {});
const { sceneSchema } = await import(`data:text/javascript;base64,${Buffer.from(schemaModule).toString("base64")}`);
writeFileSync("dist/scene.schema.json", `${JSON.stringify(sceneSchema(), null, 2)}\n`);

const licences = ["../core", "../web"].flatMap((owner) => {
  const names = Object.keys(JSON.parse(readFileSync(`${owner}/package.json`, "utf8")).dependencies);
  return names
    .filter((name) => !name.startsWith("@fractaloom/"))
    .map((name) => {
      const file = readdirSync(`${owner}/node_modules/${name}`).find((entry) => /^licen[sc]e/i.test(entry));
      return `${name}\n\n${readFileSync(`${owner}/node_modules/${name}/${file}`, "utf8")}`;
    });
});
writeFileSync("dist/third-party-licences.txt", [...new Set(licences)].join(`\n${"-".repeat(80)}\n`));
