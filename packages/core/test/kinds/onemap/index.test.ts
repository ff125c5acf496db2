import { expect, test } from "vitest";
import { oneMapPoints } from "../../definitions.ts";
import { difference, preset, range, sum, wasm } from "../../harness.ts";

const WHITE = { kind: "onemap", palette: "white", background: "black" };

async function drawn(scene) {
  const notes = [];
  const { data, width } = await wasm.render({ ...WHITE, ...scene }, { onNote: (note) => notes.push(note) });
  const reds = data.filter((_, at) => at % 4 === 0);
  return { reds, width, notes, ink: reds.reduce((total, red) => total + red, 0) / 255 };
}

test.each([
  ["01", 4],
  ["0110", 3],
  ["101", 3],
  ["00", 2],
])("the squares of %s fill the area under the points of level %d", async (word, level) => {
  const { ink } = await drawn({ word, level, style: "squares", size: 400 });
  const scale = (0.94 * 400) / Math.max(1, Number(wasm.info({ kind: "onemap", word }).height));
  const side = scale / word.length ** level;
  const area = sum(oneMapPoints(word, level).map(({ height }) => height * side * side));
  expect(Math.abs(ink / area - 1)).toBeLessThan(0.01);
});

test("the squares are the same at zoom 4^4 and at 4^166", async () => {
  const at = (power) => drawn({ style: "squares", center: "1/3,1/3", zoom: String(4n ** power), size: 151 });
  const shallow = await at(4n);
  expect(shallow.ink).toBeGreaterThan(2000);
  expect(difference(shallow.reds, (await at(166n)).reds)).toBeLessThan(0.01);
});

test("the wall of a square is where it should be, when the square is 10^100 pixels wide", async () => {
  // The largest square of 01 covers x from 1/2 to 1 and y from 0 to 1/2, and nothing lies left of its upper half.
  const { reds } = await drawn({ word: "01", style: "squares", center: "1/2,0.4", zoom: "1e100", size: 40 });
  expect([...reds]).toEqual(range(1600).map((at) => (at % 40 < 20 ? 0 : 255)));
});

test("a ring of four sides is the same after a quarter turn", async () => {
  const { reds } = await drawn({ word: "01", style: "squares", sides: 4, size: 120 });
  const turned = reds.map((_, at) => reds[120 * (at % 120) + 119 - Math.floor(at / 120)]);
  expect(difference(reds, turned)).toBeLessThan(1);
});

test("the nearest point is that of the slow definition", () => {
  const scene = { kind: "onemap", word: "010", level: 4, center: "0.5,0.25", size: 200 };
  const pixels = oneMapPoints("010", 4).map(({ height }, index) => [
    100 + (index / 81 - 0.5) * 188,
    100 - (height / 81 - 0.25) * 188,
  ]);
  for (const [x, y] of [
    [0, 0],
    [77, 120],
    [190, 199],
  ]) {
    const spot = wasm.nearest(scene, { x, y });
    const least = Math.min(...pixels.map(([right, down]) => Math.hypot(right - x, down - y)));
    expect(Math.abs(Math.hypot(spot.x - x, spot.y - y) - least)).toBeLessThan(0.3);
  }
});

test.each([{}, { level: 5 }, { style: "arrows" }, { style: "squares" }, { style: "squares", sides: 5 }])(
  "an empty view of %j says so, and names a place that is not",
  async (own) => {
    const scene = { ...own, center: "0.9,3", zoom: 50, size: 64 };
    const empty = await drawn(scene);
    expect(empty.ink).toBe(0);
    const back = await drawn({ ...scene, center: empty.notes[0].match(/empty.*--center (\S+)/)[1] });
    expect(back.notes).toEqual([]);
    expect(back.ink).toBeGreaterThan(0);
  },
);

test.each(["onemap-010", "onemap-skyline", "onemap-rose"])("a dive into %s ends on something to see", async (name) => {
  const last = wasm.frame({ ...preset(name), size: 64 }, 1, "dive");
  const { ink } = await drawn({ ...last, ...WHITE });
  expect(ink).toBeGreaterThan(20);
  expect(ink).toBeLessThan(0.95 * 64 * 64);
});

test("a one-map has as much ink for its area at 4000 pixels as at 1000", async () => {
  const small = await drawn({ size: "1000x200", center: "0.5,0.28", zoom: 1.6 });
  const large = await drawn({ size: "4000x800", center: "0.5,0.28", zoom: 1.6 });
  expect(large.ink / 16 / small.ink).toBeGreaterThan(0.9);
  expect(large.ink / 16 / small.ink).toBeLessThan(1.2);
});
