import { expect, test } from "vitest";
import { difference, preset, RELEASE, sameBytes, wasm } from "../../harness.ts";

async function expectSeamless(name) {
  const scene = { ...preset(name), size: "150x100" };
  const at = async (time) => (await wasm.render(wasm.frame(scene, time, "loop"))).data;
  const first = await at(0);
  expect(sameBytes(await at(1), first)).toBe(true);
  // This frame is really magnified and turned.
  const seam = difference(await at(1 - 1e-6), first);
  expect(seam).toBeLessThan(0.5);
  expect(difference(await at(0.23), first)).toBeGreaterThan(Math.max(0.5, 5 * seam));
}

test.each(["sierpinski", "fern", "dragon-curve", "onemap-0110", "flake"])("the loop of %s has no seam", expectSeamless);

test.each(["whirlpool", "koch-snowflake", "endless-coast", "wallflower", "gosper", "far-dust"])(
  "nor has that of %s",
  RELEASE,
  expectSeamless,
);

test("a film of a loop leaves out the picture that would come twice", () => {
  for (const animation of ["loop", "zoom"]) {
    const zooms = wasm
      .frames({ ...preset("onemap-0110"), size: 40 }, { animation, frames: 4 })
      .map(({ zoom = 1 }) => +zoom);
    expect(Math.log(zooms[3] / zooms[0]) / Math.log(zooms[1] / zooms[0])).toBeCloseTo(3, 3);
    expect(Math.log2((zooms[1] / zooms[0]) ** 4) % 1).toSatisfy((rest) => Math.min(rest, 1 - rest) < 1e-3);
  }
});

test.each(["shrub", "cubeflower", "paper-flower"])("%s says that it has no loop", (name) =>
  expect(() => wasm.frame(preset(name), 0, "loop")).toThrow(/animation: this figure has no point/),
);
