import { expect, test } from "vitest";
import { parseExpression } from "../../src/exact/expression.ts";
import { affine } from "../../src/geometry/affine.ts";
import { ancestorsOf } from "../../src/kinds/tiling/ancestors.ts";
import { MONOTILES, monotileRule } from "../../src/kinds/tiling/monotiles.ts";
import { outlineOf } from "../../src/kinds/tiling/outlines.ts";
import { lehmer } from "../definitions.ts";
import { difference, distance, encloses, encoded, lengthOf, pathsIn, range, sum, wasm } from "../harness.ts";

const PHI = (1 + Math.sqrt(5)) / 2;
const FAR = 10n ** 100n;
const SYSTEMS = ["penrose", "kites", "ammann-beenker", "chair", "sphinx", "pinwheel", "hat", "spectre"];

async function tilesOf(keys) {
  const [header, ...rows] = String(await encoded({ kind: "tiling", ...keys }, { format: "csv" }))
    .trim()
    .split("\n");
  expect(header).toMatch(/^kind,x1,y1,x2,y2,x3,y3/);
  return rows.map((row) => {
    const [kind, ...numbers] = row.split(",").filter(Boolean);
    return { kind, corners: range(numbers.length / 2).map((at) => numbers.slice(2 * at, 2 * at + 2).map(Number)) };
  });
}

const closed = (corners) => [...corners, corners[0]];
const edgesOf = (corners) => corners.map((corner, at) => [corner, corners[(at + 1) % corners.length]]);
const areaOf = (corners) => sum(edgesOf(corners).map(([[x0, y0], [x1, y1]]) => x0 * y1 - x1 * y0)) / 2;
/** All the distances between corners, which only a congruent tile shares. */
const shapeOf = (corners) =>
  corners.flatMap((from) => corners.map((to) => distance(from, to))).sort((first, second) => first - second);

test.each(SYSTEMS)("at 10^100, %s covers every point once with congruent tiles, and windows agree", async (system) => {
  const tiles = await tilesOf({ system, origin: `${FAR},${-FAR}`, cells: "24x18" });
  const random = lehmer(7);
  for (const _ of range(300)) {
    const [x, y] = [24, 18].map((side) => side * random());
    expect(tiles.filter(({ corners }) => encloses([closed(corners)], x, y)).length).toBe(1);
  }
  for (const { kind, corners } of tiles) {
    const model = shapeOf(tiles.find((tile) => tile.kind === kind).corners);
    expect(Math.max(...shapeOf(corners).map((length, at) => Math.abs(length - model[at])))).toBeLessThan(1e-5);
  }
  expect(Math.min(...tiles.flatMap(({ corners }) => edgesOf(corners).map((edge) => distance(...edge))))).toBeCloseTo(
    1,
    4,
  );
  for (const { kind, corners } of await tilesOf({ system, origin: `${FAR + 5n}.5,${3n - FAR}`, cells: "9x9" })) {
    const moved = corners.map(([x, y]) => [x + 5.5, y + 3]);
    const isSame = (tile) =>
      tile.kind === kind && moved.every((corner) => tile.corners.some((other) => distance(corner, other) < 1e-5));
    expect(tiles.filter(isSame).length).toBe(1);
  }
});

test.each([
  ["penrose", ({ kind }) => kind === "thick", PHI],
  ["kites", ({ kind }) => kind === "kite", PHI],
  ["ammann-beenker", ({ kind }) => kind === "rhomb", Math.SQRT2],
  ["hat", ({ corners }) => areaOf(corners) < 0, PHI ** 4],
])("the kinds of %s occur in their ratio", async (system, isFirst, ratio) => {
  const tiles = await tilesOf({ system, origin: `${FAR},${FAR}`, cells: system === "hat" ? 240 : 110 });
  const count = tiles.filter(isFirst).length;
  expect(count / (tiles.length - count) / ratio).toBeCloseTo(1, 1);
});

