import fc from "fast-check";
import { expect, test } from "vitest";
import { iteration, SYSTEMS, system } from "../../definitions.ts";
import {
  difference,
  InputError,
  js,
  numberSystem,
  preset,
  range,
  rowsOf,
  sameBytes,
  sum,
  table,
  wasm,
} from "../../harness.ts";

const WINDOW = { origin: "-30,25", cells: "61x51" };
const inWindow = (numerals, read) => table(61, 51, (x, y) => read(numerals.get(`${x - 30},${25 - y}`)));
const levelOf = (numeral) => numeral?.length ?? -1;

test.each([
  ["wallflower", 5],
  ["flake", 5],
  ["gosper", 4],
  ["twindragon", 11],
  ["quater", 6],
])("iteration %s %d has the cells that its numerals name", async (name, level) => {
  expect(await rowsOf({ kind: "flower", system: name, level, ...WINDOW })).toEqual(
    inWindow(iteration(SYSTEMS[name], level), levelOf),
  );
});

test.each(["2,0;0,2", "2,1;-2,2", "1,2;2,-1", "1,1;0,1", "0,5;1,0", "2,-3;1,1"])(
  "so has a user's system %s, tiling or not",
  async (matrix) => {
    expect(await rowsOf({ kind: "flower", matrix, level: 4, ...WINDOW })).toEqual(
      inWindow(iteration(system(matrix), 4), levelOf),
    );
  },
);

test("so has balanced ternary", async () => {
  const numerals = iteration(SYSTEMS.ternary, 3);
  expect(await rowsOf({ kind: "flower", system: "ternary", level: 3 })).toEqual([
    range(27).map((x) => numerals.get(`${x - 13}`).length),
  ]);
});

test("windows of any complete system, at any distance, have the levels that encoding gives", async () => {
  const far = fc.oneof(fc.bigInt(-99n, 99n), fc.bigInt(-(10n ** 9n), 10n ** 9n), fc.bigInt(-(10n ** 90n), 10n ** 90n));
  const systems = [
    ...["wallflower", "gosper", "twindragon"].map((name) => SYSTEMS[name]),
    system("1,-1;1,1", "0,0;1,0"),
    system("0,-3;1,-2", "0,0;1,0;2,0"),
    system("2,90;0,2", "0,0;1,0;0,1;1,1"),
  ];
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...systems), far, far, async (own, left, top) => {
      const rows = await rowsOf({ kind: "flower", ...own, origin: [left, top], cells: "50x40" });
      const numbers = numberSystem(own);
      const levelAt = (x, y) => {
        try {
          return numbers.encode([left + BigInt(x), top - BigInt(y)]).replace(/^0$/, "").length;
        } catch (error) {
          if (error instanceof InputError) return -1;
          throw error;
        }
      };
      expect(table(8, 4, (x, y) => rows[13 * y][7 * x])).toEqual(table(8, 4, (x, y) => levelAt(7 * x, 13 * y)));
    }),
  );
});

test("a far window across which the level changes", async () => {
  // Halving the way from the origin finds an edge between two levels.
  const wallflower = numberSystem("wallflower");
  let [inside, outside] = [0n, 10n ** 100n];
  const levelAt = (x, y = 0n) => wallflower.encode([x, y]).length;
  while (outside - inside > 1n) {
    const middle = (inside + outside) / 2n;
    if (levelAt(middle) < levelAt(outside)) inside = middle;
    else outside = middle;
  }
  const rows = await rowsOf({ kind: "flower", origin: [inside - 9n, 5n], cells: "20x10" });
  expect(new Set(rows.flat()).size).toBeGreaterThan(1);
  expect(rows).toEqual(table(20, 10, (x, y) => levelAt(inside - 9n + BigInt(x), BigInt(5 - y))));
});

test("colours follow the leading digit, a chosen digit, or a residue", async () => {
  const numerals = iteration(SYSTEMS.wallflower, 5);
  const reds = async (settings) => {
    const { data } = await wasm.render({
      kind: "flower",
      level: 5,
      ...WINDOW,
      size: "61x51",
      palette: "#010000,#020000,#030000,#040000",
      background: "black",
      ...settings,
    });
    return table(61, 51, (x, y) => data[4 * (61 * y + x)]).map((row) => row.map((red) => (red > 4 ? "light" : red)));
  };
  const shade = (digit) => Number(digit ?? 0) || "light";
  expect(await reds({ colour: "petal" })).toEqual(
    inWindow(numerals, (numeral) => (numeral === undefined ? 0 : shade(numeral[0]))),
  );
  for (const place of [0, 3, 4]) {
    expect(await reds({ colour: "digit", place })).toEqual(
      inWindow(numerals, (numeral) => (numeral === undefined ? 0 : shade(numeral.at(-1 - place)))),
    );
  }
  for (const [residue, modulus, remainder] of [
    ["25", 25, 0],
    ["5n+1", 5, 1],
    ["7n+3", 7, 3],
  ]) {
    const picked = (await reds({ residue, palette: "#160000" })).map((row) => row.map((red) => red === "light"));
    expect(picked).toEqual(
      inWindow(
        numerals,
        (numeral) => numeral !== undefined && Number.parseInt(`0${numeral}`, 5) % modulus === remainder,
      ),
    );
  }
});

