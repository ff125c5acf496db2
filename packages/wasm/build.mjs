// Compiles the kernels and embeds the bytes in a module: bundlers lose a .wasm file that is found by URL.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import asc from "assemblyscript/asc";

/** The kernels are the names that the index of each family exports. */
const kernels = readdirSync("assembly", { recursive: true, encoding: "utf8" })
  .filter((file) => basename(file) === "index.ts")
  .flatMap((file) => [...readFileSync(`assembly/${file}`, "utf8").matchAll(/export \{([^}]*)\}/g)])
  .flatMap(([, names]) => names.split(",").map((name) => name.trim()));

/**
 * Every function that is not a kernel is inlined. The decorator is added here because it is not TypeScript, and would
 * shut the linter out of the sources.
 * @type {(file: string) => string | null}
 */
function readFile(file) {
  if (!existsSync(file)) return null;
  const inlined = (/** @type {string} */ head, /** @type {string} */ name) =>
    kernels.includes(name) ? head : `@inline ${head}`;
  return readFileSync(file, "utf8").replace(/^(?:export )?function (\w+)/gm, inlined);
}

mkdirSync("dist", { recursive: true });
const flags = "-O3 --noAssert --enable simd --runtime stub --importMemory -o dist/kernels.wasm".split(" ");
const { error } = await asc.main(["assembly/index.ts", ...flags], { stderr: process.stderr, readFile });
if (error) throw error;
const base64 = readFileSync("dist/kernels.wasm").toString("base64");
writeFileSync("dist/index.js", `export const kernelsBase64 = "${base64}";\n`);
writeFileSync("dist/index.d.ts", "export declare const kernelsBase64: string;\n");
