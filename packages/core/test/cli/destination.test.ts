import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { encoded, newFolder } from "../harness.ts";
import { command, isWindows, run } from "./command.ts";

const TABLE = "0 0 1\n1 1 0\n";

/** Runs a script in a new folder, where `table -o PATH` writes TABLE. */
function shell(script) {
  const cwd = newFolder();
  const table = 'table() { "$NODE" "$COMMAND" render billiard --table 3x2 --format grid "$@"; }';
  const env = { ...process.env, NODE: process.execPath, COMMAND: command };
  return { cwd, ...spawnSync("sh", ["-ec", `${table}\n${script}`], { cwd, env, encoding: "utf8" }) };
}

test.skipIf(isWindows).each([
  ["echo old > log; table -o /dev/stdout >> log; cat log", `old\n${TABLE}`],
  ["echo old > log; table -o /dev/stderr 2>> log; cat log", `old\n${TABLE}`],
  ["{ echo old >&3; table -o /dev/fd/3; echo new >&3; } 3> log; cat log", `old\n${TABLE}new\n`],
  ["echo old > log; ln -s /dev/stdout out; table -o out >> log; cat log", `old\n${TABLE}`],
  ["table -o /dev/stdout | cat", TABLE],
  ["mkfifo pipe; cat pipe & table -o pipe; wait; test -p pipe", TABLE],
  ["ln -s later link; table -o link; test -L link; cat later", TABLE],
  ["mkdir -p a/b; ln -s a/b in; ln -s ../next a/b/link; ln -s end a/next; table -o in/link; cat a/end", TABLE],
  ["echo old > one; ln one two; table -o one; cat two", TABLE],
])("%s", (script, stdout) => expect(shell(script)).toMatchObject({ status: 0, stdout, stderr: "" }));

test
  .skipIf(isWindows)
  .each(["ln -s loop loop; table -o loop", "ln -s none/file link; table -o link", "table -o new/", "table -o ''"])(
  "%s is refused",
  (script) =>
    expect(shell(script)).toMatchObject({ status: 2, stderr: expect.stringMatching(/^fractaloom: output: /) }),
);

test.skipIf(isWindows)("a replaced file keeps its mode and, where that is allowed, its owner", () => {
  const owner = process.getuid() === 0 ? { uid: 1234, gid: 5678 } : { uid: process.getuid(), gid: process.getgid() };
  const { cwd } = shell(`echo old > file; chown ${owner.uid}:${owner.gid} file; chmod 640 file; table -o file`);
  expect(fs.readFileSync(join(cwd, "file"), "utf8")).toBe(TABLE);
  expect(fs.statSync(join(cwd, "file"))).toMatchObject({ ...owner, mode: 0o100640 });
});

test("a file too large to be held in memory is written whole", async () => {
  const cwd = newFolder();
  run("render fill --cells 3500 --format grid -o cells.txt", { cwd });
  const expected = await encoded({ kind: "fill", cells: 3500 }, { format: "grid" });
  expect(expected.length).toBeGreaterThan(20 << 20);
  expect(fs.readFileSync(join(cwd, "cells.txt")).equals(expected)).toBe(true);
  expect(fs.readdirSync(cwd)).toEqual(["cells.txt"]);
});

test
  .skipIf(isWindows)
  .each([
    "turtle --bits random:7 --steps 2e9 -o a.png",
    "agreement --origin 1e900,1e900 --cells 20000 --format grid -o a.txt",
    "chaos --size 3000 --format frames --frames 1000 -o film",
  ])("Ctrl-C is left to the system, with nothing to clean up, during `render %s`", async (args) => {
  const cwd = newFolder();
  // A handler would have to wait for the work in hand. This script says when the work starts, and if one is added.
  const watcher = join(newFolder(), "watcher.cjs");
  fs.writeFileSync(
    watcher,
    `const say = (text) => require("node:fs").writeSync(1, text);
    process.on("newListener", (name) => name === "SIGINT" && say("handled"));
    say("started");`,
  );
  const child = spawn(process.execPath, ["-r", watcher, command, "render", ...args.split(" ")], { cwd });
  let said = "";
  child.stdout.on("data", (text) => (said += text));
  await once(child.stdout, "data");
  await new Promise((resolve) => setTimeout(resolve, 600));
  child.kill("SIGINT");
  expect([(await once(child, "close"))[1], said, fs.readdirSync(cwd)]).toEqual(["SIGINT", "started", []]);
});
