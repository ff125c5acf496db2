import { expect, test } from "vitest";
import { boundaryOf } from "../definitions.ts";
import { range, rowsOf } from "../harness.ts";

test("a stack is the boundary sequences, a row each", async () => {
  for (const modulus of [17, 36]) {
    expect(await rowsOf({ kind: "stack", modulus })).toEqual(
      range(modulus - 1).map((row) => boundaryOf(modulus, row + 1)),
    );
  }
});