const unmatchedEdges = (tiles) => {
  const nameOf = (point) => point.map((part) => Math.round(part * 100 + 0.137)).join();
  const edges = new Set();
  for (const edge of tiles.flatMap(({ corners }) => edgesOf(corners))) {
    const name = edge.map(nameOf).sort().join(" ");
    if (!edges.delete(name)) edges.add(name);
  }
  return edges.size;
};

test.each([
  ["spectre", "1,1", [9, 71, 559, 4401], [46, 182, 758, 3198], 8.196152],
  ["hat", "1,sqrt(3)", [8, 55, 377, 2584], [42, 146, 534, 1982], 13.856406],
])("the supertiles of the %s have the published tiles and edges", async (system, lengths, counts, edges, area) => {
  const ancestors = ancestorsOf(monotileRule(MONOTILES[system], lengths.split(",").map(parseExpression)), 1);
  for (const level of [1, 2, 3, 4]) {
    const tiles = await tilesOf({ system, level });
    expect([tiles.length, +wasm.info({ kind: "tiling", system, level }).tiles]).toEqual(
      Array(2).fill(counts[level - 1]),
    );
    expect(unmatchedEdges(tiles)).toBe(edges[level - 1]);
  }
  // The tables of sides give closed chains of single edges round all the tiles, also past the levels that they name.
  for (const level of range(6)) {
    for (const shape of ancestors.kindsAt(level)) {
      const unit = 2 ** shape.exponent;
      const flat = outlineOf(shape, affine({ xx: unit, yy: unit }), { smallest: 0, steps: 1 });
      const corners = range(flat.length / 2).map((at) => flat.slice(2 * at, 2 * at + 2));
      expect(edgesOf(corners).every((edge) => distance(...edge) < 1.74)).toBe(true);
      const tilesIn = ({ parts }) => (parts.length ? sum(parts.map((part) => tilesIn(part.shape))) : 1);
      expect(Math.abs(areaOf(corners)) / tilesIn(shape)).toBeCloseTo(area, 5);
    }
  }
});

test("tiles are counted exactly at level 1000", () => {
  let [before, last] = [1n, 8n];
  for (const _ of range(999)) [before, last] = [last, 7n * last - before];
  expect(wasm.info({ kind: "tiling", system: "hat", level: 1000 })).toMatchObject({
    tiles: String(last),
    "mirrored hats": expect.any(String),
  });
  expect(wasm.info({ kind: "tiling", system: "hat", level: 4 })["mirrored hats"]).toBe("329");
  expect(wasm.info({ kind: "tiling", system: "pinwheel", level: 1000 }).tiles).toBe(String(5n ** 1000n));
});

test("a supertile of halves is filled to its edge", async () => {
  const tiles = await tilesOf({ system: "penrose", level: 5 });
  expect(sum(tiles.map(({ corners }) => Math.abs(areaOf(corners))))).toBeCloseTo(
    (PHI ** 10 * Math.sin((2 * Math.PI) / 5)) / 2,
    3,
  );
});

test.each([
  ...SYSTEMS.map((system) => ({ system })),
  { system: "spectre", curved: true },
  { system: "hat", lengths: "2,0.7" },
])("%j has no seams", async (keys) => {
  const scene = { kind: "tiling", ...keys, level: 30, cells: 16, size: 90, edges: false, colour: "mirroring" };
  const { data } = await wasm.render({ ...scene, palette: "#ff0, #f0f", background: "black" });
  // Any mean of the two colours has full red, and as much green and blue together.
  const fulls = range(8100).flatMap((at) => [data[4 * at], data[4 * at + 1] + data[4 * at + 2]]);
  expect(Math.max(...fulls.map((value) => Math.abs(value - 255)))).toBeLessThan(3);
});

