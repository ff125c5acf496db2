import { expect, test } from "vitest";
import { difference, encoded, js, preset, range, readScene, sameBytes, sum, wasm } from "../harness.ts";

// A is the interval [0, 1] and B is [2, 4], both on the x axis: A = (B − 2)/4 ∪ (A + 1)/2, and B = (A + 2) ∪ (B + 4)/2.
const LINES = "B->A .25 0 0 .25 -.5 0; A->A .5 0 0 .5 .5 0; A->B 1 0 0 1 2 0; B->B .5 0 0 .5 2 0";
const lines = { kind: "ifs", maps: LINES, size: "100x5", center: "2,0", zoom: 1 };

async function litSpans(scene) {
  const { data } = await wasm.render({ ...scene, background: "transparent" });
  const isLit = (x) => data[4 * (2 * 100 + x) + 3] > 0;
  const placeOf = (x) => Math.round(Number(wasm.locate(scene, x, 2).at.split(",")[0]) * 4) / 4 + 0;
  return [...Array(100).keys()].filter((x) => isLit(x) !== (x > 0 && isLit(x - 1))).map(placeOf);
}

test.each([{ points: 1e5, dotSize: 1 }, { points: "infinite" }, { level: 0 }, { level: 5 }])(
  "each set is where its maps put it, with %j",
  async (way) => {
    expect(await litSpans({ ...lines, ...way })).toEqual([0, 1, 2, 4]);
    expect(await litSpans({ ...lines, ...way, set: "b", center: "3,0" })).toEqual([2, 4]);
  },
);

test.each([
  "from,to,a,b,c,d,e,f\nB,A,.25,0,0,.25,-.5,0\nA,A,.5,0,0,.5,.5,0\nA,B,1,0,0,1,2,0\nB,B,.5,0,0,.5,2,0",
  "a b c d e f To From\n.25 0 0 .25 -.5 0 A B\n.5 0 0 .5 .5 0 A A\n1 0 0 1 2 0 B A\n.5 0 0 .5 2 0 B B",
  LINES.replaceAll("; ", "\n").replaceAll("->", " → "),
])("a table keeps its sets: %j", (text) =>
  expect(readScene(text)).toEqual({ version: 1, kind: "ifs", maps: LINES, colour: "vertex" }),
);

test("sets may be numbered, and listed as records", () => {
  const rows = [
    [1, 1, 0],
    [2, 1, 1],
    [1, 2, 3],
  ].map(([from, to, e]) => ({ from, to, a: 0.5, b: 0, c: 0, d: 0.5, e, f: 0 }));
  const csv = ["from;to;a;b;c;d;e;f", ...rows.map((row) => Object.values(row).join(";"))].join("\n");
  for (const text of [csv, JSON.stringify(rows)])
    expect(readScene(text).maps).toMatch(/^1->1 0.5 .*; 2->1 .*; 1->2 0.5 0 0 0.5 3 0$/);
});

test("a set that nothing copies, and one that holds no other, are both drawn and measured", async () => {
  const scene = preset("koch-gaskets");
  expect(["K", "T"].map((set) => wasm.info({ ...scene, set }).dimension)).toEqual(["1.584963", "1.584963"]);
  const maps = "C->C 1/3 0 0 1/3 0 0; C->C 1/3 0 0 1/3 2/3 0; C->Top 1 0 0 1 0 1; C->Top 0 -1 1 0 2 0";
  expect(wasm.info({ kind: "ifs", maps }).dimension).toBe("0.630930");
  const { data } = await wasm.grid({ kind: "ifs", maps, set: "Top", points: 5000, size: 30 });
  expect(sum(data)).toBe(5000);
  await expect(wasm.render({ kind: "ifs", maps, jumps: 5 })).rejects.toThrow(/jumps: /);
});

