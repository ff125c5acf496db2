import { expect, test } from "vitest";
import { preset, RELEASE, wasm } from "../harness.ts";

const dimensionOf = (scene) => wasm.info(scene).dimension;
const RESTRICTIONS = ["no-repeat", "no-three", "no-neighbour", "no-neighbour-after-repeat"];

test.each([
  [4, ["1.584963", "1.922688", "1.000000", "1.771553"]],
  [5, ["1.440420", "1.635996", "1.141506", "1.576918"]],
])("restricted games on %d vertices are exact", (vertices, values) =>
  expect(RESTRICTIONS.map((restriction) => dimensionOf({ kind: "chaos", vertices, restriction }))).toEqual(values),
);

const ifs = (maps) => ({ kind: "ifs", maps });
const turtle = (slope) => ({ kind: "turtle", bits: `floor:${slope}`, turn: 90 });
const moran = (ratios) => {
  let s = 1;
  for (let round = 0; round < 500; round++) s += Math.log(ratios.reduce((sum, ratio) => sum + ratio ** s, 0)) / 2;
  return s.toFixed(6);
};

test.each([
  ["Cantor's set", ifs("1/3 0 0 1/3 0 0; 1/3 0 0 1/3 2/3 0"), "0.630930"],
  ["unequal pieces of a line that touch", ifs(".3 0 0 .3 0 0; .7 0 0 .7 .3 0"), "1.000000"],
  ["pieces of a line that overlap", ifs(".3 0 0 .3 0 0; .3 0 0 .3 .1 0; .3 0 0 .3 .7 0"), "at most 0.912489"],
  ["unequal pieces that lie apart", ifs(".5 0 0 .5 0 0; .3 0 0 .3 .7 0; 0 -.2 .2 0 .2 .8"), moran([0.5, 0.3, 0.2])],
  [
    "a map that is given twice, or never picked",
    ifs(".25 0 0 .25 0 0 1; .25 0 0 .25 0 0 1; .25 0 0 .25 1 0 1; .9 0 0 .9 0 1 0"),
    "0.500000",
  ],
  [
    "copies that coincide at the second level",
    ifs("1/3 0 0 1/3 0 0; 1/3 0 0 1/3 1 0; 1/3 0 0 1/3 3 0"),
    "at most 1.000000",
  ],
  ["maps that all fix one point", ifs("0 -.5 .5 0 0 0; 0 .5 -.5 0 0 0; .5 0 0 .5 0 0"), "0.000000"],
  ["the same away from the origin", ifs(".5 0 0 .5 1 1; 0 -.5 .5 0 3 1"), "0.000000"],
  ["a system that draws nothing", { kind: "lsystem", rules: "F=f", level: 3 }, undefined],
  ["one that dies out", { kind: "lsystem", axiom: "F", rules: "F=", level: 0 }, "1.000000"],
  ["a single point", ifs(".5 0 0 .5 1 1"), "0.000000"],
  ["maps that stretch", ifs("1.2 0 0 1.2 0 0 .1; .3 0 0 .3 1 1 .9"), "at most 2.000000"],
  // Falconer's value for equal diagonal maps is 1 + log(n·a) / log(1/b).
  ["a carpet of rectangles", ifs(".5 0 0 .25 0 0; .5 0 0 .25 .5 .25; .5 0 0 .25 0 .75"), "at most 1.292481"],
  ["the tetrahedron", preset("tetrahedron"), "2.000000"],
  ["an overlapping gasket", { kind: "chaos", ratio: "0.49" }, `at most ${(Math.log(3) / -Math.log(0.51)).toFixed(6)}`],
  ["a one-map", { kind: "onemap" }, "1.000000"],
  ["Koch's curve", preset("koch-snowflake"), "1.261860"],
  ["the arrowhead", preset("arrowhead"), "1.584963"],
  ["Hilbert's curve", preset("hilbert"), "2.000000"],
  ["Cantor's set as an L-system", { kind: "lsystem", rules: "F=FfF; f=fff" }, "0.630930"],
  [
    "a curve that runs over itself",
    { kind: "lsystem", rules: "F=FF|F|FF" },
    expect.stringMatching(/^at most 1\.[2-4]/),
  ],
  ["a curve that never grows", { kind: "lsystem", axiom: "F+F", rules: "X=X" }, "1.000000"],
  ["the wallflower's outline", { kind: "contour" }, "1.365212"],
  ["the Fibonacci word fractal", turtle("1/phi"), "1.637938"],
  ["the turtle of √2", turtle("sqrt(2)"), "1.338499"],
  ["the turtle of √13", turtle("sqrt(13)"), "at most 2.000000"],
])("%s", (_, scene, value) => expect(dimensionOf(scene)).toEqual(value));

test("the fern has a bound, and bits that end have an estimate", () => {
  expect(dimensionOf(preset("fern"))).toMatch(/^at most 1\.8[34]/);
  expect(dimensionOf(preset("fibonacci-word"))).toMatch(/^about 1\.6/);
});

test.each([
  [preset("sierpinski"), "log 3 / log 2"],
  [preset("pentagon-gasket"), "log 5 / log((3 + √5)/2)"],
  [turtle("sqrt(2)"), "log(3 + 2√2) / log(2 + √3)"],
  [ifs(".3 0 0 .3 0 0; .5 0 0 .5 1 0"), "the s with 0.3^s + 0.5^s = 1"],
  [preset("fern"), undefined],
])("the formula of %j", (scene, formula) => expect(wasm.info(scene)["dimension formula"]).toBe(formula));

const THIRD = "1/2 -sqrt(3)/6 sqrt(3)/6 1/2";

test.each([
  ["Heighway's dragon", preset("dragon"), "1.523627"],
  ["Lévy's curve", ifs(".5 -.5 .5 .5 0 0; .5 .5 -.5 .5 .5 .5"), "1.934007"],
  ["the terdragon", ifs(`${THIRD} 0 0; 0 sqrt(3)/3 -sqrt(3)/3 0 1/2 sqrt(3)/6; ${THIRD} 1/2 -sqrt(3)/6`), "1.261860"],
  ["a square", { kind: "chaos", vertices: 4 }, "1.000000"],
])("the boundary of %s", (_, scene, value) =>
  expect(wasm.info(scene)).toMatchObject({ dimension: "2.000000", "boundary dimension": value, connected: "yes" }),
);

test.each([
  ["sierpinski", Math.log2(3)],
  ["koch-snowflake", 1.262],
  ["endless-coast", 1.365],
  ["onemap-0110", 1],
])("boxes that are counted on %s agree with its dimension", RELEASE, async (name, dimension) =>
  expect(Math.abs((await wasm.boxes(preset(name))).slope - dimension)).toBeLessThan(0.08),
);