test("far out, a pixel is the mean of the cells", async () => {
  const scene = { kind: "flower", level: 8, colour: "petal", origin: "-600,600", cells: 1200 };
  const [{ data: fine }, { data: coarse }] = [
    await wasm.render({ ...scene, size: 1200 }),
    await wasm.render({ ...scene, size: 120 }),
  ];
  const means = new Float64Array(coarse.length);
  fine.forEach((value, at) => {
    means[4 * (Math.floor(at / 48000) * 120 + Math.floor(((at >> 2) % 1200) / 10)) + (at & 3)] += value / 100;
  });
  expect(difference(means, coarse)).toBeLessThan(2);
});

test("the paper variant has its four copies at (−5, 10) and its quarter turns", async () => {
  const cells = new Map(iteration(SYSTEMS.wallflower, 3));
  for (const key of [...cells.keys()]) {
    const [x, y] = key.split(",").map(Number);
    for (const [right, up] of [
      [-5, 10],
      [10, 5],
      [5, -10],
      [-10, -5],
    ])
      cells.set(`${x + right},${y + up}`, "1000");
  }
  expect(await rowsOf({ kind: "flower", system: "paper", ...WINDOW })).toEqual(inWindow(cells, levelOf));
});

test("locate spells a cell, with the chain of its vectors", () => {
  const scene = { kind: "flower", origin: "-10,10", cells: 21, size: 210 };
  expect(wasm.locate(scene, 145, 115)).toMatchObject({
    at: "4,-1",
    facts: { numeral: "231", value: "66", level: "3" },
    path: [
      [105, 105],
      [155, 105],
      [145, 125],
      [145, 115],
    ],
  });
});

test("the cubeflower's voxels, with and without its patches", () => {
  const cellsOf = (settings) => {
    const { data } = wasm.voxels({ kind: "flower", system: "cubeflower", ...settings });
    return range(data.length / 4)
      .map((at) => data.slice(4 * at, 4 * at + 3).join())
      .sort();
  };
  expect(cellsOf({ level: 4 })).toEqual([...iteration(SYSTEMS.cubeflower, 4).keys()].sort());
  expect(cellsOf({ level: 4 })).toHaveLength(7 ** 4);
  const pluses = [1, -1].flatMap((sign) =>
    SYSTEMS.cubeflower.digits.map(([x, y, z]) => [x + sign, y + sign, z - sign].join()),
  );
  expect(cellsOf({ level: 2, patched: true })).toEqual([...new Set([...cellsOf({ level: 2 }), ...pluses])].sort());
});

const litShare = ({ data }) =>
  range(data.length / 4).filter((at) => data[4 * at] + data[4 * at + 1] + data[4 * at + 2] > 0).length /
  (data.length / 4);

test.each([
  ["wallflower", "growth"],
  ["wallflower", "counting"],
  ["twindragon", "growth"],
  ["gosper", "growth"],
  ["gaps", "growth"],
  ["tiling", "growth"],
])("every frame of %s's %s is large enough to see", async (name, animation) => {
  for (const frame of wasm.frames({ ...preset(name), size: 64, background: "black" }, { animation, frames: 15 }))
    expect(litShare(await wasm.render(frame))).toBeGreaterThan(0.02);
});

test.each(["wallflower", "twindragon", "cubeflower", "orthotope-15"])("the steps of %s are its levels", (name) => {
  const steps = wasm.steps(preset(name), "growth");
  expect(steps.length).toBeGreaterThan(4);
  expect(steps.map(({ time }) => `Level ${wasm.frame(preset(name), time, "growth").level}`)).toEqual(
    range(steps.length).map((level) => `Level ${level}`),
  );
  expect(steps.map((step) => step.name)).toEqual(range(steps.length).map((level) => `Level ${level}`));
});

test("a step of counting names the last numeral that is drawn", () => {
  for (const { time, name } of wasm.steps(preset("wallflower"), "counting"))
    expect(`Numeral ${(wasm.frame(preset("wallflower"), time, "counting").count - 1).toString(5)}`).toBe(name);
});