test("the Rauzy fractal's three sets have areas as 1 to 1/β to 1/β², and it is itself again at any depth", async () => {
  const scene = { ...preset("rauzy"), size: 200, palette: "red, lime, blue", background: "black" };
  const { data } = await wasm.render(scene);
  const [red, green, blue] = [0, 1, 2].map(
    (channel) => data.filter((value, at) => at % 4 === channel && value > 127).length,
  );
  expect([red / green, green / blue]).toEqual(Array(2).fill(expect.closeTo(1.839, 1)));
  expect([wasm.info(scene).dimension, wasm.info(preset("twindragon-rim")).dimension]).toEqual(["2.000000", "1.523627"]);
  const deep = { ...preset("koch-gaskets"), size: 60, center: "0,0", set: "T" };
  const [near, far] = [await wasm.render({ ...deep, zoom: "2^20" }), await wasm.render({ ...deep, zoom: "2^320" })];
  expect(difference(near.data, far.data)).toBeLessThan(0.5);
  expect(new Set(far.data).size).toBeGreaterThan(50);
});

test.each([
  [{ maps: "A->B .5 0 0 .5 0 0" }, /set "A" holds no copy/],
  [{ maps: "A->B 1 0 0 1 0 0; B->A 1 0 0 1 1 0" }, /hardly shrink/],
  [{ maps: "A->A .5 0 0 .5 0 0; .5 0 0 .5 1 0" }, /map 2 names no sets/],
  [{ maps: LINES, set: "Z" }, /set: /],
])("%j is refused", (keys, message) => expect(wasm.render({ kind: "ifs", size: 9, ...keys })).rejects.toThrow(message));

test("in a stage in space, the nearer copy hides the farther", async () => {
  const maps = [-1, 1]
    .flatMap((x) => [-1, 1].flatMap((y) => [-1, 1].map((z) => `.5 0 0 0 .5 0 0 0 .5 ${x} ${y} ${z}`)))
    .join("; ");
  const scene = {
    kind: "ifs",
    maps,
    level: 1,
    colour: "vertex",
    palette: "red, lime, red, lime, red, lime, red, lime",
    size: 20,
  };
  for (const [direction, channel] of [
    ["0,0", 1],
    ["180,0", 0],
  ]) {
    const { data } = await wasm.render({ ...scene, direction });
    const pixel = data.subarray(4 * 105, 4 * 105 + 2);
    expect(pixel[channel]).toBeGreaterThan(3 * pixel[1 - channel]);
    const lastFill = [
      ...String(await encoded({ ...scene, direction }, { format: "svg" })).matchAll(/fill="#(..)(..)/g),
    ].at(-1);
    expect(Number.parseInt(lastFill[1 + channel], 16)).toBeGreaterThan(100);
  }
});

test.each([
  ["a mirror", ".5 0 0 0 .5 0 0 0 -.5"],
  ["a turn", ".5 0 0 0 0 -.5 0 .5 0"],
  ["a shear", ".4 0 .3 .1 .5 0 0 .2 .3"],
])("a game of several sets in space, with %s, is played as its limit says", async (_, linear) => {
  const half = ".5 0 0 0 .5 0 0 0 .5";
  const maps = `A->A ${half} 0 0 0; B->A ${half} 1 0 0; A->B ${half} 0 1 0; B->B ${linear} 0 0 1`;
  const scene = { kind: "ifs", maps, size: 256 };
  /** The shares of squares of 32 pixels, in which the limit's softer pixels make little difference. */
  function sharesOf({ data }) {
    const shares = range(64).fill(0);
    const total = sum(data);
    for (const [at, hits] of data.entries()) shares[8 * (at >> 13) + ((at & 255) >> 5)] += hits / total;
    return shares;
  }
  const played = await wasm.grid({ ...scene, points: 200_001 });
  const expected = sharesOf(await wasm.grid({ ...scene, points: "infinite" }));
  expect(sum(sharesOf(played).map((share, at) => Math.abs(share - expected[at]))) / 2).toBeLessThan(0.02);
  expect(sameBytes(played.data, (await js.grid({ ...scene, points: 200_001 })).data)).toBe(true);
});
