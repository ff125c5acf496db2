import { expect, test } from "vitest";
import { boundaryOf, rootTwoBit, walkedTable } from "../definitions.ts";
import { rowsOf, table, wasm } from "../harness.ts";

test("rebuilding a table's boundary gives the table back", async () => {
  for (const [width, height] of [
    [21, 13],
    [34, 21],
    [8, 5],
    [29, 70],
    [2, 1],
  ]) {
    const cells = [width, height];
    expect(await rowsOf({ kind: "rebuild", bits: `billiard:${width}x${height}`, cells })).toEqual(
      walkedTable(width, height),
    );
    const bits = boundaryOf(width, height).join("");
    expect(await rowsOf({ kind: "rebuild", bits, modulus: width, cells })).toEqual(walkedTable(width, height));
  }
  await expect(wasm.grid({ kind: "rebuild", bits: "0101" })).rejects.toThrow(/modulus: .* 7 or 8/);
});

test.each([
  [0n, 0n],
  [-9n, -4n],
  [10n ** 30n, 10n ** 30n],
  [-(10n ** 200n), 77n],
])("the root-two table follows the cell formula (%#)", async (left, top) => {
  const touch = (j) => (j < 0n ? 1 - rootTwoBit(-j) : rootTwoBit(j));
  const cell = (x, y) => Number(y & 1n) ^ touch((x + y) & 1n ? -(x + y + 1n) / 2n : (x - y) / 2n);
  expect(await rowsOf({ kind: "rebuild", bits: "floor:sqrt(2)", origin: [left, top], cells: "13x11" })).toEqual(
    table(13, 11, (x, y) => cell(left + BigInt(x), top + BigInt(y))),
  );
});
