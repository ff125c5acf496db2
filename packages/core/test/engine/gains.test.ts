import { expect, test } from "vitest";
import { Gains } from "../../src/engine/gains.ts";
import { Pace } from "../../src/engine/sharing.ts";

const PIXELS = 2000 * 1000;

/** A picture of ten jobs, of which these have been done. */
function courseOf(times, { took = 0, handling = 0, saved = { kind: "ifs" } } = {}) {
  const pace = new Pace();
  for (const time of times) pace.add(time);
  return { drawing: { saved, took, figure: { width: 2000, height: 1000 } }, count: 10, pace, handling };
}

test.each([
  ["slow jobs are shared", courseOf([10, 10]), true],
  ["so are those of a game that has taken long", { ...courseOf([20]), count: 0 }, true],
  ["quick ones are not", courseOf([1, 1]), false],
  ["nor are the last, however slow", courseOf(Array(9).fill(10)), false],
  ["nor those of a figure that takes longer than they do", courseOf([10, 10], { took: 100 }), false],
  ["nor where the first job did that work", courseOf([100, 10]), false],
  ["nor jobs that are mostly a copy", courseOf([10, 10], { handling: 10 }), false],
])("%s", (_, course, expected) => {
  expect(new Gains().favours(course)).toBe(expected);
});

test("after a slow picture, the next of its kind is foreseen and shared from its first job", () => {
  const gains = new Gains();
  const saved = { kind: "ifs" };
  expect(gains.foresees(saved, PIXELS)).toBe(false);
  gains.favours(courseOf([10, 10]));
  expect(gains.foresees({ kind: "flower" }, PIXELS)).toBe(false);
  expect(gains.foresees({ kind: "ifs" }, PIXELS / 10)).toBe(false);
  expect(gains.foresees(saved, PIXELS)).toBe(true);
  expect(gains.favours(courseOf([], { saved }))).toBe(true);
});

test("a large picture is foreseen unless the last of its kind was quick for its size", () => {
  const gains = new Gains();
  expect(gains.foresees({ kind: "ifs" }, 4 * PIXELS)).toBe(true);
  gains.favours(courseOf([0.2, 0.2]));
  expect(gains.foresees({ kind: "ifs" }, 4 * PIXELS)).toBe(false);
  expect(gains.foresees({ kind: "ifs" }, 40 * PIXELS)).toBe(true);
});
