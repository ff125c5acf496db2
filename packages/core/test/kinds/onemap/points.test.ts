import { expect, test } from "vitest";
import { oneMapPoints } from "../../definitions.ts";
import { rowsOf, sum, table, wasm } from "../../harness.ts";

test("the one-map's published heights", () => {
  expect(oneMapPoints("01", 3).map(({ height }) => height)).toEqual([2, 3, 1, 0, 5, 4, 6, 7]);
  expect(
    oneMapPoints("0110", 2)
      .map(({ height }) => height)
      .join(""),
  ).toBe("1001455445541001");
});

test.each([
  ["01", 7],
  ["0110", 5],
  ["010", 4],
  ["00110", 6],
  ["1110", 3],
])("the one-map %s puts level %d's points at their heights", async (word, level) => {
  const scene = { kind: "onemap", word, level, size: 97, center: "0.50123,0.20321" };
  const scale = (0.94 * 97) / Math.max(1, Number(wasm.info(scene).height));
  const expected = table(97, 97, () => 0);
  for (const [index, { height }] of oneMapPoints(word, level).entries()) {
    const [x, y] = [
      48.5 + (index / word.length ** level - 0.50123) * scale,
      48.5 - (height / word.length ** level - 0.20321) * scale,
    ].map(Math.floor);
    if (expected[y]?.[x] !== undefined) expected[y][x]++;
  }
  expect(await rowsOf(scene)).toEqual(expected);
});

test("the one-map is the same at zoom 4^4 and at 4^166, which is 10^100", async () => {
  // The point whose digits are all 1 has x = y = 1/3, and every box about it has the bit 1.
  const at = (power) =>
    rowsOf({ kind: "onemap", word: "0110", center: "1/3,1/3", zoom: String(4n ** power), size: 151 });
  const shallow = await at(4n);
  expect(sum(shallow.flat())).toBeGreaterThan(300);
  expect(await at(166n)).toEqual(shallow);
});
