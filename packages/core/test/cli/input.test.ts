import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { encoded, fixtures, newFolder, readScene, sameBytes } from "../harness.ts";
import { run } from "./command.ts";

test.each(["png", "svg", "json"])("a %s is redrawn from its own scene, and flags override it", async (format) => {
  const cwd = newFolder();
  run(`render stitch --bits thue-morse --cells 9 --size 45 -o first.${format}`, { cwd });
  run(`render first.${format} --size 90x90 -o second.png`, { cwd });
  const expected = await encoded({ kind: "stitch", bits: "thue-morse", cells: 9, size: 90 });
  expect(sameBytes(PNG.sync.read(readFileSync(join(cwd, "second.png"))).data, PNG.sync.read(expected).data)).toBe(true);
});

test("@file is read for flags and scene files, and never for links or pictures", () => {
  const cwd = newFolder();
  mkdirSync(join(cwd, "work"));
  writeFileSync(join(cwd, "work/bits.txt"), "\ufeff0110\r\n1 0\r\n");
  writeFileSync(join(cwd, "work/scene.json"), '{ "kind": "fill", "bits": "@bits.txt" }');
  writeFileSync(
    join(cwd, "work/a.svg"),
    '<svg><metadata id="fractaloom-scene">{"kind":"fill","bits":"@bits.txt"}</metadata></svg>',
  );
  writeFileSync(join(cwd, "work/link.txt"), "#kind=fill&bits=@bits.txt");
  expect(run("bits @work/bits.txt", { cwd }).stdout).toBe("011010\n");
  expect(readScene(run("render work/scene.json --format json -o -", { cwd }).stdout).bits).toBe("011010");
  for (const subject of ["a.svg", "link.txt", "#kind=fill&bits=@bits.txt"]) {
    expect(run(`render ${subject}`, { cwd: join(cwd, "work") })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/@file/),
    });
  }
});

test("an .ifs file of several entries lists them", () => {
  const cwd = newFolder();
  writeFileSync(join(cwd, "two.ifs"), "One { .5 0 0 .5 0 0 1 }\nTwo { .5 0 0 .5 0 0 1\n .5 0 0 .5 1 1 1 }\n");
  expect(run("render two.ifs", { cwd }).stderr).toMatch(/--entry:\n {2}One\n {2}Two/);
  expect(run("render two.ifs --entry two --size 2 --points 100 --format grid", { cwd }).stdout).toMatch(
    /^0 \d+\n\d+ 0\n$/,
  );
});

test("an entry of an .l file is opened", () => {
  const cwd = newFolder();
  writeFileSync(join(cwd, "some.l"), "Other {\nAngle 4\nAxiom F\n}\nZig&Zag {\nAngle 4\nAxiom F\nF=F+F\n}\n");
  expect(run("info some.l --entry Zig&Zag --level 4", { cwd }).stdout).toContain("segments: 16\n");
});

const tables = join(fixtures, "maps");

test.each(readdirSync(tables).filter((name) => name !== "solid-unmarked.ifs"))(
  "--maps takes the text of %s",
  (name) => {
    const { stdout, stderr } = run(["info", "ifs", "--maps", readFileSync(join(tables, name), "utf8")]);
    expect(stdout).toContain("probabilities: 0.2 0.3 0.5");
    expect(/running sums/.test(stderr)).toBe(name === "running-sums.txt");
  },
);

test("the command tells how it read a file", () => {
  expect(run(["info", join(tables, "running-sums.txt")]).stderr).toMatch(/^fractaloom: .*running sums/);
});
