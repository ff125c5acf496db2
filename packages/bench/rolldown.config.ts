import { defineConfig } from "rolldown";

export default defineConfig([
  // src and dist are equally deep, so the relative import of the root's script holds in both.
  {
    input: ["src/main.ts", "src/timer.ts"],
    platform: "node",
    external: [/chromium\.mjs$/, "tinybench", "@fractaloom/core"],
    makeAbsoluteExternalsRelative: false,
    output: { dir: "dist" },
  },
  { input: "src/page.ts", platform: "browser", output: { file: "dist/page.js", codeSplitting: false } },
]);
