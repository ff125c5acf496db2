import { expect, test } from "vitest";
import { bits, encoded, js, preset, RELEASE, range, table, wasm } from "../harness.ts";

function plainTurtle(source, steps, onZero, onOne) {
  const points = [
    [0, 0],
    [1, 0],
  ];
  let heading = 0;
  for (const bit of bits(source, { count: steps })) {
    heading = (heading + (bit ? -onOne : onZero)) % 360;
    const [x, y] = points.at(-1);
    points.push([x + Math.cos((heading * Math.PI) / 180), y + Math.sin((heading * Math.PI) / 180)]);
  }
  return points;
}

const spanOf = (points, axis) =>
  [Math.min, Math.max].map((pick) => points.reduce((best, point) => pick(best, point[axis]), 0));

test.each([
  [120, 120],
  [90, 90],
  [60, 135],
  [121, 119],
  [89.9999, 33.3],
])("a turtle turning by %d and %d ends where sines and cosines say", (onZero, onOne) => {
  const points = plainTurtle("floor:sqrt(3)", 40_001, onZero, onOne);
  for (const engine of [wasm, js]) {
    const facts = engine.info({
      kind: "turtle",
      bits: "floor:sqrt(3)",
      steps: 40_001,
      turnOnZero: onZero,
      turnOnOne: onOne,
    });
    const found = [...facts.end.split(","), ...facts.extent.split(" by ")].map(Number);
    const expected = [...points.at(-1), ...[0, 1].map((axis) => spanOf(points, axis)[1] - spanOf(points, axis)[0])];
    for (const [at, value] of expected.entries()) expect(found[at]).toBeCloseTo(value, 4);
  }
});

test("the Fibonacci curve has its published size", () => {
  const { segments, extent } = wasm.info(preset("fibonacci-curve"));
  expect([segments, ...extent.split(" by ").map((side) => Math.floor(side))]).toEqual(["257116", 1477, 853]);
});

test.each([90, 120])("after 10^8 turns of %d degrees the turtle is where counting headings puts it", (turn) => {
  const count = 360 / turn;
  const visits = [1, 0, 0, 0];
  let heading = 0;
  for (let from = 0; from < 1e8; from += 1e7) {
    const run = bits("floor:sqrt(2)", { from, count: 1e7 });
    for (let at = 0; at < run.length; at++) {
      heading = (heading + (run[at] ? count - 1 : 1)) % count;
      visits[heading]++;
    }
  }
  const [a, b, c, d] = visits;
  const end = turn === 90 ? [a - c, b - d] : [a - (b + c) / 2, (b - c) * Math.sqrt(0.75)];
  expect(wasm.info({ kind: "turtle", bits: "floor:sqrt(2)", turn, steps: 1e8 }).end).toBe(
    end.map((part) => +part.toFixed(6)).join(),
  );
});

test.each([200, 20_000, 900_000])(
  "the picture of %d steps has ink on the curve and none far from it",
  async (steps) => {
    const points = plainTurtle("floor:sqrt(2)", steps, 90, 90);
    const { data } = await wasm.render({
      kind: "turtle",
      bits: "floor:sqrt(2)",
      turn: 90,
      steps,
      size: 128,
      strokeWidth: 2,
      palette: "white",
      background: "black",
    });
    const [[left, right], [bottom, top]] = [spanOf(points, 0), spanOf(points, 1)];
    const scale = (0.94 * 128) / Math.max(right - left, top - bottom);
    const pixels = new Set(
      points.map(
        ([x, y]) =>
          Math.floor(64 - (y - (bottom + top) / 2) * scale) * 128 + Math.floor(64 + (x - (left + right) / 2) * scale),
      ),
    );
    expect([...pixels].filter((pixel) => data[4 * pixel] < 100)).toEqual([]);
    const reach = Math.ceil(2 + scale / 2);
    const near = new Set(
      [...pixels].flatMap((pixel) =>
        table(2 * reach + 1, 2 * reach + 1, (x, y) => pixel + (y - reach) * 128 + x - reach).flat(),
      ),
    );
    expect(range(128 * 128).filter((pixel) => data[4 * pixel] > 0 && !near.has(pixel))).toEqual([]);
  },
);

test("an overlay is a second curve in a second colour", async () => {
  const svg = String(
    await encoded({ kind: "turtle", bits: "0011", overlay: "0100", turn: 90, palette: "red,blue" }, { format: "svg" }),
  );
  expect(svg.match(/stroke="#\w+"/g)).toEqual(['stroke="#ff0000"', 'stroke="#0000ff"']);
});

test("a deep view that the curve crosses too often is drawn in part, and says so", RELEASE, async () => {
  const notes = [];
  const scene = { kind: "turtle", bits: "floor:sqrt(7)", turn: 72, steps: "1e30", center: "0,0", zoom: "1e6" };
  await wasm.render(scene, { onNote: (note) => notes.push(note) });
  expect(notes.join()).toMatch(/first passes/);
});

test("a curve that cannot even be sketched is drawn from its start, and says so", RELEASE, async () => {
  const notes = [];
  const scene = { kind: "turtle", bits: "floor:sqrt(3)", turn: 121, steps: "1e100" };
  await wasm.render(scene, { onNote: (note) => notes.push(note) });
  expect(notes.join()).toMatch(/first 100000 steps/);
});
