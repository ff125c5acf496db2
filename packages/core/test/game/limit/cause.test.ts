import { expect, test } from "vitest";
import { RELEASE, wasm } from "../../harness.ts";

test.each([
  [{ kind: "chaos", ratio: 1.999 }, /shrink too slowly/],
  [{ kind: "chaos", vertices: 4, ratio: 0.3, zoom: "1e9" }, /overlap too much/],
  [{ kind: "ifs", center: "308/2003,1265/2003", zoom: "1e30" }, /too long and thin/],
])("the game that stands in for the limit of %j names the cause", RELEASE, async (scene, cause) => {
  const notes = [];
  await wasm.grid({ ...scene, points: "infinite", size: 16 }, { onNote: (note) => notes.push(note) });
  expect(notes[0]).toMatch(cause);
});
