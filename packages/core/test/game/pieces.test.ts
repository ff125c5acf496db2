// The played game against a plain one that shares no code with it, on maps that turn, mirror, shear and flatten.
import { expect, test } from "vitest";
import { lehmer } from "../definitions.ts";
import { RELEASE, range, sum, wasm } from "../harness.ts";

const SIZE = 32;
const FIVEFOLD = ".309 -.951 .951 .309 0 0 4; .38 0 0 .38 0 .62 1";
const SIXFOLD = ".5 -sqrt(3)/2 sqrt(3)/2 .5 0 0 .7; .4 0 0 .4 1 0 .3";

const rowsOf = (maps) =>
  maps.split(";").map((row) =>
    row
      .replaceAll("sqrt(3)/2", Math.sqrt(3) / 2)
      .trim()
      .split(" ")
      .map(Number),
  );

/** The points of the textbook game, as x and y in turn. */
function plainGame(maps, count, seed) {
  const rows = rowsOf(maps);
  const total = sum(rows.map((row) => row[6]));
  const random = lehmer(seed);
  const points = new Float64Array(2 * count);
  for (let step = -500, x = 0, y = 0; step < count; step++) {
    let pick = 0;
    for (let rest = random() * total - rows[0][6]; rest > 0 && pick < rows.length - 1; ) rest -= rows[++pick][6];
    const row = rows[pick];
    const nextX = row[0] * x + row[1] * y + row[4];
    y = row[2] * x + row[3] * y + row[5];
    x = nextX;
    if (step < 0) continue;
    points[2 * step] = x;
    points[2 * step + 1] = y;
  }
  return points;
}

function countsOf(points, scene) {
  const xAt = (pixel) => Number(wasm.locate(scene, pixel, 0).at.split(",")[0]);
  const scale = 2e6 / (xAt(1e6) - xAt(-1e6));
  const [middleX, middleY] = scene.center.split(",").map(Number);
  return binned(points, middleX, middleY, scale);
}

function binned(points, middleX, middleY, scale) {
  const counts = new Float64Array(SIZE * SIZE);
  for (let at = 0; at < points.length; at += 2) {
    const x = SIZE / 2 + (points[at] - middleX) * scale;
    const y = SIZE / 2 - (points[at + 1] - middleY) * scale;
    if (x >= 0 && x < SIZE && y >= 0 && y < SIZE) counts[(y | 0) * SIZE + (x | 0)]++;
  }
  return counts;
}

function totalVariation(first, second) {
  const firstTotal = sum(first) || 1;
  const secondTotal = sum(second) || 1;
  return sum(range(first.length).map((at) => Math.abs(first[at] / firstTotal - second[at] / secondTotal))) / 2;
}

async function played(scene) {
  const notes = [];
  const { data } = await wasm.grid({ size: SIZE, ...scene }, { onNote: (note) => notes.push(note) });
  return { data, landed: sum(data), notes: notes.join(" ") };
}

/** One map that does not contract, or that flattens, and one to three that contract. */
function randomSystem(seed) {
  const random = lehmer(7919 * seed + 13);
  const between = (least, most) => least + (most - least) * random();
  const turn = (angle, scale) =>
    [Math.cos(angle), -Math.sin(angle), Math.sin(angle), Math.cos(angle)].map((entry) => entry * scale);
  const angle = between(0, 2 * Math.PI);
  const odd = [
    [...turn((2 * Math.PI) / Math.floor(between(2, 9)), 1), 0, 0, between(1, 5)],
    [Math.cos(angle), Math.sin(angle), Math.sin(angle), -Math.cos(angle), between(-1, 1), 0, between(0.5, 2)],
    [1, between(0.3, 1), 0, 1, 0, 0, between(0.2, 0.6)],
    [...[0.5, between(-0.5, 0.5)].flatMap((gain) => [gain * Math.cos(angle), gain * Math.sin(angle)]), 0.3, 0.1, 0.5],
    [...turn(angle, 1), between(-1, 1), between(-1, 1), between(1, 3)],
    [...turn(angle, between(1.05, 1.3)), between(-1, 1), 0, between(0.2, 0.6)],
  ][seed % 6];
  const others = range(Math.floor(between(1, 4))).map(() => [
    ...turn(between(0, 7), between(0.25, 0.6)).map((entry) => entry + between(-0.1, 0.1)),
    between(-1, 1),
    between(-1, 1),
    between(0.5, 1),
  ]);
  return [odd, ...others].map((row) => row.map((entry) => entry.toFixed(4)).join(" ")).join(";");
}

