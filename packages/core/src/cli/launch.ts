#!/usr/bin/env node
// Runs the command's bundle with the bytecode that the build saved, which spares a short run most of its compiling.
// Another version of Node rejects the bytecode and compiles as usual.
import { existsSync, readFileSync } from "node:fs";
import { Script } from "node:vm";

const [filename, cache] = [`${__dirname}/command.cjs`, `${__dirname}/command.cache`];
const source = `(function (require, __filename) {${readFileSync(filename, "utf8")}\n})`;

/** The build saves its bytecode. */
export const script = new Script(source, { filename, cachedData: existsSync(cache) ? readFileSync(cache) : undefined });

script.runInThisContext()(require, filename);
