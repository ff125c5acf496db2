// Backs the root npm scripts. Each does its own set-up, and no more of it than it needs.
import { spawnSync } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { install, root, turbo } from "./setUp.mjs";

const [task = "", ...extra] = process.argv.slice(2);

/** Tools are started as Node's scripts, which needs no shell. @type {(script: string, args: string[]) => void} */
function node(script, args) {
  const { status } = spawnSync(process.execPath, [script, ...args], { cwd: root, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

/** @type {(script: string, args: string[]) => void} */
function afterBuild(script, args) {
  turbo("build");
  node(script, args);
}

/** Vitest's own set-up builds what the chosen tests need. @type {(tags: string) => void} */
function test(tags) {
  install();
  node("node_modules/vitest/vitest.mjs", ["run", `--tags-filter=${tags}`, ...extra]);
}

/** @type {Record<string, () => void>} */
const tasks = {
  prepare() {
    // pnpm's own install may fire `prepare` again.
    if (process.env.FRACTALOOM_SETTING_UP) return;
    // Turbo lays a cached build over what is there, which would leave another build's hashed assets to be packed.
    for (const name of readdirSync(join(root, "packages")))
      rmSync(join(root, "packages", name, "dist"), { recursive: true, force: true });
    turbo("build");
  },
  build: () => turbo("build"),
  start: () => afterBuild("packages/core/dist/cli/fractaloom.cjs", ["serve", ...extra]),
  test: () => test("!release"),
  "test:release": () => test("release"),
  lint() {
    install();
    node("node_modules/@biomejs/biome/bin/biome", ["check", "--error-on-warnings", ...extra]);
  },
  typecheck() {
    turbo("build typecheck");
    node("node_modules/typescript/bin/tsc", []);
  },
  bench: () => afterBuild("packages/bench/dist/main.js", extra),
  pictures: () => afterBuild("scripts/pictures.mjs", extra),
};

tasks[task]();
