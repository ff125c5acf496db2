import { expect, test } from "vitest";
import { wasm } from "../../harness.ts";

/** For a pixel, whether the walls change it. The window is 10 by 7 cells of 40 pixels. */
async function changedBy(scene) {
  const plain = { kind: "billiard", style: "dashes", cells: "10x7", size: "400x280", ...scene };
  const before = (await wasm.render(plain)).data;
  const after = (await wasm.render({ ...plain, walls: true })).data;
  return (x, y) => before[4 * (400 * y + x) + 1] !== after[4 * (400 * y + x) + 1];
}

test("walls outline the table and rule its cells, and leave the outside alone", async () => {
  const isChanged = await changedBy({ table: "8x5", origin: "-1,-1" });
  const onLines = [isChanged(40, 100), isChanged(359, 100), isChanged(100, 40), isChanged(100, 239), isChanged(80, 60)];
  expect(onLines).toEqual([true, true, true, true, true]);
  const elsewhere = [isChanged(60, 60), isChanged(80, 20), isChanged(20, 80), isChanged(380, 80), isChanged(80, 260)];
  expect(elsewhere).toEqual([false, false, false, false, false]);
});

test("the far corner of a vast table has its walls", async () => {
  const side = 10n ** 400n;
  const isChanged = await changedBy({ table: `${side + 1n}x${side}`, origin: `${side - 4n},${side - 4n}` });
  expect([isChanged(200, 20), isChanged(20, 160), isChanged(240, 20), isChanged(20, 200)]).toEqual([
    true,
    true,
    false,
    false,
  ]);
});
