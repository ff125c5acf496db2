import { expect, test } from "vitest";
import { wasm } from "../../harness.ts";

test("the ball is whole at a wall that is the picture's edge", async () => {
  const whiteAfter = async (steps) => {
    const scene = { kind: "billiard", table: "13x8", style: "dashes", palette: "navy,blue", background: "black" };
    const { data } = await wasm.render({ ...scene, steps, size: "390x240" });
    return data.filter((red, at) => at % 4 === 0 && red > 128).length;
  };
  const inTheOpen = await whiteAfter(4);
  expect(inTheOpen).toBeGreaterThan(100);
  for (const steps of [0, 8, 13]) expect((await whiteAfter(steps)) / inTheOpen).toBeCloseTo(1, 1);
});
