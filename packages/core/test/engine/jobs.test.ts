import { expect, test } from "vitest";
import { preset, sameBytes, wasm } from "../harness.ts";

const forget = () => wasm.render({ kind: "fill", size: 1 });

test.each([
  ["googol-steps", {}, { zoom: "1e40" }],
  ["endless-coast", {}, { zoom: "1e90", rotation: 30 }],
  ["koch-snowflake", { level: 150 }, { drawn: 0.4 }],
  ["root-two-curve", { bits: "floor:sqrt(3)", steps: "1e20" }, { drawn: 0.001 }],
  ["fibonacci-curve", { bits: "random:3", steps: 30000 }, { zoom: 20 }],
  ["tetrahedron-stage", {}, { direction: "70,10" }],
  ["cherry-bough", {}, { direction: "70,10", size: 50 }],
])("a frame of %s %j is the same after a view with %j as when it is drawn cold", async (name, keys, other) => {
  const scene = { ...preset(name), ...keys, size: 96 };
  const frame = wasm.frame(scene, 0.7, "dive");
  await forget();
  const cold = await wasm.render(frame);
  await forget();
  await wasm.render({ ...frame, ...other });
  await wasm.render(wasm.frame(scene, 0.69, "dive"));
  expect(wasm.frame(scene, 0.7, "dive")).toEqual(frame);
  expect(sameBytes((await wasm.render(frame)).data, cold.data)).toBe(true);
});

test("a scene with another rule does not get the last one's curve", async () => {
  const scene = { ...preset("koch-snowflake"), size: 64 };
  const { data } = await wasm.render(scene);
  expect(sameBytes((await wasm.render({ ...scene, level: 1 })).data, data)).toBe(false);
});
