// Compiles the kernels and embeds the bytes in a module: bundlers lose a .wasm file that is found by URL.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const kernels = readFileSync("assembly/index.ts", "utf8").match(/\w+/g) ?? [""];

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
