// Curves that are far too long to walk, and views far too deep for doubles.
import { expect, test } from "vitest";
import { bits, difference, encoded, js, pathsIn, range, sameBytes, wasm } from "../harness.ts";

const WHITE = { palette: "white", background: "black" };
const turtle = (scene) => ({ kind: "turtle", bits: "floor:sqrt(2)", turn: 90, size: 100, ...WHITE, ...scene });
const lsystem = (scene) => ({ kind: "lsystem", size: 100, ...WHITE, ...scene });

/** The red of each pixel, and the notes. */
async function drawn(scene) {
  const notes = [];
  const { data, width } = await wasm.render(scene, { onNote: (note) => notes.push(note) });
  const reds = data.filter((_, at) => at % 4 === 0);
  return { reds, notes, at: (x, y) => reds[y * width + x], inked: reds.filter((red) => red > 0).length };
}

function plainPoints(source, steps, turn) {
  const points = [
    [0, 0],
    [1, 0],
  ];
  let heading = 0;
  for (const bit of bits(source, { count: steps })) {
    heading += bit ? -1 : 1;
    const [x, y] = points.at(-1);
    const angle = (((heading * turn) % 360) * Math.PI) / 180;
    points.push([x + Math.cos(angle), y + Math.sin(angle)]);
  }
  return points;
}

const spanOf = (points, axis) =>
  [Math.min, Math.max].map((pick) => points.reduce((best, point) => pick(best, point[axis]), 0));