test("each pixel has the mean colour of the tiles in it", async () => {
  const keys = { system: "ammann-beenker", origin: "1e40,3", cells: 5 };
  const rhombs = (await tilesOf(keys)).filter(({ kind }) => kind === "rhomb").map(({ corners }) => closed(corners));
  const { data } = await wasm.render({ kind: "tiling", ...keys, size: 20, edges: false, palette: "white, black" });
  const means = range(400).map((at) => {
    const samples = range(64).map((sample) => [
      (at % 20) + ((sample % 8) + 0.5) / 8,
      Math.floor(at / 20) + (Math.floor(sample / 8) + 0.43) / 8,
    ]);
    return (255 * samples.filter(([x, y]) => encloses(rhombs, x / 4, y / 4)).length) / 64;
  });
  expect(
    difference(
      means,
      data.filter((_, at) => at % 4 === 0),
    ),
  ).toBeLessThan(4);
});

test("an SVG has a shape for each tile, and its outline every edge once", async () => {
  const scene = { kind: "tiling", system: "spectre", level: 2, size: 400 };
  const filled = String(await encoded({ ...scene, edges: false }, { format: "svg" }));
  expect(filled.match(/<path/g).length).toBe(71);
  const edge = lengthOf(pathsIn(filled)[0]) / 14;
  const cut = pathsIn(String(await encoded(scene, { format: "svg", outline: true })));
  expect(sum(cut.map(lengthOf)) / edge).toBeCloseTo((71 * 14 + 182) / 2, 0);
});

async function notesOf(keys) {
  const notes = [];
  await wasm.render({ kind: "tiling", size: 60, ...keys }, { onNote: (note) => notes.push(note) });
  return notes.join(" ");
}

const SQUARES = "scale 2; tile s 0,0 1,0 1,1 0,1; s: s at 0,0; s: s at 1,0; s: s at 0,1";

test.each([
  [{ rules: `${SQUARES}; s: s at 2,2 along 180`, cells: 5 }, /^$/],
  [{ rules: SQUARES }, /pieces of s leave a gap/],
  [{ rules: `${SQUARES}; s: s at 1,1; s: s at .5,.5` }, /overlap/],
  [{ rules: `${SQUARES}; s: s at 0.9,1` }, /have its area, but/],
  [{ system: "spectre", cells: "1e250" }, /supertiles of level 5\d\d/],
  [{ system: "penrose", origin: "1e250,-1e250", cells: 6 }, /^$/],
])("%j has the note %s", async (keys, note) => expect(await notesOf(keys)).toMatch(note));

test.each([
  [{ rules: "tile s 0,0 1,0 1,1; s: s at 0,0" }, /rules: say by how much/],
  [{ rules: `${SQUARES}; s: t at 1,1` }, /in "s: t at 1,1": /],
  [{ rules: "scale 2; tile s 0,0 1,0 2,0; s: s at 0,0" }, /no area/],
  [{ system: "hat", curved: true }, /curved: /],
  [{ origin: "1e300,0" }, /origin: /],
  [{ system: "hat", level: 1000 }, /cells: /],
])("%j is refused", (keys, message) => expect(notesOf(keys)).rejects.toThrow(message));

test("a film turns the hat into the turtle", () => {
  const hat = { kind: "tiling", system: "hat", cells: 20, size: 40 };
  expect(wasm.frames([hat, { ...hat, lengths: "sqrt(3),1" }], { frames: 3 })[1].lengths).toBe("1.366025,1.366025");
});

test.each([30, 45, 90, -110, 200])("a supertile that is turned by %i° keeps all of its tiles", async (rotation) => {
  expect(await tilesOf({ system: "chair", level: 3, rotation })).toHaveLength(64);
  expect(await tilesOf({ system: "pinwheel", level: 3, rotation })).toHaveLength(125);
});

test("a picture that is a narrow, tall strip is filled with tiles", async () => {
  const scene = {
    kind: "tiling",
    cells: "2x2000",
    size: "16x16000",
    margin: 0,
    background: "transparent",
    edges: false,
  };
  const { data } = await wasm.render(scene);
  expect(data.every((byte, at) => at % 4 < 3 || byte === 255)).toBe(true);
});
