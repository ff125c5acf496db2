import { expect, test } from "vitest";
import { iteration, SYSTEMS } from "../definitions.ts";
import { difference, encoded, pathsIn, range, wasm } from "../harness.ts";

/** Cells moved so that their least coordinates are 0, in order. */
function shapeOf(cells) {
  const least = [0, 1].map((axis) => Math.min(...cells.map((cell) => cell[axis])));
  return cells.map(([x, y]) => `${x - least[0]},${y - least[1]}`).sort();
}

test.each(["flake", "wallflower"].flatMap((rules) => range(7).map((level) => [rules, level])))(
  "the %s contour of level %d encloses exactly that iteration's cells",
  async (rules, level) => {
    const scene = { kind: "contour", rules, level, size: 2000 };
    const facts = wasm.info(scene);
    expect(Number(facts.segments)).toBe(4 * 3 ** level);
    const [outline, ...others] = pathsIn(await encoded(scene, { format: "svg" }));
    expect(others).toEqual([]);
    const unit = (0.94 * 2000) / Number(facts.extent.split(" by ")[0]);
    const corners = outline.map(([x, y]) => [
      Math.round((x - outline[0][0]) / unit),
      Math.round((outline[0][1] - y) / unit),
    ]);
    const crossings = new Map();
    for (const [at, [x, y]] of corners.slice(1).entries()) {
      for (let row = Math.min(y, corners[at][1]); row < Math.max(y, corners[at][1]); row++)
        crossings.set(row, [...(crossings.get(row) ?? []), x]);
    }
    const cells = [...crossings].flatMap(([y, xs]) =>
      xs
        .sort((first, second) => first - second)
        .flatMap((x, at) => (at % 2 ? [] : range(xs[at + 1] - x).map((step) => [x + step, y]))),
    );
    const mirror = rules === "wallflower" ? -1 : 1;
    const expected = [...iteration(SYSTEMS[rules], level).keys()]
      .map((key) => key.split(",").map(Number))
      .map(([x, y]) => [mirror * x, y]);
    expect(shapeOf(cells)).toEqual(shapeOf(expected));
  },
);

test("a user's own rules are the named ones written out", async () => {
  const [own, named] = [
    await wasm.render({ kind: "contour", rules: "r -> rlr; l -> rll" }),
    await wasm.render({ kind: "contour", rules: "flake" }),
  ];
  expect(difference(own.data, named.data)).toBe(0);
});
