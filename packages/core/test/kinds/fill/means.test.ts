// Far views, against adding up the cells.
import { describe, expect, test } from "vitest";
import { loadBackend } from "../../../src/backend/load.ts";
import { drawingOf } from "../../../src/engine/jobs.ts";
import { Rational } from "../../../src/exact/rational.ts";
import { edgesOf, listEdges } from "../../../src/figure/axis.ts";
import { readWindow } from "../../../src/figure/cells.ts";
import { automaticGain } from "../../../src/kinds/fill/contrast.ts";
import { twoSided } from "../../../src/sequences/sequence.ts";
import { parseSource } from "../../../src/sequences/source.ts";
import { chordsBetween, heightAt } from "../../../src/sequences/walk.ts";
import { bits, encoded, js, range, sameBytes, sum, table, wasm } from "../../harness.ts";

const GREYS = { palette: "black,white", background: "black" };
const sequenceOf = (source) => twoSided(parseSource(source));
const mean = (values) => sum(values) / values.length;
const deviation = (values) => Math.sqrt(covariance(values, values));
const correlation = (first, second) => covariance(first, second) / deviation(first) / deviation(second);
const largestGap = (first, second) => Math.max(...first.map((value, at) => Math.abs(value - second[at])));
const minus = (first, second) => first.map((value, at) => value - second[at]);

function covariance(first, second) {
  const [firstMean, secondMean] = [mean(first), mean(second)];
  return mean(first.map((value, at) => (value - firstMean) * (second[at] - secondMean)));
}

/** The red of each pixel, and the notes. */
async function draw(scene) {
  const notes = [];
  const { data } = await wasm.render({ ...GREYS, ...scene }, { onNote: (note) => notes.push(note) });
  return { greys: range(data.length / 4).map((at) => data[4 * at]), notes: notes.join(" ") };
}

/** The mean of a square of values under each pixel. Values that an edge cuts count by their area. */
function boxMeans(valueAt, side, size) {
  const pitch = side / size;
  const covered = range(size).map((pixel) =>
    range(Math.ceil(pitch) + 1)
      .map((at) => Math.floor(pixel * pitch) + at)
      .map((cell) => ({ cell, share: Math.min(cell + 1, (pixel + 1) * pitch) - Math.max(cell, pixel * pitch) }))
      .filter(({ share }) => share > 1e-9),
  );
  return table(size, size, (x, y) => {
    let total = 0;
    for (const row of covered[y])
      for (const column of covered[x]) total += column.share * row.share * valueAt(column.cell, row.cell);
    return total / pitch ** 2;
  }).flat();
}

/** From the picture with a pixel for each cell. */
async function addedUp(scene, size) {
  const { data } = await wasm.render({ ...GREYS, ...scene, size: scene.cells });
  return boxMeans((x, y) => data[4 * (y * scene.cells + x)], scene.cells, size);
}

test.each([
  [10n ** 3n, 156, 6],
  [10n ** 6n, 24136, 1396],
  [10n ** 9n, 3758056, 561870],
  [10n ** 30n, Number(20332793309592810298472n), Number(10715538397173018133536n)],
])("Z(%d) of floor:sqrt(2)", (count, real, imaginary) => {
  const end = chordsBetween(sequenceOf("floor:sqrt(2)"), [0n, count << 32n])(0, 1);
  expect(end.real / real).toBeCloseTo(1, 12);
  expect(end.imaginary / imaginary).toBeCloseTo(1, 12);
});

// Edges are found in pairs of doubles up to about 10^28 bits apart, and in long numbers past that.
test.each([10, 17, 26, 28, 29, 31, 60])("short chords are exact among edges that span 10^%d bits", (exponent) => {
  // Its chords are bounded, so a short one is not lost in the rounding of a long one.
  const sequence = sequenceOf("floor:sqrt(3)");
  const starts = range(20).map((at) => (10n ** BigInt(exponent) * BigInt(at * at - 50)) / 311n);
  const ends = starts.flatMap((start) => [start, start + 7n]);
  const chordBetween = chordsBetween(
    sequence,
    ends.map((index) => index << 32n),
  );
  starts.forEach((start, at) => {
    const turns = [0, 0, 0, 0];
    for (const step of range(7)) turns[Number(heightAt(sequence, start + BigInt(step)) & 3n)]++;
    expect(chordBetween(2 * at, 2 * at + 1)).toEqual({ real: turns[0] - turns[2], imaginary: turns[1] - turns[3] });
  });
});

test("listed edges are those that a division gives", () => {
  const axis = { start: new Rational(-(10n ** 40n) - 1n, 7n), pitch: new Rational(10n ** 30n, 1081n) };
  expect(listEdges(axis, 3000)).toEqual(range(3001).map(edgesOf(axis)));
});

