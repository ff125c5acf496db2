import { expect, test } from "vitest";
import { listKinds, presets, sameBytes, wasm } from "../harness.ts";

const kinds = listKinds();

/** By key, a value that no preset has. */
const OTHERS = {
  axes: "xzyw",
  cells: "9x7",
  chain: "1",
  direction: "70,10",
  modulus: "7",
  origin: "3,2",
  patches: "1,0",
  residue: "5",
  lengthFactor: "2",
  seed: "7",
  set: "",
  lengths: "1,2",
};

function otherValue({ key, control }) {
  if (control.type === "slider") return Math.min(control.max, 3);
  return control.type === "toggle" ? true : (control.choices?.at(-1) ?? OTHERS[key]);
}

test.each(kinds)("$name has a few main controls, colour among them", ({ main, parameters }) => {
  expect(main.length).toBeLessThanOrEqual(6);
  expect(main).toContain("palette");
  expect(parameters.map(({ key }) => key)).toEqual(expect.arrayContaining(main));
});

test("a key that is called idle changes nothing", async () => {
  const tried = new Set();
  for (const { name, scene: whole } of presets) {
    const scene = { ...whole, size: 64 };
    const { idle } = wasm.usage(scene);
    const usage = `${scene.kind} ${idle}`;
    if (tried.has(usage) || idle.length === 0) continue;
    tried.add(usage);
    const { parameters } = kinds.find((kind) => kind.name === scene.kind);
    const changes = parameters.filter(({ key }) => idle.includes(key) && key !== "patched");
    const changed = { ...scene, ...Object.fromEntries(changes.map((each) => [each.key, otherValue(each)])) };
    expect.soft(sameBytes((await wasm.render(changed)).data, (await wasm.render(scene)).data), name).toBe(true);
  }
  expect(tried.size).toBeGreaterThan(15);
});

test("Direction is idle for a flat figure only", () => {
  const idleIn = (name) => wasm.usage(presets.find((preset) => preset.name === name).scene).idle;
  expect([idleIn("fern"), idleIn("wallflower")]).toEqual(Array(2).fill(expect.arrayContaining(["direction"])));
  expect([...idleIn("tetrahedron"), ...idleIn("cubeflower")]).not.toContain("direction");
});

test("each colour that was chosen shows in a picture of density", async () => {
  const { scene } = presets.find(({ name }) => name === "whirlpool");
  const { data } = await wasm.render({ ...scene, points: undefined, palette: "hotpink, teal, gold", size: 300 });
  const near = (colour) =>
    data.filter((_, at) => at % 4 === 0 && colour.every((part, channel) => Math.abs(data[at + channel] - part) < 50));
  for (const colour of [
    [255, 105, 180],
    [0, 128, 128],
    [255, 215, 0],
  ])
    expect(near(colour).length, String(colour)).toBeGreaterThan(300);
});
