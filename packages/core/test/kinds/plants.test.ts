import { describe, expect, test } from "vitest";
import { difference, encoded, js, preset, range, sameBytes, sum, wasm } from "../harness.ts";

const plant = (keys) => ({ kind: "lsystem", dialect: "abop", ...keys });
const info = (keys) => wasm.info(plant(keys));
const endOf = (axiom, keys) =>
  info({ axiom, rules: "X -> X", level: 0, ...keys })
    .end.split(",")
    .map(Number);
const near = (values) => values.map((value) => expect.closeTo(value, 4));

async function notesOf(scene) {
  const notes = [];
  await wasm.render({ kind: "lsystem", size: 16, ...scene }, { onNote: (note) => notes.push(note) });
  return notes.join(" ");
}

describe("chance", () => {
  const rules = "F (.33) -> F[+F]F[-F]F; F (.33) -> F[+F]F; F (.34) -> F[-F]F";

  test("level n has 3.66^n segments on average", () => {
    const counts = range(400).map((seed) => Number(info({ rules, level: 4, seed }).segments));
    expect(sum(counts) / 400 / 3.66 ** 4).toBeCloseTo(1, 1);
  });

  test("a level grows from the one before", () => {
    const wordAt = (level) => info({ axiom: "FA", rules: "A -> xA : 1; A -> yA : 1", level, seed: 5 }).word;
    expect(wordAt(30).startsWith(wordAt(29).slice(0, -1))).toBe(true);
    // A seed keeps its plant in every release.
    expect(wordAt(30)).toMatchInlineSnapshot(`"FyxyxyxxyxyxyyyyxxyyyyyyyyyyxxyA"`);
  });

  test.each([
    "F -> F[+F]F (0.5); F -> F[-F]F (0.5)",
    "F -0.5-> F[+F]; F -0.5-> F[-F]",
    "0.5: F -> F[+F]; 0.5: F -> F[-F]",
  ])("%j needs no dialect", (written) => {
    const words = range(20).map((seed) => wasm.info({ kind: "lsystem", rules: written, level: 1, seed }).word);
    expect(new Set(words).size).toBe(2);
  });
});

test("parameters and conditions give the book's words", () => {
  const rules =
    "#define N 3; A(x,y) : y<=N → A(x*2,x+y); A(x,y) : y>N → B(x)A(x/y,0); B(x) : x<1 → C; B(x) : x>=1 → B(x-1)";
  expect([1, 2, 3].map((level) => info({ axiom: "B(2)A(4,4)", rules, level }).word)).toEqual([
    "B(1)B(4)A(1,0)",
    "B(0)B(3)A(2,1)",
    "CB(2)A(4,3)",
  ]);
});

test("context follows the plant", () => {
  const keys = {
    axiom: "F1F1F1",
    rules: `#ignore: +-F
      0<0>0 → 0; 0<0>1 → 1[+F1F1]; 0<1>0 → 1; 0<1>1 → 1; 1<0>0 → 0; 1<0>1 → 1F1; 1<1>0 → 0; 1<1>1 → 0
      + → -; - → +`,
  };
  expect(info({ ...keys, level: 5 }).word).toBe("F1F1F1F1[-F0F1]F1");
  expect(info({ ...keys, level: 30 })).toMatchObject({ symbols: "6910", segments: "2501" });
});

describe("the turtle", () => {
  test.each([
    ["F(2)+(90)F(3)", [-3, 2]],
    ["F(2)[+F]%F(5)", [0, 2]],
    ["F(1)&(90)F(2)", [0, 1, -2]],
    ["F(1)/(180)+(90)F(2)^(90)F(4)", [2, 1, -4]],
  ])("%s ends at %j", (axiom, end) => {
    expect(endOf(axiom).slice(0, end.length)).toEqual(near(end));
  });

  test("tropism bends by e·|H × T|", () => {
    const end = endOf("F(1)F(1)", { tropism: "1,0,0", susceptibility: 0.3 });
    expect(end.slice(0, 2)).toEqual(near([Math.sin(0.3), 1 + Math.cos(0.3)]));
  });

  test("the near part is drawn over the far, from either side", async () => {
    const axiom = "[^(90)f(1)&(90)f(-1)'(0)!(1)F(2)][&(90)f(1)^(90)+(90)f(-1)'(1)!(1)F(2)]";
    const scene = plant({ axiom, rules: "X -> X", palette: "#ff0000, #0000ff", size: 41 });
    const middleFrom = async (direction) => [
      ...(await wasm.render({ ...scene, direction })).data.slice(4 * 840, 4 * 840 + 3),
    ];
    expect([await middleFrom("0,0"), await middleFrom("180,0")]).toEqual([
      [255, 0, 0],
      [0, 0, 255],
    ]);
  });
});