describe("the plain mean", () => {
  const FILLS = [
    { bits: "floor:sqrt(2)" },
    { bits: "floor:1.001", origin: "-500,-321" },
    { bits: "floor:pi", rowBits: "thue-morse", origin: "1e30,-1e40" },
    { bits: "billiard:144x89", rowBits: "text:warp and weft", origin: "-7,1e9" },
    { bits: "onemap:0010:40", rowBits: "random:5", origin: "1e20,-1e20" },
  ];

  // Up to 16 cells along a pixel the cells are painted, and past that their chords.
  test.each(FILLS.flatMap((scene) => [640, 641, 1013].map((cells) => ({ ...scene, cells }))))(
    "of the fill %j is that of its cells",
    async (given) => {
      const scene = { kind: "fill", contrast: 1, ...given };
      const { greys, notes } = await draw({ ...scene, size: 40 });
      expect(largestGap(greys, await addedUp(scene, 40))).toBeLessThan(0.51);
      expect(notes).not.toMatch(/estimate/);
    },
  );

  test("of coins is the same however many are read at once", () => {
    const count = 200_003;
    const turns = [0, 0, 0, 0];
    let height = 0;
    for (const bit of bits("random:6", { from: 1, count })) {
      height += 2 * bit - 1;
      turns[height & 3]++;
    }
    const edges = [1n, 65_537n, 131_070n, BigInt(count + 1)].map((index) => index << 32n);
    const chord = chordsBetween(sequenceOf("random:6"), edges)(0, 3);
    expect(chord).toEqual({ real: turns[0] - turns[2], imaginary: turns[1] - turns[3] });
  });

  test("at 10^30 is the one that Z gives, and a contrast multiplies it", async () => {
    const [real, imaginary] = [20332793309592810298472n, 10715538397173018133536n].map(Number);
    const fromGrey = (real * real - imaginary * imaginary + 2 * real * imaginary) / 2e60;
    const { greys } = await draw({ kind: "fill", cells: "1e30", size: 1, contrast: "1e15" });
    expect(greys).toEqual([Math.round(255 * (0.5 + 1e15 * fromGrey))]);
  });

  test.each([false, true])(
    "of filled stitches, direct: %s, is that of the regions under an even tone",
    async (direct) => {
      const scene = {
        kind: "stitch",
        bits: direct ? "floor:e+1" : "floor:e",
        filled: true,
        direct,
        origin: "-99,1e25",
        cells: 960,
        contrast: 1,
      };
      const { greys } = await draw({ ...scene, size: 40, palette: "transparent,white" });
      const areas = await addedUp({ ...scene, palette: "transparent,white" }, 40);
      expect(deviation(areas)).toBeGreaterThan(2);
      expect(largestGap(greys, areas)).toBeLessThan(1.5);
    },
  );

  test.each([
    { kind: "rebuild", bits: "floor:2/phi" },
    { kind: "rebuild", bits: "floor:sqrt(2)", origin: "-301,1e30" },
    { kind: "rebuild", bits: "1101000101", modulus: 20, origin: "-50,7" },
    { kind: "rebuild", bits: "random:2" },
    { kind: "billiard", table: "4181x2584", origin: "100,33" },
    { kind: "billiard", table: "2001x1999" },
  ])("of the regions %j is that of their diamonds", async (given) => {
    const scene = { ...given, style: "regions", cells: 640, contrast: 1 };
    const { data } = await wasm.render({ ...GREYS, ...scene, size: 1280 });
    for (const size of [40, 39, 13]) {
      const wanted = boxMeans((x, y) => data[4 * (y * 1280 + x)], 1280, size);
      const { greys } = await draw({ ...scene, size });
      // On the near side, square specks stand for the diamonds. On the far side, a pixel's edge is stepped.
      expect(Math.sqrt(mean(minus(greys, wanted).map((error) => error ** 2)))).toBeLessThan(size === 40 ? 5 : 1.5);
    }
  });

  test.each([
    { kind: "rebuild", style: "cells" },
    { kind: "rebuild", style: "dashes", palette: "white" },
    { kind: "billiard", table: "4181x2584" },
    { kind: "stitch", palette: "white" },
    { kind: "stitch", lines: "vertical", palette: "white" },
  ])("of %j is flat, and says so", async (given) => {
    const { greys, notes } = await draw({ ...given, cells: 1200, size: 12 });
    expect(largestGap(greys, await addedUp({ ...given, cells: 1200 }, 12))).toBeLessThan(1.5);
    expect(notes).toMatch(/flat/);
  });
});

