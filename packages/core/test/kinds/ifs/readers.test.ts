import { expect, test } from "vitest";
import { readScene } from "../../harness.ts";

function read(text) {
  const notes = [];
  const { maps } = readScene(text, { onNote: (note) => notes.push(note) });
  return { maps: maps.split("; ").map((map) => map.split(" ").map(Number)), notes: notes.join(" ") };
}

const WEIGHTED = [
  [0.2, 0, 0, 0.2, 0, 0, 0.25],
  [0.4, 0, 0, 0.4, 1, 0, 0.75],
];
const SHEET = "Name,a,b,c,d,e,f,p\nLeft,0.2,0,0,0.2,0,0,0.25\nRight,0.4,0,0,0.4,1,0,0.75\n";

test.each([
  '[{"matrix":[0.2,0,0,0.2,0,0],"p":0.25},{"matrix":[0.4,0,0,0.4,1,0],"p":0.75}]',
  "[{weight: 0.25, coefs: [0.2,0,0,0.2,0,0]}, {weight: 0.75, coefs: [0.4,0,0,0.4,1,0]}]",
  "p = 0.25\nf1(x,y) = (x/5, y/5)\np = 0.75\nf2(x,y) = (0.4x + 1, 0.4y)",
  "With probability 0.25:\nf1(x,y) = (x/5, y/5)\nWith probability 0.75:\nf2(x,y) = (0.4x + 1, 0.4y)",
  "f1(x,y) = (x/5, y/5)\nf2(x,y) = (0.4x + 1, 0.4y)\np1 = 0.25, p2 = 0.75",
  `${SHEET}Totals,0.6,0,0,0.6,1,0,1`,
  `${SHEET}Grand Total,0.6,0,0,0.6,1,0,1`,
  `${SHEET}Average,0.3,0,0,0.3,0.5,0,0.5`,
])("%j has two maps with their weights", (text) => expect(read(text).maps).toEqual(WEIGHTED));

test.each([
  ["f(x,y) = (x/2, y/2)\nh(x,y) = (x/2, y/2) + (0, 1)", /line 2: this formula/],
  ["f1(x,y) = (x/2, y/2)\nf2(x,y) = 0.5(x+1, y)", /line 2: this formula/],
  ["f1(x,y) = (x/2, y/2)\nf2(z) = z/2 + i", /line 2: this formula/],
  ["matrix(0.5,0,0,0.5,0,0)\ntranslate(100,0) matrix(0.4,0.3,-0.3,0.4,0,0)", /line 2: only matrices/],
  ["maps = np.array([[0.5,0,0,0.5,0,0],[0.8,0,0,0.8,1,0]]) / 2", /multiplied or divided/],
  ["maps = 0.5 * np.array([[1,0,0,1,0,0],[1,0,0,1,1,0]])", /multiplied or divided/],
])("%j is refused, and not read in part", (text, problem) => expect(() => read(text)).toThrow(problem));

test.each([
  [`${SHEET}#3,0.4,0,0,0.4,1,1,0.25`, /Line 4 looks like a map/],
  [`${SHEET},0.6,0,0,0.6,1,0,1`, /sum of the others/],
  ["m = [[.5,0,0,.5,0,0],[.5,0,0,.5,1,0]]\ncolour = [0.2, 0.7]", /taken for their weights/],
  ['[{"a":0.5,"b":0,"c":0,"d":0.5,"tx":0,"ty":0},{"a":0.4,"b":0.3,"c":-0.3,"d":0.4,"tx":1,"ty":2}]', /swap b and c/],
])("%j gets a note on what was guessed", (text, note) => expect(read(text).notes).toMatch(note));

test("roots that cancel leave plain numbers", () => {
  expect(readScene("f(x,y) = (x/2 + 1/4, y/2 + √3/4)").maps).toMatch(/^0.5 0 0 0.5 0.25 \S*√3/);
});
