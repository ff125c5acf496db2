// Installs and builds what a task lacks. It is plain JavaScript because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * Settings of whoever started us that would spoil the set-up. npm hands its own flags down, and these would stop npx
 * from installing. Vitest sets NODE_ENV, which would make a development build of the explorer.
 */
const NOT_INHERITED = /^(npm_config_(dry_run|global|json)|NODE_ENV)$/i;

/** Set-up reports on standard error, which leaves standard output to the task. @type {(words: string) => void} */
function pnpm(words) {
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const inherited = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name));
  const env = {
    ...Object.fromEntries(inherited),
    CI: "true",
    FRACTALOOM_SETTING_UP: "1",
    TURBO_TELEMETRY_DISABLED: "1",
  };
  // On Windows, only a shell can start npx.
  const { status } = spawnSync(`npx --yes ${packageManager} ${words}`, {
    cwd: root,
    env,
    stdio: ["ignore", 2, 2],
    shell: true,
  });
  if (status !== 0) throw new Error(`The set-up failed at: pnpm ${words}`);
}

/** Installs the dependencies, unless those of this lockfile are there. */
export function install() {
  const stamp = join(root, "node_modules", ".installed-lock");
  const lock = readFileSync(join(root, "pnpm-lock.yaml"), "utf8");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;
  pnpm("install --frozen-lockfile --ignore-scripts");
  writeFileSync(stamp, lock);
}

/** Runs a task in the packages whose files have changed since it last ran. @type {(task: string, only?: string) => void} */
export function turbo(task, only) {
  install();
  pnpm(`exec turbo run ${task} --output-logs=errors-only${only ? ` --filter=${only}` : ""}`);
}
