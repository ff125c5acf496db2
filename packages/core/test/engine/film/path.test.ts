import { expect, test } from "vitest";
import { pathBetween } from "../../../src/engine/film/path.ts";
import { range } from "../../harness.ts";

test.each([
  [1, 1, 10],
  [1, 0.001, 0.4],
  [0.01, 3, 2],
])("from a width of %d to %d over %d, each step looks as long as the next", (from, to, distance) => {
  const path = pathBetween(Math.log(from), Math.log(to), Math.log(distance));
  const places = range(401).map((step) => path.at(step / 400));
  const [widths, ways] = ["width", "behind"].map((key) => places.map((place) => Math.exp(place[key])));
  expect([widths[0], widths[400], ways[0], ways[400]]).toEqual([from, to, 0, 1].map((end) => expect.closeTo(end, 9)));
  // Van Wijk and Nuij's metric, with ρ² = 2.
  for (const step of range(400)) {
    const moved = Math.hypot(2 * distance * (ways[step + 1] - ways[step]), widths[step + 1] - widths[step]);
    expect(moved / Math.sqrt(widths[step] * widths[step + 1]) / (path.length / 400)).toBeCloseTo(1, 3);
  }
});

test("between two views 10^250 times as narrow as their distance, it draws back until it has both", () => {
  const deep = -250 * Math.LN10;
  const { width, behind, ahead } = pathBetween(deep, deep, 0).at(0.5);
  expect([width, behind, ahead].map(Math.exp)).toEqual([1, 0.5, 0.5].map((value) => expect.closeTo(value, 6)));
});
