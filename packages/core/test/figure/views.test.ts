import { expect, test } from "vitest";
import { difference, listKinds, preset, range, rowsOf, sameBytes, sum, table, wasm } from "../harness.ts";

const crop = ({ width, data }, left, top, columns, rows) =>
  Uint8Array.from(
    range(rows).flatMap((y) => [
      ...data.subarray(4 * ((top + y) * width + left), 4 * ((top + y) * width + left + columns)),
    ]),
  );

const LATTICES = [
  { kind: "billiard", table: "987x610", style: "regions" },
  { kind: "billiard", table: "987x610", style: "direction" },
  { kind: "rebuild", style: "dashes" },
  { kind: "fill" },
  { kind: "stitch", filled: true },
  { kind: "stack", modulus: 1009 },
  { kind: "flower", copies: 2, labels: "numerals" },
  { kind: "orthotope", radius: 15 },
];

test.each(
  LATTICES.flatMap((scene) => [
    [scene, 6, 72],
    [scene, 16, 72],
    [scene, 160, 72],
  ]),
)("windows of %j, of %d cells in %d pixels, join without a seam", async (scene, cells, size) => {
  const down = scene.kind === "flower" ? -1 : 1;
  const whole = await wasm.render({ ...scene, origin: "3,5", cells: 2 * cells, size: 2 * size });
  for (const [column, row] of [
    [0, 0],
    [1, 0],
    [0, 1],
    [1, 1],
  ]) {
    const part = await wasm.render({ ...scene, origin: [3 + column * cells, 5 + down * row * cells], cells, size });
    expect(sameBytes(part.data, crop(whole, column * size, row * size, size, size))).toBe(true);
  }
});

test("zoomed out, a pixel is the mean of its cells", async () => {
  const scene = { kind: "fill", cells: 160, palette: "black,white" };
  const [rows, { data }] = [await rowsOf(scene), await wasm.render({ ...scene, size: 20 })];
  const means = table(20, 20, (x, y) =>
    Math.round((255 * sum(table(8, 8, (right, down) => rows[8 * y + down][8 * x + right]).flat())) / 64),
  );
  expect(table(20, 20, (x, y) => data[4 * (20 * y + x)])).toEqual(means);
});

test.each([210, 307, 1013, 1e5, 1e40])(
  "a fine regular pattern at %d cells to 100 pixels has no moiré",
  async (cells) => {
    // The table of width 1 repeats every two rows.
    const { data } = await wasm.render({
      kind: "rebuild",
      bits: "0",
      modulus: 1,
      cells,
      size: 100,
      palette: "black,white",
    });
    const reds = range(10_000).map((at) => data[4 * at]);
    expect(Math.max(...reds) - Math.min(...reds)).toBeLessThanOrEqual(6);
  },
);

const FLAT = [
  ...listKinds().map(({ name }) => ({ kind: name })),
  preset("gosper"),
  preset("stitch-chart"),
  preset("wallflower"),
];

test.each(FLAT)("moving %j keeps the point under the pointer, to any depth and back", (start) => {
  let scene = wasm.move({ ...start, size: "400x300" }, { zoom: 3, x: -300, y: -200 });
  const under = () => wasm.locate(scene, 141, 103).at.split(",").map(Number);
  const [before, nearby] = [under(), wasm.locate(scene, 143, 105).at.split(",").map(Number)];
  // Planes go inward without end, and lattices outward.
  const factor = "zoom" in scene ? 1e10 : 1 / 4;
  const zoomBy = (zoom) => wasm.move(scene, { zoom, x: 141 * (1 - zoom), y: 103 * (1 - zoom) });
  const rounds = "zoom" in scene ? 12 : 1;
  for (const zoom of [...Array(rounds).fill(factor), ...Array(rounds).fill(1 / factor)]) scene = zoomBy(zoom);
  for (const axis of [0, 1]) {
    expect(Math.abs(under()[axis] - before[axis])).toBeLessThanOrEqual(
      Math.max(Math.abs(nearby[axis] - before[axis]), Number(!("zoom" in scene))),
    );
  }
});

test("zooming about the middle keeps an exact centre", () => {
  const scene = wasm.move({ kind: "chaos", size: "401x300", center: "0,1/3" }, { zoom: 3, x: -401, y: -300 });
  expect(scene).toMatchObject({ center: "0,1/3", zoom: "3" });
});

test("going to a far cell centres it", () => {
  const scene = wasm.move({ kind: "flower", size: "400x300" }, { to: "1e30,-7" });
  expect(wasm.locate(scene, 200, 150).at).toBe(`${10n ** 30n},-7`);
});

test.each(["sierpinski", "fibonacci-regions", "wallflower", "cubeflower", "hitomezashi", "fern"])(
  "a larger size shows the same view of %s",
  async (name) => {
    const means = async (size) => {
      const { data } = await wasm.render({ ...preset(name), size });
      const totals = new Float64Array(4 * 36);
      data.forEach((value, at) => {
        totals[
          4 * (6 * Math.floor((6 * (at >> 2)) / size / size) + Math.floor((6 * ((at >> 2) % size)) / size)) + (at & 3)
        ] += (36 * value) / size ** 2;
      });
      return totals;
    };
    expect(difference(await means(480), await means(960))).toBeLessThan(2.5);
  },
);
