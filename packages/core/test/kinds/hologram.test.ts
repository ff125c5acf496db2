import fc from "fast-check";
import { expect, test } from "vitest";
import { range, rowsOf, sum, table, wasm } from "../harness.ts";

const floorDiv = (top, bottom) => top / bottom - (top % bottom < 0n ? 1n : 0n);
const parity = (value) => Number(value & 1n);

function wholeRoot(value) {
  let root = 1n << BigInt((value.toString(2).length + 1) >> 1);
  if (value === 0n) return 0n;
  for (let next = (root + value / root) / 2n; next < root; next = (root + value / root) / 2n) root = next;
  return root;
}

/** floor(factor · √radicand), for a radicand that is no square. */
function floorOfRoot(factor, radicand) {
  const root = wholeRoot(factor * factor * radicand);
  return factor < 0n ? -root - 1n : root;
}

async function expectCells(scene, [left, top], [width, height], valueAt) {
  const rows = await rowsOf({ kind: "hologram", ...scene, origin: [left, top], cells: [width, height] });
  expect(rows).toEqual(table(width, height, (x, y) => valueAt(left + BigInt(x), top + BigInt(y))));
}

const FAR = 10n ** 30n;
const ORIGINS = [
  [-20n, -9n],
  [FAR, -5n],
  [-FAR, FAR - 11n],
];

test.each(ORIGINS)("from %s,%s a cell of the scale 1/7 is floor((x² + y²)/7) mod 2", (...origin) =>
  expectCells({ scale: "1/7" }, origin, [45, 20], (x, y) => parity((x * x + y * y) / 7n)),
);

test("any fractions give exact cells, whether or not the kernel's phases can be trusted", async () => {
  const bottom = fc.oneof(
    fc.bigInt(1n, 50n),
    fc.integer({ min: 15, max: 70 }).map((bits) => 2n ** BigInt(bits) + 1n),
  );
  const factor = fc.bigInt(-6n, 6n);
  const coordinate = fc.oneof(fc.bigInt(-40n, 0n), fc.bigInt(-FAR, FAR));
  // Just short of a simple fraction, every few cells lie just short of a whole number.
  const scales = fc.tuple(fc.bigInt(-3n, 3n), bottom).map(([halves, big]) => [halves * big - 2n, 2n * big]);
  await fc.assert(
    fc.asyncProperty(scales, factor, factor, fc.tuple(coordinate, coordinate), ([top, under], shear, stretch, origin) =>
      expectCells({ scale: `${top}/${under}`, shear: `${shear}/3`, stretch: `${stretch}/3` }, origin, [37, 9], (x, y) =>
        parity(floorDiv(top * (3n * x * x + shear * x * y + stretch * y * y), 3n * under)),
      ),
    ),
  );
});

test.each(ORIGINS)("from %s,%s roots give exact cells, also where their terms cancel", async (...origin) => {
  const size = [41, 19];
  await expectCells({ scale: "sqrt(2)", stretch: -1 }, origin, size, (x, y) => parity(floorOfRoot(x * x - y * y, 2n)));
  await expectCells({ scale: 1, shear: "sqrt(3)" }, origin, size, (x, y) =>
    parity(x * x + y * y + floorOfRoot(x * y, 3n)),
  );
  await expectCells({ scale: "sqrt(2)*sqrt(2)/6" }, origin, size, (x, y) => parity((x * x + y * y) / 3n));
  await expectCells({ scale: "1-sqrt(2)/1e80" }, origin, size, (x, y) =>
    parity(x * x + y * y + floorDiv(floorOfRoot(-x * x - y * y, 2n), 10n ** 80n)),
  );
});

test("the diagonals of a saddle of pi are at height 0", async () => {
  const rows = await rowsOf({ kind: "hologram", scale: "pi", stretch: -1, origin: [FAR, FAR], cells: 12 });
  expect(range(12).map((at) => rows[at][at])).toEqual(Array(12).fill(0));
});

test("a wide sheared window is exact to its last column", () =>
  expectCells({ scale: "sqrt(5)", shear: 3 }, [7n, -3n], [8200, 3], (x, y) =>
    parity(floorOfRoot(x * x + 3n * x * y + y * y, 5n)),
  ));

test("the smooth form is (1 + sin πz) / 2, and does not depend on the window", async () => {
  const scene = { kind: "hologram", scale: "123456789/1000000007", shear: 1, smooth: true };
  const rows = await rowsOf({ ...scene, origin: [FAR, -5], cells: [3000, 12] });
  const errors = table(3000, 12, (column, row) => {
    const [x, y] = [FAR + BigInt(column), BigInt(row - 5)];
    const z = Number((123456789n * (x * x + x * y + y * y)) % 2000000014n) / 1000000007;
    return Math.abs(rows[row][column] - (127 * (1 + Math.sin(Math.PI * z))) / 2);
  });
  expect(Math.max(...errors.flat())).toBeLessThan(0.7);
  const part = await rowsOf({ ...scene, origin: [FAR + 1500n, 0], cells: [1500, 7] });
  expect(part).toEqual(rows.slice(5).map((row) => row.slice(1500)));
});

test.each([
  [{ scale: "1/7" }, "14,14", "circles"],
  [{ scale: "1/8", stretch: 2 }, "8,4", "ellipses"],
  [{ scale: "2/5", shear: 2 }, "5,5", "parallel lines"],
  [{ scale: "1/6", shear: 3 }, "12,12", "hyperbolas"],
])("%j repeats after %s cells and no sooner", async (scene, period, rings) => {
  expect(wasm.info({ kind: "hologram", ...scene })).toEqual({ period, rings });
  const rows = await rowsOf({ kind: "hologram", ...scene, smooth: true, origin: "0,0", cells: 40 });
  const repeats = (right, down) =>
    table(20, 20, (x, y) => rows[y][x] === rows[y + down][x + right])
      .flat()
      .every(Boolean);
  const least = (isPeriod) => range(20).find((step) => step > 0 && isPeriod(step));
  expect([least((step) => repeats(step, 0)), least((step) => repeats(0, step))].join()).toBe(period);
});

test("the animation raises the scale to its own", () => {
  const scene = { kind: "hologram", scale: "1/2+1/10" };
  expect([0, 1].map((time) => wasm.frame(scene, time).scale)).toEqual(["(1/2+1/10)*0.05", "1/2+1/10"]);
});

test.each([[{ scale: "1/3" }], [{ scale: "2/5", shear: -1 }], [{ scale: "1/2", stretch: "sqrt(2)", smooth: true }]])(
  "a far view of %j has the mean of its cells, and says that it is an estimate",
  async (given) => {
    const scene = { kind: "hologram", ...given, palette: "black,white" };
    const cells = (await wasm.grid({ ...scene, cells: 600 })).data;
    const notes = [];
    const { data } = await wasm.render({ ...scene, cells: "1e30", size: 100 }, { onNote: (note) => notes.push(note) });
    const greys = data.filter((_, at) => at % 4 === 0);
    expect(sum(greys) / greys.length / 255).toBeCloseTo(sum(cells) / cells.length / (given.smooth ? 127 : 1), 1.5);
    expect(notes).toEqual([expect.stringMatching(/estimate/)]);
  },
);
