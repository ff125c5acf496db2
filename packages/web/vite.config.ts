import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let the site live under any path.
  base: "./",
  worker: { format: "es" },
  // The one large chunk is three.js, which loads only for a 3D figure.
  build: { chunkSizeWarningLimit: 700, modulePreload: false },
});
