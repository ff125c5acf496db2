import { inflateSync } from "node:zlib";
import { Resvg } from "@resvg/resvg-js";
import { GifReader } from "omggif";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { readChunks } from "../src/encode/chunks.ts";
import { walkedTable } from "./definitions.ts";
import {
  difference,
  encloses,
  encoded,
  js,
  lengthOf,
  pathsIn,
  preset,
  presets,
  readScene,
  sameBytes,
  table,
  wasm,
} from "./harness.ts";

test.each([
  [{ kind: "fill", cells: "61x20", size: "183x60" }, 3, 2],
  [{ kind: "orthotope", radius: 3, size: 55 }, 3, 4],
  [{ kind: "contour", size: 99 }, 3, 8],
  [{ kind: "ifs", size: 99, background: "transparent" }, 3, 8],
  [{ kind: "chaos", size: "1501x700" }, 2, 8],
  [{ kind: "chaos", size: 99, background: "#ffffff40" }, 6, 8],
  [{ kind: "fill", cells: "20000x40", size: "20000x40", palette: "black" }, 3, 1],
])("another decoder reads the PNG of %j as the rendered pixels", async (scene, colorType, depth) => {
  const file = await encoded(scene);
  expect(sameBytes(file, await encoded(scene, {}, js))).toBe(true);
  const png = PNG.sync.read(file);
  expect(png).toMatchObject({ colorType, depth });
  expect(sameBytes(png.data, (await wasm.render(scene)).data)).toBe(true);
  // zlib checks the Adler-32 that the bands add up to.
  const stream = Buffer.concat([...readChunks(file)].filter(({ type }) => type === "IDAT").map(({ data }) => data));
  expect(inflateSync(stream).length % png.height).toBe(0);
});

test("paper and dpi set the size in print", async () => {
  const file = await encoded({ kind: "fill", paper: "a6", dpi: 127 });
  expect(PNG.sync.read(file)).toMatchObject({ width: 525, height: 740 });
  expect(file.readUInt32BE(file.indexOf("pHYs") + 4)).toBe(5000);
  expect(String(await encoded({ kind: "stitch", paper: "A3" }, { format: "svg" }))).toMatch(
    /^<svg [^>]*width="297mm" height="420mm"/,
  );
});

/** These have far more cells than an SVG holds. */
const VAST = /^(far-|vast-|(root-two|pi)-landscape$|quater-coral$)/;

const OUTLINED = presets.filter(
  ({ name, scene }) => !["chaos", "ifs"].includes(scene.kind) && !/^onemap-\d/.test(name) && !VAST.test(name),
);

test.each(OUTLINED.map(({ name, scene }) => [name, scene]))(
  "another renderer draws the SVG of %s like the PNG",
  async (_, scene) => {
    const lighter =
      scene.kind === "turtle" ? { ...scene, steps: 3000 } : scene.radius === 15 ? { ...scene, radius: 5 } : scene;
    const svg = await encoded(lighter, { format: "svg" });
    const drawn = new Resvg(svg, { font: { loadSystemFonts: false } }).render();
    expect(difference(drawn.pixels, (await wasm.render(lighter)).data)).toBeLessThan(4);
    expect(readScene(svg)).toEqual(lighter);
  },
);

test("an SVG's outlines hold exactly the cells of each colour", async () => {
  const svg = String(
    await encoded({ kind: "billiard", table: "21x15", size: "21x15", palette: "red,blue" }, { format: "svg" }),
  );
  const [dark, light] = svg.split("<path").slice(1).map(pathsIn);
  expect(
    table(21, 15, (x, y) => (encloses(dark, x + 0.5, y + 0.5) ? 0 : encloses(light, x + 0.5, y + 0.5) ? 1 : -1)),
  ).toEqual(walkedTable(21, 15));
});

test("a curve that retraces itself is plotted once, in as few paths as its odd points allow", async () => {
  const scene = { kind: "turtle", bits: "random:4", turn: 90, steps: 3000, size: 1000 };
  const unit = 940 / Math.max(...wasm.info(scene).extent.split(" by ").map(Number));
  const paths = pathsIn(await encoded(scene, { format: "svg" }));
  const [edges, degrees] = [[], new Map()];
  for (const points of paths) {
    const corners = points.map((point) => point.map((part, axis) => Math.round((part - paths[0][0][axis]) / unit)));
    for (const [at, corner] of corners.slice(1).entries()) {
      expect(Math.abs(corner[0] - corners[at][0]) + Math.abs(corner[1] - corners[at][1])).toBeGreaterThan(0);
      for (let from = corners[at]; from.join() !== corner.join(); ) {
        const to = from.map((part, axis) => part + Math.sign(corner[axis] - part));
        edges.push([from, to].map(String).sort().join(" "));
        for (const end of [from, to]) degrees.set(String(end), (degrees.get(String(end)) ?? 0) + 1);
        from = to;
      }
    }
  }
  expect(edges.length).toBeLessThan(3000);
  expect(new Set(edges).size).toBe(edges.length);
  expect(paths.length).toBe([...degrees.values()].filter((degree) => degree % 2).length / 2);
});