describe("plain rules in space", () => {
  const word = "F[&+A][^/A]\\A";
  const keys = { axiom: "A", angle: 30, direction: "20,10", size: 96, strokeWidth: 1.5, colouring: "plain" };

  test.each([1, 6])("agree with their walk at zoom %i", async (zoom) => {
    const draw = (rules) => wasm.render(plant({ ...keys, rules: `${rules}; F -> FF`, level: 7, zoom }));
    const [told, walked] = [await draw(`A -> ${word}`), await draw(`A -> ${word} : 1; A -> ${word} : 1`)];
    expect(new Set(walked.data).size).toBeGreaterThan(20);
    expect(difference(told.data, walked.data)).toBeLessThan(3);
  });

  test("look the same at their root from any depth", async () => {
    const rules = "F -> F[&+F][^/-F]F";
    const at = (level) =>
      wasm.render(plant({ ...keys, axiom: "F", rules, level, center: "0,0", zoom: `2^${level - 4}` }));
    const [shallow, deep] = [await at(60), await at(200)];
    expect(new Set(deep.data).size).toBeGreaterThan(20);
    expect(difference(shallow.data, deep.data)).toBeLessThan(3);
  });
});

test("a plant that would grow too large is refused with a level that fits", async () => {
  const keys = { rules: "F(x) -> F(x)F(x)", axiom: "F(1)", level: 90 };
  await expect(wasm.render(plant(keys))).rejects.toThrow(/up to level 27\b/);
});

test("a fault names its line and its sign", () => {
  expect(() => info({ axiom: "A(1)", rules: "B -> F\nA(x) -> F(x*/2)" })).toThrow(/line 2.*"\/2/);
});

test("a flower has the same bytes on both backends, and a layer of filled petals in SVG", async () => {
  const scene = { ...preset("dahlia"), size: 80 };
  expect(sameBytes((await js.render(scene)).data, (await wasm.render(scene)).data)).toBe(true);
  expect(String(await encoded(scene, { format: "svg" }))).toContain('fill="#c23d78"');
});

test("widths in pixels are scaled down, and the tree keeps its shape", async () => {
  const honda = (width) => ({
    axiom: `A(1,${width})`,
    rules: "A(l,w) -> !(w)F(l)[+A(l*.6,w*.7)]A(l*.9,w*.7)",
    level: 8,
  });
  const heightOf = (width) => Number(info(honda(width)).extent.split(" by ")[1]);
  expect(heightOf(10) / heightOf(0)).toBeCloseTo(1 + 1 / 80, 1);
  expect(await notesOf(plant(honda(10)))).toMatch(/times as wide/);
  expect(await notesOf(plant({ ...honda(10), level: 1 }))).toBe(await notesOf(plant(honda(10))));
  expect(await notesOf(plant(honda(0.2)))).toBe("");
});

test("a branch that only turns is left out at the tips, and no other", () => {
  const rules = "A(l) -> F(l)[+A(l/2)][-[&A(l/2)]F(l)A(l/2)][%F][{.f+f.}]";
  const { segments, polygons } = info({ axiom: "A(1)", rules, level: 3 });
  expect([segments, polygons]).toEqual([String(2 * 13), "13"]);
});

test("the root stays in its pixel while a plant grows to its full size", () => {
  const scene = { ...preset("windswept-tree"), size: "300x200" };
  const placeOf = (frame) => [0, 100].flatMap((x) => wasm.locate(frame, x, x).at.split(",").map(Number));
  for (const time of [0.1, 0.5])
    expect(placeOf(wasm.frame(scene, time, "growth"))).toEqual(placeOf(scene).map((value) => expect.closeTo(value, 1)));
});

describe("the usual notation", () => {
  const usual = (keys) => wasm.info({ kind: "lsystem", ...keys });

  test("draws the rewritten letters where nothing else would", async () => {
    const scene = { rules: "A → B−A−B; B → A+B+A", angle: 60, level: 4 };
    expect(usual(scene).segments).toBe("81");
    expect(await notesOf(scene)).toMatch(/draw/);
  });

  test("moves: Cantor's set", () => {
    expect(usual({ rules: "A=ABA; B=BBB", draws: "A", moves: "B", level: 5 })).toMatchObject({
      segments: "32",
      end: "243,0",
    });
  });

  test("scales by > and <, and turns right by its own angle", () => {
    expect(usual({ rules: "F=>F<", lengthFactor: 2, level: 5 }).end).toBe("32,0");
    expect(usual({ rules: "F=F+F-F", angle: 90, angleRight: 180, level: 1 }).end).toBe("1,0");
  });

  test("notes a second rule that can never be used", async () => {
    expect(await notesOf({ rules: "F=F[+F]; F=F[-F]", level: 1 })).toMatch(/never used/);
  });

  test("notes a system that never turns, and a letter in the wrong case", async () => {
    expect(await notesOf({ rules: "F=FF" })).toMatch(/never turns/);
    expect(await notesOf({ axiom: "P", rules: "P=F+Pp" })).toMatch(/"p"/);
  });
});
