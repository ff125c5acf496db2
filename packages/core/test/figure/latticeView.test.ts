// A far or moved view that shows nothing says why, and one that shows something does not.
import { expect, test } from "vitest";
import { range, sum, wasm } from "../harness.ts";

async function draw(scene) {
  const notes = [];
  const { data } = await wasm.render({ size: 40, ...scene }, { onNote: (note) => notes.push(note) });
  const greens = range(data.length / 4).map((at) => data[4 * at + 1]);
  return { greens, span: Math.max(...greens) - Math.min(...greens), notes };
}

const DUST = { kind: "flower", matrix: "3,1;-1,3", level: 9 };

test.each([
  [{ kind: "stack", modulus: 41, origin: "21,0", cells: 10 }, /empty/],
  [{ kind: "stack", modulus: 41, origin: "0,-10", cells: 10 }, /empty/],
  [{ kind: "stack", modulus: 41, cells: 1e9 }, /thinner than a pixel/],
  [{ kind: "agreement", origin: "-50,0", cells: 53, size: 53 }, /is empty/],
  [{ kind: "agreement", origin: "1e30,1e20", cells: 40 }, /may well be empty/],
  [{ kind: "fill", cells: "1e30", contrast: 1 }, /faded/],
  [{ ...DUST, origin: "1e30,0", cells: 1e6 }, /empty/],
  [{ ...DUST, origin: "5000,0", cells: 10 }, /empty/],
  [{ kind: "flower", system: "gosper", level: 2, origin: "100,100", cells: 10 }, /empty/],
  [{ kind: "flower", system: "ternary", level: 3, origin: "20,0", cells: 10 }, /empty/],
  [{ kind: "flower", matrix: "2,0;0,2", digits: "0,0;1,0;0,1;1,1", origin: "-1e40,0", cells: "1e30" }, /empty/],
])("%j is blank, and has one note to say why", async (scene, reason) => {
  const { span, notes } = await draw(scene);
  expect(span).toBeLessThan(2);
  expect(notes).toEqual([expect.stringMatching(reason)]);
});

test.each([
  { kind: "stack", modulus: 41, origin: "20,0", cells: 10 },
  { kind: "stack", modulus: 41, origin: "0,-9", cells: 10 },
  { kind: "agreement", origin: "-50,0", cells: 54 },
  { kind: "fill", cells: "1e30", contrast: 1e14 },
  { ...DUST, level: 0, origin: "0.9,0", cells: 2 },
  { kind: "flower", system: "ternary", level: 3, origin: "13,500", cells: 10 },
])("%j shows something, and has no note", async (scene) => {
  const { span, notes } = await draw(scene);
  expect(span).toBeGreaterThan(20);
  expect(notes).toEqual([]);
});

test("a complete system that reaches one cell in 81 stays visible, and one too sparse to sample says so", async () => {
  const spaced = (gap) => ({ kind: "flower", matrix: "2,0;0,2", digits: `0,0;${gap},0;0,${gap};${gap},${gap}` });
  expect((await draw({ ...spaced(9), cells: 1e9 })).span).toBeGreaterThan(40);
  expect((await draw({ ...spaced(99), cells: 1e9, size: 8 })).notes.join()).toMatch(/one cell in 9801/);
});

test("a flat table says so under Euclid's squares too", async () => {
  expect((await draw({ kind: "billiard", table: "4181x2584", euclid: true })).notes.join()).toMatch(/flat/);
});

test("far filled stitches are bold, and get so without a jump", async () => {
  const scene = { kind: "stitch", filled: true };
  expect((await draw({ ...scene, cells: "1e30" })).span).toBeGreaterThan(120);
  const [near, far] = await Promise.all([640, 640.1].map((cells) => draw({ ...scene, cells })));
  expect(Math.abs(sum(near.greens) - sum(far.greens)) / near.greens.length).toBeLessThan(1);
});

test("a hologram's window has the origin in its middle, however many cells it has", () => {
  const middleOf = (scene) => wasm.locate({ kind: "hologram", size: "900x300", ...scene }, 450.5, 150.5).at;
  expect([{ cells: "90x30" }, { cells: 60 }].map(middleOf)).toEqual(["0,0", "0,0"]);
});

test("dust that is far smaller than a pixel shows, and says that it is brightened", async () => {
  const { span, notes } = await draw({ ...DUST, origin: "-1e20,1e20", cells: "3e20" });
  expect(span).toBeGreaterThan(20);
  expect(notes).toEqual([expect.stringMatching(/brighter than their true mean/)]);
});