test.each(["32,24", "0,0", "90,90", "-135,-40", "200,10"])(
  "seen from %s, each pixel shows the cube that a ray meets first",
  async (direction) => {
    const palette = "#f00,#0f0,#00f";
    const scene = {
      kind: "flower",
      system: "cubeflower",
      level: 2,
      direction,
      palette,
      background: "black",
      size: 120,
    };
    const { data } = await wasm.render(scene);
    expect(sameBytes(data, (await js.render(scene)).data)).toBe(true);

    const [turn, tilt] = direction.split(",").map((degrees) => (degrees * Math.PI) / 180);
    const right = [Math.cos(turn), Math.sin(turn), 0];
    const down = [Math.sin(turn) * Math.sin(tilt), -Math.cos(turn) * Math.sin(tilt), -Math.cos(tilt)];
    const eye = [Math.sin(turn) * Math.cos(tilt), -Math.cos(turn) * Math.cos(tilt), Math.sin(tilt)];
    const cubes = [...iteration(SYSTEMS.cubeflower, 2)].map(([key, numeral]) => [key.split(",").map(Number), numeral]);
    const reach = (axis) => Math.max(...cubes.map(([cube]) => sum(cube.map((part, at) => part * axis[at])))) + 0.9;
    const scale = (0.94 * 60) / Math.max(reach(right), reach(down));
    const levelSeen = (x, y) => {
      const start = range(3).map((at) => ((x - 60) * right[at] + (y - 60) * down[at]) / scale);
      let nearest = { depth: -Infinity, level: -1 };
      for (const [cube, numeral] of cubes) {
        const ends = range(3).map((at) => [-0.5, 0.5].map((side) => (cube[at] + side - start[at]) / eye[at]));
        const depth = Math.min(...ends.map((pair) => Math.max(...pair)));
        if (depth > Math.max(nearest.depth, ...ends.map((pair) => Math.min(...pair))))
          nearest = { depth, level: numeral.length };
      }
      return nearest.level;
    };
    for (let pixel = 0; pixel < 120 * 120; pixel += 23) {
      const levels = range(4).map((at) =>
        levelSeen((pixel % 120) + 0.25 + (at & 1) / 2, Math.floor(pixel / 120) + 0.25 + (at >> 1) / 2),
      );
      if (new Set(levels).size > 1) continue;
      const channels = [...data.subarray(4 * pixel, 4 * pixel + 3)];
      expect(Math.max(...channels) === 0 ? -1 : channels.indexOf(Math.max(...channels))).toBe(levels[0]);
    }
  },
);

test("a hexagon is the pixels that are nearest to its middle", async () => {
  const scene = { kind: "flower", system: "gosper", origin: "-5,5", cells: "10x11.547", size: 200 };
  const settings = { ...scene, palette: "#010000,#020000,#030000,#040000", background: "black" };
  const { data } = await wasm.render(settings);
  expect(sameBytes(data, (await js.render(settings)).data)).toBe(true);
  const middles = [...iteration(SYSTEMS.gosper, 3)].map(([key, numeral]) => {
    const [x, y] = key.split(",").map(Number);
    return { key, x: 20 * (x + 5.5 - (5.5 - y) / 2), y: 20 * Math.sqrt(0.75) * (5.5 - y), level: numeral.length };
  });
  for (let pixel = 0; pixel < 200 * 200; pixel += 97) {
    const [x, y] = [(pixel % 200) + 0.5, Math.floor(pixel / 200) + 0.5];
    const distanceTo = (middle) => Math.hypot(middle.x - x, middle.y - y);
    const [first, second] = middles.toSorted((one, other) => distanceTo(one) - distanceTo(other));
    if (distanceTo(first) > 11 || distanceTo(second) - distanceTo(first) < 2) continue;
    expect(wasm.locate(scene, x, y).at).toBe(first.key);
    expect(data[4 * pixel]).toBe(first.level + 1);
  }
});

test("labels are dark on the cells where white would not show", async () => {
  const scene = { kind: "flower", level: 1, size: 300, palette: "navy,khaki", background: "gray" };
  const { data: plain } = await wasm.render(scene);
  const { data: labelled } = await wasm.render({ ...scene, labels: "numerals" });
  const changesOn = (red) => range(300 * 300).flatMap((at) => (plain[4 * at] === red ? [labelled[4 * at] - red] : []));
  expect(Math.max(...changesOn(0))).toBeGreaterThan(200);
  expect(Math.min(...changesOn(240))).toBeLessThan(-200);
});

test("an iteration that nobody chose says so if it is lost in its window", async () => {
  const notesOf = async (settings) => {
    const notes = [];
    await wasm.render(
      { kind: "flower", system: "quater", size: 50, ...settings },
      { onNote: (note) => notes.push(note) },
    );
    return notes.filter((note) => /only iteration 7/.test(note)).length;
  };
  expect(await notesOf({ cells: 1e6 })).toBe(1);
  expect(await notesOf({ cells: 300 })).toBe(0);
  expect(await notesOf({ cells: 1e6, level: 7 })).toBe(0);
});
