// @module-tag release

// The package as its users get it, in folders outside the checkout.
import { execFile, execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { buildSync } from "esbuild";
import { PNG } from "pngjs";
import { build, createServer, preview } from "vite";
import { beforeAll, describe, expect, test } from "vitest";
import { listKinds, newFolder, presets, root, sum, wasm } from "../../core/test/harness.ts";
import { browser, settled } from "./browser.ts";

// The settings that `npm test` hands down belong to the checkout, not to a consumer.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(FRACTALOOM_|npm_(package|lifecycle)|npm_config_local|VITEST|NODE_ENV)/.test(name),
  ),
);
const sh = (cwd, program, ...args) => execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: "pipe" });

const SCENE = { kind: "chaos", points: 5e8, size: 64 };
const PROGRAM = `import { createEngine } from "fractaloom";
const engine = await createEngine({ threads: 2 });
const { data } = await engine.render(${JSON.stringify(SCENE)});
await engine.close();
console.log(engine.backend, data.reduce((total, value) => total + value, 0));
`;

/** A repository of the checkout's files as they are now, with nothing installed or built. */
function freshRepository() {
  const folder = newFolder();
  const files = sh(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files) if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  sh(folder, "git", "init", "-q");
  sh(folder, "git", "add", "-A");
  sh(
    folder,
    "git",
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@localhost",
    "-c",
    "commit.gpgsign=false",
    "commit",
    "-qm",
    "Copy",
  );
  return folder;
}

let expected = "";
let repository = "";
let gitUrl = "";

beforeAll(async () => {
  expected = `wasm ${sum((await wasm.render(SCENE)).data)}`;
  repository = freshRepository();
  gitUrl = `git+${pathToFileURL(repository)}`;
  // The first install builds from nothing, and the others find that build in the cache.
  env.TURBO_CACHE_DIR = newFolder();
});

/** The second build comes from the cache, and must not pack what an earlier one left behind. */
function tarball() {
  sh(repository, "npm", "run", "build");
  writeFileSync(join(repository, "packages/web/dist/assets/stale.js"), "");
  sh(repository, "npm", "pack");
  return join(
    repository,
    readdirSync(repository).find((name) => name.endsWith(".tgz")),
  );
}

const FIRST_PRESETS = listKinds().map((kind) => kind.presets[0]);
const TABLE = ["render billiard --table 3x2 --format grid".split(" "), "0 0 1\n1 1 0\n"];

test("it installs from a git URL", { timeout: 600_000 }, () => {
  const folder = newFolder();
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  writeFileSync(join(folder, "main.js"), PROGRAM);
  sh(folder, "npm", "install", "--no-audit", "--no-fund", gitUrl);
  expect(sh(folder, "node", "main.js").trim()).toBe(expected);
  expect(sh(folder, join(folder, "node_modules/.bin/fractaloom"), ...TABLE[0])).toBe(TABLE[1]);
});

test("it installs globally from a git URL, by the README's command", { timeout: 600_000 }, () => {
  const prefix = newFolder();
  sh(prefix, "npm", "install", "--global", "--install-links", "--no-audit", "--no-fund", "--prefix", prefix, gitUrl);
  expect(sh(prefix, join(prefix, "bin/fractaloom"), ...TABLE[0])).toBe(TABLE[1]);
});

const TYPED = `import { type AnyScene, type Scene, readScene, sceneLink } from "fractaloom";
export const good: Scene = { kind: "billiard", table: "8x5" };
// @ts-expect-error
export const bad: Scene = { kind: "billiard", vertices: 3 };
// @ts-expect-error
engine.render({ kind: "chaos", vertexes: 5 });
// @ts-expect-error
sceneLink({ kind: "fill", table: "8x5" });

declare const unknownScene: AnyScene;
const widened = { kind: "chaos", vertices: 5 };
engine.render(good);
engine.render(unknownScene);
engine.render(widened);
engine.render(readScene("#kind=chaos"));
engine.render({ ...unknownScene, size: 100 });
engine.render({ ...good, size: 100 });
engine.render({ kind: "chaos", color: "density", "dot-size": 2, centre: [0, 1n], version: 1 });
engine.render({ kind: Math.random() < 0.5 ? "fill" : "stitch", bits: "01" });
export const generic = <Given extends AnyScene>(scene: Given) => engine.render(scene);
export const passed: Promise<unknown>[] = [unknownScene].map((scene) => engine.grid(scene));
export const read: Exclude<AnyScene[string], null> = unknownScene.size;

engine.render({ kind: "chaos", vertices: null });
engine.render({ ...widened, size: null });
const chunks = [];
for await (const chunk of engine.encode(good)) chunks.push(chunk);
new Blob(chunks);`;

