// Builds of the project, each in a process or a page of its own, so that neither warms or burdens the other.
import { execFileSync, fork, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { sceneLink } from "@fractaloom/core";
import { openPage } from "./browserSuites.ts";
import type { Timer } from "./gate.ts";
import { timeCommand } from "./processes.ts";

/** Builds a commit, once, and returns a folder that holds its packages/core/dist. `folder` is for the work. */
export function buildOf(ref: string, root: string, folder: string): string {
  const found = spawnSync("git", ["rev-parse", "--verify", "--end-of-options", `${ref}^{commit}`], {
    cwd: root,
    encoding: "utf8",
  });
  if (found.status !== 0)
    throw new Error(`There is no commit ${ref} here. In a shallow clone, run: git fetch --unshallow`);
  const commit = found.stdout.trim();
  const kept = join(root, "node_modules/.cache/builds", commit);
  if (existsSync(kept)) return kept;

  const tree = join(folder, commit);
  mkdirSync(tree);
  execFileSync("git", ["archive", "-o", join(tree, "tree.tar"), commit], { cwd: root });
  execFileSync("tar", ["-xf", "tree.tar"], { cwd: tree });
  execFileSync(process.execPath, ["scripts/run.mjs", "build"], { cwd: tree, stdio: ["ignore", 2, 2] });
  const unfinished = `${kept}.part`;
  rmSync(unfinished, { recursive: true, force: true });
  for (const part of ["package.json", "packages/core/dist"])
    cpSync(join(tree, part), join(unfinished, part), { recursive: true });
  renameSync(unfinished, kept);
  return kept;
}

export const commandOf = (tree: string): string => join(tree, "packages/core/dist/cli/fractaloom.cjs");

export async function timerInNode(tree: string, folder: string): Promise<Timer> {
  const child = fork(new URL("timer.js", import.meta.url), [tree]);
  const ended = once(child, "exit").then(() => Promise.reject(new Error(`The build in ${tree} failed.`)));
  ended.catch(() => {});
  const answer = async (): Promise<{ milliseconds?: number }> =>
    (await Promise.race([once(child, "message"), ended]))[0];
  await answer();
  return {
    async time(workload) {
      if (workload.call === "command")
        return timeCommand([commandOf(tree), "render", sceneLink(workload.scene), "-o", "picture.png"], folder);
      child.send(workload);
      return (await answer()).milliseconds;
    },
    close: async () => void child.kill(),
  };
}

export async function timerInChromium(tree: string): Promise<Timer> {
  const { page, close } = await openPage(tree);
  await page.evaluate(`Promise.all([import("/page.js"), import("/library/index.js")])
    .then(([{ timerOf }, { createEngine }]) => void (globalThis.time = timerOf(createEngine)))`);
  return { time: (workload) => page.evaluate(`time(${JSON.stringify(workload)})`), close };
}
