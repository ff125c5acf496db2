import { expect, test } from "vitest";
import { parseRational } from "../../../src/exact/typedNumbers.ts";
import {
  createEngine,
  difference,
  encoded,
  preset,
  RELEASE,
  range,
  readScene,
  sameBytes,
  sceneLink,
  sum,
  wasm,
} from "../../harness.ts";

const pixelsOf = async (scene) => (await wasm.render(scene)).data;
const GASKET = { kind: "chaos", size: "60x40" };

test.each([
  [
    { ...GASKET, points: "infinite" },
    { ...GASKET, points: "infinite", ratio: 0.6, zoom: 3, rotation: 40, palette: "lagoon" },
  ],
  [
    { kind: "fill", size: 50 },
    { kind: "fill", size: 50, origin: "1e40,-7", cells: 25 },
  ],
  [
    { kind: "onemap", size: 50 },
    { kind: "lsystem", size: 50 },
  ],
])("a film starts on %j and ends on its stop", async (from, to) => {
  const frames = wasm.frames([from, to], { frames: 5 });
  expect(sameBytes(await pixelsOf(frames[0]), await pixelsOf(from))).toBe(true);
  expect(sameBytes(await pixelsOf(frames[4]), await pixelsOf(to))).toBe(true);
  // Nothing jumps at either end.
  const { scene } = wasm.film([from, to]);
  for (const [time, end] of [
    [1e-4, from],
    [1 - 1e-4, to],
  ]) {
    expect(difference(await pixelsOf(wasm.frame(scene, time)), await pixelsOf(end))).toBeLessThan(2);
  }
});

test("a zoom of 10^250 is even between its easings, and its target never strays or jitters", () => {
  const target = "-1/3,1/7";
  const frames = wasm.frames([GASKET, { ...GASKET, center: target, zoom: "1e250" }], { frames: 101 }).slice(16, 85);
  const logs = frames.map(({ zoom }) => Math.log10(Number(zoom)));
  const steps = logs.slice(1).map((log, at) => log - logs[at]);
  expect(Math.max(...steps) / Math.min(...steps)).toBeLessThan(1.001);
  for (const { center, zoom } of frames) {
    const gap = parseRational(center.split(",")[0]).minus(parseRational("-1/3"));
    // A unit is about 25 pixels at zoom 1.
    expect(Math.abs(gap.times(parseRational(String(zoom))).toNumber()) * 25).toBeLessThan(0.02);
  }
});

test("between two deep views of a figure, no frame is empty", async () => {
  const ends = [0, 59].map((x) => ({
    ...GASKET,
    center: wasm.nearest(GASKET, { x, y: 30, closer: 1e30 }).at,
    zoom: "1e30",
  }));
  for (const frame of wasm.frames(ends, { frames: 15 }))
    expect(new Set(new Uint32Array((await pixelsOf(frame)).buffer)).size).toBeGreaterThan(5);
});

