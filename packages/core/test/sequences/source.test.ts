import fc from "fast-check";
import { expect, test } from "vitest";
import { boundaryOf, isqrt, oneMapPoints, rootTwoBit } from "../definitions.ts";
import {
  bits,
  fibonacciBoundary,
  fibonacciFolding,
  fibonacciTable,
  pellTable,
  range,
  refineTable,
  sum,
} from "../harness.ts";

const text = (source, count, from) => bits(source, { from, count }).join("");

test.each([
  ["floor:sqrt(2)", "0100110110010011001001101100110110010011"],
  ["floor:2/phi", "01010010110100101101011010010110"],
  ["billiard:21x13", "01010010110"],
  ["billiard:12x8", "011101"],
  ["billiard:144x89", "010100101101001011010110100101101001010010110100101101011010010110100101"],
  ["billiard:169x70", "0101011010100101011010100101011010110101001010110101001010110101001010010101101010010"],
  ["thue-morse", "0110100110010110"],
  ["onemap:0110:2", "1001011001101001"],
  ["text:Café", "0101"],
  ["01 00\n110", "0100110"],
])("%j starts with its published bits", (source, start) => {
  expect(text(source, start.length)).toBe(start);
});

test("floors are exact where doubles fail", () => {
  expect(text("floor:sqrt(2)", 1, 93222358)).toBe("0");
  expect(text("floor:sqrt(2)", 32, "1e18")).toBe("00110110010011001001101100100110");
});

test("floors of roots agree with integer square roots at indices of hundreds of digits", () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 10n ** 300n), fc.integer({ min: 2, max: 99 }), (from, radicand) => {
      const expected = range(6).map((at) => isqrt(BigInt(radicand) * (from + BigInt(at)) ** 2n) % 2n);
      expect(text(`floor:sqrt(${radicand})`, 6, from)).toBe(expected.join(""));
    }),
  );
});

test("long reads, which go four bits at a time, are exact too", () => {
  const from = 93222358 - 15001;
  expect(text("floor:sqrt(2)", 20003, from)).toBe(
    range(20003)
      .map((at) => rootTwoBit(from + at))
      .join(""),
  );
  for (const [top, bottom] of [
    [1n, 3n],
    [-7n, 1024n],
    [10n ** 12n + 1n, 10n ** 12n],
    [1n, 10n ** 9n],
    [5n * 10n ** 11n - 1n, 10n ** 12n],
  ]) {
    const expected = range(30000).map(
      (at) => ((((BigInt(at) * top) % (2n * bottom)) + 2n * bottom) % (2n * bottom)) / bottom,
    );
    expect(text(`floor:${top}/${bottom}`, 30000)).toBe(expected.join(""));
  }
});

test.each([
  ["pi", "31415926535897932384626433832795028841971693993751"],
  ["e", "27182818284590452353602874713526624977572470936999"],
  ["phi", "16180339887498948482045868343656381177203091798057"],
])("floor:%s at powers of ten gives the parities of its published digits", (name, digits) => {
  expect(range(50).map((power) => bits(`floor:${name}`, { from: `1e${power}`, count: 1 })[0])).toEqual(
    [...digits].map((digit) => digit % 2),
  );
});

test.each([
  ["sqrt(2)*sqrt(2)", "2"],
  ["phi*phi-phi", "1"],
  ["sqrt(3+2*sqrt(2))-sqrt(2)", "1"],
  ["pi/pi/3", "1/3"],
  ["sqrt(8)/sqrt(18)", "2/3"],
  ["0.1", "1/10"],
  [" √2 ", "sqrt(2)"],
  ["2 / φ", "sqrt(5)-1"],
  ["2π", "PI * 2"],
])("floor:%s is floor:%s", (typed, plain) => {
  for (const from of ["0", "1e100"]) expect(text(`FLOOR: ${typed}`, 60, from)).toBe(text(`floor:${plain}`, 60, from));
});

test.each([
  "floor:1/0",
  "floor:1/(sqrt(2)*sqrt(2)-2)",
  "floor:sqrt(-1)",
  "floor:process.exit()",
  "floor:",
  "flor:2",
  "012",
  "text:123",
  "@bits.txt",
])("%s is refused", (source) => expect(() => bits(source)).toThrow(/^source: /));

test("boundary sequences follow their definition, coprime or not", () => {
  for (let width = 1; width <= 40; width++) {
    for (let height = 1; height <= 45; height++) {
      expect([...bits(`billiard:${width} × ${height}`)], `${width}x${height}`).toEqual(boundaryOf(width, height));
    }
  }
});

test("Thue–Morse and one-map sources can be read from anywhere", () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 2n ** 400n), (from) => {
      const ones = range(9).map((at) => (from + BigInt(at)).toString(2).replaceAll("0", "").length % 2);
      expect(text("thue-morse", 9, from)).toBe(ones.join(""));
      expect(text("onemap:0110:201", 9, from)).toBe(ones.join(""));
    }),
  );
  const word = oneMapPoints("00110", 7).map(({ bit }) => bit);
  expect([...bits("onemap:00110:7", { from: 777 })]).toEqual(word.slice(777));
});

test("a finite source repeats", () => expect(text("011", 8, "1e30")).toBe("11011011"));

test("random bits are a fair coin, and do not depend on where reading starts", () => {
  const coins = bits("random:7", { count: 2 ** 21 + 99 });
  const triples = Array(8).fill(0);
  for (let at = 0; at + 3 <= coins.length; at += 3) triples[coins[at] + 2 * coins[at + 1] + 4 * coins[at + 2]]++;
  const mean = sum(triples) / 8;
  // χ² with 7 degrees of freedom passes 24.3 once in a thousand times.
  expect(sum(triples.map((count) => (count - mean) ** 2 / mean))).toBeLessThan(24.3);
  expect(bits("random:7", { from: 2 ** 20 - 9, count: 50 })).toEqual(coins.slice(2 ** 20 - 9, 2 ** 20 + 41));
});

test("the families of tables and the Fibonacci recursions", () => {
  expect([refineTable("8×5"), fibonacciTable(12), pellTable(6)]).toEqual(["13x8", "233x144", "169x70"]);
  for (let index = 3; index <= 20; index++) {
    const [width, height] = fibonacciTable(index).split("x").map(Number);
    expect(fibonacciBoundary(index)).toBe(boundaryOf(width, height).slice(1).join(""));
  }
  const even = [...fibonacciFolding(18)].filter((_, at) => at % 2 === 0);
  expect(even.map(BigInt)).toEqual(even.map((_, k) => (isqrt(5n * BigInt(k * k)) - BigInt(k)) % 2n));
});
