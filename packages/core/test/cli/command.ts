// Starts the built command. Only tests of the product may, since no others wait for a build (see vitest.config.ts).
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { parse } from "shell-quote";
import { newFolder, root } from "../harness.ts";

export const command = join(root, "packages/core/dist/cli/fractaloom.cjs");

/** Signals, pipes, modes and links are tested where the system has them. */
export const isWindows = process.platform === "win32";

export function run(args, options = {}) {
  const words = typeof args === "string" ? args.split(" ") : args;
  return spawnSync(process.execPath, [command, ...words], {
    cwd: options.cwd ?? newFolder(),
    encoding: "utf8",
    maxBuffer: 1 << 28,
    timeout: 100_000,
    ...options,
  });
}

/** Runs a line as a user would type it. It may have quotes, but nothing else that only some shells know. */
export function runLine(line, options) {
  const [program, ...words] = parse(line, (name) => ({ variable: name }));
  if (program !== "fractaloom" || words.some((word) => typeof word !== "string"))
    throw new Error(`This line needs a shell: ${line}`);
  return run(words, options);
}
