import { expect, test } from "vitest";
import { readScene, wasm } from "../harness.ts";
import { LISTINGS } from "../listings.ts";

test.each(Object.entries(LISTINGS))("a listing with %s", (_, text) => {
  const scene = readScene(text);
  // Three sides of four segments, twice more rewritten, which close up only at 60°.
  expect(wasm.info(scene)).toMatchObject({ level: "3", segments: "192", end: "0,0" });
  expect(wasm.info(readScene(Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)))).toEqual(wasm.info(scene));
});

test("a key that has no use is named in a note", () => {
  const notes = [];
  readScene(LISTINGS["other keys"], { onNote: (note) => notes.push(note) });
  expect(notes).toEqual([expect.stringMatching(/thickness/i)]);
});

test("a listing gets the book's dialect when it needs it", () => {
  expect(readScene("n=2\n#define R 2\nω: A(1)\np1: A(s) → F(s)[+A(s/R)]").dialect).toBe("abop");
  expect(readScene(LISTINGS["a title"]).dialect).toBeUndefined();
});

test.each([
  ["a rule that runs on", "n=1\naxiom: A\np1: A → !(.1)F(5)[&(9)F]\n   [&(9)F]/(9)[+F]", "4"],
  ["a star for any context", "n=1\naxiom: F+F\n* < + > * → F-", "3"],
  ["the book's wedge", "n=1, δ=90°\nA\nA → F∧F&F", "3"],
  [
    "a sketch's own variables",
    'var axiom = "F";\nvar sentence = axiom;\nvar n = 2;\nrules[0] = {\n  a: "F",\n  b: "F+F"\n}',
    "4",
  ],
  [
    "functions",
    "const s = new LSystem({\n  axiom: 'F',\n  depth: 2,\n  productions: { 'F': 'F-F' },\n  finals: {\n    '-': () => { turn() }\n  }\n})",
    "4",
  ],
])("a listing may have %s", (_, text, segments) => {
  expect(wasm.info(readScene(text)).segments).toBe(segments);
});

test.each([
  ["axiom: F\nF -> F+F\nangle: 0.4363", /radians/],
  ["n=3\naxiom: A(1,10)\nA(l,w) -> !(w)F(l)+A(l,w*.7)", /Widths count in steps/],
  ["n=3\naxiom: FA(1,2)\nA(x) -> F(x)+A(x)", /No rule fits "A" with 2/],
])("%j gets a note", async (text, note) => {
  const notes = [];
  const onNote = (each) => notes.push(each);
  await wasm.render({ ...readScene(text, { onNote }), size: 16 }, { onNote });
  expect(notes.join()).toMatch(note);
});

test("a fault in a listing quotes its rule", () => {
  expect(() => readScene("n=1\naxiom: A(1)\nA(x) -> F(x*R)")).toThrow(/in "A\(x\) -> F\(x\*R\)"/);
});