test("numbers change smoothly, and a word fades", async () => {
  const halfway = (from, to) => wasm.frames([from, to], { frames: 3 })[1];
  const curve = { kind: "lsystem", level: 3, size: 40 };
  expect(halfway({ ...curve, angle: 60 }, { ...curve, angle: 80 })).toMatchObject({ angle: "70" });
  const ends = ["0110", "0010"].map((word) => ({
    kind: "onemap",
    word,
    size: 40,
    palette: "white",
    background: "black",
  }));
  const mixed = await pixelsOf({ ...ends[0], fade: `0.5 ${sceneLink(ends[1])}` });
  const [first, second] = [await pixelsOf(ends[0]), await pixelsOf(ends[1])];
  expect(
    difference(
      mixed,
      first.map((value, at) => (value + second[at]) / 2),
    ),
  ).toBeLessThan(0.5);
  expect(halfway(...ends).fade).toMatch(/^0.5 #.*word=0010/);
});

test("a map that turns by 170 degrees keeps its size on the way", () => {
  const table = (angle) =>
    `${Math.cos(angle) / 2} ${-Math.sin(angle) / 2} ${Math.sin(angle) / 2} ${Math.cos(angle) / 2} 0 0 1; .5 0 0 .5 1 0 1`;
  const ends = [0, (170 * Math.PI) / 180].map((angle) => ({ kind: "ifs", maps: table(angle), size: 20 }));
  const [a, b, c, d] = wasm
    .frames(ends, { frames: 3 })[1]
    .maps.split(/[\s;]+/)
    .map(Number);
  expect(a * d - b * c).toBeCloseTo(0.25, 4);
  expect((Math.atan2(c, a) * 180) / Math.PI).toBeCloseTo(85, 2);
});

test("a bounce comes back the same way, and shows neither end twice", () => {
  const zooms = wasm
    .frames(GASKET, { to: { ...GASKET, zoom: 9 }, bounce: true, seconds: 2, fps: 3 })
    .map(({ zoom = 1 }) => +zoom);
  expect(zooms).toEqual([1, zooms[5], zooms[4], 9, zooms[2], zooms[1]]);
  expect(new Set(zooms).size).toBe(4);
});

test.each([
  ["sierpinski", { center: "0,1", zoom: 3 }],
  ["fern", { center: "0.5,5", zoom: 2 }],
  ["dragon-curve", { zoom: 2 }],
])("a flight into %s does not flicker", async (name, view) => {
  const from = { ...preset(name), size: 80 };
  const { scene } = wasm.film([from, { ...from, ...view }]);
  const frames = [];
  for (const step of range(6)) frames.push(await pixelsOf(wasm.frame(scene, 0.5 + step / 3000)));
  // What changes evenly has no second difference. Grain, or a brightness that is found anew, has.
  for (const at of range(4)) {
    const bend = Array.from(frames[at], (value, byte) => value - 2 * frames[at + 1][byte] + frames[at + 2][byte]);
    expect(Math.abs(sum(bend)) / bend.length).toBeLessThan(0.3);
    expect(sum(bend.map(Math.abs)) / bend.length).toBeLessThan(1);
  }
});

test("a GIF opens as its film", async () => {
  const film = wasm.film([GASKET, { ...GASKET, zoom: 2, palette: "red, #00f" }]).scene;
  expect(readScene(await encoded(film, { format: "gif", frames: 2, fps: 4 }))).toEqual({ ...film, seconds: 0.5 });
  const loop = readScene(await encoded(GASKET, { format: "gif", animation: "loop", frames: 2, fps: 4 }));
  expect(wasm.frames(loop, { fps: 4 })).toEqual(wasm.frames(GASKET, { animation: "loop", frames: 2 }));
});

test("a stop that cannot be drawn is named", () =>
  expect(() => wasm.frames({ ...GASKET, stops: "#kind=chaos #kind=chaos&vertices=1" })).toThrow(/in stop 2, vertices/));

test("threads make the same film", RELEASE, async () => {
  const threaded = await createEngine({ threads: 2 });
  const film = (engine) => encoded({ ...preset("whirlpool"), size: 200 }, { format: "gif", frames: 24 }, engine);
  expect(sameBytes(await film(threaded), await film(wasm))).toBe(true);
  await threaded.close();
});

test("a bounce of an odd count reaches its stop, once", () => {
  const frames = wasm.frames([GASKET, { ...GASKET, zoom: 8 }], { bounce: true, frames: 7 });
  expect(new Set(frames.map(({ zoom }) => zoom)).size).toBe(7);
  expect(Number(frames[3].zoom)).toBe(8);
});

test("brightness does not jump at the ends, nor at a stop between", async () => {
  const frames = wasm.frames(
    [1, 1.01, 1.02].map((zoom) => ({ ...GASKET, zoom })),
    { frames: 81 },
  );
  expect(sameBytes(await pixelsOf(frames[0]), await pixelsOf({ ...GASKET, zoom: 1 }))).toBe(true);
  const means = [];
  for (const at of [0, 1, 39, 40, 79, 80]) means.push(sum(await pixelsOf(frames[at])) / 60 / 40 / 4);
  for (const at of [0, 2, 4]) expect(Math.abs(means[at + 1] / means[at] - 1)).toBeLessThan(0.02);
});

test("a limit within a margin lies where its game does", async () => {
  const scene = { ...GASKET, size: 120, margin: 18 };
  expect(difference(await pixelsOf({ ...scene, points: "infinite" }), await pixelsOf(scene))).toBeLessThan(3);
});

test("stops and another animation are not mixed", () =>
  expect(() => wasm.frames([GASKET, GASKET], { animation: "loop" })).toThrow(/either flies/));
