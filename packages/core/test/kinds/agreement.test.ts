import { expect, test } from "vitest";
import { boundaryOf } from "../definitions.ts";
import { gcd, mod, rowsOf, table } from "../harness.ts";

test("the agreement map compares the two sequences", async () => {
  const compare = (width, height) => {
    if (width < 3 || height < 1 || gcd(width, height) > 1) return 0;
    const same = boundaryOf(width, height).map((bit, k) => bit === mod(Math.floor((2 * k * height) / width), 2));
    return same.every(Boolean) ? 1 : same.slice(1).some(Boolean) ? 0 : 2;
  };
  expect(await rowsOf({ kind: "agreement", cells: "70x90" })).toEqual(table(70, 90, compare));
});
