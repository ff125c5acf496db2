import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { root } from "./scripts/setUp.mjs";
import { threadSource } from "./scripts/vitest/threadSource.ts";

/** The tests of what is built: the command, the package, the manual's examples, and the explorer in a browser. */
const OF_THE_PRODUCT = [
  "packages/core/test/cli/**/*.test.ts",
  "packages/core/test/{manual,node,scene/schema}.test.ts",
  "packages/web/test/**/*.browser.test.ts",
];

export default defineConfig({
  plugins: [threadSource],
  resolve: { alias: { "@fractaloom/core": join(root, "packages/core/src/node.ts") } },
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: "source",
          include: ["packages/*/test/**/*.test.ts"],
          exclude: OF_THE_PRODUCT,
          globalSetup: "scripts/vitest/kernels.ts",
        },
      },
      {
        extends: true,
        test: {
          name: "product",
          include: OF_THE_PRODUCT,
          globalSetup: "scripts/vitest/product.ts",
          setupFiles: ["packages/web/test/tidy.ts"],
        },
      },
    ],
    setupFiles: ["packages/core/test/tidy.ts"],
    tags: [{ name: "release", description: "Slow tests, which `npm run test:release` runs and `npm test` does not." }],
    reporters: process.env.GITHUB_ACTIONS ? ["minimal", "github-actions"] : ["minimal"],
    // No test imports these, so watch mode would not see them change.
    forceRerunTriggers: ["**/packages/wasm/assembly/**", "**/packages/{core/src/cli,web/src}/**"],
    // Loading the library and warming its code again for each file would take longer than the tests do.
    isolate: false,
    experimental: { fsModuleCache: true },
    // The default leaves a core idle, which on two cores doubles the time.
    maxWorkers: "100%",
    // Slow shared machines take several times as long as a desk does.
    testTimeout: 300_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: Number(process.env.TEST_WAIT ?? 30_000) } },
  },
});
