import fc from "fast-check";
import { expect, test } from "vitest";
import { numberSystem, rowsOf, sum, table, wasm } from "../harness.ts";

const LOOK = { kind: "flower", palette: "red,lime,blue", background: "black" };
async function drawn(scene, engine = wasm) {
  const notes = [];
  const { data } = await engine.render({ ...LOOK, ...scene }, { onNote: (note) => notes.push(note) });
  return { data, notes };
}

test.each([{ radius: 200 }, { radius: 40, layout: "quilt", axes: "zxwy", center: "1e20,0,5,0" }])(
  "the orthotope %j is sampled fairly when far, and says so",
  async (own) => {
    // A tile of the same view has so few cells that they are all added up.
    const scene = { ...own, kind: "orthotope", palette: "black,white", origin: "80000,80000" };
    const tile = await drawn({ ...scene, cells: "1920x1920", size: "32x32" });
    const whole = await drawn({ ...scene, cells: "153600x1920", size: "2560x32" });
    expect(tile.notes).toEqual([]);
    expect(whole.notes).toEqual([expect.stringMatching(/estimate/)]);
    const errors = table(32, 32, (x, y) => whole.data[4 * (2560 * y + x)] - tile.data[4 * (32 * y + x)]).flat();
    expect(Math.abs(sum(errors) / errors.length)).toBeLessThan(1.5);
    expect(sum(errors.map(Math.abs)) / errors.length).toBeLessThan(15);
  },
);

test.each([
  [3, [1, 8, 72, 432, 1288, 600]],
  [15, [1, 8, 72, 648, 5832, 51840, 339984, 385344, 137392, 2400]],
])("the orthotope of radius %d has the published cells by level", async (radius, expected) => {
  const counts = [];
  for (const row of await rowsOf({ kind: "orthotope", radius }))
    for (const level of row) counts[level] = (counts[level] ?? 0) + 1;
  expect(counts).toEqual(expected);
});

test.each([
  [2, "xyzw", [0n, 0n, 0n, 0n]],
  [9, "zwyx", [3n, -40n, 7n, 1n]],
  [21, "xzyw", [10n ** 40n, -(10n ** 39n), 5n, 0n]],
  [31, "xyzw", [0n, 0n, 0n, 0n]],
])("the grid of grids of radius %d pairs its axes as %s about any centre", async (radius, axes, center) => {
  const side = 2 * radius + 1;
  const { data } = await wasm.grid({ kind: "orthotope", radius, axes, center });
  const place = fc.integer({ min: 0, max: side * side - 1 });
  fc.assert(
    fc.property(place, place, (x, y) => {
      const offsets = [
        (x % side) - radius,
        radius - (y % side),
        Math.floor(x / side) - radius,
        radius - Math.floor(y / side),
      ];
      const cell = [..."xyzw"].map((axis, at) => center[at] + BigInt(offsets[axes.indexOf(axis)]));
      expect(data[y * side * side + x]).toBe(numberSystem("orthotope").encode(cell).replace(/^0$/, "").length);
    }),
    { numRuns: 200 },
  );
});

test("a quilt repeats its chosen small grids, and slices hold the cells up to a level", async () => {
  const whole = await rowsOf({ kind: "orthotope", radius: 2 });
  const patch = (z, w, x, y) => whole[5 * (2 - w) + (y % 5)][5 * (z + 2) + (x % 5)];
  expect(await rowsOf({ kind: "orthotope", radius: 2, layout: "quilt", patches: "0,0; 1,-2", cells: 15 })).toEqual(
    table(15, 15, (x, y) => ((Math.floor(x / 5) + Math.floor(y / 5)) % 2 ? patch(1, -2, x, y) : patch(0, 0, x, y))),
  );
  expect(wasm.voxels({ kind: "orthotope", radius: 3, layout: "slices", level: 3 }).data.length / 4).toBe(
    1 + 8 + 72 + 432,
  );
});