test.each([
  { kind: "fill" },
  { kind: "fill", colour: "height" },
  { kind: "fill", colour: "height", bits: "text:uphill" },
  { kind: "stitch", filled: true, direct: true, bits: "floor:sqrt(2)+1" },
  { kind: "rebuild", style: "regions" },
  { kind: "fill", bits: "random:1" },
])("far tiles of %j join without a seam, on both backends", async (scene) => {
  const [x, y, cells] = [10n ** 40n + 1n, -(10n ** 35n), 10n ** 30n + 7n];
  const whole = await wasm.render({ ...scene, origin: [x, y], cells: 2n * cells, size: 48 });
  expect(new Set(new Uint32Array(whole.data.buffer)).size).toBeGreaterThan(4);
  for (const [column, row] of table(2, 2, (...place) => place).flat()) {
    const origin = [x + BigInt(column) * cells, y + BigInt(row) * cells];
    const { data } = await js.render({ ...scene, origin, cells, size: 24 });
    const start = (line) => 4 * ((24 * row + line) * 48 + 24 * column);
    const wanted = range(24).flatMap((line) => [...whole.data.subarray(start(line), start(line) + 96)]);
    expect(sameBytes(data, Uint8Array.from(wanted))).toBe(true);
  }
});

describe("automatic contrast", () => {
  test.each(["floor:sqrt(2)", "floor:2/phi", "floor:sqrt(5)+1"])("keeps %s crisp at any distance", async (source) => {
    for (const power of [6n, 30n, 250n]) {
      const pitch = 10n ** power / 50n;
      const edges = range(51).map((pixel) => (BigInt(pixel) * pitch) << 32n);
      const chord = chordsBetween(sequenceOf(source), edges);
      const unit = Math.hypot(chord(0, 50).real, chord(0, 50).imaginary);
      const chords = range(50).map((at) => Object.values(chord(at, at + 1)).map((part) => part / unit));
      const exact = chords.flatMap(([c, d]) => chords.map(([a, b]) => a * c - b * d + a * d + b * c));
      const { greys, notes } = await draw({ kind: "fill", bits: source, cells: 10n ** power, size: 50 });
      expect(correlation(greys, exact)).toBeGreaterThan(0.9);
      expect(deviation(greys)).toBeGreaterThan(30);
      expect(notes).toBe("");
    }
  });

  test.each(["floor:sqrt(3)", "thue-morse", "0", "0011", "text:Fractaloom"])(
    "leaves %s flat, and says so",
    async (source) => {
      for (const cells of ["100003", "1e30"]) {
        const { greys, notes } = await draw({ kind: "fill", bits: source, cells, size: 50 });
        expect(Math.max(...greys) - Math.min(...greys)).toBeLessThanOrEqual(1);
        expect(notes).toMatch(/flat/);
      }
    },
  );

  test("starts from 1, and has no jump", () => {
    const rootTwo = sequenceOf("floor:sqrt(2)");
    const gains = range(200).map((step) => automaticGain(rootTwo, 16 * 1.03 ** step).factor);
    expect(gains[0]).toBe(1);
    expect(Math.max(...gains.slice(1).map((gain, at) => Math.abs(Math.log(gain / gains[at]))))).toBeLessThan(0.03);
  });

  test("is refused below 1", async () => {
    await expect(wasm.render({ kind: "fill", contrast: 0 })).rejects.toThrow(/contrast.*from 1/);
  });
});

describe("heights", () => {
  function walk(source, count) {
    const heights = [0];
    for (const bit of bits(source, { from: 1, count: count - 1 })) heights.push(heights.at(-1) + 2 * bit - 1);
    return heights;
  }

  test.each(["floor:sqrt(2)", "random:3"])("of %s are counted on both sides of 0", (source) => {
    const before = bits(source, { from: -76, count: 77 });
    expect(Number(heightAt(sequenceOf(source), -77n))).toBe(77 - 2 * sum([...before]));
    expect(Number(heightAt(sequenceOf(source), 500n))).toBe(walk(source, 501)[500]);
  });

  test.each(
    ["floor:sqrt(2)", "floor:2/phi", "random:3", "text:uphill"].flatMap((source) => [
      [source, 40],
      [source, 1013],
    ]),
  )("of %s over %d cells go up the ramp with their means", async (source, cells) => {
    const heights = walk(source, cells);
    const { greys } = await draw({ kind: "fill", bits: source, colour: "height", cells, size: 40 });
    const means = boxMeans((x, y) => heights[x] + heights[y], cells, 40);
    expect(correlation(greys, means)).toBeGreaterThan(0.98);
  });

  test("keep their relief far out", async () => {
    expect(
      deviation((await draw({ kind: "fill", colour: "height", cells: "1e200", size: 200 })).greys),
    ).toBeGreaterThan(15);
  });

  test("of coins are refused where they cannot be counted", async () => {
    const scene = { kind: "fill", bits: "random:1", colour: "height", origin: "1e30,0" };
    await expect(wasm.render(scene)).rejects.toThrow(/colour.*Move closer/);
  });
});