test("another decoder reads a GIF's frames", async () => {
  const [scene, options] = [
    { ...preset("wallflower"), size: 90 },
    { animation: "growth", frames: 5 },
  ];
  const reader = new GifReader(await encoded(scene, { format: "gif", ...options }));
  expect([reader.numFrames(), reader.loopCount()]).toEqual([5, 0]);
  for (const [index, frame] of wasm.frames(scene, options).entries()) {
    const pixels = new Uint8Array(4 * 90 * 90);
    reader.decodeAndBlitFrameRGBA(index, pixels);
    expect(difference(pixels, (await wasm.render(frame)).data)).toBeLessThan(1);
  }
});

test.each([
  [{}, [7, 7, 7, 7]],
  [{ fps: 30 }, [3, 4, 3, 3]],
  [{ fps: "12.5", hold: "2s" }, [8, 8, 8, 208]],
  [{ fps: 0.1, hold: 600 }, [1000, 1000, 1000, 61_000]],
])("with %j, a GIF's frames last %j hundredths of a second", async (options, delays) => {
  const reader = new GifReader(await encoded({ kind: "turtle", size: 20 }, { format: "gif", frames: 4, ...options }));
  expect(delays.map((_, frame) => reader.frameInfo(frame).delay)).toEqual(delays);
});

test.each([
  [{ fps: 60 }, "fps"],
  [{ fps: "fast" }, "fps"],
  [{ hold: -1 }, "hold"],
])("a GIF with %j is refused", async (options, field) => {
  await expect(encoded({ kind: "turtle" }, { format: "gif", ...options })).rejects.toMatchObject({ field });
});

test.each([
  [0.1, "transparent"],
  [0.5, "transparent"],
  [0.5, "#00000020"],
  [4, "transparent"],
])("a stroke of %d pixels on %s is whole in a GIF, and no fatter", async (strokeWidth, background) => {
  const scene = { kind: "contour", level: 2, size: 200, strokeWidth, background, palette: "#3080d0" };
  const pixels = new Uint8Array(4 * 200 * 200);
  new GifReader(await encoded(scene, { format: "gif", frames: 2 })).decodeAndBlitFrameRGBA(1, pixels);
  const isInked = (x, y) => pixels[4 * (200 * Math.floor(y) + Math.floor(x)) + 3] === 255;
  const [outline] = pathsIn(await encoded(scene, { format: "svg" }));
  expect(outline.filter(([x, y]) => !isInked(x, y))).toEqual([]);
  const inked = table(200, 200, isInked).flat().filter(Boolean).length;
  expect(inked / lengthOf(outline) / Math.max(1, strokeWidth)).toBeLessThan(strokeWidth < 1 ? 2 : 1.2);
});

test("a GIF tells the notes of its scene, each once", async () => {
  const scene = { kind: "turtle", paper: "8x10", palette: "white", background: "white" };
  const notesOf = async (options) => {
    const notes = [];
    await encoded(scene, { ...options, onNote: (note) => notes.push(note) });
    return notes;
  };
  const ofPng = await notesOf({});
  expect(ofPng).toHaveLength(2);
  expect(await notesOf({ format: "gif", frames: 3 })).toEqual(ofPng);
});

test.each([
  ["tEXt", "text:é"],
  ["zTXt", `text:${"long ".repeat(600)}`],
])("a scene is in a %s chunk, which ImageMagick keeps", async (type, bits) => {
  const scene = { version: 1, kind: "fill", bits, size: "8" };
  const file = await encoded(scene);
  expect([...readChunks(file)][1].type).toBe(type);
  expect(readScene(file)).toEqual(scene);
});

test("users' text stays text in an SVG", async () => {
  const scene = { version: 1, kind: "stitch", bits: 'text:é</metadata><script>alert("&")</script>]]>', cells: "4" };
  const svg = await encoded(scene, { format: "svg" });
  expect(String(svg)).not.toContain("<script");
  expect(new Resvg(svg, { font: { loadSystemFonts: false } }).width).toBe(900);
  expect(readScene(svg)).toEqual(scene);
});
