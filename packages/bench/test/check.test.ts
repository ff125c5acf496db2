import { expect, test } from "vitest";
import { checkSuite } from "../src/check.ts";

const RECORD = { speed: 10, time: 2 };

async function verdictOn(figure, values) {
  let runs = 0;
  const { reports, failures } = await checkSuite(
    { name: "", run: async () => [{ ...figure, value: values[runs++] }] },
    RECORD,
  );
  return [runs, reports.length, failures.length];
}

test.each([
  ["a small drop passes", [9], [1, 0, 0]],
  ["a drop of 15% is reported", [8.4], [1, 1, 0]],
  ["a drop of 40% fails when three runs confirm it", [5.9, 5, 5.5], [3, 0, 1]],
  ["one that a later run does not confirm passes", [5, 5, 9.5], [3, 0, 0]],
  ["an absent reference passes", [undefined], [1, 0, 0]],
])("%s", async (_, values, expected) => {
  expect(await verdictOn({ name: "speed", atLeast: 8 }, values)).toEqual(expected);
});

test("a time fails by growing, and a size by passing its limit", async () => {
  expect(await verdictOn({ name: "time", atMost: 3 }, [1])).toEqual([1, 0, 0]);
  expect(await verdictOn({ name: "time", atMost: 3 }, [4, 4, 4])).toEqual([3, 0, 1]);
  expect(await verdictOn({ name: "memory", unit: "MB", atMost: 400 }, [401, 500, 450])).toEqual([3, 0, 1]);
});

test("a ratio without a record is an error", async () => {
  await expect(verdictOn({ name: "new", atLeast: 1 }, [5])).rejects.toThrow(/no recorded ratio/);
});
