// The zoom buttons and the dive, without a browser.
import { expect, test } from "vitest";
import { listKinds, preset, RELEASE, wasm } from "../../../core/test/harness.ts";
import { zoomSteered } from "../../src/worker/steering.ts";
import { inkShare } from "../ink.ts";

const STAGE = { width: 480, height: 400 };
const staged = (scene) => ({ ...scene, size: `${STAGE.width}x${STAGE.height}`, points: undefined });
const smallPictureOf = (scene) => wasm.render({ ...scene, size: "120x100" });

/** How often the green channel swings by 40 or more, on average along a row or a column. */
function swingsOf({ width, height, data }) {
  let swings = 0;
  function countAlong(first, stride, length) {
    let low = data[first];
    let high = low;
    for (let step = 1; step < length; step++) {
      const green = data[first + step * stride];
      low = Math.min(low, green);
      high = Math.max(high, green);
      if (high - low < 40) continue;
      swings++;
      low = green;
      high = green;
    }
  }
  for (let y = 0; y < height; y++) countAlong(4 * y * width + 1, 4, width);
  for (let x = 0; x < width; x++) countAlong(4 * x + 1, 4 * width, height);
  return swings / (width + height);
}

async function afterPresses(start, zoom) {
  let scene = staged(start);
  for (let press = 0; press < 20; press++) {
    const next = await zoomSteered(wasm, scene, STAGE, zoom);
    if (next === scene) break;
    scene = next;
  }
  return scene;
}

test("twenty quick presses of Zoom in end on something to see, in every kind", RELEASE, async () => {
  // The first preset of each kind, which has the fern with its bare stem, and the last.
  for (const { name, scene } of listKinds().flatMap(({ presets }) => [presets[0], presets.at(-1)])) {
    if (!wasm.locate(staged(scene), 0, 0)) continue;
    const last = await zoomSteered(wasm, staged(scene), STAGE, 2 ** 20);
    expect.soft(inkShare(await smallPictureOf(last)), name).toBeGreaterThan(0.01);
  }
});

test.each(["zone-plate", "saddle-hologram", "triangle-stage", "pentagon-stage", "peano", "penrose", "quilt"])(
  "Zoom in on %s stops while there is a pattern, and not on one edge or a gradient",
  async (name) => {
    expect(swingsOf(await smallPictureOf(await afterPresses(preset(name), 2)))).toBeGreaterThan(2);
  },
);

test.each(["zone-plate", "saddle-hologram", "hitomezashi", "stitched-words", "tiling"])(
  "Zoom out on %s goes some way, and stops before it blends",
  async (name) => {
    const cellsOf = (scene) => Number.parseFloat(wasm.move(scene, {}).cells);
    const last = await afterPresses(preset(name), 1 / 2);
    expect(cellsOf(last)).toBeGreaterThan(1.9 * cellsOf(staged(preset(name))));
    expect(swingsOf(await wasm.render(last))).toBeGreaterThan(2);
  },
);

test("twenty quick presses of Zoom out do not leap past the pattern into noise", async () => {
  const last = await zoomSteered(wasm, staged({ kind: "hologram" }), STAGE, 2 ** -20);
  expect(Number.parseFloat(last.cells)).toBeLessThan(2000);
});

test("Zoom out leaves the fern a quarter of its size, and a shallow dive has a step for each doubling", async () => {
  expect(Number((await afterPresses(preset("fern"), 1 / 2)).zoom)).toBe(0.25);
  const names = wasm.steps(staged(preset("koch-snowflake")), "dive").map(({ name }) => name);
  expect(names.slice(0, 3)).toEqual(["The start", "2 times closer", "4 times closer"]);
});

test("Zoom out passes the distance at which the islands fade, to where they are back", async () => {
  const last = await afterPresses(preset("root-two-fill"), 1 / 2);
  expect(Number.parseFloat(last.cells)).toBeGreaterThan(1e8);
});

test.each(["canopy", "shrub", "fern"])(
  "a dive into %s ends among twigs or leaves, and not on its stem",
  async (name) => {
    const last = wasm.frame(staged(preset(name)), 1, "dive");
    expect(swingsOf(await wasm.render(last))).toBeGreaterThan(12);
  },
);

test("a dive from a view of a fern's stem leaves the stem", async () => {
  const last = wasm.frame(staged({ kind: "ifs", center: "0,1.2", zoom: 4 }), 1, "dive");
  expect(swingsOf(await wasm.render(last))).toBeGreaterThan(12);
});
