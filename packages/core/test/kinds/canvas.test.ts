import fc from "fast-check";
import { expect, test } from "vitest";
import { loadBackend } from "../../src/backend/load.ts";
import { canvasLayer } from "../../src/kinds/lsystem/abop/canvas.ts";
import { range, sum } from "../harness.ts";

const SIZE = { width: 37, height: 30 };
const [RED, GREEN, BLUE] = [0xff0000ff, 0xff00ff00, 0xffff0000];
const backends = [(await loadBackend("wasm")).backend, (await loadBackend("js")).backend];

/** Marks are [tone, width, points]. */
function painted(marks, { backend = backends[0], rows = SIZE.height, inSlabs = false } = {}) {
  const trace = (_, list) => {
    for (const [tone, width, points] of marks) list.add(points, width, tone);
  };
  const layer = canvasLayer(trace, SIZE, [RED, GREEN, BLUE], inSlabs);
  return range(SIZE.height / rows).flatMap((band) =>
    backend.scope(() => {
      const pixels = backend.scratch(Uint32Array, SIZE.width * rows);
      layer.draw({ left: 0, top: band * rows, width: SIZE.width, height: rows }, pixels, 0, backend);
      return [...pixels];
    }),
  );
}

const areaOf = (pixels) => sum(pixels.map((pixel) => pixel >>> 24)) / 255;
const within = (least, most) => fc.integer({ min: least * 97, max: most * 97 }).map((value) => value / 97);

test("a triangle covers its area, whichever way it runs", () => {
  const corner = fc.tuple(within(0, 37), within(0, 30));
  fc.assert(
    fc.property(corner, corner, corner, ([x0, y0], [x1, y1], [x2, y2]) => {
      const area = Math.abs((x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0)) / 2;
      expect(Math.abs(areaOf(painted([[0, 0, [x0, y0, 0, x1, y1, 0, x2, y2, 0]]])) - area)).toBeLessThan(0.2);
    }),
  );
});

test("a line covers its length times its width, and its round ends", () => {
  expect(areaOf(painted([[0, 4, [6, 5, 0, 30, 23, 0]]])) / (30 * 4 + Math.PI * 4)).toBeCloseTo(1, 1);
});

test.each([0, 1])("polygons that share an edge leave no seam, with the second in tone %i", (tone) => {
  const halves = [
    [0, 0, [-9, -3, 0, 50, 41, 0, -9, 41, 0]],
    [tone, 0, [-9, -3, 0, 50, -3, 0, 50, 41, 0]],
  ];
  expect(Math.min(...painted(halves).map((pixel) => pixel >>> 24))).toBeGreaterThan(252);
});

test("no ground shows through a solid sheet, whatever lies before or behind it, in any order", () => {
  const point = fc.tuple(within(0, 37), within(0, 30), within(0, 9));
  const mark = fc.tuple(
    fc.nat(2),
    within(0, 3),
    fc.array(point, { minLength: 2, maxLength: 4 }).map((all) => all.flat()),
  );
  const sheet = [0, 0, [-1, -1, 4, 38, -1, 4, 38, 31, 4, -1, 31, 4]];
  fc.assert(
    fc.property(fc.array(mark, { minLength: 12, maxLength: 12 }), fc.nat(12), (marks, at) => {
      expect(Math.min(...painted(marks.toSpliced(at, 0, sheet)).map((pixel) => pixel >>> 24))).toBe(255);
    }),
  );
});

test("of two sheets that cut each other, each shows where it is nearer", () => {
  const sheet = (left, right) => [0, 0, left, 37, 0, right, 37, 30, right, 0, 30, left];
  const row = painted([
    [0, 0, sheet(0, 37)],
    [1, 0, sheet(20, 20)],
  ]).slice(0, 37);
  expect(row).toEqual(range(37).map((x) => (x < 20 ? GREEN : RED)));
});

test("any marks give the same pixels on both backends, in any bands and in slabs", () => {
  const point = fc.tuple(within(-10, 50), within(-10, 40), fc.integer({ min: 0, max: 2 }));
  const points = fc.array(point, { minLength: 2, maxLength: 5 }).map((all) => all.flat());
  const mark = fc.tuple(fc.nat(2), within(0, 5), points);
  fc.assert(
    fc.property(fc.array(mark, { minLength: 8, maxLength: 20 }), (marks) => {
      const whole = painted(marks).join();
      expect(painted(marks, { backend: backends[1], rows: 10 }).join()).toBe(whole);
      expect(painted(marks, { rows: 6, inSlabs: true }).join()).toBe(whole);
    }),
  );
});
