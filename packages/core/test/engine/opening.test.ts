// @module-tag release
import { expect, test } from "vitest";
import { listKinds, sameBytes, wasm } from "../harness.ts";

const animated = listKinds().flatMap(({ animations, presets }) => (animations.length > 0 ? presets : []));

test.each(animated)("the first animation of $name moves at once, and all the way", async ({ scene }) => {
  const at = async (time) => (await wasm.render(wasm.frame({ ...scene, size: "120x90" }, time))).data;
  // The explorer plays a film in twelve seconds, so the first of these is a quarter of a second.
  for (const [from, to] of [
    [0, 0.02],
    [0.02, 0.4],
    [0.4, 1],
  ])
    expect(sameBytes(await at(from), await at(to)), `from ${from} to ${to}`).toBe(false);
});
