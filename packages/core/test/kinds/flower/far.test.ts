import fc from "fast-check";
import { expect, test } from "vitest";
import { cellOf, iteration, SYSTEMS, system } from "../../definitions.ts";
import { difference, js, preset, RELEASE, range, rowsOf, sameBytes, sum, table, wasm } from "../../harness.ts";

const INKS = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];
const LOOK = { kind: "flower", palette: "red,lime,blue", background: "black" };
const SQUARE = "0,0;1,0;0,1;1,1";

async function drawn(scene, engine = wasm) {
  const notes = [];
  const { data } = await engine.render({ ...LOOK, ...scene }, { onNote: (note) => notes.push(note) });
  return { data, notes };
}

/** The mean of each square of `cellsToAPixel` pixels a side, in a picture of `size` such squares a side. */
function blockMeans(data, size, cellsToAPixel) {
  const cells = size * cellsToAPixel;
  const means = new Float64Array(4 * size * size);
  for (let y = 0, at = 0; y < cells; y++) {
    const row = 4 * size * Math.floor(y / cellsToAPixel);
    for (let pixel = row; pixel < row + 4 * size; pixel += 4)
      for (const end = at + 4 * cellsToAPixel; at < end; at++) means[pixel + (at & 3)] += data[at];
  }
  return means.map((total) => total / cellsToAPixel ** 2);
}

/** The mean of each pixel's cells, from a picture that has one pixel to a cell. */
async function addedUp(scene, size, cellsToAPixel) {
  const cells = size * cellsToAPixel;
  return blockMeans((await drawn({ ...scene, cells, size: cells })).data, size, cellsToAPixel);
}

const worst = (first, second) => first.reduce((most, value, at) => Math.max(most, Math.abs(value - second[at])), 0);
const brightness = (data) => range(data.length / 4).map((at) => data[4 * at] + data[4 * at + 1] + data[4 * at + 2]);

const FULL = [
  { level: 7 },
  { colour: "petal" },
  { colour: "digit", place: 1 },
  { colour: "digit", place: 3 },
  { colour: "digit", place: 5, origin: "1e80,-3e79" },
  { system: "twindragon" },
  { system: "ternary" },
  { system: "ternary", colour: "digit", place: 2, origin: "1e50,0" },
  { system: "quater", level: 9 },
  { matrix: "1,-1;1,1", digits: "0,0;1,0" },
  { matrix: "-2,7;0,-2", digits: SQUARE },
  { matrix: "0,5;1,0", digits: "0,0;1,0;2,0;-1,0;-2,0", level: 7 },
  { system: "flake", count: 54321 },
];

test.each(FULL)("every pixel of %j is the mean of its cells, on both sides of each change of method", async (own) => {
  for (const cellsToAPixel of [2, 3, 4, 5, 12, 20]) {
    const half = 24 * cellsToAPixel;
    const scene = { origin: [-half, half], ...own };
    const { data, notes } = await drawn({ ...scene, cells: 2 * half, size: 48 });
    const means = await addedUp(scene, 48, cellsToAPixel);
    expect(notes).toEqual([]);
    // Up to 12 cells to a pixel the tables are exact, but a pixel that lacks under 1/32 of its cells is taken as full.
    expect(worst(means, data)).toBeLessThan(cellsToAPixel <= 12 ? 9 : 14);
    expect(difference(means, data)).toBeLessThan(cellsToAPixel <= 12 ? 0.5 : 3);
  }
});

test("far hexagons are the mean of the large ones", async () => {
  const scene = { system: "gosper", level: 5, origin: "-60,69", cells: "120x138.5641" };
  const fine = (await drawn({ ...scene, size: 960 })).data;
  for (const size of [160, 96, 24]) {
    const ratio = 960 / size;
    expect(difference(blockMeans(fine, size, ratio), (await drawn({ ...scene, size })).data)).toBeLessThan(1);
  }
});

