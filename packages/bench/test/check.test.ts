import { expect, test } from "vitest";
import { breaksBound, checkSuite, misses } from "../src/check.ts";
import { compare, hasFailed } from "../src/gate.ts";

/** The gate's verdict where the baseline takes 100 ms, and the checkout's best is the given time in each round. */
async function gateOn(times, baselineTime = () => 100) {
  let rounds = 0;
  const close = async () => {};
  async function checkout() {
    const best = times[rounds++];
    let turn = 0;
    return { time: async () => (turn++ % 3 === 2 ? best : 3 * best), close };
  }
  const baseline = async () => ({ time: async () => baselineTime(), close });
  const [comparison] = await compare([{ name: "work" }], { baseline, checkout });
  return { rounds, fails: hasFailed(comparison) };
}

test.each([
  ["an equal time passes at once", [103], { rounds: 1, fails: false }],
  ["a third more time fails", [133, 131, 135, 134, 132, 170], { rounds: 6, fails: true }],
  ["a slowdown that does not repeat passes", [160, 140, 101], { rounds: 3, fails: false }],
  ["one of a fifth passes", [120, 120, 120, 120, 120, 120], { rounds: 6, fails: false }],
  ["a gain is looked at twice", [50, 50], { rounds: 2, fails: false }],
])("%s", async (_, times, expected) => expect(await gateOn(times)).toEqual(expected));

test("a slowdown fails though a busy spell slows the baseline's first round even more", async () => {
  let turns = 0;
  expect(await gateOn(Array(6).fill(133), () => (turns++ < 8 ? 190 : 100))).toEqual({ rounds: 6, fails: true });
});

test("one fluke of the baseline's fails nothing", async () => {
  let turns = 0;
  expect(await gateOn(Array(6).fill(100), () => (turns++ === 5 ? 60 : 100))).toEqual({ rounds: 2, fails: false });
});

test("a workload that the baseline lacks passes, and one that the checkout refuses is an error", async () => {
  expect(await gateOn([500], () => undefined)).toEqual({ rounds: 1, fails: false });
  const timer = async () => ({ time: async () => undefined, close: async () => {} });
  await expect(compare([{ name: "work" }], { baseline: timer, checkout: timer })).rejects.toThrow(/refuses/);
});

test.each([
  ["ten times the work at 14 times the time fails", { atMost: 11, isBound: true }, [14, 14, 14], [3, true, true]],
  ["so does 1.6 times the memory", { atMost: 1.2, isBound: true }, [1.6, 1.6, 1.6], [3, true, true]],
  ["and a size past its limit", { atMost: 400, unit: "MB" }, [401, 500, 450], [3, true, true]],
  ["a bound that a later run keeps passes", { atMost: 11, isBound: true }, [14, 10], [2, false, false]],
  ["a missed speed is listed, and passes", { atLeast: 8 }, [7], [1, true, false]],
  ["an absent reference is neither", { atLeast: 8 }, [undefined], [1, false, false]],
])("%s", async (_, target, values, expected) => {
  let runs = 0;
  const [figure] = await checkSuite({ name: "", run: async () => [{ ...target, value: values[runs++] }] });
  expect([runs, misses(figure), breaksBound(figure)]).toEqual(expected);
});
