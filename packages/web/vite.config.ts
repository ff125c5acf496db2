import { basename } from "node:path";
import { defineConfig, type Plugin } from "vite";
import { licenceNotices } from "../../scripts/licences.mjs";

/** The built site is hosted on its own, so it carries its own notices. */
const licences: Plugin = {
  name: "licences",
  generateBundle() {
    this.emitFile({ type: "asset", fileName: "licences.txt", source: licenceNotices(import.meta.dirname) });
  },
};

/**
 * A browser learns of a script's imports only once it has the script, and a worker cannot be told to preload. So each
 * `import()` asks for all that its script will need, and they load side by side.
 */
const parallelImports: Plugin = {
  name: "parallel-imports",
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
    const importsOf = new Map(
      chunks.map(({ fileName, imports }) => [basename(fileName), imports.map((name) => basename(name))]),
    );
    const neededBy = (name: string): string[] => {
      const needed = new Set([name]);
      for (const found of needed) for (const further of importsOf.get(found) ?? []) needed.add(further);
      return [...needed];
    };
    for (const chunk of chunks) {
      const present = neededBy(basename(chunk.fileName));
      chunk.code = chunk.code.replace(/\bimport\(["`]\.\/([\w.-]+)["`]\)/g, (call, name) => {
        const others = neededBy(name).filter((other) => other !== name && !present.includes(other));
        const calls = [call, ...others.map((other) => `import("./${other}")`)];
        return others.length === 0 ? call : `Promise.all([${calls}]).then(([first])=>first)`;
      });
    }
  },
};

export default defineConfig({
  // Relative addresses let the site live under any path.
  base: "./",
  plugins: [licences],
  // The same library, but a kind is loaded when it is first drawn.
  resolve: { alias: [{ find: /^@fractaloom\/core$/, replacement: "@fractaloom/core/on-demand" }] },
  worker: { format: "es", plugins: () => [parallelImports] },
  // The one large chunk is three.js, which loads only for a 3D figure.
  build: { chunkSizeWarningLimit: 700, modulePreload: false },
});