test.each([
  ["3,1;-1,3", 6],
  ["2,1;-2,2", 6],
  ["2,1;1,4", 5],
])("the dust of %s is its cells' mean times one gain", async (matrix, level) => {
  const cells = [...iteration(system(matrix), level)].map(([key, numeral]) => [...key.split(",").map(Number), numeral]);
  for (const cellsToAPixel of [2, 3, 8]) {
    const half = 32 * cellsToAPixel;
    const means = new Float64Array(4 * 64 * 64);
    for (const [x, y, numeral] of cells) {
      const [column, row] = [x + half, half - y].map((at) => Math.floor(at / cellsToAPixel));
      if (Math.min(column, row) < 0 || Math.max(column, row) >= 64) continue;
      INKS[numeral.length % 3].forEach((value, channel) => {
        means[4 * (64 * row + column) + channel] += value / cellsToAPixel ** 2;
      });
    }
    const { data, notes } = await drawn({ matrix, level, origin: [-half, half], cells: 2 * half, size: 64 });
    const [plain, shown] = [brightness(means), brightness(data)];
    const unsaturated = range(64 * 64).filter((at) => shown[at] < 240);
    const gain = sum(unsaturated.map((at) => shown[at])) / sum(unsaturated.map((at) => plain[at]));
    expect(notes).toEqual(gain > 1.02 ? [expect.stringMatching(/brighter than their true mean/)] : []);
    expect(gain).toBeGreaterThan(0.98);
    expect(
      worst(
        plain.map((value) => Math.min(255, gain * value)),
        shown,
      ),
    ).toBeLessThan(10);
  }
});

test.each([
  { matrix: "2,0;0,2", level: 7 },
  { matrix: "1,1;0,1", level: 16 },
  { matrix: "2,1;1,1", level: 7 },
])(
  "%j, whose cells have several numerals, is exact when near, and has its outline and a note when far",
  async (own) => {
    const near = { ...own, origin: "-80,80" };
    const exact = await drawn({ ...near, cells: 160, size: 80 });
    expect(exact.notes).toEqual([]);
    expect(worst(await addedUp(near, 80, 2), exact.data)).toBeLessThan(1);

    const far = { ...own, origin: "-160,160" };
    const estimate = await drawn({ ...far, cells: 320, size: 80 });
    expect(estimate.notes).toEqual([expect.stringMatching(/estimate/)]);
    const [plain, shown] = [brightness(await addedUp(far, 80, 4)), brightness(estimate.data)];
    expect(plain.map((value) => value > 0)).toEqual(shown.map((value) => value > 0));
  },
);

test("a base whose copies are needles is sampled, without bias, and says so", async () => {
  const scene = { matrix: "-2,100;0,-2", digits: SQUARE, origin: "-1024,1024" };
  const { data, notes } = await drawn({ ...scene, cells: 2048, size: 128 });
  const means = await addedUp(scene, 128, 16);
  expect(notes).toEqual([expect.stringMatching(/sampled/)]);
  expect(difference(means, data)).toBeLessThan(6);
  expect(Math.abs(sum([...data]) / sum([...means]) - 1)).toBeLessThan(0.005);
});

test("the wallflower's plane is the same at 5^3 times the cells and at 5^300 times", async () => {
  // B² = 5I, so six more levels multiply every cell by 125 and leave the level the same modulo 3.
  const at = async (power) => {
    const half = 4n * 5n ** power;
    return (await drawn({ origin: [-half, half], cells: String(2n * half), size: 100 })).data;
  };
  expect(worst(await at(9n), await at(300n))).toBeLessThan(4);
});

test.each([
  { matrix: "3,1;-1,3", level: 9 },
  { matrix: "3,1;-1,3", level: 300 },
  { matrix: "9,0;0,9", digits: "0,0;8,0;0,8", level: 50 },
  { matrix: "3", digits: "0;2", level: 100 },
  { matrix: "2,1;1,3", level: 40 },
  { matrix: "2,1;1,3", cells: 1e30 },
  { matrix: "1,1;1,1", level: 30 },
  { ...preset("gaps"), ...LOOK, cells: 20000 },
  { ...preset("gaps"), ...LOOK, cells: 1e250 },
  { level: 3, cells: 1e9 },
])("%j stays visible", async (scene) => {
  const lit = brightness((await drawn({ ...scene, size: 128 })).data).filter((value) => value > 100);
  expect(lit.length).toBeGreaterThan(0);
  expect(lit.length).toBeLessThan(128 ** 2 / 2);
});

test.each([{}, { matrix: "2,1;-2,2", level: 12 }, { system: "gosper", colour: "digit", place: 3 }])(
  "far views of %j join without a seam, and both backends give them",
  async (scene) => {
    // At the first width copies are painted from exact tables, and at the second from footprints.
    for (const side of [700, 7000]) {
      const whole = (await drawn({ ...scene, origin: [-side, 300], cells: `${2 * side}x${side}`, size: "128x64" }))
        .data;
      const right = { ...scene, origin: "0,300", cells: side, size: 64 };
      const { data } = await drawn(right);
      expect(sameBytes(data, (await drawn(right, js)).data)).toBe(true);
      const halves = range(64).flatMap((y) => [...whole.subarray(512 * y + 256, 512 * y + 512)]);
      expect(worst(halves, data)).toBe(0);
    }
  },
);

