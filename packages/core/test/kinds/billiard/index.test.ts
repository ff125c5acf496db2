import fc from "fast-check";
import { expect, test } from "vitest";
import { bounce, boundaryOf, walkedTable } from "../../definitions.ts";
import { encloses, encoded, gcd, pathsIn, range, rowsOf, sum, table, wasm } from "../../harness.ts";

const side = fc.integer({ min: 1, max: 150 });

test("the published tables", async () => {
  const rows = await rowsOf({ kind: "billiard", table: "8x5" });
  expect(rows.map((row) => row.join(""))).toEqual(["00110011", "11001100", "01001101", "01110001", "10010110"]);
  expect((await rowsOf({ kind: "billiard", table: "6x4" }))[0]).toEqual([0, -1, -1, 0, 1, -1]);
});

test("any table, after any number of steps, is what the ball walks", async () => {
  await fc.assert(
    fc.asyncProperty(side, side, fc.option(fc.nat(9000), { nil: undefined }), async (width, height, steps) => {
      expect(await rowsOf({ kind: "billiard", table: [width, height], steps })).toEqual(
        walkedTable(width, height, steps),
      );
    }),
    { numRuns: 150 },
  );
});

test("a small window of a path in progress, which is found without walking", async () => {
  await fc.assert(
    fc.asyncProperty(side, side, fc.nat(), fc.nat(), fc.nat(), async (width, height, time, across, down) => {
      const [steps, left, top] = [time % (width * height), (across % width) - 2, (down % height) - 2];
      const whole = walkedTable(width, height, steps);
      expect(
        await rowsOf({ kind: "billiard", table: [width, height], steps, origin: [left, top], cells: "6x5" }),
      ).toEqual(table(6, 5, (x, y) => whole[top + y]?.[left + x] ?? -1));
    }),
    { numRuns: 150 },
  );
});

test("far into a table with 40-digit sides, step t has bit t mod 2", async () => {
  const [width, height] = [10n ** 39n + 7n, 6n * 10n ** 38n + 1n];
  const fold = (step, length) => (step % (2n * length) < length ? step % length : length - 1n - (step % length));
  await fc.assert(
    fc.asyncProperty(fc.bigInt(0n, width * height - 1n), async (step) => {
      const scene = {
        kind: "billiard",
        table: [width, height],
        origin: [fold(step, width), fold(step, height)],
        cells: 1,
      };
      expect(await rowsOf({ ...scene, steps: step + 1n })).toEqual([[Number(step % 2n)]]);
      expect(await rowsOf({ ...scene, steps: step })).toEqual([[-1]]);
    }),
  );
});

test("info agrees with the walk", () => {
  for (const [width, height] of [
    [21, 13],
    [13, 8],
    [8, 5],
    [12, 8],
    [9, 15],
    [10, 4],
  ]) {
    let last = {};
    bounce(width, height, (x, y, step, dx, dy) => (last = { step, dx, dy, x, y }));
    const rows = walkedTable(width, height);
    const facts = wasm.info({ kind: "billiard", table: [width, height] });
    expect(facts).toMatchObject({
      gcd: String(gcd(width, height)),
      "path length": String(last.step + 1),
      "end corner": `${last.dy > 0 ? "bottom" : "top"}-${last.dx > 0 ? "right" : "left"}`,
      "boundary sequence": boundaryOf(width, height).join(""),
    });
    const [flipsX, flipsY] = [/left|half/.test(facts.symmetries), /top|half/.test(facts.symmetries)];
    const recolour = (bit) => (bit >= 0 && facts.symmetries.includes("swapping") ? 1 - bit : bit);
    expect(
      table(width, height, (x, y) => recolour(rows[flipsY ? height - 1 - y : y][flipsX ? width - 1 - x : x])),
    ).toEqual(rows);
  }
});

/** The red channel at a place given in cells, where a cell is 20 pixels. */
async function inkOf(scene, width, height) {
  const { data } = await wasm.render({ ...scene, cells: [width, height], size: [20 * width, 20 * height] });
  return (x, y) => data[4 * (Math.floor(20 * y) * 20 * width + Math.floor(20 * x))];
}

