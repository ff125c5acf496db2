import { expect, test } from "vitest";
import { encoded, js, preset, range, sameBytes, sum, wasm } from "../harness.ts";

const WHITE = { palette: "white", background: "black" };

/** The area that is painted, in pixels. */
async function areaOf(scene) {
  const { data } = await wasm.render({ ...WHITE, size: 400, ...scene });
  return sum(data.filter((_, at) => at % 4 === 0)) / 255;
}

async function notesOf(scene) {
  const notes = [];
  await wasm.render({ size: 64, ...scene }, { onNote: (note) => notes.push(note) });
  return notes.join(" ");
}

test.each([0, 1, 2, 5])("level %d of the triangle has (3/4)^N of its area", async (level) => {
  const whole = (Math.sqrt(3) / 4) * (0.94 * 400) ** 2;
  expect((await areaOf({ kind: "chaos", level })) / whole / 0.75 ** level).toBeCloseTo(1, 2);
});

test.each([
  [{ restriction: "no-repeat" }, (word) => !/(.)\1/.test(word)],
  [{ restriction: "no-three" }, (word) => !/(.)\1\1/.test(word)],
  [{ forbid: "1" }, (word) => !/01|12|23|30/.test(word)],
  [{ restriction: "no-neighbour-after-repeat" }, (word) => !/(00|22)[13]|(11|33)[02]/.test(word)],
])("a square with %j has just the copies of the games that are allowed", async (rule, isAllowed) => {
  // At this zoom the square fills the picture, and a copy of level 4 is 4 pixels wide.
  const scene = {
    kind: "chaos",
    vertices: 4,
    turn: 45,
    level: 4,
    zoom: "100/94",
    size: 64,
    colour: "single",
    ...WHITE,
    ...rule,
  };
  const { data } = await wasm.render(scene);
  const expected = Array(256).fill(0);
  for (const word of range(256).map((code) => code.toString(4).padStart(4, "0"))) {
    // Vertices run clockwise from the top left, and the last pick counts the most.
    const column = sum([...word].map((pick, at) => Number("12".includes(pick)) << at));
    const row = sum([...word].map((pick, at) => Number("23".includes(pick)) << at));
    if (isAllowed(word)) expected[16 * row + column] = 255;
  }
  expect(range(256).map((at) => data[4 * (64 * (4 * (at >> 4) + 1) + 4 * (at & 15) + 1)])).toEqual(expected);
});

test("copies that abut leave no seam", async () => {
  const scene = { kind: "chaos", vertices: 4, turn: 17, colour: "single", size: 101, ...WHITE };
  const [whole, cut] = [await wasm.render({ ...scene, level: 0 }), await wasm.render({ ...scene, level: 4 })];
  expect(Math.max(...whole.data.map((value, at) => Math.abs(value - cut.data[at])))).toBeLessThanOrEqual(1);
});

test("the hull of the twindragon has 5/3 its area", async () => {
  // The tile of base i − 1 with the digits 0 and 1 has area 1.
  const scene = { kind: "ifs", maps: "-.5 .5 -.5 -.5 0 0; -.5 .5 -.5 -.5 -.5 -.5", size: 400, level: 0 };
  const xAt = (pixel) => Number(wasm.locate(scene, pixel, 0).at.split(",")[0]);
  const scale = 2e6 / (xAt(1e6) - xAt(-1e6));
  expect((await areaOf(scene)) / scale ** 2).toBeCloseTo(5 / 3, 2);
});

test("a stage is exact at any zoom, whether its copies are small or huge", async () => {
  const corner = { kind: "chaos", center: "0,1", colour: "single" };
  const zoom = String(2n ** 400n);
  expect(
    (await areaOf({ ...corner, zoom, level: 403 })) / (await areaOf({ ...corner, zoom: 4, level: 5 })),
  ).toBeCloseTo(1, 3);
  // Under the top vertex, a wedge of 60° reaches the bottom of the picture.
  expect((await areaOf({ ...corner, zoom, level: 1 })) / (200 ** 2 / Math.sqrt(3))).toBeCloseTo(1, 3);
});

