import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { expect, test } from "vitest";
import { listKinds, newFolder, RELEASE } from "../harness.ts";
import { command, isWindows, run, runLine } from "./command.ts";

test.each([
  ["render billiard --table 6x4 --format grid", "0 -1 -1 0 1 -1\n-1 1 1 -1 -1 0\n-1 0 0 -1 -1 1\n1 -1 -1 1 0 -1\n"],
  ["render flower --origin -1,1 --cells 3x2 --format grid --backend js", "2 1 2\n1 0 1\n"],
  ["bits floor:sqrt(2) --from 1e18 --count 8", "00110110\n"],
  ["bits billiard:21x13", "01010010110\n"],
  ["number wallflower encode 4,-1", "231\n"],
  ["number wallflower encode -1,0", "4\n"],
  ["number orthotope decode 5535", "1,2,3,4\n"],
  ["number wallflower add 22 1", "133\n"],
  ["number quater multiply 10.2 10.2", "103\n"],
  ["number --matrix -2 --digits 0;1 encode 6", "11010\n"],
])("%s", (args, stdout) => expect(run(args)).toMatchObject({ status: 0, stdout, stderr: "" }));

test.each([
  ["render sierpinsky", /Did you mean "sierpinski"/],
  ["rendr chaos", /Did you mean "render"/],
  ["render chaos --vertics 5", /Did you mean "--vertices"/],
  ["render chaos --table 2x1", /table: unknown key for the kind chaos/],
  ["render chaos --palette embre", /palette: .*Did you mean "ember"/],
  ["render chaos --points", /points: .*needs a value/],
  ["render chaos -o missing/a.png", /output: cannot write/],
  ["render chaos -o a.jpg", /output: .*Use png/],
  ["render fill -o a.thr", /output: .*Use svg/],
  ["render stitch -o a.PES", /output: .*Use svg/],
  ["render stitch -o a.dst", /output: .*Use svg/],
  ["render fill -o a.dxf", /output: .*Use svg/],
  ["render cubeflower -o a.3MF", /output: .*Use stl/],
  ["render fill -o a.mov", /output: .*mp4/],
  ["render fill --outline-width 2px", /outlineWidth: .*not a size in print/],
  ["render nothing.json", /file: cannot read/],
  ["render fill --format stl", /format: STL needs voxels/],
  ["number wallflower multiply 1 2", /neither a complex number/],
  ["number wallflower decode 19", /numeral: .*digits 0 to 4/],
])("%s is bad input", (args, message) => {
  const cwd = newFolder();
  expect(run(args, { cwd })).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  expect(readdirSync(cwd)).toEqual([]);
});

test.each(listKinds().map(({ name }) => name))("the help of %s has examples that run", RELEASE, (name) => {
  const examples = run(`render ${name} --help`).stdout.split("Examples:\n")[1].trim().split("\n");
  const cwd = newFolder();
  for (const example of examples) expect(runLine(`${example} --size 40`, { cwd }).status, example).toBe(0);
  expect(readdirSync(cwd)).toHaveLength(examples.length);
});

test("a default name describes the picture and never overwrites", () => {
  const cwd = newFolder();
  const names = [1, 2].map(() => run("render billiard --table 21x13 --style dashes", { cwd }).stdout);
  expect(names).toEqual(["billiard-21x13-dashes.png\n", "billiard-21x13-dashes-2.png\n"]);
});

/** Settings under which the command shows that it is under way. */
function withProgressBar() {
  const script = join(newFolder(), "terminal.cjs");
  writeFileSync(script, "process.stderr.isTTY = true;");
  return { NODE_OPTIONS: `-r ${script}` };
}

test.skipIf(isWindows).each(["SIGINT", "SIGTERM", "SIGKILL"])(
  "%s while writing leaves an existing file whole",
  async (signal) => {
    const cwd = newFolder();
    writeFileSync(join(cwd, "poster.png"), "precious");
    const child = spawn(process.execPath, [command, ..."render fill --size 60000 -o poster.png".split(" ")], {
      cwd,
      env: withProgressBar(),
    });
    await once(child.stderr, "data");
    child.kill(signal);
    expect((await once(child, "exit"))[1]).toBe(signal);
    expect(readFileSync(join(cwd, "poster.png"), "utf8")).toBe("precious");
    expect(readdirSync(cwd)).toEqual(["poster.png"]);
  },
);

test.skipIf(isWindows)("so does running out of room", () => {
  const cwd = newFolder();
  writeFileSync(join(cwd, "poster.png"), "precious");
  const script = `trap "" XFSZ; ulimit -f 8; exec "$0" "$1" render chaos -o poster.png`;
  const result = spawnSync("sh", ["-c", script, process.execPath, command], { cwd, encoding: "utf8" });
  expect(result).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^fractaloom: cannot write .* No file was changed.\n$/),
  });
  expect([readdirSync(cwd), readFileSync(join(cwd, "poster.png"), "utf8")]).toEqual([["poster.png"], "precious"]);
});

test.each(["bits thue-morse --count 1e11", "render fill --size 60000 -o -"])(
  "a closed pipe ends `%s` quietly",
  async (args) => {
    const child = spawn(process.execPath, [command, ...args.split(" ")]);
    let stderr = "";
    child.stderr.on("data", (text) => (stderr += text));
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect([(await once(child, "close"))[0], stderr]).toEqual([0, ""]);
  },
);

test("a terminal gets a progress bar, and a pipe silence", () => {
  const cwd = newFolder();
  // A clock that leaps makes any render long enough for a bar.
  const clock = "let now = 0; Date.now = () => (now += 500);";
  writeFileSync(join(cwd, "pipe.cjs"), clock);
  writeFileSync(join(cwd, "terminal.cjs"), `${clock} process.stderr.isTTY = true;`);
  const stderrOf = (name) =>
    run("render chaos -o a.png", { cwd, env: { ...process.env, NODE_OPTIONS: `-r ./${name}.cjs` } }).stderr;
  expect(stderrOf("terminal")).toMatch(/\[#+-+\] \d+%/);
  expect(stderrOf("pipe")).toBe("");
});

test("serve gives the explorer's own files and no others", async () => {
  const child = spawn(process.execPath, [command, "serve", "--port", "0"]);
  try {
    const [, port] = /localhost:(\d+)/.exec(String(await once(child.stdout, "data")));
    const statusOf = async (path) =>
      (await once(request({ host: "127.0.0.1", port, path }).end(), "response"))[0].resume().statusCode;
    expect(
      await Promise.all(["/", "/icon.svg", "/../package.json", "/%2e%2e/package.json", "/assets"].map(statusOf)),
    ).toEqual([200, 200, 404, 404, 404]);
    expect(run(`serve --port ${port}`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/port: .*Choose another/),
    });
  } finally {
    child.kill();
  }
});

test("an unknown extension gets a note, unless the format was named", () => {
  expect(run("render fill --size 8 -o a.pic")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/"pic".* as png/),
  });
  expect(run("render fill --size 8 --format png -o a.pic")).toMatchObject({ status: 0, stderr: "" });
});

test("the word tiling is still the flower's preset, unless its flags are the kind's", () => {
  const kindOf = (flags) => JSON.parse(run(`render tiling ${flags} --format json -o -`).stdout).kind;
  expect(["--level 3", "--system gosper", "--system hat", "--no-edges"].map(kindOf)).toEqual([
    "flower",
    "flower",
    "tiling",
    "tiling",
  ]);
});