const SYSTEMS = [FIVEFOLD, SIXFOLD, ...range(8).map(randomSystem)];

test.each(SYSTEMS)("%s is never drawn worse than by the plain game", async (maps) => {
  const points = 100_000;
  const truth = plainGame(maps, 30 * points, 1);
  const rival = plainGame(maps, points, 2);
  const center = [truth[0] + 0.00123, truth[1] + 0.00321].map((part) => part.toFixed(6)).join();
  for (const zoom of [1, 4, 25]) {
    const scene = { kind: "ifs", maps, center, zoom, points, size: SIZE };
    const expected = countsOf(truth, scene);
    const plain = countsOf(rival, scene);
    const { data, landed, notes } = await played(scene);
    // Both games are random, so each bound has room for luck.
    expect(landed).toBeGreaterThan(0.9 * sum(plain) - 30);
    expect(totalVariation(data, expected)).toBeLessThan(1.2 * totalVariation(plain, expected) + 0.003);
    if (zoom === 1) expect(notes).toBe("");
  }
});

test("a polygon whose maps barely shrink is played plainly, and says nothing of overlap", async () => {
  const { landed, notes } = await played({ kind: "chaos", ratio: 1.999, points: 100_000 });
  expect(landed).toBeGreaterThan(95_000);
  expect(notes).toBe("");
});

test.each([
  ["the fern's fourth fixed point", { center: "308/2003,1265/2003" }],
  ["the fern's tip", { center: "640/241,2400/241" }],
  ["a tip of a system with a rounded turn", { maps: FIVEFOLD, center: "0,1" }],
  [
    "a copy that has next to no weight",
    { maps: ".5 0 0 .5 0 0 1; .5 0 0 .5 .5 0 1; .5 0 0 .5 0 .5 1e-30", center: "0,1" },
  ],
  ["a lone point", { maps: ".3 0 0 .3 .1 .1", center: "1/7,1/7" }],
])("%s shows at zoom 10^30", RELEASE, async (_, settings) => {
  const { landed } = await played({ kind: "ifs", zoom: "1e30", points: 10_000, ...settings });
  expect(landed).toBeGreaterThan(1000);
});

test("exact turns are followed without sampling, and look the same at every depth", async () => {
  // The centre is the fixed point of the map that scales by 2/5.
  const at = (power) =>
    played({ kind: "ifs", maps: SIXFOLD, center: "5/3,0", zoom: `${5n ** power}/${2n ** power}`, points: 1e6 });
  const deep = await at(40n);
  expect(deep.notes).toBe("");
  expect(totalVariation(deep.data, (await at(8n)).data)).toBeLessThan(0.02);
});

test.each([
  { kind: "chaos", vertices: 6, zoom: 50 },
  { kind: "chaos", vertices: 5, restriction: "no-neighbour", center: "0,0", zoom: "1e40" },
  { kind: "ifs", center: "2,1", zoom: 1e6 },
  { kind: "ifs", maps: FIVEFOLD, center: "0,0", zoom: 30 },
  { kind: "ifs", maps: ".4 0 0 0 .4 0 0 0 .4 0 1 0; .4 0 0 0 .4 0 0 0 .4 1 0 1", center: "9,9", zoom: 1e4 },
])("the empty view %j says so, and names a place that has something", async (scene) => {
  const empty = await played({ ...scene, points: 10_000 });
  expect(empty.landed).toBe(0);
  const [, center] = empty.notes.match(/^This view is empty.* --center (\S+)$/);
  expect((await played({ ...scene, center, points: 10_000 })).landed).toBeGreaterThan(500);
});

test.each(SYSTEMS.slice(0, 4))("no point of %s is much nearer than the nearest", (maps) => {
  const points = plainGame(maps, 100_000, 3);
  const random = lehmer(4);
  for (let trial = 0; trial < 5; trial++) {
    const middle = [6 * random() - 3, 6 * random() - 3];
    const from = (x, y) => Math.hypot(x - middle[0], y - middle[1]);
    const found = wasm.nearest({ kind: "ifs", maps, center: middle.join() }).at.split(",").map(Number);
    let least = Infinity;
    for (let at = 0; at < points.length; at += 2) least = Math.min(least, from(points[at], points[at + 1]));
    expect(from(...found)).toBeLessThan(1.01 * least + 0.002);
  }
});
