import { expect, test } from "vitest";
import { preset, wasm } from "../harness.ts";

const countsOf = async (scene, halvings) => (await wasm.boxes(scene, { halvings })).grids.map(({ count }) => count);

test("a dust whose copies lie well inside the boxes triples at each second halving, at any size and depth", async () => {
  // The view is the unit square, and each copy lies within one of its sixteenths.
  const maps = ".25 0 0 .25 .25 .25; .25 0 0 .25 .5 .25; .25 0 0 .25 .25 .5";
  const scene = { kind: "ifs", maps, center: "0.5,0.5", zoom: 1 / 3 / 0.94 };
  for (const size of [16, 900]) {
    const counts = await countsOf({ ...scene, size }, 8);
    expect([1, 3, 5, 7].map((at) => counts[at])).toEqual([3, 9, 27, 81]);
  }
  expect((await wasm.boxes({ kind: "chaos", center: "0,1", zoom: "1e100" }, { halvings: 7 })).slope).toBeCloseTo(
    1.58,
    1,
  );
});

test("cells and strokes are counted too", async () => {
  expect(await countsOf({ kind: "flower", level: 1, origin: "-2,1", cells: 4 }, 3)).toEqual([3, 5, 20]);
  expect((await wasm.boxes({ kind: "turtle", bits: "random:1", turn: 0, steps: 9e4, rotation: 10 })).slope).toBeCloseTo(
    1,
    1,
  );
});

test.each([
  [{ kind: "flower", system: "cubeflower" }, undefined, /flat/],
  [preset("tetrahedron"), undefined, /flat/],
  [{ kind: "fill", cells: "1e30" }, undefined, /cells: /],
  [{ kind: "chaos", center: "9,9" }, undefined, /empty/],
  [{ kind: "chaos" }, 11, /halvings: .*2 to 10/],
])("%j is refused", (scene, halvings, message) => expect(wasm.boxes(scene, { halvings })).rejects.toThrow(message));
