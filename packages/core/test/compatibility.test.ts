// What version 1 saved must open whole in every later release. The fixtures are never regenerated; only added to.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import * as library from "../src/node.ts";
import { difference, encoded, listKinds, readScene, wasm } from "./harness.ts";

const folder = new URL("fixtures/v1/", import.meta.url);
const read = (name) => readFileSync(new URL(name, folder));
const names = readdirSync(folder);
const [links, cells] = ["links.json", "cells.json"].map((name) => JSON.parse(read(name)));

test.each(listKinds().map(({ name }) => name))("the file, the link and the pictures of a %s hold one scene", (kind) => {
  const saved = JSON.parse(read(`${kind}.json`));
  const files = names.filter((name) => name.startsWith(`${kind}.`) && !name.endsWith(".link"));
  expect(files).toContain(`${kind}.png`);
  for (const name of files) expect(readScene(read(name))).toEqual(saved);
  expect(readScene(links[kind] ?? read(`${kind}.link`))).toEqual({
    ...Object.fromEntries(Object.entries(saved).map(([key, value]) => [key, String(value)])),
    version: 1,
  });
});

const pictures = names.filter((name) => name.endsWith(".png"));
const games = pictures.filter((name) => /^(chaos|ifs)(-default)?\./.test(name));

test.each(pictures.filter((name) => !games.includes(name)))("%s is drawn as it was", async (name) => {
  // Smoothing may change a little. A different figure or view changes far more.
  const scene = readScene(read(name));
  expect(difference((await wasm.render(scene)).data, PNG.sync.read(read(name)).data)).toBeLessThan(1);
});

/** The mean of each channel over squares of 12 pixels, in which a game's noise nearly cancels. */
function densities({ width, data }) {
  const means = new Map();
  for (const [at, value] of data.entries()) {
    const key = [Math.floor(((at >> 2) % width) / 12), Math.floor((at >> 2) / width / 12), at & 3].join();
    means.set(key, (means.get(key) ?? 0) + value / 144);
  }
  return [...means.values()];
}

/** Of 255. Other seeds stay below 2, and a weight that is off by 0.01 gives over 6. */
const SAME_DENSITY = 3.5;

async function densityGap(name, changes) {
  const saved = densities(PNG.sync.read(read(name)));
  const drawn = densities(await wasm.render({ ...readScene(read(name)), ...changes }));
  return Math.max(...drawn.map((mean, at) => Math.abs(mean - saved[at])));
}

test.each(games)("%s keeps its distribution, whatever points are drawn from it", async (name) => {
  for (const changes of [{}, { seed: 99 }]) expect(await densityGap(name, changes)).toBeLessThan(SAME_DENSITY);
});

test("a slightly wrong weight would not pass for it", async () => {
  const maps = ".5 -.5 .5 .5 0 0 .51; -.5 -.5 .5 -.5 1 0 .49";
  expect(await densityGap("ifs.png", { maps })).toBeGreaterThan(SAME_DENSITY);
});

test.each(Object.entries(cells))("%s keeps its cells", async (name, digest) => {
  const grid = await encoded(readScene(read(`${name}.png`)), { format: "grid" });
  expect(createHash("sha256").update(grid).digest("hex")).toBe(digest);
});

test("no released name is gone, and no default has changed", () => {
  const present = new Set([
    ...Object.keys(library).map((name) => `export ${name}`),
    ...Object.keys(wasm).map((name) => `engine ${name}`),
    ...listKinds().flatMap(({ name, parameters, presets, animations }) => [
      ...parameters.flatMap(({ key, default: fallback, control }) => [
        `${name} key ${key}${fallback === undefined ? "" : ` = ${fallback}`}`,
        ...(control.choices ?? []).map((choice) => `${name} ${key} choice ${choice}`),
      ]),
      ...presets.map((preset) => `${name} preset ${preset.name}`),
      ...animations.map((animation) => `${name} animation ${animation}`),
    ]),
  ]);
  expect(
    String(read("names.txt"))
      .trim()
      .split("\n")
      .filter((line) => !present.has(line)),
  ).toEqual([]);
});
