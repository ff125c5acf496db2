// The package as its users get it, in folders outside the checkout.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, createServer, preview } from "vite";
import { beforeAll, describe, expect, test } from "vitest";
import { newFolder, root, sum, wasm } from "../../core/test/harness.ts";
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
const expected = `wasm ${sum((await wasm.render(SCENE)).data)}`;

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

function tarball() {
  const folder = freshRepository();
  sh(folder, "npm", "pack");
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith(".tgz")),
  );
}

describe.each([
  ["npm pack's tarball", tarball],
  ["a git URL", () => `git+${pathToFileURL(freshRepository())}`],
])("installed from %s", (_, source) => {
  const folder = newFolder();
  beforeAll(() => {
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    writeFileSync(join(folder, "main.js"), PROGRAM);
    writeFileSync(
      join(folder, "index.html"),
      '<link rel="icon" href="data:,"><script type="module" src="/main.js"></script>',
    );
    sh(folder, "npm", "install", "--no-audit", "--no-fund", source());
  });

  test("it works in Node, and its types check", () => {
    expect(sh(folder, "node", "main.js").trim()).toBe(expected);
    const typed = `${PROGRAM}import type { Scene } from "fractaloom";
export const good: Scene = { kind: "billiard", table: "8x5" };
// @ts-expect-error
export const bad: Scene = { kind: "billiard", vertices: 3 };`;
    writeFileSync(join(folder, "typed.ts"), typed);
    const flags = "--noEmit --strict --module nodenext --target es2022 typed.ts".split(" ");
    expect(sh(folder, join(root, "node_modules/.bin/tsc"), ...flags)).toBe("");
    expect(
      sh(folder, join(root, "node_modules/.bin/publint"), "node_modules/fractaloom", "--strict", "--pack=false"),
    ).not.toMatch(/Errors/);
  });

  test("its command draws, and serves the explorer", async () => {
    const command = join(folder, "node_modules/.bin/fractaloom");
    expect(sh(folder, command, ..."render billiard --table 3x2 --format grid".split(" "))).toBe("0 0 1\n1 1 0\n");
    const server = spawn(command, ["serve", "--port", "0"]);
    try {
      const page = await browser.newPage();
      await page.goto(/http\S+/.exec(String(await once(server.stdout, "data")))[0]);
      await settled(page);
      expect(await page.locator(".rate").textContent()).toMatch(/points/);
    } finally {
      server.kill();
    }
  });

  test.each(["dev", "build"])("it works in a Vite app's %s, with no configuration", async (mode) => {
    const config = { root: folder, configFile: false, logLevel: "error", server: { port: 0 }, preview: { port: 0 } };
    if (mode === "build") await build(config);
    const server = await (mode === "build" ? preview(config) : (await createServer(config)).listen());
    try {
      const page = await browser.newPage();
      const said = page.waitForEvent("console", { predicate: (message) => message.type() === "log", timeout: 60_000 });
      const worker = page.waitForEvent("worker", { timeout: 60_000 });
      await page.goto(server.resolvedUrls.local[0]);
      expect([(await said).text(), (await worker).url()]).toEqual([expected, expect.stringMatching(/^blob:/)]);
    } finally {
      await server.close();
    }
  });
});
