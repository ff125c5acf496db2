import { expect, test } from "vitest";
import { loadBackend } from "../../src/backend/load.ts";
import { drawingOf } from "../../src/engine/jobs.ts";
import { paintBand } from "../../src/paint/band.ts";
import { encoded, js, preset, range, sameBytes, sum, wasm } from "../harness.ts";

/** Paints a scene's solids, and counts the faces that they gave. */
function painted(scene, backend, skipsHidden) {
  const { figure } = drawingOf({ ...scene, size: "300x120" }, backend);
  const [layer] = figure.layers;
  let count = 0;
  function faces(area, list, isHidden) {
    const open = list.open.bind(list);
    list.open = (...given) => {
      count++;
      return open(...given);
    };
    layer.faces(area, list, skipsHidden ? isHidden : undefined);
  }
  const whole = { left: 0, top: 0, width: figure.width, height: figure.height };
  const pixels = backend.scope(() =>
    paintBand({ ...figure, layers: [{ ...layer, faces }] }, 0, whole, backend).slice(),
  );
  return { pixels, count };
}

const cubeOf = (scale, shifts) => shifts.map((shift) => `${scale} 0 0 0 ${scale} 0 0 0 ${scale} ${shift}`).join(";");
const CORNERS = range(8).map((at) => [1, 2, 4].map((bit) => (at & bit ? ".5" : "-.5")).join(" "));

const OVERLAPPING = [
  ".7 0 0 0 .7 0 0 0 .7 0 0 0",
  ".6 -.3 0 .3 .6 0 0 0 .7 1 0 0",
  "-.7 0 0 0 .7 0 0 0 .7 0 1 0",
  ".7 0 0 0 .5 .4 0 -.4 .5 0 0 1",
].join(";");

const SCENES = {
  sponge: { ...preset("menger"), level: 2 },
  "cube seen square on": { kind: "ifs", maps: cubeOf("1/2", CORNERS), level: 3, direction: "0,0" },
  "close, translucent sponge": { ...preset("menger"), level: 2, zoom: 7, rotation: 20, opacity: 0.5 },
  "heap of turned and mirrored copies": { kind: "ifs", maps: OVERLAPPING, level: 6, colour: "vertex" },
};

test.each(Object.keys(SCENES).flatMap((name) => ["wasm", "js"].map((backend) => [name, backend])))(
  "skipping what is hidden in a %s spares faces and changes no pixel (%s)",
  async (name, choice) => {
    const { backend } = await loadBackend(choice);
    const all = painted(SCENES[name], backend, false);
    const seen = painted(SCENES[name], backend, true);
    expect(seen.count).toBeGreaterThan(0);
    expect(seen.count).toBeLessThan(0.95 * all.count);
    expect(sameBytes(seen.pixels, all.pixels)).toBe(true);
  },
);

test.each([["1920x1080", "0,0", 5], ["1080x1920", "0,90", 5], ...range(12).map((more) => [100 + 25 * more, "0,0", 3])])(
  "a cube of cubes has no crack at size %s from %s",
  async (size, direction, level) => {
    const scene = { kind: "ifs", maps: cubeOf("1/2", CORNERS), level, size, direction, background: "transparent" };
    const { data, width, height } = await wasm.render(scene);
    const alphaAt = (x, y) => data[4 * (y * width + x) + 3];
    const row = range(width).map((x) => alphaAt(x, height >> 1));
    const column = range(height).map((y) => alphaAt(width >> 1, y));
    for (const line of [row, column]) {
      expect(new Set(line.slice(line.indexOf(255), line.lastIndexOf(255)))).toEqual(new Set([255]));
    }
  },
);

test.each(["0,0", "30,20", "200,-35"])(
  "of two faces in one plane, one shows throughout, from %s",
  async (direction) => {
    const maps = cubeOf(".6", ["1 1 1", "-1 -1 1", "1 -1 -1", "-1 1 -1"]);
    const scene = { kind: "ifs", maps, level: 1, colour: "vertex", size: 400, direction };
    const { data } = await wasm.render(scene);
    const pixels = new Uint32Array(data.buffer);
    const changesAlong = (start, step) =>
      range(399).filter((at) => pixels[start + at * step] !== pixels[start + (at + 1) * step]);
    // A line crosses a dozen edges at most, each of which takes a pixel or two. Stripes would add many more.
    const counts = range(400).flatMap((line) => [changesAlong(400 * line, 1).length, changesAlong(line, 400).length]);
    expect(Math.max(...counts)).toBeLessThan(24);
    expect(sameBytes((await js.render(scene)).data, data)).toBe(true);
  },
);

const TREE = [
  "0 0 0 0 .5 0 0 0 0 0 0 0 .1",
  ".42 -.42 0 .42 .42 0 0 0 .6 0 .2 0 .3",
  ".42 .42 0 -.42 .42 0 0 0 .6 0 .2 0 .3",
  ".6 0 0 0 .42 -.42 0 .42 .42 0 .2 0 .3",
].join(";");

test.each([
  ["a trunk", TREE],
  ["a point", TREE.replace("0 0 0 0 .5 0", "0 0 0 0 0 0")],
  ["a sheet seen edge on", TREE.replace("0 0 0 0 .5 0 0 0 0", "0 0 0 0 .5 0 0 0 .2")],
])("a solid stage shows wherever the game goes, also in %s", async (_, maps) => {
  const view = { kind: "ifs", maps, size: 300, direction: "0,0", center: "0,.2", background: "transparent" };
  const { data: hits } = await wasm.grid({ ...view, points: 1e5 });
  const { data } = await wasm.render({ ...view, level: 2, strokeWidth: 3 });
  expect(sum(hits)).toBeGreaterThan(9e4);
  expect(sum(hits.filter((_, at) => data[4 * at + 3] === 0))).toBeLessThan(100);
});

test("a model says that it leaves out a trunk without volume", async () => {
  const notes = [];
  await encoded({ kind: "ifs", maps: TREE, level: 1 }, { format: "stl", onNote: (note) => notes.push(note) });
  expect(notes[0]).toMatch(/no volume/);
});

test("an SVG of solids says that it only stacks their faces, and a PNG does not", async () => {
  for (const format of ["svg", "png"]) {
    const notes = [];
    await encoded({ ...preset("menger"), level: 1, size: 64 }, { format, onNote: (note) => notes.push(note) });
    expect(notes).toEqual(format === "svg" ? [expect.stringMatching(/stacks shaded faces/)] : []);
  }
});
