// Backs the root npm scripts. It is plain JavaScript because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const [task = "", ...extra] = process.argv.slice(2);
const env = {
  ...process.env,
  PATH: join(root, "node_modules", ".bin") + delimiter + process.env.PATH,
  FRACTALOOM_SETTING_UP: "1",
  TURBO_TELEMETRY_DISABLED: "1",
};

/** @type {(command: string, args: string[], options?: import("node:child_process").SpawnSyncOptions) => void} */
function run(command, args, options = {}) {
  const shell = process.platform === "win32";
  const { status, error } = spawnSync(command, args, { cwd: root, env, stdio: "inherit", shell, ...options });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** Set-up reports on standard error, which leaves standard output to the task. @type {(args: string[]) => void} */
function pnpm(args) {
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  // npm hands its own flags down through the environment, and these would stop npx from installing.
  const inherited = Object.entries(env).filter(([name]) => !/^npm_config_(dry_run|global|json)$/i.test(name));
  run("npx", ["--yes", packageManager, ...args], {
    stdio: ["ignore", 2, 2],
    env: { ...Object.fromEntries(inherited), CI: "true" },
  });
}

/** @type {(target: string) => void} */
function turbo(target) {
  const stamp = join(root, "node_modules", ".installed-lock");
  const lock = readFileSync(join(root, "pnpm-lock.yaml"), "utf8");
  if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== lock) {
    pnpm(["install", "--frozen-lockfile", "--ignore-scripts"]);
    writeFileSync(stamp, lock);
  }
  pnpm(["exec", "turbo", "run", target, "--output-logs=errors-only"]);
}

/** @type {Record<string, () => void>} */
const tasks = {
  prepare() {},
  build() {},
  start: () => run("node", ["packages/core/dist/cli/fractaloom.cjs", "serve", ...extra]),
  test() {
    // Before the test files start, so that they do not all try to install it at once.
    run("node", ["-e", "import('./scripts/chromium.mjs').then((found) => found.requireChromium())"], { shell: false });
    run("vitest", ["run", ...extra]);
  },
  lint: () => run("biome", ["check", "--error-on-warnings", ...extra]),
  typecheck() {
    turbo("typecheck");
    run("tsc", []);
  },
  bench: () => run("node", ["packages/bench/dist/main.js", ...extra]),
  pictures: () => run("node", ["scripts/pictures.mjs"]),
};

// pnpm's own install may fire `prepare` again.
if (!(task === "prepare" && process.env.FRACTALOOM_SETTING_UP)) {
  // Turbo lays a cached build over what is there, which would leave another build's hashed assets to be packed.
  for (const name of readdirSync(join(root, "packages")))
    rmSync(join(root, "packages", name, "dist"), { recursive: true, force: true });
  turbo("build");
  tasks[task]();
}