test("dashes and directions lie along the ball's path", async () => {
  const scene = { kind: "billiard", table: "13x8", palette: "#f00,#800", background: "black" };
  const [dashes, directions] = [
    await inkOf({ ...scene, style: "dashes" }, 13, 8),
    await inkOf({ ...scene, style: "direction" }, 13, 8),
  ];
  bounce(13, 8, (x, y, step, dx, dy) => {
    const [along, beside] = [1, -1].map((turn) => [x + 0.5 + dx / 4, y + 0.5 + (turn * dy) / 4]);
    expect([dashes(...along), dashes(...beside), directions(...along)]).toEqual([
      step % 2 ? 0 : 255,
      0,
      dx > 0 ? 255 : 0x88,
    ]);
  });
});

test.each([
  { kind: "billiard", table: "34x21" },
  { kind: "rebuild" },
  { kind: "rebuild", origin: "-9,-7" },
  { kind: "rebuild", origin: "5,-40", bits: "billiard:21x13" },
  { kind: "rebuild", origin: "1e30,-3e25", bits: "floor:sqrt(2)" },
])("regions change colour across a dash and nowhere else: %j", async (scene) => {
  const rows = await rowsOf({ ...scene, cells: "30x20" });
  const ink = await inkOf({ ...scene, style: "regions", palette: "black,white" }, 30, 20);
  expect(table(30, 20, (x, y) => Number(ink(x + 0.5, y + 0.1) === ink(x + 0.5, y + 0.9)))).toEqual(rows);
  expect(table(29, 20, (x, y) => ink(x + 0.9, y + 0.5) === ink(x + 1.1, y + 0.5)).flat()).not.toContain(false);
});

test("a highlight is the longest curve, or the one through a cell", async () => {
  const scene = { kind: "billiard", table: "34x21", style: "dashes", size: "34x21" };
  const groups = async (highlight) =>
    String(await encoded({ ...scene, highlight }, { format: "svg" }))
      .split("<g ")
      .slice(1)
      .map(pathsIn);
  const lengthOf = (points) => sum(points.slice(1).map(([x], at) => Math.abs(x - points[at][0])));
  const [curves, [longest]] = await groups("longest");
  expect(lengthOf(longest)).toBe(Math.max(...curves.map(lengthOf)));
  const loop = curves.find((points) => points[0].join() === points.at(-1).join());
  const cell = [0, 1].map((axis) => loop[0][axis] - Number(loop[1][axis] < loop[0][axis]));
  const [, picked] = await groups(cell);
  expect(table(34, 21, (x, y) => encloses(picked, x + 0.5, y + 0.1))).toEqual(
    table(34, 21, (x, y) => encloses([loop], x + 0.5, y + 0.1)),
  );
});

test("Euclid's overlay cuts 13x8 into squares of 8, 5, 3, 2, 1 and 1", async () => {
  const svg = String(
    await encoded({ kind: "billiard", table: "13x8", euclid: true, size: "130x80" }, { format: "svg" }),
  );
  const points = pathsIn(svg.split("<g ").at(-1)).flat().map(String);
  expect(points).toEqual(
    expect.arrayContaining(["50,0", "50,80", "0,30", "50,30", "20,0", "20,30", "0,10", "20,10", "10,0"]),
  );
});

test.each([1, 2, 3, 8, 16])("with %d cells along a pixel, regions are the mean of their diamonds", async (pitch) => {
  const scene = {
    kind: "billiard",
    table: "987x610",
    style: "regions",
    origin: "0,0",
    cells: 4 * pitch,
    palette: "mono",
  };
  const fine = 32 * pitch;
  const [near, far] = await Promise.all([4 * fine, 4].map((size) => wasm.render({ ...scene, size })));
  for (const pixel of range(16)) {
    const rowOf = (y) =>
      range(fine).map((x) => near.data[4 * (((pixel >> 2) * fine + y) * 4 * fine + (pixel % 4) * fine + x)]);
    const mean = sum(range(fine).flatMap(rowOf)) / fine ** 2;
    expect(Math.abs(far.data[4 * pixel] - mean)).toBeLessThan(2);
    if (pitch === 2 && pixel < 4) expect(far.data[4 * pixel]).toBe(191);
  }
});
