import { expect, test } from "vitest";
import { iteration, oneMapPoints, SYSTEMS } from "./definitions.ts";
import { bits, difference, encoded, js, pathsIn, preset, range, rowsOf, sum, table, wasm } from "./harness.ts";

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

/** Cells moved so that their least coordinates are 0, in order. */
function shapeOf(cells) {
  const least = [0, 1].map((axis) => Math.min(...cells.map((cell) => cell[axis])));
  return cells.map(([x, y]) => `${x - least[0]},${y - least[1]}`).sort();
}

test.each(["flake", "wallflower"].flatMap((rules) => range(7).map((level) => [rules, level])))(
  "the %s contour of level %d encloses exactly that iteration's cells",
  async (rules, level) => {
    const scene = { kind: "contour", rules, level, size: 2000 };
    const facts = wasm.info(scene);
    expect(Number(facts.segments)).toBe(4 * 3 ** level);
    const [outline, ...others] = pathsIn(await encoded(scene, { format: "svg" }));
    expect(others).toEqual([]);
    const unit = (0.94 * 2000) / Number(facts.extent.split(" by ")[0]);
    const corners = outline.map(([x, y]) => [
      Math.round((x - outline[0][0]) / unit),
      Math.round((outline[0][1] - y) / unit),
    ]);
    const crossings = new Map();
    for (const [at, [x, y]] of corners.slice(1).entries()) {
      for (let row = Math.min(y, corners[at][1]); row < Math.max(y, corners[at][1]); row++)
        crossings.set(row, [...(crossings.get(row) ?? []), x]);
    }
    const cells = [...crossings].flatMap(([y, xs]) =>
      xs
        .sort((first, second) => first - second)
        .flatMap((x, at) => (at % 2 ? [] : range(xs[at + 1] - x).map((step) => [x + step, y]))),
    );
    const mirror = rules === "wallflower" ? -1 : 1;
    const expected = [...iteration(SYSTEMS[rules], level).keys()]
      .map((key) => key.split(",").map(Number))
      .map(([x, y]) => [mirror * x, y]);
    expect(shapeOf(cells)).toEqual(shapeOf(expected));
  },
);

test("a user's own rules are the named ones written out", async () => {
  const [own, named] = [
    await wasm.render({ kind: "contour", rules: "r -> rlr; l -> rll" }),
    await wasm.render({ kind: "contour", rules: "flake" }),
  ];
  expect(difference(own.data, named.data)).toBe(0);
});

test("the one-map's published heights", () => {
  expect(oneMapPoints("01", 3).map(({ height }) => height)).toEqual([2, 3, 1, 0, 5, 4, 6, 7]);
  expect(
    oneMapPoints("0110", 2)
      .map(({ height }) => height)
      .join(""),
  ).toBe("1001455445541001");
});

test.each([
  ["01", 7],
  ["0110", 5],
  ["010", 4],
  ["00110", 6],
  ["1110", 3],
])("the one-map %s puts level %d's points at their heights", async (word, level) => {
  const scene = { kind: "onemap", word, level, size: 97, center: "0.50123,0.20321" };
  const scale = (0.94 * 97) / Math.max(1, Number(wasm.info(scene).height));
  const expected = table(97, 97, () => 0);
  for (const [index, { height }] of oneMapPoints(word, level).entries()) {
    const [x, y] = [
      48.5 + (index / word.length ** level - 0.50123) * scale,
      48.5 - (height / word.length ** level - 0.20321) * scale,
    ].map(Math.floor);
    if (expected[y]?.[x] !== undefined) expected[y][x]++;
  }
  expect(await rowsOf(scene)).toEqual(expected);
});

test("the one-map is the same at zoom 4^4 and at 4^166, which is 10^100", async () => {
  // The point whose digits are all 1 has x = y = 1/3, and every box about it has the bit 1.
  const at = (power) =>
    rowsOf({ kind: "onemap", word: "0110", center: "1/3,1/3", zoom: String(4n ** power), size: 151 });
  const shallow = await at(4n);
  expect(sum(shallow.flat())).toBeGreaterThan(300);
  expect(await at(166n)).toEqual(shallow);
});