describe("an estimate", () => {
  test.each([
    { kind: "fill", bits: "random:1", cells: "1e30" },
    { kind: "rebuild", bits: "random:1", style: "regions", cells: "1e30" },
    // Every even row of this one is dark, so a sampler that keeps to doubles would see nothing else.
    { kind: "rebuild", bits: "0", modulus: 1, steps: "1e40", cells: String(2n ** 100n) },
  ])("of %j is unbiased grain, and says so", async (scene) => {
    const { greys, notes } = await draw({ ...scene, size: 64 });
    expect(notes).toMatch(/estimate/);
    expect(Math.abs(mean(greys) - 127.5)).toBeLessThan((4 * deviation(greys)) / 64);
    for (const lag of [1, 2, 64, 65]) {
      expect(Math.abs(correlation(greys.slice(lag), greys.slice(0, -lag)))).toBeLessThan(4 / 64);
    }
  });

  test.each([
    { kind: "stack", modulus: 3001, origin: "-300,0" },
    { kind: "billiard", table: "1999x1500", steps: 1_000_000 },
    { kind: "billiard", table: "1500x1200" },
    { kind: "billiard", table: "2001x2000", style: "direction" },
    { kind: "rebuild", steps: 700 },
    { kind: "agreement" },
    { kind: "fill", bits: "random:1", rowBits: "floor:pi", origin: "-1e20,-1e20", cells: "1e30" },
    { kind: "rebuild", bits: "random:1", style: "regions", cells: "1e30" },
  ])("of %j reads the lattice's own cells", async (scene) => {
    const { backend } = await loadBackend("js");
    for (const { lattice, probe } of drawingOf({ cells: 4000, size: 100, ...scene }, backend).figure.layers) {
      if (!lattice) continue;
      for (const [x, y] of [
        [-5n, -5n],
        [690n, 699n],
        [1485n, 1180n],
      ]) {
        const single = table(30, 30, (right, down) =>
          probe.cell(probe.column(x + BigInt(right)), probe.row(y + BigInt(down))),
        );
        expect(single.flat()).toEqual([...readWindow(lattice, x, y, 30, 30, backend)]);
      }
    }
  });

  test("shows a large shape where it is", async () => {
    const { greys } = await draw({ kind: "rebuild", steps: "25e28", cells: "1e30", size: 40, palette: "white,white" });
    // Half of the cells are known where |x − y| < 5e29, and the other half where x + y < 5e29.
    const wanted = table(40, 40, (x, y) => 127.5 * ((Math.abs(x - y) < 20) + (x + y < 19.5))).flat();
    expect(correlation(greys, wanted)).toBeGreaterThan(0.8);
    expect(Math.abs(mean(minus(greys, wanted)))).toBeLessThan(6);
  });
});

test("an SVG has every cell, so it does not call itself flat", async () => {
  const notes = [];
  await encoded({ kind: "billiard", table: "89x55", size: 4 }, { format: "svg", onNote: (note) => notes.push(note) });
  expect(notes).toEqual([]);
  expect((await draw({ kind: "billiard", table: "89x55", size: 4 })).notes).toMatch(/flat/);
});

describe("steps", () => {
  test("of the pull-back go from 100 cells to 10^30, in the picture's shape", () => {
    const scene = { kind: "fill", size: "400x200" };
    const windows = wasm.steps(scene).map(({ time }) => wasm.frame(scene, time).cells.split("x").map(Number));
    expect(windows).toEqual(range(29).map((step) => [Number(`1e${step + 2}`), Number(`5e${step + 1}`)]));
  });

  test("of the ball are its bounces", () => {
    const scene = { kind: "billiard", table: "8x5" };
    const taken = wasm.steps(scene).map(({ time }) => Number(wasm.frame(scene, time).steps));
    expect(taken).toEqual(range(41).filter((step) => step % 8 === 0 || step % 5 === 0));
  });

  test("of the rebuilding add a bit each", () => {
    const scene = { kind: "rebuild", cells: "9x6" };
    const known = wasm.steps(scene).map(({ time }) => wasm.frame(scene, time).steps);
    expect(known.slice(0, -1).map(Number)).toEqual(range(9));
  });
});
