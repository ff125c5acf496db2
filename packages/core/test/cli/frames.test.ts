import * as fs from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { newFolder } from "../harness.ts";
import { run } from "./command.ts";

const film = (cwd, frames, size, output = "film") =>
  run(`render wallflower --size ${size} --format frames --frames ${frames} -o ${output}`, { cwd });

test.each([
  ["film", "frame"],
  ["film/take.png", "take"],
])("a shorter film in %s replaces a longer one, and nothing else", (output, prefix) => {
  const cwd = newFolder();
  fs.mkdirSync(join(cwd, "film"));
  fs.writeFileSync(join(cwd, "film/other-0005.png"), "precious");
  film(cwd, 6, 20, output);
  film(cwd, 3, 30, output);
  const frames = [1, 2, 3].map((number) => `${prefix}-000${number}.png`);
  expect(fs.readdirSync(join(cwd, "film")).sort()).toEqual([...frames, "other-0005.png"].sort());
  expect(frames.map((name) => PNG.sync.read(fs.readFileSync(join(cwd, "film", name))).width)).toEqual([30, 30, 30]);
});

test.each(["frame-0002.png", "frame-0009.png"])("a film is refused where %s is somebody else's", (name) => {
  const cwd = newFolder();
  const photo = PNG.sync.write(new PNG({ width: 2, height: 2 }));
  fs.mkdirSync(join(cwd, "film"));
  fs.writeFileSync(join(cwd, "film", name), photo);
  expect(film(cwd, 3, 20)).toMatchObject({ status: 2, stderr: expect.stringContaining(name) });
  expect(fs.readdirSync(join(cwd, "film"))).toEqual([name]);
  expect(fs.readFileSync(join(cwd, "film", name))).toEqual(photo);
});

test.each(["--format frames -o film", "-o film.gif"])("%s gives each note of its pictures once", (flags) => {
  const scene = ["render", "ifs", "--maps", ".5 0 0 .5 0 0 1; .5 0 0 .5 1 0 1; .5 0 0 .5 0 1 0", "--size", "20"];
  const { stderr: ofPicture } = run([...scene, "-o", "still.png"], { cwd: newFolder() });
  expect(ofPicture).toMatch(/never picked/);
  expect(run([...scene, "--frames", "3", ...flags.split(" ")], { cwd: newFolder() }).stderr).toBe(ofPicture);
});

test("an animation is saved as numbered frames", () => {
  const cwd = newFolder();
  run("render wallflower --size 30 --format frames --frames 3 -o growth", { cwd });
  expect(fs.readdirSync(join(cwd, "growth"))).toEqual(["frame-0001.png", "frame-0002.png", "frame-0003.png"]);
});

test("a film for a folder is frames", () => {
  const cwd = newFolder();
  for (const folder of ["growth/", "growth"]) {
    expect(run(`render wallflower --size 30 --frames 2 -o ${folder}`, { cwd }).status).toBe(0);
    expect(fs.readdirSync(join(cwd, "growth"))).toEqual(["frame-0001.png", "frame-0002.png"]);
  }
});
