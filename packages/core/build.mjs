// Bundles the library for Node and for browsers, the command, and the threads. Dependencies are bundled in, which
// lets the command start quickly and the package install with nothing else; their licences ship alongside.
import { chmodSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { rolldown } from "rolldown";
import { licenceNotices } from "../../scripts/licences.mjs";

/** Escapes all but ASCII, so that a script means the same whatever charset it is served with. @type {(code: string) => string} */
const inAscii = (code) => code.replace(/[^\0-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/**
 * @typedef {object} Bundle
 * @property {string | Record<string, string>} input
 * @property {"node" | "browser"} platform
 * @property {import("rolldown").OutputOptions} output It is written if it has a `dir`.
 * @property {string} [threads] The source of the bundle's threads.
 * @property {string} [kinds] The code of `virtual:kinds`, for a bundle that loads its kinds on demand.
 */

/** Returns the entry's code. @type {(bundle: Bundle) => Promise<string>} */
async function bundle({ input, platform, output, threads, kinds }) {
  /** @type {import("rolldown").Plugin} */
  const plugin = {
    name: "fractaloom",
    resolveId: { filter: { id: /^virtual:/ }, handler: (id) => id },
    load: {
      filter: { id: /^virtual:/ },
      handler: (id) => (id === "virtual:kinds" ? kinds : `export default ${JSON.stringify(threads)};`),
    },
    generateBundle(_, files) {
      for (const file of Object.values(files)) if (file.type === "chunk") file.code = inAscii(file.code);
    },
  };
  const conditionNames = [...(kinds ? ["on-demand"] : []), platform, "import", "default"];
  const build = await rolldown({
    input,
    platform,
    plugins: [plugin],
    resolve: { conditionNames },
    makeAbsoluteExternalsRelative: false,
    external: [/\.cjs$/],
  });
  const made = await (output.dir ? build.write(output) : build.generate(output));
  return made.output[0].code;
}

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");

const schemaModule = await bundle({ input: "src/scene/schema.ts", platform: "node", output: {} });
const { sceneSchema, listKinds } = await import(
  `data:text/javascript;base64,${Buffer.from(schemaModule).toString("base64")}`
);
writeFileSync("dist/scene.schema.json", `${JSON.stringify(sceneSchema(), null, 2)}\n`);

/** @type {{ name: string }[]} */
const descriptions = listKinds();

/** A kind's folder and its export have its name. @type {(name: string) => string} */
const sourceOf = (name) => resolve(`src/kinds/${name}/index.ts`);

/** The modules that load late, by the names of their files in the command. @type {Record<string, string>} */
const lateModules = {
  "pasted-maps": resolve("src/kinds/ifs/pasted.ts"),
  ...Object.fromEntries(descriptions.map(({ name }) => [`kind-${name}`, sourceOf(name)])),
};

/** `load` gives the code that loads a late module, and then `pick`s from it. @type {(load: (name: string, pick: string) => string) => string} */
const kindsModule = (load) => `export const descriptions = ${JSON.stringify(JSON.stringify(descriptions))};
export const loadPastedMaps = () => ${load("pasted-maps", "")};
export const loaders = { ${descriptions.map(({ name }) => `${name}: () => ${load(`kind-${name}`, `.${name}`)}`).join(", ")} };`;

const oneScript = { minify: true, codeSplitting: false };
const library = { entryFileNames: "index.js", chunkFileNames: "[name].js" };

const browserThreads = await bundle({
  input: "src/platform/browserThreadEntry.ts",
  platform: "browser",
  output: { ...oneScript, format: "iife" },
});
await bundle({
  input: "src/index.ts",
  platform: "browser",
  output: { ...library, dir: "dist/browser" },
  threads: browserThreads,
});
await bundle({
  input: "src/onDemand.ts",
  platform: "browser",
  // The explorer's own bundler then sorts the modules into what each of its parts needs.
  output: {
    dir: "dist/on-demand",
    preserveModules: true,
    entryFileNames: ({ facadeModuleId }) => (facadeModuleId?.endsWith("onDemand.ts") ? "index.js" : "[name].part.js"),
  },
  threads: browserThreads,
  kinds: kindsModule((name, pick) => `import(${JSON.stringify(lateModules[name])}).then((module) => module${pick})`),
});

const nodeThreads = await bundle({
  input: "src/platform/nodeThreadEntry.ts",
  platform: "node",
  output: { ...oneScript, format: "cjs" },
});
await bundle({
  input: "src/node.ts",
  platform: "node",
  output: { ...library, dir: "dist/node" },
  threads: nodeThreads,
});

// CommonJS spares a starting process the module loader, and lets it load a kind without waiting.
await bundle({
  input: { fractaloom: "src/cli/entry.ts", ...lateModules },
  platform: "node",
  output: {
    dir: "dist/cli",
    entryFileNames: "[name].cjs",
    chunkFileNames: "[name].cjs",
    banner: ({ name }) => (name === "fractaloom" ? "#!/usr/bin/env node" : ""),
    format: "cjs",
    minify: true,
    dynamicImportInCjs: false,
  },
  threads: nodeThreads,
  kinds: kindsModule((name, pick) => `require("./${name}.cjs")${pick}`),
});
chmodSync("dist/cli/fractaloom.cjs", 0o755);

writeFileSync("dist/third-party-licences.txt", licenceNotices("."));
