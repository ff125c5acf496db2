import { expect, test } from "vitest";
import { nearestIn } from "../../src/descent/nearest.ts";
import { Rational } from "../../src/exact/rational.ts";
import { parseRational } from "../../src/exact/typedNumbers.ts";
import { affine, affineInDoubles, affineOver, convertAffine } from "../../src/geometry/affine.ts";
import { flatBox } from "../../src/geometry/box.ts";
import { lehmer } from "../definitions.ts";
import { range } from "../harness.ts";

/** A picture of 100 by 100 pixels, with the origin in its middle. */
function viewAt(scale) {
  const middle = new Rational(50n);
  const pixels = { xx: new Rational(scale), yy: new Rational(-scale), tx: middle, ty: middle };
  return { width: 100, height: 100, toPixels: affineOver(new Rational(0n), pixels) };
}

/** A branch whose entries are given in thirds. */
function inThirds(shape, entries) {
  const thirds = affine(entries);
  return {
    shape,
    map: affineInDoubles(thirds, (entry) => entry / 3),
    fixedMap: (bits) => convertAffine(thirds, (entry) => (BigInt(entry) << BigInt(bits)) / 3n),
  };
}

const UNIT_SEGMENT = flatBox({ minX: 0, maxX: 1, minY: 0, maxY: 0 });
const CANTOR_HALVES = [inThirds(0, { xx: 1, yy: 1 }), inThirds(0, { xx: 1, yy: 1, tx: 2 })];
const CANTOR = { boundsOf: () => UNIT_SEGMENT, branchesOf: () => CANTOR_HALVES };

test("the point of Cantor's set has no 1 among its ternary digits, as far as the closer view can see", () => {
  const { at, x, y } = nearestIn(viewAt(90n), CANTOR, 0)(50 + 0.45 * 90, 50, 1e100);
  expect(x).toBeCloseTo(50 + 30, 1);
  expect(y).toBe(50);
  const digits = parseRational(at.split(",")[0])
    .times(new Rational(3n ** 210n))
    .floor()
    .toString(3);
  expect(digits).toMatch(/^[02]{205,}$/);
});

test("a gap is measured at zoom 3^400 as it is at zoom 1", () => {
  const { x } = nearestIn(viewAt(90n * 3n ** 400n), CANTOR, 0)(50 + 0.55 * 90, 50, 1);
  expect(x).toBeCloseTo(50 + 60, 1);
});

test("a shape without branches is all of its bounds", () => {
  const random = lehmer(3);
  const whole = () => Math.floor(random() * 7) - 3;
  const segments = range(6).map(() => inThirds("segment", { xx: whole(), yx: whole(), tx: whole(), ty: whole() }));
  const shapes = {
    boundsOf: (shape) => (shape === "segment" ? UNIT_SEGMENT : flatBox({ minX: -2, maxX: 2, minY: -2, maxY: 2 })),
    branchesOf: (shape) => (shape === "segment" ? [] : segments),
  };
  const nearest = nearestIn(viewAt(30n), shapes, "all");
  for (let trial = 0; trial < 50; trial++) {
    const x = 6 * random() - 3;
    const y = 6 * random() - 3;
    const distances = segments.map(({ map: { xx, yx, tx, ty } }) => {
      const along = Math.min(1, Math.max(0, ((x - tx) * xx + (y - ty) * yx) / (xx * xx + yx * yx) || 0));
      return 30 * Math.hypot(tx + along * xx - x, ty + along * yx - y);
    });
    const found = nearest(50 + 30 * x, 50 - 30 * y, 1);
    const excess = Math.hypot(found.x - 50 - 30 * x, found.y - 50 + 30 * y) - Math.min(...distances);
    expect(excess).toBeGreaterThan(-1e-6);
    expect(excess).toBeLessThan(0.02 + Math.min(...distances) / 500);
  }
});