/** A path as a picture of 100 pixels shows it, by the distance from each pixel to each segment near it. */
function plainPicture(points, width, count = points.length) {
  const [left, right] = spanOf(points, 0);
  const [bottom, top] = spanOf(points, 1);
  const scale = 94 / Math.max(right - left, top - bottom);
  const pixelOf = ([x, y]) => [49.5 + (x - (left + right) / 2) * scale, 49.5 - (y - (bottom + top) / 2) * scale];
  const reds = new Uint8Array(100 * 100);
  const around = (from, to) => [
    Math.max(0, Math.floor(Math.min(from, to) - width)),
    Math.min(99, Math.max(from, to) + width),
  ];
  for (let at = 1; at < count; at++) {
    const [x0, y0] = pixelOf(points[at - 1]);
    const [x1, y1] = pixelOf(points[at]);
    const [firstX, lastX] = around(x0, x1);
    const [firstY, lastY] = around(y0, y1);
    for (let y = firstY; y <= lastY; y++) {
      for (let x = firstX; x <= lastX; x++) {
        const along = Math.max(0, Math.min(1, ((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / scale ** 2));
        const distance = Math.sqrt((x - x0 - along * (x1 - x0)) ** 2 + (y - y0 - along * (y1 - y0)) ** 2);
        reds[100 * y + x] = Math.max(reds[100 * y + x], 255 * Math.min(1, width / 2 + 0.5 - distance));
      }
    }
  }
  return reds;
}

const largestGap = (first, second) => first.reduce((most, red, at) => Math.max(most, Math.abs(red - second[at])), 0);

test.each([
  ["1000", "7,156"],
  ["1e6", "1397,24136"],
  ["1e9", "561871,3758056"],
  ["1e30", "10715538397173018133537,20332793309592810298472"],
])("after %s steps the root-two turtle is at %s", (steps, end) => {
  expect(wasm.info(turtle({ steps })).end).toBe(end);
});

test("a turtle that runs round a triangle is where its steps modulo 3 put it", () => {
  const facts = wasm.info(turtle({ bits: "1", turn: 120, steps: "1e100" }));
  expect(facts).toMatchObject({ segments: String(10n ** 100n + 1n), end: "0.5,-0.866025", extent: "1 by 0.866025" });
});

test("a turtle that runs round a circle has that circle's size, though no hull could hold all its corners", () => {
  const diameter = 1 / Math.sin(100 / 360);
  const { extent } = wasm.info(turtle({ bits: "1", turn: "100/pi", steps: "1e100" }));
  for (const side of extent.split(" by ")) expect(Number(side)).toBeCloseTo(diameter, 4);
});

test("a side that doubles cannot tell from nothing is given as a bound", () => {
  expect(wasm.info(turtle({ bits: "0110", steps: 1e100 })).extent).toBe("5e99 by under 5e87");
  expect(wasm.info(turtle({ bits: "0110", steps: 2e9 })).extent).toBe("1000000001 by 1");
});

test("a contour of level 1000 closes", () => {
  const facts = wasm.info({ kind: "contour", rules: "flake", level: 1000 });
  expect(facts).toMatchObject({ segments: String(4n * 3n ** 1000n), end: "0,0" });
  // 5^1000 cells are some 5^500 = 3.05e349 across.
  expect(facts.extent).toMatch(/^[3-6]\.\d+e349 by /);
});

test.each([
  ["floor:sqrt(2)", 400, 90, 1],
  ["floor:e", 900, 100.7, 0.6],
  ["thue-morse", 150, 77, 0.5],
  ["random:3", 2000, 120, 0.8],
  ["floor:sqrt(3)", 60_000, 90, 1],
  ["floor:sqrt(3)", 60_000, 120, 0.02],
  ["0010", 30_000, 60, 1],
])("%s for %d steps at %d degrees, drawn to %d, is the picture of its segments", async (source, steps, turn, share) => {
  const expected = plainPicture(plainPoints(source, steps, turn), 2, Math.round((steps + 1) * share) + 1);
  const { reds } = await drawn(turtle({ bits: source, steps, turn, drawn: share, strokeWidth: 2 }));
  expect(largestGap(reds, expected)).toBeLessThan(24);
});

test.each([
  ["floor:2/phi", 120],
  ["floor:pi", 91.3],
  ["random:5", 90],
])("steps of %s that are far smaller than a pixel are within half a pixel of their place", async (source, turn) => {
  const expected = plainPicture(plainPoints(source, 120_000, turn), 2);
  const { reds } = await drawn(turtle({ bits: source, steps: 120_000, turn, strokeWidth: 2 }));
  expect(largestGap(reds, expected)).toBeLessThan(150);
  expect(difference(reds, expected)).toBeLessThan(3);
});

test.each(["billiard:514229x317811", "random:7"])(
  "the first segment of %s is in its place at any zoom",
  async (source) => {
    const scene = { bits: source, turn: 120, steps: 5000, strokeWidth: 2 };
    const crossed = await drawn(turtle({ ...scene, center: "0.1,0", zoom: "1e250" }));
    expect(range(100).map((x) => crossed.at(x, 50))).toEqual(range(100).map(() => 255));
    expect(crossed.inked).toBe(200);
    const missed = await drawn(turtle({ ...scene, center: "0.5,0.000000001", zoom: "1e15" }));
    expect(missed.inked).toBe(0);
  },
);

test.each(["0", "random:1"])("a slanted segment of %s is in its place at zoom 10^250", async (source) => {
  // The second segment leaves (1, 0) at 45°. Its point at 1/3 across is no double, and nor is its direction.
  const sign = bits(source, { count: 1 })[0] ? -1 : 1;
  const scene = { bits: source, turn: 45, steps: 1, center: `4/3,${sign}/3`, zoom: "1e250", strokeWidth: 2 };
  const { at, inked, notes } = await drawn(turtle(scene));
  expect(range(100).map((x) => at(x, sign > 0 ? 99 - x : x))).toEqual(range(100).map(() => 255));
  expect(inked).toBeLessThan(510);
  expect(notes).toEqual([]);
});

test("a walk that is too long to be exact in a deep view says so", async () => {
  const { notes } = await drawn(turtle({ bits: "random:1", turn: 77, steps: 2e6, center: "0.5,0", zoom: "1e20" }));
  expect(notes.join()).toMatch(/may be off by/);
});

test("an empty view names a place on the curve, which holds far closer in", async () => {
  const scene = { steps: "1e100", turn: "200/pi", center: "1e86,0", zoom: "1e6" };
  const { notes, inked } = await drawn(turtle(scene));
  expect(inked).toBe(0);
  const [, center] = /--center (\S+)/.exec(notes.join());
  expect((await drawn(turtle({ ...scene, center, zoom: "1e8" }))).inked).toBeGreaterThan(50);
});

test("a Koch curve at an irrational angle is the same at its start at zoom 10^2 and at 10^243", async () => {
  // Each level is 2 + 2·cos(θ) times the last, and this θ makes that 3.2 to within 10^−17.
  const scene = { rules: "F=F+F--F+F", angle: "53.130102354155978703+sqrt(2)/1e30", center: "0,0" };
  const zoom = (levels) => `${16n ** levels}/${5n ** levels}`;
  const shallow = await drawn(lsystem({ ...scene, level: 24, zoom: zoom(4n) }));
  const deep = await drawn(lsystem({ ...scene, level: 500, zoom: zoom(480n) }));
  expect(shallow.inked).toBeGreaterThan(100);
  expect(difference(deep.reds, shallow.reds)).toBeLessThan(0.1);
});

test("the far end of a Koch curve at 60° is the same at level 500 as at level 20", async () => {
  const at = (level) =>
    drawn(lsystem({ rules: "F=F+F--F+F", angle: 60, level, center: `3^${level},0`, zoom: `3^${level - 17}` }));
  const shallow = await at(20);
  expect(shallow.inked).toBeGreaterThan(100);
  expect(difference((await at(500)).reds, shallow.reds)).toBeLessThan(0.1);
});

test("a curve that retraces itself 10^100 times is the picture of one round", async () => {
  for (const turn of [90, 144, 8]) {
    const round = await drawn(turtle({ bits: "1", turn, steps: 360 }));
    expect(difference((await drawn(turtle({ bits: "1", turn, steps: "1e100" }))).reds, round.reds)).toBeLessThan(0.3);
  }
});

test("a turtle that stays in a small patch for 10^100 steps fills its lattice", async () => {
  const { at, notes } = await drawn(turtle({ bits: "floor:sqrt(3)", steps: "1e100", center: "0,0", zoom: 30 }));
  expect(notes).toEqual([]);
  expect(range(100).filter((along) => at(along, 50) < 255 && at(along, 49) < 170)).toEqual([]);
  expect(at(58, 58)).toBe(0);
});

test.each([
  ["A", 400],
  ["BFB+F+BFB", 300],
  ["BFB+F+BFB", 333],
])("a curve that fills the plane from %s has no pinholes at %i pixels", async (axiom, size) => {
  const { at } = await drawn(lsystem({ axiom, rules: "A=+BF-AFA-FB+;B=-AF+BFB+FA-", level: 40, size }));
  const side = size - 40;
  expect(new Set(range(side * side).map((pixel) => at(20 + (pixel % side), 20 + Math.floor(pixel / side)))).size).toBe(
    1,
  );
});

test.each(["0110", "random:1"])(
  "colours run along a straight curve of %s from the first to the last",
  async (source) => {
    const { at } = await drawn(
      turtle({ bits: source, turn: 0, steps: 1e5, colouring: "distance", palette: "black,red", strokeWidth: 4 }),
    );
    for (const x of [10, 30, 50, 70, 90]) expect(Math.abs(at(x, 50) - (255 * (x - 3)) / 94)).toBeLessThan(25);
  },
);

/** The colour of each step of a straight word, in a picture whose inks are shades of red, and whose background has none. */
async function stepColours(word, steps, more = {}) {
  const palette = range(16)
    .map((ink) => `rgb(${15 * (ink + 1)} 0 0)`)
    .join();
  const { at } = await drawn(
    lsystem({ dialect: "fractint", axiom: word, rules: "X=X", level: 0, palette, strokeWidth: 4, ...more }),
  );
  return range(steps).map((step) => at(Math.floor(3 + (94 * (step + 0.5)) / steps), 50));
}

test("a colour's index is shifted, set, wrapped and restored as if every step were taken", async () => {
  const rules = "X=F<100F[C3<2F]>7YF;Y=<1F";
  // The branch's step lies under the next one, where the lower index shows. The turtle starts with index 15.
  const indices = range(4).flatMap((copy) => {
    const start = 15 + 94 * copy;
    return [start, start + 100, Math.min(5, (start + 94) % 256), start + 94].map((index) => index % 256);
  });
  const shown = await stepColours("XXXX", 16, { rules, level: 2 });
  const firstOf = (list) => list.map((value) => list.indexOf(value));
  expect(firstOf(shown)).toEqual(firstOf(indices));
});

test("raising and lowering pass over index 0, which is the background", async () => {
  const [last, raised, first, lowered, none] = await stepColours("C255F<1FC1F>1FC0F", 5);
  expect([raised, lowered, none]).toEqual([first, last, 0]);
  expect(first).not.toBe(last);
});

test("indices go round 16 inks, unless that would merge two of them", async () => {
  expect(await stepColours("FC1FC30F", 3)).toEqual([15, 45, 240]);
  expect(new Set(await stepColours("C1FC17FC33F", 3)).size).toBe(3);
});

test.each([
  [0.5, 2],
  [0.25, 1],
  [0.75, 3],
  [0, 1],
])("a share of %d of four segments is %d of them", async (share, count) => {
  const scene = lsystem({ axiom: "F+F-F+F", rules: "F=F", level: 0, drawn: share });
  expect(pathsIn(await encoded(scene, { format: "svg" }))[0]).toHaveLength(count + 1);
});

test("a branch is thinner than its trunk by the taper", async () => {
  const scene = lsystem({ axiom: "F[+F[-F]]", rules: "X=X", level: 0, strokeWidth: 8, taper: 0.5 });
  const widths = [...String(await encoded(scene, { format: "svg" })).matchAll(/stroke-width="([\d.]+)"/g)];
  expect(widths.map(([, width]) => width)).toEqual(["8", "4", "2"]);
  const { at } = await drawn(scene);
  const thickness = (x) => range(100).reduce((sum, y) => sum + at(x, y), 0) / 255;
  expect(thickness(25)).toBeCloseTo(8, 1);
  expect(thickness(75)).toBeCloseTo(2, 1);
});

test("an SVG of 10^100 steps is one unbroken line, with the detail that its size can show", async () => {
  const cornersAt = async (size) => {
    const paths = pathsIn(await encoded(turtle({ steps: "1e100", size }), { format: "svg" }));
    expect(paths.length).toBe(1);
    return paths[0].length;
  };
  const small = await cornersAt(100);
  expect(small).toBeGreaterThan(200);
  expect(small).toBeLessThan(2000);
  expect(await cornersAt(1000)).toBeGreaterThan(10 * small);
});

test("a curve four times the size of the screen has as much ink", async () => {
  const shareAt = async (size) => {
    const { reds } = await drawn(turtle({ bits: "thue-morse", turn: 30, steps: 3000, size }));
    return reds.reduce((sum, red) => sum + red, 0) / reds.length;
  };
  expect(Math.abs((await shareAt("4096x256")) / (await shareAt("1024x64")) - 1)).toBeLessThan(0.15);
});

test.each([
  turtle({ steps: "1e60", turn: 100, colouring: "distance", palette: "ember", size: "2100x300" }),
  turtle({ bits: "random:2", steps: 300, turn: 50, palette: "#ff800080", background: "none", size: "2099x300" }),
  lsystem({ rules: "F=F[+F]F[-F]F", angle: 25.7, level: 7, taper: 0.6, colouring: "depth", palette: "meadow" }),
])("both backends paint %j alike", async (scene) => {
  expect(sameBytes((await wasm.render(scene)).data, (await js.render(scene)).data)).toBe(true);
});

test.each([
  [turtle({ bits: "random:1", steps: "1e10" }), /every step has to be walked/],
  [turtle({ steps: "1e501" }), /out of range/],
  [lsystem({ dialect: "fractint", axiom: "F", rules: "F=@2FF", level: 40 }), /beyond all measure/],
  [lsystem({ axiom: "X", rules: "X=[XXF", level: 100 }), /brackets/],
])("%j is refused", async (scene, message) => {
  await expect(wasm.render(scene)).rejects.toThrow(message);
});