describe("installed from npm pack's tarball", () => {
  let folder = "";
  let installed = "";
  beforeAll(() => {
    folder = newFolder();
    installed = join(folder, "node_modules/fractaloom");
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    writeFileSync(join(folder, "main.js"), PROGRAM);
    writeFileSync(
      join(folder, "index.html"),
      '<link rel="icon" href="data:,"><script type="module" src="/main.js"></script>',
    );
    sh(folder, "npm", "install", "--no-audit", "--no-fund", tarball());
  });

  test("it works in Node, and its types check", () => {
    expect(sh(folder, "node", "main.js").trim()).toBe(expected);
    writeFileSync(join(folder, "typed.ts"), PROGRAM + TYPED);
    const flags = "--noEmit --strict --module nodenext --target es2022 typed.ts".split(" ");
    const { stdout, status } = spawnSync(join(root, "node_modules/.bin/tsc"), flags, { cwd: folder, encoding: "utf8" });
    expect([stdout, status]).toEqual(["", 0]);
    expect(
      sh(folder, join(root, "node_modules/.bin/publint"), "node_modules/fractaloom", "--strict", "--pack=false"),
    ).not.toMatch(/Errors/);
  });

  test("it has no stale asset, and has the notices of its libraries, indirect ones too", () => {
    expect(readdirSync(join(installed, "packages/web/dist/assets"))).not.toContain("stale.js");
    const namesIn = (file) =>
      readFileSync(join(installed, file), "utf8")
        .split(/-{80}\s+/)
        .map((notice) => notice.split(/\s/)[0]);
    const ofCore = namesIn("packages/core/dist/third-party-licences.txt");
    expect(ofCore).toEqual(expect.arrayContaining(["culori", "fflate", "jsonc-parser"]));
    expect(namesIn("packages/web/dist/licences.txt")).toEqual(
      expect.arrayContaining([...ofCore, "preact", "three", "@preact/signals-core"]),
    );
  });

  const pictures = new Map();
  async function pictureOf({ name, scene }) {
    if (!pictures.has(name)) pictures.set(name, Buffer.from((await wasm.render({ ...scene, size: 48 })).data));
    return pictures.get(name);
  }

  // V8 differs even between two releases of one major version, so the oldest is not the one that built the package.
  test.each([
    ["20.19.2", "every preset", presets],
    ["22", "every kind", FIRST_PRESETS],
    ["24", "every kind", FIRST_PRESETS],
  ])("on Node %s, its command draws %s", { timeout: 600_000 }, async (version, _, drawn) => {
    const home = newFolder();
    const name = process.platform === "linux" ? `node-linux-${process.arch}` : "node";
    sh(home, "npm", "install", "--no-audit", "--no-fund", "--prefix", home, `${name}@${version}`);
    const node = join(home, "node_modules", name, "bin/node");
    expect(sh(home, node, "--version")).toContain(`v${version}`);
    const command = join(installed, "packages/core/dist/cli/fractaloom.cjs");
    for (const preset of drawn) {
      const args = [command, "render", preset.name, "--size", "48", "-o", "-"];
      const { stdout } = await promisify(execFile)(node, args, { encoding: "buffer" });
      expect(PNG.sync.read(stdout).data.equals(await pictureOf(preset)), preset.name).toBe(true);
    }
    expect(sh(folder, node, "main.js").trim()).toBe(expected);
  });

  test.each(["esm", "cjs"])("bundled for Node by esbuild as %s, it keeps its threads", (format) => {
    const elsewhere = newFolder();
    const contents = `import { createEngine } from "fractaloom";
      let answers = 0;
      process.on("worker", (worker) => worker.on("message", (answer) => answer.result && answers++));
      createEngine({ threads: 2 }).then(async (engine) => {
        const stop = new AbortController();
        const onProgress = () => (answers > 0 || engine.threads < 2) && stop.abort();
        await engine.grid({ kind: "chaos", points: 1e12, size: 64 }, { signal: stop.signal, onProgress }).catch(() => {});
        console.log(engine.threads, answers > 0);
        await engine.close();
      });`;
    const outfile = join(elsewhere, format === "esm" ? "bundle.mjs" : "bundle.cjs");
    buildSync({ stdin: { contents, resolveDir: folder }, bundle: true, platform: "node", format, outfile });
    expect(sh(elsewhere, "node", outfile)).toBe("2 true\n");
  });

  test("bundled as a classic script, it works when served without a charset", async () => {
    const contents =
      'import { bits } from "fractaloom"; globalThis.found = bits("floor:2/\\u03c6", { count: 8 }).join("");';
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: folder },
      bundle: true,
      format: "iife",
      write: false,
    });
    const page = await (await browser()).newPage();
    await page.addScriptTag({ content: Buffer.from(outputFiles[0].contents).toString("latin1") });
    expect(await page.evaluate("found")).toBe("01010010");
    const scripts = join(installed, "packages/core/dist/browser");
    for (const name of readdirSync(scripts))
      expect(readFileSync(join(scripts, name), "latin1"), name).not.toMatch(/[\x80-\xff]/);
  });

  test("its command draws, and serves the explorer", async () => {
    const command = join(folder, "node_modules/.bin/fractaloom");
    expect(sh(folder, command, ...TABLE[0])).toBe(TABLE[1]);
    const server = spawn(command, ["serve", "--port", "0"]);
    try {
      const page = await (await browser()).newPage();
      await page.goto(/http\S+/.exec(String(await once(server.stdout, "data")))[0]);
      await settled(page);
      await page.getByText("More controls").click();
      await page.getByText("For programmers").click();
      expect(await page.locator(".rate").textContent()).toMatch(/points/);
    } finally {
      server.kill();
    }
  });

  test("its element is typed, can be imported on a server, and draws off the main thread in a Vite app", async () => {
    const code =
      'import "fractaloom/element"; const view = document.createElement("fractaloom-view"); view.scene = { kind: "fill" }; view.addEventListener("change", ({ detail }) => detail.kind); document.body.append(view);';
    writeFileSync(join(folder, "element.ts"), code);
    writeFileSync(
      join(folder, "element.html"),
      '<link rel="icon" href="data:,"><body><script type="module" src="/element.ts"></script>',
    );
    const flags = "--noEmit --strict --module nodenext --target es2022 element.ts".split(" ");
    expect(sh(folder, join(root, "node_modules/.bin/tsc"), ...flags)).toBe("");
    expect(sh(folder, "node", "-e", 'import("fractaloom/element")')).toBe("");
    const input = join(folder, "element.html");
    const config = {
      root: folder,
      configFile: false,
      logLevel: "error",
      build: { rolldownOptions: { input } },
      preview: { port: 0 },
    };
    await build(config);
    const server = await preview(config);
    try {
      const page = await (await browser()).newPage();
      await page.goto(`${server.resolvedUrls.local[0]}element.html`);
      await settled(page);
      expect([
        await page.evaluate(() => document.querySelector("fractaloom-view").scene.kind),
        page.workers().length,
      ]).toEqual(["fill", 1]);
    } finally {
      await server.close();
    }
  });

  test.each(["dev", "build"])("it works in a Vite app's %s, with no configuration", async (mode) => {
    const config = { root: folder, configFile: false, logLevel: "error", server: { port: 0 }, preview: { port: 0 } };
    if (mode === "build") await build(config);
    const server = await (mode === "build" ? preview(config) : (await createServer(config)).listen());
    try {
      const page = await (await browser()).newPage();
      const said = page.waitForEvent("console", { predicate: (message) => message.type() === "log", timeout: 60_000 });
      const worker = page.waitForEvent("worker", { timeout: 60_000 });
      await page.goto(server.resolvedUrls.local[0]);
      expect([(await said).text(), (await worker).url()]).toEqual([expected, expect.stringMatching(/^blob:/)]);
    } finally {
      await server.close();
    }
  });
});
