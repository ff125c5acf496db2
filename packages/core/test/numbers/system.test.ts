import fc from "fast-check";
import { expect, test } from "vitest";
import { cellOf, SYSTEMS } from "../definitions.ts";
import { InputError, numberSystem, RELEASE, range } from "../harness.ts";

const cellIn = (dimension) =>
  fc.array(fc.bigInt(-(10n ** 25n), 10n ** 25n), { minLength: dimension, maxLength: dimension });

test.each([
  ["wallflower", { 1: "0,1", 10: "1,2", 100: "0,5", 1000: "5,10", 200: "5,0", 231: "4,-1", 1234: "8,8", 0: "0,0" }],
  ["orthotope", { 505: "2,0,0,0", 74: "1,1,0,0", 5535: "1,2,3,4", 55551100: "15,15,15,15" }],
  ["quater", { 10.2: "0,1", 103: "-1,0", 10300: "4,0" }],
  ["twindragon", { 1100: "2,0", 11: "0,1", 11101: "-1,0" }],
])("the published numerals of %s", (name, numerals) => {
  for (const [numeral, cell] of Object.entries(numerals)) {
    expect([numberSystem(name).encode(cell), numberSystem(name).decode(numeral).join()]).toEqual([numeral, cell]);
  }
});

test("the wallflower's published addition table", () => {
  const { add, carries } = numberSystem("wallflower");
  expect([..."1234"].map((first) => [..."1234"].map((second) => add(first, second)).join(" "))).toEqual([
    "14 13 0 22",
    "13 41 44 0",
    "0 44 32 31",
    "22 0 31 23",
  ]);
  expect([add("22", "1"), carries("22", "1")]).toEqual(["133", ["1", "1"]]);
});

test.each(Object.keys(SYSTEMS))(
  "in %s, numerals name their cells, and sums and negatives are those of vectors",
  (name) => {
    const system = numberSystem(name);
    fc.assert(
      fc.property(cellIn(system.dimension), cellIn(system.dimension), (first, second) => {
        const [left, right] = [system.encode(first), system.encode(second)];
        const [whole, fraction = ""] = left.split(".");
        expect(cellOf(SYSTEMS[name], whole + fraction)).toEqual(fraction ? [-2n * first[1], 2n * first[0]] : first);
        expect(system.add(left, right)).toBe(system.encode(first.map((part, axis) => part + second[axis])));
        expect(system.decode(system.negate(left))).toEqual(first.map((part) => -part));
      }),
      { numRuns: 25 },
    );
  },
);

const complex = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
const PRODUCTS = {
  ternary: ([a], [b]) => [a * b],
  flake: complex,
  twindragon: complex,
  quater: complex,
  // ζ² = ζ − 1 for a sixth of a turn.
  gosper: ([a, b], [c, d]) => [a * c - b * d, a * d + b * c + b * d],
  orthotope: ([a, b, c, d], [e, f, g, h]) => [
    a * e - b * f - c * g - d * h,
    a * f + b * e + c * h - d * g,
    a * g - b * h + c * e + d * f,
    a * h + b * g - c * f + d * e,
  ],
};

test.each(Object.keys(PRODUCTS))("%s multiplies as its ring does", (name) => {
  const system = numberSystem(name);
  fc.assert(
    fc.property(cellIn(system.dimension), cellIn(system.dimension), (first, second) => {
      expect(system.decode(system.multiply(system.encode(first), system.encode(second)))).toEqual(
        PRODUCTS[name](first, second),
      );
    }),
    { numRuns: 10 },
  );
});

test.each(["wallflower", "cubeflower"])("%s refuses to multiply", (name) => {
  expect(() => numberSystem(name).multiply("1", "2")).toThrow(/neither a complex number nor a quaternion/);
});

test.each([
  ["tiles", "2,1; -1,2", undefined],
  ["overlaps", "2,0; 0,2", undefined],
  ["gaps", "2,1; -2,2", undefined],
  ["not expanding", "1,1; 0,5", undefined],
  ["not expanding", "0,0; 0,0", undefined],
  ["cycles", "2", "0; 1"],
  ["tiles", "-2", "0; 1"],
  ["cycles", "1,-1; 1,1", "0,0; 1,0"],
])("the diagnosis is %s for %s", (verdict, matrix, digits) => {
  expect(numberSystem({ matrix, digits }).diagnose().verdict).toBe(verdict);
});

test("the bases −n + i tile with the digits 0 to n², and +n + i do not (Kátai and Szabó)", () => {
  for (const n of [1, 2, 3, 4]) {
    const digits = range(n * n + 1).map((digit) => [digit, 0]);
    const verdicts = [-n, n].map(
      (real) =>
        numberSystem({
          matrix: [
            [real, -1],
            [1, real],
          ],
          digits,
        }).diagnose().verdict,
    );
    expect(verdicts).toEqual(["tiles", "cycles"]);
  }
});

test("any system either encodes a cell rightly or refuses", RELEASE, () => {
  const pair = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 2, maxLength: 2 });
  fc.assert(
    fc.property(pair, pair, fc.array(pair, { minLength: 1, maxLength: 5 }), pair, (upper, lower, others, cell) => {
      const own = { matrix: [upper, lower], digits: [[0, 0], ...others] };
      try {
        const numeral = numberSystem(own).encode(cell);
        if (!numeral.includes(".")) expect(cellOf(own, numeral).map(Number)).toEqual(cell);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(numberSystem(own).diagnose().verdict).not.toBe("tiles");
      }
    }),
    { numRuns: 200 },
  );
});

test("a system overlaps exactly if listing its numerals finds a cell twice", () => {
  expect(numberSystem("quater").diagnose()).toMatchObject({
    verdict: "gaps",
    reason: expect.stringMatching(/no cell has two/),
  });
  const small = fc.integer({ min: -3, max: 3 });
  const digitSets = fc.uniqueArray(fc.tuple(small, small), { minLength: 2, maxLength: 3, selector: String });
  fc.assert(
    fc.property(fc.constantFrom([0, -2, 2, 0], [2, 0, 0, 2], [2, 1, -1, 2]), digitSets, ([a, b, c, d], others) => {
      const digits = [[0, 0], ...others.filter(([x, y]) => x !== 0 || y !== 0)];
      let cells = [[0, 0]];
      for (let level = 0; level < 6; level++)
        cells = cells.flatMap(([x, y]) => digits.map(([right, up]) => [a * x + b * y + right, c * x + d * y + up]));
      const { verdict } = numberSystem({ matrix: `${a},${b}; ${c},${d}`, digits: digits.join("; ") }).diagnose();
      expect(verdict === "overlaps").toBe(new Set(cells.map(String)).size < cells.length);
    }),
  );
});
