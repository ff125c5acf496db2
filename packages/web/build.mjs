// Builds the site, and then the two scripts that stand beside its page: the element, and the service worker.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { build, defaultClientConditions } from "vite";

/** One minified script, in ASCII. @type {(entry: string, format: "es" | "iife", config?: import("vite").InlineConfig) => Promise<string>} */
async function script(entry, format, config = {}) {
  const built = await build({
    configFile: false,
    logLevel: "error",
    publicDir: false,
    ...config,
    build: {
      write: false,
      lib: { entry, name: "exported", formats: [format] },
      rolldownOptions: { output: { codeSplitting: false, minify: true } },
    },
  });
  const [{ output }] = /** @type {{ output: { code: string }[] }[]} */ (built);
  return output[0].code.replace(/[^\0-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

await build({ logLevel: "warn" });

// The element's pictures share two workers, and those start no threads of their own.
const engine = await script("src/worker/serve.ts", "iife", {
  resolve: { alias: [{ find: /^@fractaloom\/core$/, replacement: "@fractaloom/core/on-demand" }] },
  plugins: [{ name: "no-threads", load: (id) => (id.includes("thread-source") ? "export default undefined;" : null) }],
});
const element = await script("src/element/index.ts", "es", {
  resolve: { conditions: ["element", ...defaultClientConditions] },
  plugins: [
    {
      name: "engine",
      resolveId: (id) => (id === "virtual:engine" ? id : null),
      load: (id) =>
        id === "virtual:engine" ? `export default function () { ${engine}; return exported.serve; }` : null,
    },
  ],
});
const notice = "/*! Fractaloom, MIT licence. The notices of its libraries are in licences.txt, beside the explorer. */";
writeFileSync("dist/element.js", `${notice}\n${element}`);

const files = readdirSync("dist", { recursive: true, encoding: "utf8" })
  .filter((name) => statSync(`dist/${name}`).isFile() && !name.endsWith(".d.ts"))
  .map((name) => ({
    url: name.replaceAll("\\", "/"),
    // An asset's name holds its hash already.
    revision: name.startsWith("assets")
      ? null
      : createHash("sha256")
          .update(readFileSync(`dist/${name}`))
          .digest("hex"),
  }));
const define = { FILES: JSON.stringify(files), "process.env.NODE_ENV": '"production"' };
writeFileSync("dist/service-worker.js", await script("src/offline/serviceWorker.ts", "iife", { define }));
