import { expect, test } from "vitest";
import { preset, RELEASE, wasm } from "../../../core/test/harness.ts";
import { layOut } from "../../src/worker/layout.ts";
import { brightnessOf } from "../ink.ts";

test.each([
  [450, 350],
  [734, 676],
])(
  "curves and one-maps from a stage of %i×%i keep their brightness, whatever the file's size",
  RELEASE,
  async (width, height) => {
    for (const scene of [{ kind: "turtle" }, preset("levy-curve"), { kind: "onemap" }]) {
      const screen = await wasm.render({ ...scene, size: `${width}x${height}` });
      for (const size of ["900", "2000"]) {
        const layout = await layOut(scene, { width, height }, { size, paper: "", dpi: "", margin: "" });
        const ratio = brightnessOf(await wasm.render(layout.scene)) / brightnessOf(screen);
        expect.soft(Math.abs(ratio - 1), `${scene.kind} at ${size}: ${ratio}`).toBeLessThan(0.17);
      }
    }
  },
);
