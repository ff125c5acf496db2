import { defineConfig, type Plugin } from "vite";
import { licenceNotices } from "../../scripts/licences.mjs";

/** The built site is hosted on its own, so it carries its own notices. */
const licences: Plugin = {
  name: "licences",
  generateBundle() {
    this.emitFile({ type: "asset", fileName: "licences.txt", source: licenceNotices(import.meta.dirname) });
  },
};

export default defineConfig({
  // Relative addresses let the site live under any path.
  base: "./",
  plugins: [licences],
  // The same library, but a kind is loaded when it is first drawn.
  resolve: { alias: [{ find: /^@fractaloom\/core$/, replacement: "@fractaloom/core/on-demand" }] },
  worker: { format: "es" },
  // The one large chunk is three.js, which loads only for a 3D figure.
  build: { chunkSizeWarningLimit: 700, modulePreload: false },
});
