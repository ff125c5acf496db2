import fc from "fast-check";
import { expect, test } from "vitest";
import { bits, encoded, mod, pathsIn, range, rowsOf, sum, table } from "../harness.ts";

const SOURCES = [
  "floor:sqrt(2)",
  "floor:-1/pi",
  "floor:1/40",
  "thue-morse",
  "random:3",
  "0001",
  "billiard:34x21",
  "billiard:12x8",
  "onemap:010:3",
];
const source = fc.constantFrom(...SOURCES);

function heights(name, count) {
  let height = 0;
  return [...bits(name, { count })].map((bit, index) => (height += index === 0 ? 0 : 2 * bit - 1));
}

test("the published rows of the fill", async () => {
  const rows = await rowsOf({ kind: "fill", bits: "floor:sqrt(2)", cells: "8x4" });
  expect(rows.map((row) => row.join(""))).toEqual(["11101111", "10111010", "11101111", "01000101"]);
});

test("any window of a fill is the sum of two walks from 0", async () => {
  await fc.assert(
    fc.asyncProperty(source, source, fc.nat(9000), fc.nat(9000), async (columns, rows, left, top) => {
      const [across, down] = [heights(columns, left + 37), heights(rows, top + 9)];
      expect(await rowsOf({ kind: "fill", bits: columns, rowBits: rows, origin: [left, top], cells: "37x9" })).toEqual(
        table(37, 9, (x, y) => Number(mod(across[left + x] + down[top + y], 4) < 2)),
      );
    }),
  );
});

test("at any distance, stitches are the borders of the fill, and neighbouring windows agree", async () => {
  const far = fc.oneof(fc.bigInt(-20n, 20n), fc.bigInt(-(10n ** 60n), 10n ** 60n));
  await fc.assert(
    fc.asyncProperty(source, source, far, far, async (columns, rowBits, left, top) => {
      const scene = { bits: columns, rowBits, origin: [left, top], cells: 12 };
      const fill = await rowsOf({ ...scene, kind: "fill", origin: [left - 1n, top - 1n], cells: 13 });
      expect(await rowsOf({ ...scene, kind: "fill" })).toEqual(fill.slice(1).map((row) => row.slice(1)));
      expect(await rowsOf({ ...scene, kind: "stitch" })).toEqual(
        table(12, 12, (x, y) => (fill[y + 1][x + 1] ^ fill[y + 1][x]) + 2 * (fill[y + 1][x + 1] ^ fill[y][x + 1])),
      );
    }),
    { numRuns: 150 },
  );
});

test("with direct, a 1 starts its line with a stitch", async () => {
  const scene = { kind: "stitch", bits: "1101000", rowBits: "0011", direct: true, cells: "7x4" };
  const [vertical, horizontal] = [
    await rowsOf({ ...scene, lines: "vertical" }),
    await rowsOf({ ...scene, lines: "horizontal" }),
  ];
  expect([vertical[0].join(""), vertical[1].join("")]).toEqual(["1101000", "0010111"]);
  expect(horizontal.map(([first]) => first)).toEqual([0, 0, 2, 2]);
});

test("every loop has length 4 mod 8, area 1 mod 4, and odd sides (Defant and Kravitz)", async () => {
  const scene = { kind: "stitch", bits: "random:1", rowBits: "random:2", cells: 90, size: 900 };
  const loops = pathsIn(await encoded(scene, { format: "svg" }))
    .map((points) => points.map((point) => point.map((part) => part / 10)))
    .filter((points) => points.length > 4 && points[0].join() === points.at(-1).join());
  expect(new Set(loops.map((points) => points.length)).size).toBeGreaterThan(5);
  for (const points of loops) {
    const edges = range(points.length - 1).map((at) => [...points[at], ...points[at + 1]]);
    const length = sum(edges.map(([x0, y0, x1, y1]) => Math.abs(x1 - x0) + Math.abs(y1 - y0)));
    const area = Math.abs(sum(edges.map(([x0, y0, x1, y1]) => x0 * y1 - x1 * y0))) / 2;
    const sides = [0, 1].map(
      (axis) => Math.max(...points.map((point) => point[axis])) - Math.min(...points.map((point) => point[axis])),
    );
    expect([length % 8, area % 4, sides[0] % 2, sides[1] % 2]).toEqual([4, 1, 1, 1]);
  }
});