test("any base, tiling or not, has the cells, levels and multiplicities that its numerals name", async () => {
  const entry = fc.integer({ min: -3, max: 3 });
  await fc.assert(
    fc.asyncProperty(fc.tuple(entry, entry, entry, entry), async ([a, b, c, d]) => {
      const matrix = `${a},${b};${c},${d}`;
      const levels = new Map();
      const counts = new Map();
      const digits = SYSTEMS.wallflower.digits.map(([x, y]) => ({ x, y }));
      const isSeen = ({ x, y }) => Math.abs(x) <= 20 && Math.abs(y) <= 15;
      const keysOf = (cells) => cells.filter(isSeen).map(({ x, y }) => `${x},${y}`);
      // Level 6 is one more than is stamped whole, so the descent has its part.
      let cells = [{ x: 0, y: 0 }];
      for (let level = 0; level <= 6; level++) {
        for (const key of keysOf(cells)) if (!levels.has(key)) levels.set(key, level);
        if (level === 6) break;
        cells = cells.flatMap(({ x, y }) =>
          digits.map((digit) => ({ x: a * x + b * y + digit.x, y: c * x + d * y + digit.y })),
        );
      }
      for (const key of keysOf(cells)) counts.set(key, (counts.get(key) ?? 0) + 1);
      const scene = { kind: "flower", matrix, level: 6, origin: "-20,15", cells: "41x31" };
      const inWindow = (read) => table(41, 31, (x, y) => read(`${x - 20},${15 - y}`));
      expect(await rowsOf(scene)).toEqual(inWindow((key) => levels.get(key) ?? -1));
      const palette = range(6).map((at) => `#0${at + 1}0000`);
      const { data } = await drawn({ ...scene, size: "41x31", colour: "overlap", palette: palette.join() });
      expect(table(41, 31, (x, y) => data[4 * (41 * y + x)])).toEqual(
        inWindow((key) => Math.min(6, counts.get(key) ?? 0)),
      );
    }),
    { numRuns: 10 },
  );
});

test("a flower with gaps is exact 10^100 cells from the origin", async () => {
  const gaps = system("3,1;-1,3");
  const prefix = range(198)
    .map((at) => (at * at + 1) % 5)
    .join("");
  const [x, y] = cellOf(gaps, `${prefix}00`);
  const scene = { kind: "flower", matrix: "3,1;-1,3", level: 200, origin: [x - 4n, y + 4n], cells: 9 };
  const near = iteration(gaps, 2);
  expect(await rowsOf(scene)).toEqual(table(9, 9, (column, row) => (near.has(`${column - 4},${4 - row}`) ? 200 : -1)));
  expect(wasm.locate({ ...scene, size: 90 }, 45, 35).facts.numeral).toBe(`${prefix}01`);
});

test("the nearest cell of an iteration is found from beside it, and from 10^60 cells away", () => {
  const cells = [...iteration(system("3,1;-1,3"), 4).keys()].map((key) => key.split(",").map(Number));
  const scene = { kind: "flower", matrix: "3,1;-1,3", level: 4, origin: "-50,50", cells: 101, size: 202 };
  for (const [x, y] of [
    [30, 17],
    [150, 120],
  ]) {
    const spot = wasm.nearest(scene, { x, y });
    const distances = cells.map(([right, up]) => Math.hypot(101 + 2 * right - x, 101 - 2 * up - y));
    expect(Math.hypot(spot.x - x, spot.y - y)).toBeCloseTo(Math.min(...distances), 0);
    expect(wasm.locate(scene, spot.x, spot.y).at).toBe(spot.at);
  }
  expect(cells.map(String)).toContain(wasm.nearest({ ...scene, origin: "1e60,0" }).at);
});

test("copies that pile up past all use are refused", RELEASE, async () => {
  await expect(drawn({ matrix: "1", digits: "0;1;-1;2;-2;3;-3", level: 1000, size: 64 })).rejects.toThrow(
    /level: .*pile up/,
  );
});

test("a thin line on the whole plane has its true mean", async () => {
  const system = { matrix: "-3,-3; 1,2", digits: "0,0; 1,-1; -1,-1" };
  const { data, notes } = await drawn({
    ...system,
    origin: "-16000,16000",
    cells: 32000,
    size: 32,
    background: "transparent",
  });
  const { data: cells } = await wasm.grid({ kind: "flower", ...system, origin: "8000,-1000", cells: 1000 });
  expect(Math.round((255 * cells.filter((level) => level >= 0).length) / cells.length)).toBe(5);
  expect(Math.abs(data[4 * (32 * 17 + 24) + 3] - 5)).toBeLessThanOrEqual(1);
  expect(notes).toEqual([]);
});