test("copies without area are drawn as lines", async () => {
  const thirds = await areaOf({ kind: "chaos", vertices: 2, ratio: "2/3", level: 1, strokeWidth: 2 });
  expect(thirds / ((2 / 3) * 376 * 2)).toBeCloseTo(1, 1);
});

test("an SVG has each copy, filled or outlined", async () => {
  const svgOf = async (copies) =>
    String(await encoded({ kind: "chaos", ratio: 0.6, level: 4, copies }, { format: "svg" }));
  expect((await svgOf("filled")).match(/z(?=[M"\s])/gi)).toHaveLength(81);
  expect((await svgOf("outlined")).match(/z(?=[M"\s])/gi)).toHaveLength(81);
  expect(await svgOf("outlined")).toMatch(/fill="none"/);
});

test("backends give the same bytes, for stages, outlines and jumps", async () => {
  for (const scene of [
    { ...preset("tetrahedron"), level: 2, opacity: 0.6 },
    { ...preset("fern-copies"), points: 1e4 },
    { kind: "chaos", level: 2, jumps: 50, markers: true, colour: "random" },
  ]) {
    const sized = { ...scene, size: "131x90" };
    expect(sameBytes((await wasm.render(sized)).data, (await js.render(sized)).data)).toBe(true);
  }
});

test("a level says when it is too fine to see or out of view, and refuses too many copies", async () => {
  expect(await notesOf({ kind: "chaos", level: 3 })).toBe("");
  expect(await notesOf({ kind: "chaos", level: 50 })).toMatch(/level 50 are too small/);
  expect(await notesOf({ kind: "chaos", level: 3, center: "0,0", zoom: 20 })).toMatch(/empty/);
  await expect(notesOf({ kind: "chaos", vertices: 12, ratio: 0.1, outlines: 9 })).rejects.toThrow(/outlines: .*lower/);
});

test.each(["sierpinski", "fern", "triangle-stage"])(
  "each step of %s's animations gives the frame that it names",
  (name) => {
    const scene = preset(name);
    for (const [animation, key] of [
      ["jumps", "jumps"],
      ["growth", "level"],
    ]) {
      const steps = wasm.steps(scene, animation);
      expect(steps.length).toBeGreaterThan(4);
      expect(steps.map(({ time }) => wasm.frame(scene, time, animation)[key])).toEqual(
        steps.map((step) => Number(step.name.match(/\d+/)?.[0] ?? 0)),
      );
    }
  },
);

test("the facts of a table of maps have its numbers and bounds", () => {
  const { maps } = wasm.facts({ kind: "ifs", maps: ".5 0 0 .25 0 0 3; .5 0 0 .25 1 3 1" });
  expect(maps.rows).toEqual([
    [0.5, 0, 0, 0.25, 0, 0, 0.75],
    [0.5, 0, 0, 0.25, 1, 3, 0.25],
  ]);
  expect(maps.bounds).toMatchObject({ minX: 0, maxX: 2, minY: 0, maxY: 4 });
  expect(wasm.info({ kind: "ifs" }).maps).toBe("4, in 2 dimensions");
});

test("a filled stage that a rotation hides says so, and an outlined one need not", async () => {
  const scene = { kind: "ifs", maps: "0 -1 1 0 0 0 1; .4 0 0 .4 1 0 1", level: 2, size: 200 };
  const notes = [];
  await wasm.render(scene, { onNote: (note) => notes.push(note) });
  await wasm.render({ ...scene, copies: "outlined" }, { onNote: (note) => notes.push(note) });
  expect(notes).toEqual([expect.stringMatching(/^Map 1 does not shrink/)]);
});

test("a translucent solid is laid over the background", async () => {
  const { data } = await wasm.render({
    ...preset("menger"),
    level: 0,
    palette: "#ff000010",
    background: "white",
    size: 9,
  });
  expect(Math.min(...data)).toBeGreaterThan(230);
});
